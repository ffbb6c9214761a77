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
import io.stqp.problem.internal.Goal;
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
import org.jspecify.annotations.Nullable;

/**
 * A walk-forward test: fit on a window of rows, decide, observe the next h rows, and move on by h.
 * No decision sees a row of its own period or a later one. Immutable.
 */
public final class Backtest {
  private final Portfolio portfolio;
  private final int window;
  private final Objective objective;
  private final Function<Samples, Model> fit;
  private final List<Rule> rules;
  private final Goal goal;
  private final Sampling sampling;
  private final boolean calibrates;

  private Backtest(Builder builder, Function<Samples, Model> fit) {
    this.portfolio = builder.portfolio;
    this.window = builder.window;
    this.objective = builder.objective;
    this.fit = fit;
    this.rules = List.copyOf(builder.rules);
    this.goal = new Goal(builder.constraints, builder.linearTerm);
    this.sampling = builder.sampling;
    this.calibrates = builder.calibrates;
  }

  /** Starts a backtest that fits each decision on the last {@code window} rows before it. */
  public static Builder builder(Portfolio portfolio, int window) {
    return new Builder(portfolio, window);
  }

  /** Returns the number of whole holding periods after the first window. */
  public int periods() {
    return (portfolio.rows() - window) / portfolio.horizon();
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
   * Fits the first window and tries each counterpart on it, without solving.
   *
   * @throws InvalidInputException if that shows a fault that would stop the run
   */
  public void rehearse() {
    Uncertainty first = uncertainty(0);
    for (Rule rule : rules) {
      rule.apply(first).risk().ifPresent(risk -> DrawSplit.of(first.model(), risk, sampling));
    }
  }

  /** Returns a function that does any unit of this backtest, from any thread. */
  public BiFunction<Unit, SolveOptions, UnitResult> worker(Solver solver) {
    goal.constraints().requireOnly(solver.supportedLimits(), "the solver");
    return new Rebalancer(this, solver)::run;
  }

  /** Returns where a period's window starts. The one after the last period ends with the data. */
  int firstRowOfWindow(int period) {
    return period < periods() ? period * portfolio.horizon() : portfolio.rows() - window;
  }

  /** Returns what is known to someone who has seen only the window of a period. */
  Uncertainty uncertainty(int period) {
    Portfolio known = portfolio.window(firstRowOfWindow(period), window);
    Model model = fit.apply(known.samples());
    if (calibrates && !model.hasTriple()) {
      throw new InvalidInputException(
          "calibrate needs a model with a location-scale triple, whose quantile it corrects; use"
              + " mixed-wishart, or leave calibrate out");
    }
    return objective.uncertainty(known, model);
  }

  Portfolio portfolio() {
    return portfolio;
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

  Goal goal() {
    return goal;
  }

  Sampling sampling(int period) {
    return sampling.at(period);
  }

  boolean calibrates() {
    return calibrates;
  }

  /** Collects the settings of a backtest. Only the model is required. */
  public static final class Builder {
    private final Portfolio portfolio;
    private final int window;
    private final List<Rule> rules = new ArrayList<>();
    private Objective objective = Objective.meanVariance(1);
    private @Nullable Function<Samples, Model> fit;
    private Constraints constraints;
    private double[] linearTerm = {};
    private Sampling sampling =
        new Sampling(1, Sampling.DEFAULT_DRAWS, Sampling.DEFAULT_CONFIDENCE);
    private boolean calibrates;

    private Builder(Portfolio portfolio, int window) {
      this.portfolio = portfolio;
      this.window = window;
      this.constraints = Constraints.none(portfolio.labels().size());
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
      this.constraints = constraints;
      return this;
    }

    /** Adds c'x to the objective, with a number in c for each asset. */
    public Builder linearTerm(double... c) {
      Portfolio.requireOnePerAsset(c, portfolio.labels(), "linear-term");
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
      if (portfolio.rows() == 0) {
        throw new InvalidInputException("a backtest needs prices or returns, not moments alone");
      }
      if (window < 2) {
        throw new InvalidInputException("window must be at least 2, but is " + window);
      }
      if (portfolio.rows() - window < portfolio.horizon()) {
        throw new InvalidInputException(
            "a window of "
                + window
                + " and a horizon of "
                + portfolio.horizon()
                + " take "
                + ((long) window + portfolio.horizon())
                + " rows of returns, but there are "
                + portfolio.rows());
      }
      return new Backtest(this, fit);
    }
  }
}
