package io.stqp.report;

import io.stqp.engine.Results;
import io.stqp.output.internal.AdviceWords;
import io.stqp.portfolio.Coverage;
import io.stqp.portfolio.Strategy;
import io.stqp.study.Finding;
import io.stqp.study.Score;
import io.stqp.study.Spread;
import io.stqp.study.Summary;
import io.stqp.study.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Says in plain words what a run found, most important first. */
final class Findings {
  private final ComparisonView study;
  private final Results results;
  private final List<String> sentences = new ArrayList<>();

  private Findings(ComparisonView study) {
    this.study = study;
    this.results = study.results();
  }

  /** Returns at least one sentence. The first is the headline. */
  static List<String> of(ComparisonView study) {
    Findings findings = new Findings(study);
    if (study.results().partial()) {
      findings.sentences.add("This run was interrupted, and shows only the finished part.");
    }
    Optional<AdviceWords> advice =
        AdviceWords.of(study.results()).filter(words -> words.results().portfolio().isPresent());
    if (advice.isPresent()) {
      advice
          .get()
          .sentences()
          .forEach(sentence -> findings.sentences.add(sentence.replace(" %", "\u00a0%")));
      if (study.results().comparison().size() == 1) {
        return findings.sentences;
      }
    }
    findings.addBacktest();
    findings.addFrontier();
    findings.sentences.addAll(Crossovers.findings(study));
    if (advice.isEmpty()) {
      findings.addPromise();
    }
    findings.addEqualProtection();
    findings.addCoverage();
    findings.addOptimum();
    findings.addFit();
    if (findings.sentences.isEmpty()) {
      findings.sentences.add(
          study.results().decisions().isEmpty()
              ? "The run produced no decision."
              : "The run made "
                  + Prose.count(study.results().decisions().size(), "decision")
                  + ".");
    }
    study.thinning().ifPresent(findings.sentences::add);
    return findings.sentences;
  }

  /** Returns the size of the run and how much of it is proved. */
  static List<String> scope(Results results) {
    List<String> parts = new ArrayList<>();
    if (!results.labels().isEmpty()) {
      parts.add(Prose.count(results.labels().size(), "weight"));
    }
    if (!results.comparison().isEmpty() && results.comparison().get(0).instances() > 1) {
      parts.add(Prose.count(results.comparison().get(0).instances(), "instance"));
    }
    if (results.replications().size() > 1) {
      parts.add(Prose.count(results.replications().size(), "replication"));
    }
    Summary summary = results.summary();
    long unproved = summary.solves() - summary.optimal();
    parts.add(
        Prose.count(summary.solves(), "solve")
            + (unproved == 0 ? ", all proved optimal" : ", " + unproved + " not proved optimal"));
    return parts;
  }

  private void addBacktest() {
    if (results.backtests().isEmpty()) {
      return;
    }
    List<Strategy> promising = BacktestSection.promising(results.backtests().get(0).result());
    if (promising.isEmpty()) {
      return;
    }
    Strategy strategy = promising.get(0);
    Coverage coverage = strategy.track().coverage().orElseThrow();
    sentences.add(
        "The "
            + Prose.percent(coverage.level())
            + " promise of "
            + strategy.counterpart()
            + (coverage.failed() ? " failed in the backtest: it held in only " : " held in ")
            + Prose.share(coverage.share())
            + " of "
            + Prose.count(coverage.periods(), "period")
            + (coverage.failed() ? "." : " of the backtest" + judgement(coverage)));
    Optional<Coverage> calibrated = strategy.calibrated().flatMap(rule -> rule.track().coverage());
    if (calibrated.isPresent()) {
      sentences.add(
          "Calibrated on its own past, the promise held in "
              + Prose.share(calibrated.get().share())
              + " of the last "
              + Prose.count(calibrated.get().periods(), "period")
              + judgement(calibrated.get()));
    }
  }

  private static String judgement(Coverage coverage) {
    if (coverage.failed()) {
      return ", which is too rarely for chance.";
    }
    return coverage.share() < coverage.level() ? ", a shortfall that chance can explain." : ".";
  }

  private void addFrontier() {
    for (Figure frontier : TradeOffFigures.frontier(study)) {
      List<ChartSeries.Point> points = frontier.series().get(0).points();
      if (points.size() > 1) {
        ChartSeries.Point safest = points.get(0);
        ChartSeries.Point boldest = points.get(points.size() - 1);
        sentences.add(
            "Along the frontier of "
                + frontier.series().get(0).name()
                + ", the expected return per row goes from "
                + Prose.percent(safest.y())
                + " to "
                + Prose.percent(boldest.y())
                + ", and the volatility from "
                + Prose.percent(safest.x())
                + " to "
                + Prose.percent(boldest.x())
                + ".");
        sentences.add(
            "The other findings and figures are for the first risk aversion, "
                + Prose.number(study.variant(0).riskAversion())
                + ".");
      }
    }
  }

