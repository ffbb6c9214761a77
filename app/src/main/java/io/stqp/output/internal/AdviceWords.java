package io.stqp.output.internal;

import io.stqp.engine.Advice;
import io.stqp.engine.PortfolioFacts;
import io.stqp.engine.Results;
import io.stqp.portfolio.Backtest;
import io.stqp.portfolio.Coverage;
import io.stqp.portfolio.Outlook;
import io.stqp.portfolio.Shrinkage;
import io.stqp.portfolio.Strategy;
import io.stqp.solver.Status;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The decision to act on in the analyst's terms, for the terminal and the report alike. */
public record AdviceWords(Results results, Advice advice) {
  /** Returns the words for a run's advice, unless it only traces a frontier. */
  public static Optional<AdviceWords> of(Results results) {
    return results
        .advice()
        .filter(
            advice ->
                !isFrontier(results) || advice.tested().isPresent() || !advice.trades().isEmpty())
        .map(advice -> new AdviceWords(results, advice));
  }

  private static boolean isFrontier(Results results) {
    return results.comparison().stream().map(row -> row.variant().riskAversion()).distinct().count()
        > 1;
  }

  /** Says whose weights these are, and after which date they are held. */
  public String title() {
    OptionalDouble aversion = advice.variant().riskAversion();
    return (advice.trades().isEmpty() ? "Weights" : "Trades")
        + results
            .portfolio()
            .flatMap(PortfolioFacts::asOf)
            .map(date -> " after " + (date.contains("-") ? "" : "row ") + date)
            .orElse("")
        + ", by "
        + (advice.variant().counterpart().equals("cce")
            ? "the best promise (" + advice.variant().label() + ")"
            : advice.variant().label())
        + (aversion.isPresent()
            ? " at risk aversion " + plain(BigDecimal.valueOf(aversion.getAsDouble()))
            : "");
  }

  /** Returns the positions that are or will be held, the largest new weights first. */
  public List<Advice.Trade> positions() {
    double[] x = advice.solution().x();
    Stream<Advice.Trade> all =
        advice.trades().isEmpty()
            ? IntStream.range(0, x.length)
                .mapToObj(i -> new Advice.Trade(results.labels().get(i), 0, x[i]))
            : advice.trades().stream();
    // Rounded, so that weights that print alike keep the order of their labels.
    return all.filter(trade -> trade.current() > 0 || trade.change() != 0)
        .sorted(
            Comparator.comparingDouble((Advice.Trade trade) -> -Math.rint(1e9 * trade.target()))
                .thenComparingDouble(trade -> -trade.current()))
        .toList();
  }

  /** Says what to do with a position: "buy", "sell", "hold", or for cash "invest". */
  public String action(Advice.Trade trade) {
    if (results.current().stream()
        .flatMap(held -> held.others().stream())
        .anyMatch(one -> one.cash() && one.name().equals(trade.label()))) {
      return "invest";
    }
    if (trade.change() == 0) {
      return "hold";
    }
    return trade.change() > 0 ? "buy" : "sell";
  }

  /** Returns a share of the holdings in money, or "" if they were not given so. */
  public String money(double share) {
    double total =
        results.current().map(held -> held.total().orElse(Double.NaN)).orElse(Double.NaN);
    return Double.isNaN(total)
        ? ""
        : String.format(Locale.ROOT, "%,.2f", Math.rint(100 * share * total) / 100 + 0.0);
  }

