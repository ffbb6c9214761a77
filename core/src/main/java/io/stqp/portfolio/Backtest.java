package io.stqp.portfolio;

import io.stqp.counterpart.CounterpartProvider;
import io.stqp.counterpart.Uncertainty;
import io.stqp.model.FittedModel;
import io.stqp.model.FittingModelProvider;
import io.stqp.model.Model;
import io.stqp.model.ModelProvider;
import io.stqp.model.Samples;
import io.stqp.plugin.Arguments;
import io.stqp.plugin.Range;
import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Matrices;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import io.stqp.study.internal.Rule;
import io.stqp.study.internal.sampled.DrawSplit;
import io.stqp.study.internal.sampled.Sampling;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A walk-forward test: fit on a window of rows, decide, observe the next h rows, and move on by h.
 * No decision sees a row of its own period or a later one. Immutable.
 */
public final class Backtest {
  /** The periods that a calibrated rule only observes. */
  public static final int WARM_UP = Calibration.WARM_UP;

  /** What is known to someone who has seen only the rows before a period. */
  record Knowledge(Universe universe, Portfolio portfolio, Uncertainty uncertainty) {}

  private final Market market;
  private final int window;
  private final Objective objective;
  private final Function<Samples, Model> fit;
  private final List<Rule> rules;
  private final Mandate mandate;
  private final double[] linearTerm;
  private final double[] current;
  private final double tradingCost;
  private final Sampling sampling;
  private final boolean calibrates;

  private Backtest(Builder builder, Market market, Function<Samples, Model> fit) {
    this.market = market;
    this.window = builder.window;
    this.objective = builder.objective;
    this.fit = fit;
    this.rules = List.copyOf(builder.rules);
    this.mandate = builder.mandate;
    this.linearTerm = builder.linearTerm;
    this.current = builder.current;
    this.tradingCost = builder.tradingCost;
    this.sampling = builder.sampling;
    this.calibrates = builder.calibrates;
  }

  /** Starts a backtest that fits each decision on the last {@code window} rows before it. */
  public static Builder builder(Portfolio portfolio, int window) {
    return new Builder(
        portfolio.labels(), portfolio.rows() == 0 ? null : Market.of(portfolio), window);
  }

  /** Starts a backtest on a market, which may have a benchmark and assets that join and leave. */
  public static Builder builder(Market market, int window) {
    return new Builder(market.labels(), market, window);
  }

  /** Returns the number of whole holding periods after the first window. */
  public int periods() {
    return (market.rows() - window) / market.horizon();
  }

  /**
   * Runs the periods in order, on the calling thread. Each solve starts from the weights of the
   * period before.
   *
   * @param options what each solve gets. Their cancellation ends the backtest too.
   * @param progress hears the number of finished periods after each
   * @throws InvalidInputException if a window cannot be fitted, or a counterpart lacks something
   */
  public BacktestResult run(Solver solver, SolveOptions options, IntConsumer progress) {
    BiFunction<Unit, SolveOptions, UnitResult> worker = worker(solver);
    return run(
        "backtest",
        units -> units.stream().map(unit -> worker.apply(unit, options)).toList(),
        progress);
  }

  /**
   * Runs the periods in order, and has their solves done elsewhere.
   *
   * @param name what the names of the units start with
   * @param executor gives the results of a period's units in their order, each from a {@link
   *     #worker} of an equal backtest. An unfinished one ends the backtest.
   */
  public BacktestResult run(
      String name, Function<List<Unit>, List<UnitResult>> executor, IntConsumer progress) {
    return new WalkForward(this, name, executor).run(progress);
  }

  /**
   * Fits the last window and tries each counterpart on it, without solving.
   *
   * @throws InvalidInputException if that shows a fault that would stop the run
   */
  public void rehearse() {
    Uncertainty last = knowledge(periods()).uncertainty();
    for (Rule rule : rules) {
      rule.apply(last).risk().ifPresent(risk -> DrawSplit.of(last.model(), risk, sampling));
    }
  }

  /** Returns a function that does any unit of this backtest, from any thread. */
  public BiFunction<Unit, SolveOptions, UnitResult> worker(Solver solver) {
    mandate.requireHonouredBy(solver, "the solver");
    return new Rebalancer(this, solver)::run;
  }

  /** Returns where a period's window starts. The one after the last period ends with the data. */
  int firstRowOfWindow(int period) {
    return period < periods() ? period * market.horizon() : market.rows() - window;
  }

  Universe universe(int period) {
    return market.universe(firstRowOfWindow(period), window);
  }

  Knowledge knowledge(int period) {
    Universe universe = universe(period);
    if (universe.size() == 0) {
      throw new InvalidInputException("no asset has prices enough in the backtest's last window");
    }
    Portfolio known = market.portfolio(universe, firstRowOfWindow(period), window);
    Model model = fit.apply(known.samples());
    if (calibrates && !model.hasTriple()) {
      throw new InvalidInputException(
          "calibrate needs a model with a location-scale triple, whose quantile it corrects; use"
              + " mixed-wishart, or leave calibrate out");
    }
    return new Knowledge(universe, known, objective.uncertainty(known, model));
  }

  Market market() {
    return market;
  }

  int window() {
    return window;
  }

  Objective objective() {
    return objective;
  }

  List<Rule> rules() {
    return rules;
  }

  Mandate mandate() {
    return mandate;
  }

