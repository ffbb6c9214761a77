package io.stqp.portfolio;

import io.stqp.problem.internal.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The rows of one period of a backtest, with what was known before them. It scores any weights. */
final class HoldingPeriod {
  private final Backtest backtest;
  private final Universe universe;
  private final double[] knownMean;
  private final History rows;
  private final double[] benchmark;

  HoldingPeriod(Backtest backtest, int period, Universe universe) {
    Market market = backtest.market();
    int first = backtest.firstRowOfWindow(period);
    int start = first + backtest.window();
    this.backtest = backtest;
    this.universe = universe;
    this.knownMean = market.relative(universe, first, backtest.window()).mean();
    this.rows = market.relative(universe, start, market.horizon());
    this.benchmark =
        IntStream.range(start, start + market.horizon()).mapToDouble(market::benchmark).toArray();
  }

  /** Holds a counterpart's choice, after the weights before it, which the first period lacks. */
  Period hold(Rebalancing.Choice choice, double[] before) {
    return hold(Period.Decision.of(choice.solution(), choice.level()), before, choice.relaxed());
  }

  /** Holds equal weights of the assets that are present. */
  Period holdEqually(double[] before) {
    double[] equal = new double[universe.size()];
    Arrays.fill(equal, 1.0 / equal.length);
    return hold(
        new Period.Decision(universe.widen(equal), Optional.empty(), OptionalDouble.empty()),
        before,
        List.of());
  }

  private Period hold(Period.Decision decision, double[] before, List<String> relaxed) {
    double turnover = before.length == 0 ? 0 : Holdings.turnover(before, decision.weights());
    double cost = 2 * turnover * backtest.tradingCost();
    Period.Outcome outcome = outcome(decision.weights());
    return new Period(
        decision,
        outcome,
        new Period.Account(
            turnover,
            cost,
            Period.compound(Period.afterCost(outcome.ownReturns(), cost)),
            backtest.market().hasBenchmark()
                ? OptionalDouble.of(Period.compound(benchmark))
                : OptionalDouble.empty(),
            relaxed));
  }

  private Period.Outcome outcome(double[] weights) {
    double[] held = universe.narrow(weights);
    double[] returns = rows.returnsOf(held);
    double[] own = new double[returns.length];
    Arrays.setAll(own, row -> returns[row] + benchmark[row]);
    double expected = Matrices.dot(knownMean, held);
    double variance = 0;
    for (double rowReturn : returns) {
      variance += (rowReturn - expected) * (rowReturn - expected) / returns.length;
    }
    Objective objective = backtest.objective();
    // A return computed from prices is uncertain by about 1e-16, whatever its size.
    double rounding = objective.value(1e-12 * variance + 1e-28, -1e-12 * Math.abs(expected));
    double linear = backtest.linearValue(weights);
    return new Period.Outcome(
        rows.date(0),
        rows.date(rows.size() - 1),
        returns,
        own,
        variance,
        objective.value(variance, expected) + linear,
        rounding + 1e-12 * Math.abs(linear));
  }
}
