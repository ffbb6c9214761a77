package io.stqp.portfolio;

import io.stqp.solver.Solution;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** One holding period of a backtest: what was decided before it, and what came of that. */
public final class Period {
  private final Decision decision;
  private final Outcome outcome;
  private final Account account;
  private final OptionalDouble promise;

  /** Weights, with the solve behind them and the level at which they promise its value. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and copied on the way out
  record Decision(double[] weights, Optional<Solution> solution, OptionalDouble level) {
    static Decision of(Solution solution, OptionalDouble level) {
      return new Decision(solution.x(), Optional.of(solution), level);
    }
  }

  /**
   * What the weights met.
   *
   * @param returns the portfolio's return in each row, less the benchmark's
   * @param ownReturns the same with the benchmark's left in
   * @param variance x'C̃x
   * @param value x'Q̃x
   * @param rounding how far rounding may have moved the value
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and never handed out
  record Outcome(
      String from,
      String to,
      double[] returns,
      double[] ownReturns,
      double variance,
      double value,
      double rounding) {}

  /**
   * What a period traded and earned.
   *
   * @param turnover ½‖x − x_before‖₁
   * @param cost what that cost, as a share of the portfolio's value
   * @param gain the portfolio's own return over the period, compounded and after the cost
   * @param benchmarkGain the benchmark's, if there is one
   * @param relaxed the limits that could not be met, and gave way
   */
  public record Account(
      double turnover,
      double cost,
      double gain,
      OptionalDouble benchmarkGain,
      List<String> relaxed) {
    /** Copies the names. */
    public Account {
      relaxed = List.copyOf(relaxed);
    }
  }

  Period(Decision decision, Outcome outcome, Account account) {
    this(
        decision,
        outcome,
        account,
        decision.level().isPresent()
            ? OptionalDouble.of(decision.solution().orElseThrow().value())
            : OptionalDouble.empty());
  }

  private Period(Decision decision, Outcome outcome, Account account, OptionalDouble promise) {
    this.decision = decision;
    this.outcome = outcome;
    this.account = account;
    this.promise = promise;
  }

  /**
   * Returns a period as stored results give it. They hold no row's own return, so a {@link Track}
   * of such periods must be given its figures.
   *
   * @param level the probability of the promise, if there is one
   */
  public static Period restore(
      String from,
      String to,
      double[] weights,
      Optional<Solution> solution,
      OptionalDouble level,
      OptionalDouble promise,
      double realised,
      boolean breached,
      double periodReturn,
      double volatility,
      Account account) {
    // The verdict on the promise stands as it was stored.
    double rounding = breached ? 0 : Double.POSITIVE_INFINITY;
    double[] returns = {periodReturn};
    return new Period(
        new Decision(weights.clone(), solution, level),
        new Outcome(from, to, returns, returns, volatility * volatility, realised, rounding),
        account,
        promise);
  }

  /** Returns the date of the first row. */
  public String from() {
    return outcome.from();
  }

  /** Returns the date of the last row. */
  public String to() {
    return outcome.to();
  }

  /** Returns a copy of the weights, which are held constant through the period. */
  public double[] weights() {
    return decision.weights().clone();
  }

  /** Returns the solve behind the weights. Equal weights have none. */
  public Optional<Solution> solution() {
    return decision.solution();
  }

  /** Returns the value that the objective was promised not to exceed, if there was a promise. */
  public OptionalDouble promise() {
    return promise;
  }

  /** Returns the objective x'Q̃x as it turned out. */
  public double realised() {
    return outcome.value();
  }

  /** Tells whether a promise was broken, by more than rounding. */
  public boolean breached() {
    return realised() > promise().orElse(Double.POSITIVE_INFINITY) + outcome.rounding();
  }

  /**
   * Returns the return compounded over the period's rows, less the benchmark's and before costs.
   */
  public double periodReturn() {
    return compound(outcome.returns());
  }

  /** Returns √(x'C̃x), per row. */
  public double volatility() {
    return Math.sqrt(outcome.variance());
  }

  /** Returns the weight moved since the period before, ½‖x − x_before‖₁; 0 in the first. */
  public double turnover() {
    return account.turnover();
  }

  /** Returns what the period traded and earned. */
  public Account account() {
    return account;
  }

  double cost() {
    return account.cost();
  }

  double[] ownNetReturns() {
    return afterCost(outcome.ownReturns(), cost());
  }

  /** The cost of a rebalancing comes out of the return of the first row after it. */
  static double[] afterCost(double[] returns, double cost) {
    double[] net = returns.clone();
    net[0] -= cost;
    return net;
  }

  static double compound(double[] returns) {
    double growth = 1;
    for (double rowReturn : returns) {
      growth *= 1 + rowReturn;
    }
    return growth - 1;
  }

  OptionalDouble level() {
    return decision.level();
  }

  Outcome outcome() {
    return outcome;
  }
}
