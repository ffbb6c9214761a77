package io.stqp.portfolio;

import io.stqp.counterpart.Counterpart;
import io.stqp.counterpart.Uncertainty;
import io.stqp.model.Model;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Goal;
import io.stqp.solver.NoAdmissiblePointException;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import io.stqp.study.internal.ExecutionContext;
import io.stqp.study.internal.Memo;
import java.util.Optional;

/** Does the units of a backtest, from any thread. It remembers the fit of one window at a time. */
final class Rebalancer {
  /** The share of x'diag(S)x by which rounding may take x'Sx below 0. */
  private static final double ROUNDING = 1e-6;

  private final Backtest backtest;
  private final Solver solver;
  private final Memo<Integer, Backtest.Knowledge> fits;

  Rebalancer(Backtest backtest, Solver solver) {
    this.backtest = backtest;
    this.solver = solver;
    this.fits = new Memo<>(1, backtest::knowledge);
  }

  UnitResult run(Unit unit, SolveOptions options) {
    try {
      return options.isCancelled() ? UnitResult.NONE : decide(Rebalancing.decode(unit), options);
    } catch (NoAdmissiblePointException e) {
      if (options.isCancelled()) {
        return UnitResult.NONE;
      }
      throw e;
    }
  }

  private UnitResult decide(Rebalancing order, SolveOptions options) {
    Backtest.Knowledge known = fits.get(order.period());
    Uncertainty uncertainty = known.uncertainty();
    Model model = uncertainty.model();
    double quantile = Double.NaN;
    Counterpart counterpart;
    if (order.level().isPresent()) {
      double level = order.level().getAsDouble();
      quantile = order.quantile().orElseGet(() -> model.distribution().quantile(level));
      counterpart = Counterpart.of(model.location().plus(quantile, model.scale())).promising(level);
    } else {
      counterpart = backtest.rules().get(order.rule()).apply(uncertainty);
    }
    Universe universe = known.universe();
    double[] previous = universe.narrow(order.previous());
    double[] linearTerm = universe.narrow(backtest.linearTerm());
    DecisionLimits.Found<Optional<Solution>> found =
        new DecisionLimits(backtest.mandate(), universe, known.portfolio().mean(), order.previous())
            .lenient(
                limits ->
                    new ExecutionContext(solver, options)
                        .decide(
                            counterpart,
                            model,
                            new Goal(limits, linearTerm),
                            backtest.sampling(order.period()),
                            limits.admit(previous) ? previous : new double[0]));
    if (found.value().isEmpty()) {
      return UnitResult.NONE;
    }
    double[] x = found.value().get().x();
    Solution solution = universe.widen(found.value().get());
    boolean triple = model.hasTriple();
    return new Rebalancing.Choice(
            solution,
            counterpart.level(),
            quantile,
            triple
                ? model.location().quadraticForm(x) + backtest.linearValue(solution.x())
                : Double.NaN,
            triple ? scaleAt(x, model.scale(), order.period()) : Double.NaN,
            known.portfolio().volatility(x),
            found.relaxed())
        .encode();
  }

  /** Each window has an S of its own, and a promise means nothing where x'Sx is negative. */
  private static double scaleAt(double[] x, SymmetricMatrix scale, int period) {
    double value = scale.quadraticForm(x);
    double diagonal = 0;
    for (int i = 0; i < x.length; i++) {
      diagonal += x[i] * x[i] * Math.abs(scale.get(i, i));
    }
    if (value < -ROUNDING * diagonal) {
      throw new InvalidInputException(
          "in period "
              + (period + 1)
              + " of the backtest, the model's scale matrix S is negative on the simplex: x'Sx is "
              + value
              + " at the decision");
    }
    return value;
  }
}