  /** Returns c itself, which is empty if there is none. */
  double[] linearTerm() {
    return linearTerm;
  }

  double linearValue(double[] x) {
    return linearTerm.length == 0 ? 0 : Matrices.dot(linearTerm, x);
  }

  /** Returns today's weights themselves, which are empty if they are unknown. */
  double[] current() {
    return current;
  }

  double tradingCost() {
    return tradingCost;
  }

  Sampling sampling(int period) {
    return sampling.at(period);
  }

  boolean calibrates() {
    return calibrates;
  }

  /** Collects the settings of a backtest. Only the model is required. */
  public static final class Builder {
    private final List<String> labels;
    private final @Nullable Market market;
    private final int window;
    private final List<Rule> rules = new ArrayList<>();
    private Objective objective = Objective.meanVariance(1);
    private @Nullable Function<Samples, Model> fit;
    private Mandate mandate;
    private double[] current = {};
    private double tradingCost;
    private double[] linearTerm = {};
    private Sampling sampling =
        new Sampling(1, Sampling.DEFAULT_DRAWS, Sampling.DEFAULT_CONFIDENCE);
    private boolean calibrates;
    private Arguments modelArguments = Arguments.none();

    private Builder(List<String> labels, @Nullable Market market, int window) {
      this.labels = labels;
      this.market = market;
      this.window = window;
      this.mandate = Mandate.of(Constraints.none(labels.size()));
    }

    /** Sets the objective; by default mean-variance with a risk aversion of 1. */
    public Builder objective(Objective objective) {
      this.objective = objective;
      return this;
    }

    /**
     * Sets the model of the covariance.
     *
     * @param given what is not to be fitted in each window. Values that were fitted to all the rows
     *     would let decisions see the future.
     */
    public Builder model(ModelProvider provider, Arguments given) {
      this.modelArguments = given;
      this.fit =
          provider instanceof FittingModelProvider fitting
              ? samples -> fitting.fitModel(samples, given)
              : samples -> FittedModel.of(provider, samples, given).model();
      return this;
    }

    /** Adds a counterpart to compare. */
    public Builder counterpart(CounterpartProvider provider, Arguments arguments) {
      rules.add(new Rule(provider, arguments));
      return this;
    }

    /** Limits the weights of every counterpart. */
    public Builder constraints(Constraints constraints) {
      return mandate(Mandate.of(constraints));
    }

    /**
     * Limits the weights of every counterpart, in place of {@link #constraints}. Turnover counts
     * from the period before, and is free in the first. In a period that cannot meet a limit, it
     * gives way.
     */
    public Builder mandate(Mandate mandate) {
      this.mandate = mandate;
      return this;
    }

    /** Sets what is held today, from which only the decisions for the next period count. */
    public Builder current(Holdings holdings) {
      Portfolio.requireOnePerAsset(holdings.x(), labels, "current");
      this.current = holdings.x();
      return this;
    }

    /** Charges this share of ‖x − x_before‖₁ at each rebalancing after the first purchase. */
    public Builder tradingCost(double share) {
      if (!(share >= 0 && share < 1)) {
        throw new InvalidInputException(
            "trading-cost must be at least 0 and below 1, but is " + share);
      }
      this.tradingCost = share;
      return this;
    }

    /** Adds c'x to the objective, with a number in c for each asset. */
    public Builder linearTerm(double... c) {
      Portfolio.requireOnePerAsset(c, labels, "linear-term");
      this.linearTerm = c.clone();
      return this;
    }

    /**
     * Sets how decisions use the draws of a model without a triple.
     *
     * @param draws how many choose each point, and how many others measure it; 10,000 by default
     * @param confidence the probability that a promise is true; 0.95 by default
     */
    public Builder sampling(long seed, int draws, double confidence) {
      if (draws < 2 || !Range.PROBABILITY.contains(confidence)) {
        throw new InvalidInputException(
            "sampling takes at least 2 draws and a confidence between 0 and 1");
      }
      this.sampling = new Sampling(seed, draws, confidence);
      return this;
    }

    /** Sets whether each promise is also run calibrated on its own past. */
    public Builder calibrate(boolean calibrates) {
      this.calibrates = calibrates;
      return this;
    }

    /**
     * Returns the backtest.
     *
     * @throws InvalidInputException if the portfolio's rows do not fill a window and a period
     */
    public Backtest build() {
      if (fit == null) {
        throw new InvalidInputException("a backtest needs a model");
      }
      if (market == null) {
        throw new InvalidInputException("a backtest needs prices or returns, not moments alone");
      }
      if (market.isChanging()
          && Stream.concat(Stream.of(modelArguments), rules.stream().map(Rule::arguments))
              .flatMap(arguments -> arguments.asMap().values().stream())
              .anyMatch(SymmetricMatrix.class::isInstance)) {
        throw new InvalidInputException(
            "a matrix that is given to the model or a counterpart cannot follow assets that join and leave; leave it to be fitted, or set universe to fixed");
      }
      if (window < 2) {
        throw new InvalidInputException("window must be at least 2, but is " + window);
      }
      if (market.rows() - window < market.horizon()) {
        throw new InvalidInputException(
            "a window of "
                + window
                + " and a horizon of "
                + market.horizon()
                + " take "
                + ((long) window + market.horizon())
                + " rows of returns, but there are "
                + market.rows());
      }
      return new Backtest(this, market, fit);
    }
  }
}
