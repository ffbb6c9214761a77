package io.stqp.report;

import io.stqp.engine.Advice;
import io.stqp.engine.Results;
import io.stqp.study.Comparison;
import io.stqp.study.Finding;
import io.stqp.study.Score;
import io.stqp.study.Spread;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Arranges the figures and tables of the comparison under the questions that they answer. */
final class StudySections {
  /** The complete comparison is in the run's CSV tables; a browser lays out long tables slowly. */
  private static final int MOST_ROWS = 500;

  private StudySections() {}

  static List<PageSection> of(ComparisonView study) {
    LevelFigures levels = new LevelFigures(study);
    List<Figure> decisions = new ArrayList<>(levels.coverage());
    boolean coverage = !decisions.isEmpty();
    decisions.addAll(WeightFigures.of(study));
    List<PageTable> tables = new ArrayList<>();
    addSpreads(tables, study);
    addComparison(tables, study);
    return List.of(
        figures(
            "frontier",
            "Return against volatility",
            "A higher risk aversion gives up expected return for a steadier portfolio.",
            TradeOffFigures.frontier(study)),
        figures(
            "price",
            "What protection costs",
            "A decision at level α promises a value that holds with probability α. The surer the"
                + " promise, the more the decision gives up on average. Dotted lines mark where the"
                + " cce problem turns convex, and where its matrix turns positive semidefinite"
                + " (PSD), if that is within the levels.",
            levels.prices()),
        figures(
            "crossover",
            "Chance constraint against robust box",
            "The box guards against the worst case of each entry and has no level, so it is a flat"
                + " line. The crossover is the last α up to which cce lies below it.",
            levels.crossovers()),
        figures(
            "risk",
            "At equal protection",
            "Counterparts promise different things. Scoring all decisions by one risk measure shows"
                + " which buys the same protection for less.",
            TradeOffFigures.risks(study)),
        figures(
            "decisions",
            coverage ? "Promises and decisions" : "Decisions",
            coverage
                ? "Whether the promises held, and how the weights move as the promise gets surer."
                : "Where each counterpart puts its weight." + beforeTheBacktest(study.results()),
            decisions),
        new PageSection(
            "numbers",
            "The numbers",
            "Values are means over the instances. Lower values are better."
                + portfolioNote(study.results())
                + sampledNote(study.results()),
            List.of(),
            tables));
  }

  private static String beforeTheBacktest(Results results) {
    return results.advice().flatMap(Advice::tested).isPresent()
        ? " These are the model’s own decisions, without calibration; those to act on are at the top."
        : "";
  }

  private static String portfolioNote(Results results) {
    return results
        .portfolio()
        .map(
            facts ->
                " They are the model’s own, without calibration, and per row"
                    + facts.benchmark().map(name -> ", relative to " + name).orElse("")
                    + ".")
        .orElse("");
  }

  private static String sampledNote(Results results) {
    List<String> sampled =
        results.decisions().stream()
            .filter(decision -> decision.solution().restsOnDraws())
            .map(decision -> decision.variant().counterpart())
            .distinct()
            .toList();
    return sampled.isEmpty()
        ? ""
        : " The weights of "
            + String.join(" and ", sampled)
            + " were chosen on draws and are not proved optimal. Such a value is a promise with the"
            + " confidence shown, or else an estimate.";
  }

  private static PageSection figures(String id, String title, String text, List<Figure> figures) {
    return new PageSection(id, title, text, figures, List.of());
  }

  private static void addSpreads(List<PageTable> tables, ComparisonView study) {
    List<List<String>> rows = new ArrayList<>();
    for (Finding finding : Finding.values()) {
      Optional<Spread> found = study.results().spread(finding);
      boolean moot = finding.key().startsWith("crossover.") && study.curve("cce").isEmpty();
      if (found.isPresent() && study.isReplicated() && !moot) {
        Spread spread = found.get();
        rows.add(
            List.of(
                name(finding),
                spread.count() + " of " + study.results().replications().size(),
                Prose.number(spread.min()),
                Prose.number(spread.low()),
                Prose.number(spread.median()),
                Prose.number(spread.high()),
                Prose.number(spread.max())));
      }
    }
    if (!rows.isEmpty()) {
      tables.add(
          new PageTable(
              "Spread over the replications",
              List.of("Figure", "Found in", "Least", "5\u00a0%", "Median", "95\u00a0%", "Greatest"),
              rows));
    }
  }

  private static String name(Finding finding) {
    return switch (finding) {
      case NOMINAL_OPTIMUM -> "Least expected value";
      case WAIT_AND_SEE -> "Wait-and-see value";
      case CROSSOVER_NOMINAL -> "Crossover on the mean matrix";
      case CROSSOVER_EMPIRICAL -> "Crossover on the realizations";
      case CROSSOVER_OUT_OF_SAMPLE -> "Crossover on fresh draws";
      case PSD_THRESHOLD -> "Positive semidefinite from α";
      case CONVEXITY_THRESHOLD -> "Convex from α";
    };
  }

  private static void addComparison(List<PageTable> tables, ComparisonView study) {
    Results results = study.results();
    int all = results.comparison().size();
    List<List<String>> rows = new ArrayList<>();
    for (int index = 0; index < Math.min(all, MOST_ROWS); index++) {
      Comparison row = results.comparison().get(index);
      rows.add(
          List.of(
              study.label(index),
              Prose.number(row.variant().riskAversion()),
              Prose.number(row.score(Score.VALUE)),
              Prose.percent(row.variant().confidence()),
              Prose.number(row.score(Score.NOMINAL_VALUE)),
              Prose.number(row.score(Score.PRICE)),
              Prose.number(row.score(Score.VALUE_AT_RISK)),
              Prose.number(row.score(Score.EXPECTED_SHORTFALL)),
              Prose.share(row.score(Score.COVERAGE)),
              Prose.share(row.score(Score.OUT_OF_SAMPLE_COVERAGE)),
              Prose.percent(row.score(Score.EXPECTED_RETURN)),
              Prose.percent(row.score(Score.VOLATILITY))));
    }
    if (rows.isEmpty()) {
      return;
    }
    String level = Prose.percent(results.riskLevel());
    tables.add(
        new PageTable(
            "Comparison, "
                + (all > MOST_ROWS ? "the first " + MOST_ROWS + " of " : "")
                + Prose.count(all, "row")
                + (study.isReplicated() ? " of the first replication" : ""),
            List.of(
                "Counterpart",
                "Risk aversion",
                "Promised value",
                "Confidence",
                "Expected value",
                "Price",
                "Value-at-Risk " + level,
                "Shortfall " + level,
                "Coverage, realizations",
                "Coverage, fresh draws",
                "Expected return",
                "Volatility"),
            rows));
  }
}
