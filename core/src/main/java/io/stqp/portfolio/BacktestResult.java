package io.stqp.portfolio;

import io.stqp.solver.Solution;
import io.stqp.solver.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a {@link Backtest} found. Immutable. */
public final class BacktestResult {
  private final int window;
  private final int horizon;
  private final boolean complete;
  private final List<Strategy> strategies;
  private final List<String> warnings;

  BacktestResult(Backtest backtest, boolean complete, List<Strategy> strategies) {
    this(
        backtest.window(),
        backtest.portfolio().horizon(),
        complete,
        strategies,
        warnings(backtest, strategies));
  }

  private BacktestResult(
      int window, int horizon, boolean complete, List<Strategy> strategies, List<String> warnings) {
    this.window = window;
    this.horizon = horizon;
    this.complete = complete;
    this.strategies = List.copyOf(strategies);
    this.warnings = List.copyOf(warnings);
  }

  /** Returns a backtest as stored results give it. */
  public static BacktestResult restore(
      int window, int horizon, boolean complete, List<Strategy> strategies, List<String> warnings) {
    return new BacktestResult(window, horizon, complete, strategies, warnings);
  }

  /** Returns the number of rows that each decision was fitted on. */
  public int window() {
    return window;
  }

  /** Returns the number of rows in a period. */
  public int horizon() {
    return horizon;
  }

  /** Tells whether the backtest ran to its end. If not, it holds the finished periods. */
  public boolean complete() {
    return complete;
  }

  /** Returns the counterparts in their order, and then equal weights. */
  public List<Strategy> strategies() {
    return strategies;
  }

  /** Returns the number of solves behind the results. */
  public int solves() {
    return (int) solutions().count();
  }

  /** Returns how many of the solves were proved. */
  public int optimal() {
    return (int) solutions().filter(solution -> solution.status() == Status.OPTIMAL).count();
  }

  /** Returns, in plain words, each promise that failed and what else weakens the results. */
  public List<String> warnings() {
    return warnings;
  }

  private static List<String> warnings(Backtest backtest, List<Strategy> strategies) {
    List<String> warnings =
        new ArrayList<>(
            backtest.portfolio().warnings(backtest.window(), "the backtest's window holds"));
    if (backtest.calibrates() && backtest.periods() <= Calibration.WARM_UP) {
      warnings.add(
          format(
              "nothing was calibrated: that takes more than %d periods, and the data give %d;"
                  + " shorten horizon or window",
              Calibration.WARM_UP, backtest.periods()));
    }
    for (Strategy strategy : strategies) {
      strategy
          .track()
          .coverage()
          .filter(Coverage::failed)
          .ifPresent(
              coverage ->
                  warnings.add(failure(strategy.label(), coverage) + remedy(backtest, strategy)));
      strategy
          .calibrated()
          .flatMap(calibrated -> calibrated.track().coverage())
          .filter(Coverage::failed)
          .ifPresent(coverage -> warnings.add(failure("calibrated " + strategy.label(), coverage)));
    }
    return warnings;
  }

  private static String failure(String label, Coverage coverage) {
    return format(
        "the promise of %s failed: it held in %.1f %% of %d periods, not %s %% (Kupiec's test, p ="
            + " %.2g)",
        label,
        100 * coverage.share(),
        coverage.periods(),
        BigDecimal.valueOf(coverage.level()).movePointRight(2).toPlainString(),
        coverage.pValue());
  }

  private static String remedy(Backtest backtest, Strategy strategy) {
    if (!backtest.calibrates()) {
      return "; set calibrate: true under backtest to correct it from the past";
    }
    return strategy
        .calibrated()
        .flatMap(calibrated -> calibrated.track().coverage())
        .map(
            coverage ->
                format(
                    "; calibrated, it held in %.1f %% of the last %d",
                    100 * coverage.share(), coverage.periods()))
        .orElse("");
  }

  private Stream<Solution> solutions() {
    return strategies.stream()
        .flatMap(
            strategy ->
                Stream.concat(
                    solutions(strategy.track()),
                    strategy.calibrated().stream().flatMap(BacktestResult::solutions)));
  }

  private static Stream<Solution> solutions(Calibrated calibrated) {
    return Stream.concat(
        solutions(calibrated.track()), calibrated.next().map(Outlook::solution).stream());
  }

  private static Stream<Solution> solutions(Track track) {
    return track.periods().stream().flatMap(period -> period.solution().stream());
  }

  @SuppressWarnings("AnnotateFormatMethod") // core does not depend on the annotation
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
