package io.stqp.portfolio;

import io.stqp.solver.Solution;
import io.stqp.solver.Status;
import java.util.List;
import java.util.stream.Stream;

/** What a {@link Backtest} found. Immutable. */
public final class BacktestResult {
  private final int window;
  private final int horizon;
  private final double tradingCost;
  private final boolean complete;
  private final List<Strategy> strategies;
  private final List<String> warnings;

  BacktestResult(
      Backtest backtest, boolean complete, List<Strategy> strategies, List<String> warnings) {
    this(
        backtest.window(),
        backtest.market().horizon(),
        backtest.tradingCost(),
        complete,
        strategies,
        warnings);
  }

  private BacktestResult(
      int window,
      int horizon,
      double tradingCost,
      boolean complete,
      List<Strategy> strategies,
      List<String> warnings) {
    this.window = window;
    this.horizon = horizon;
    this.tradingCost = tradingCost;
    this.complete = complete;
    this.strategies = List.copyOf(strategies);
    this.warnings = List.copyOf(warnings);
  }

  /** Returns a backtest as stored results give it. */
  public static BacktestResult restore(
      int window,
      int horizon,
      double tradingCost,
      boolean complete,
      List<Strategy> strategies,
      List<String> warnings) {
    return new BacktestResult(window, horizon, tradingCost, complete, strategies, warnings);
  }

  /** Returns the number of rows that each decision was fitted on. */
  public int window() {
    return window;
  }

  /** Returns the number of rows in a period. */
  public int horizon() {
    return horizon;
  }

  /** Returns the share of each purchase and each sale that was charged. */
  public double tradingCost() {
    return tradingCost;
  }

  /** Tells whether the backtest ran to its end. If not, it holds the finished periods. */
  public boolean complete() {
    return complete;
  }

  /** Returns the counterparts in their order, and then equal weights. */
  public List<Strategy> strategies() {
    return strategies;
  }

  /** Returns the number of solves, without the uncalibrated decisions for the next period. */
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
}