  /** States the promise nearest to the study's risk level, with its price. */
  private void addPromise() {
    int best = -1;
    double nearest = Double.POSITIVE_INFINITY;
    for (String counterpart : study.counterparts()) {
      for (int row : study.rows(counterpart)) {
        double distance =
            Math.abs(study.variant(row).level().orElse(Double.NaN) - results.riskLevel());
        if (distance < nearest) {
          nearest = distance;
          best = row;
        }
      }
    }
    if (best >= 0) {
      OptionalDouble price = study.median(best, Score.PRICE);
      sentences.add(
          (results.backtests().isEmpty() ? "With" : "By the model, with")
              + " probability "
              + Prose.percent(study.level(best))
              + ", the "
              + study.variant(best).counterpart()
              + " decision keeps the objective at or below "
              + Prose.number(study.median(best, Score.VALUE))
              + (results.comparison().get(best).instances() > 1
                  ? ", as a mean over the instances."
                  : ".")
              + (price.isEmpty() ? "" : describePrice(price.getAsDouble(), best))
              + describeConfidence(study.variant(best)));
    }
    if (!results.comparison().isEmpty()) {
      addPortfolio(Math.max(0, best));
    }
  }

  private static String describeConfidence(Variant variant) {
    return variant.confidence().isEmpty()
        ? ""
        : " The promise rests on draws and is true with "
            + Prose.percent(variant.confidence())
            + " confidence. The weights are not proved optimal.";
  }

  private void addPortfolio(int row) {
    OptionalDouble volatility = study.median(row, Score.VOLATILITY);
    if (volatility.isPresent()) {
      sentences.add(
          "The "
              + study.variant(row).counterpart()
              + " portfolio has an expected return of "
              + Prose.percent(study.median(row, Score.EXPECTED_RETURN))
              + " per row and a volatility of "
              + Prose.percent(volatility)
              + ".");
    }
  }

  private String describePrice(double price, int row) {
    boolean rounding = price <= 1e-6 * Math.abs(study.median(row, Score.NOMINAL_VALUE).orElse(0));
    return rounding
        ? " That costs nothing in expected value."
        : " That costs " + Prose.number(price) + " in expected value.";
  }

  /** Sets the box beside the cheapest {@code cce} decision that is at least as safe. */
  private void addEqualProtection() {
    if (study.rows("box").isEmpty()) {
      return;
    }
    int box = study.rows("box").get(0);
    double risk = study.median(box, Score.VALUE_AT_RISK).orElse(Double.NaN);
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    boolean priced = study.median(box, Score.PRICE).isPresent();
    Score cost = priced ? Score.PRICE : Score.NOMINAL_VALUE;
    for (int row : study.rows("cce")) {
      double price = study.median(row, cost).orElse(Double.NaN);
      if (study.median(row, Score.VALUE_AT_RISK).orElse(Double.NaN) <= risk && price < least) {
        least = price;
        best = row;
      }
    }
    if (best >= 0) {
      sentences.add(
          "At equal protection: "
              + study.label(best)
              + " matches or beats the "
              + Prose.percent(results.riskLevel())
              + " Value-at-Risk of box, and "
              + (priced ? "costs " : "has an expected value of ")
              + Prose.number(least)
              + (priced ? " in expected value where box costs " : " where box has ")
              + Prose.number(study.median(box, cost))
              + ".");
    }
  }

  private void addCoverage() {
    double worst = Double.NEGATIVE_INFINITY;
    for (int row : study.rows("cce")) {
      OptionalDouble coverage = study.median(row, Score.OUT_OF_SAMPLE_COVERAGE);
      if (coverage.isPresent() && study.variant(row).level().isPresent()) {
        worst = Math.max(worst, study.level(row) - coverage.getAsDouble());
      }
    }
    if (Double.isFinite(worst)) {
      sentences.add(
          "On fresh draws, the coverage of cce "
              + (worst < 0.0005
                  ? "reached the promised level."
                  : "fell short of the promised level by at most "
                      + Prose.number(Math.ceil(1000 * worst) / 10)
                      + " percentage points."));
    }
  }

  private void addOptimum() {
    Optional<Spread> optimum = results.spread(Finding.NOMINAL_OPTIMUM);
    Optional<Spread> foresight = results.spread(Finding.WAIT_AND_SEE);
    if (optimum.isPresent()) {
      sentences.add(
          "The least expected value is "
              + Prose.number(optimum.get().median())
              + (foresight.isEmpty()
                  ? "."
                  : "; perfect foresight would reach "
                      + Prose.number(foresight.get().median())
                      + "."));
    } else if (foresight.isPresent()) {
      sentences.add(
          "Perfect foresight would reach " + Prose.number(foresight.get().median()) + ".");
    }
  }

  /** A fit that the data reject is among the warnings. */
  private void addFit() {
    results
        .fit()
        .filter(fit -> !fit.estimated().isEmpty() && fit.samples() > 0)
        .ifPresent(
            fit ->
                sentences.add(
                    "The "
                        + fit.model()
                        + " model was fitted to "
                        + Prose.count(fit.samples(), "sample")
                        + ", estimating "
                        + String.join(", ", fit.estimated())
                        + "."));
  }
}