  /** Returns the promise, its record, and what else is known of the weights, in that order. */
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    results
        .portfolio()
        .ifPresent(
            facts -> {
              if (advice.variant().level().isPresent()) {
                sentences.add(promise(facts));
                sentences.add(evidence(facts));
              }
              sentences.add(estimate(facts));
              if (advice.promisedVolatility() > advice.volatility()) {
                sentences.add(
                    "The bound lies above that estimate, since one period can be rougher than the average.");
              }
              if (advice.calibrated()) {
                sentences.add(grounds(facts));
              }
            });
    advice
        .turnover()
        .ifPresent(
            turnover ->
                sentences.add(
                    "The trades turn over "
                        + percent(turnover)
                        + " of the holdings"
                        + (money(turnover).isEmpty()
                            ? "."
                            : ": they buy for " + money(turnover) + ".")));
    List<String> relaxed =
        advice.tested().flatMap(Strategy::next).map(Outlook::relaxed).orElse(List.of());
    if (!relaxed.isEmpty()) {
      sentences.add("These weights could not meet " + String.join(", ", relaxed) + ".");
    }
    advice
        .variant()
        .confidence()
        .ifPresent(
            confidence ->
                sentences.add(
                    "The promise rests on draws, and is true with "
                        + level(confidence)
                        + " confidence."));
    if (advice.solution().status() != Status.OPTIMAL) {
      sentences.add("The weights are not proved optimal.");
    }
    return sentences;
  }

  private String promise(PortfolioFacts facts) {
    double bound = advice.promisedVolatility();
    return "With "
        + level(advice.variant().level().orElseThrow())
        + " probability, the "
        + risk(facts)
        + " over the next "
        + RowWords.definite(facts.horizon(), facts)
        + (bound > 0 ? " stays below " + bound(bound, facts) : " is 0")
        + ".";
  }

  /** A bound is rounded up, so that its sentence stays true. */
  private static String bound(double perRow, PortfolioFacts facts) {
    return percent(
            facts.rowsPerYear().isPresent() ? facts.annualVolatility(perRow) : perRow,
            RoundingMode.UP)
        + per(facts);
  }

  /** Says why a calibrated bound moves with the first date, though the estimate does not. */
  private String grounds(PortfolioFacts facts) {
    double plain = advice.uncalibratedVolatility();
    return (Double.isNaN(plain)
            ? ""
            : "The weights rest on that lookback, from which the model alone would promise "
                + bound(plain, facts)
                + ". ")
        + "The calibration rests on the whole backtest, so another first date gives another bound.";
  }

  private String evidence(PortfolioFacts facts) {
    if (advice.coverage().isEmpty()) {
      boolean crowded =
          facts.lookback() > 0
              && Shrinkage.AUTO.appliesTo(facts.lookback(), results.labels().size());
      return "That is the model's promise: no backtest has tested or calibrated it."
          + (crowded ? " With so few rows for each asset, it is likely too low." : "");
    }
    Coverage coverage = advice.coverage().get();
    String held =
        String.format(
            Locale.ROOT,
            "In the backtest such a promise held in %,d of %,d periods (%.1f %%)",
            coverage.held(),
            coverage.periods(),
            100 * coverage.share());
    if (coverage.failed()) {
      held += ", which is too rarely for chance: do not rely on it";
    } else if (coverage.share() < coverage.level()) {
      held += ", a shortfall that chance can explain";
    }
    if (!Coverage.canJudge(
        coverage.level(), advice.tested().orElseThrow().track().periods().size())) {
      return held
          + ". Those are too few to "
          + (advice.calibrated()
              ? "calibrate so high a level, which may therefore not hold."
              : "test so high a level, and it is not calibrated.");
    }
    if (advice.calibrated()) {
      return held
          + ". It is calibrated on its own past"
          + advice
              .tested()
              .flatMap(rule -> rule.track().coverage())
              .map(
                  plain ->
                      String.format(
                          Locale.ROOT,
                          "; uncalibrated, it held in %,d of %,d.",
                          plain.held(),
                          plain.periods()))
              .orElse(".");
    }
    return held
        + ". It is not calibrated"
        + (coverage.periods() > Backtest.WARM_UP
            ? "."
            : ": that takes more than " + Backtest.WARM_UP + " periods.");
  }

  private String estimate(PortfolioFacts facts) {
    boolean annual = facts.rowsPerYear().isPresent();
    double mean = annual ? facts.annualReturn(advice.expectedReturn()) : advice.expectedReturn();
    double volatility = annual ? facts.annualVolatility(advice.volatility()) : advice.volatility();
    int rows =
        advice.tested().isPresent()
            ? results.backtests().get(0).result().window()
            : facts.lookback();
    return (rows == 0
            ? "By the given moments"
            : "Estimated from the last " + RowWords.definite(rows, facts))
        + ", the "
        + risk(facts)
        + " is "
        + percent(volatility)
        + per(facts)
        + (Double.isNaN(mean)
            ? "."
            : " and the mean return "
                + percent(mean)
                + per(facts)
                + facts.benchmark().map(name -> " relative to " + name).orElse("")
                + ". No return is promised.");
  }

  private static String risk(PortfolioFacts facts) {
    return facts.benchmark().map(name -> "tracking error against " + name).orElse("volatility");
  }

  private static String per(PortfolioFacts facts) {
    return facts.rowsPerYear().isPresent() ? " a year" : " per row";
  }

  private static String level(double probability) {
    return plain(BigDecimal.valueOf(probability).movePointRight(2)) + " %";
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  private static String percent(double share) {
    return percent(share, RoundingMode.HALF_UP);
  }

  /** Gives one decimal, and below 1 % two significant digits. */
  private static String percent(double share, RoundingMode rounding) {
    if (!Double.isFinite(share)) {
      return "unknown";
    }
    BigDecimal exact = BigDecimal.valueOf(share).movePointRight(2);
    boolean small = Math.abs(share) < 0.01 && Math.abs(share) > 1e-9;
    return (small ? exact.round(new MathContext(2, rounding)) : exact.setScale(1, rounding))
            .toPlainString()
        + " %";
  }
}
