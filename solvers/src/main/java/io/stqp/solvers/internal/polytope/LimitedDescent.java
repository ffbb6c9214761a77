package io.stqp.solvers.internal.polytope;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solvers.internal.convex.ActiveSet;
import io.stqp.solvers.internal.convex.Exchanges;
import io.stqp.solvers.internal.convex.Limits;
import io.stqp.solvers.internal.search.NormalMatrix;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Local search under linear limits. Any thread may use it. */
final class LimitedDescent {
  /** A weight this near to a limit may be off it through rounding alone. */
  private static final double TRACE = 1e-13;

  /** The share of its value that a point may lose to have its weights exactly at their limits. */
  private static final double TIDYING_COST = 1e-11;

  private static final int MOST_EXCHANGES = 10;

  /** A point may miss a row by this much more than the point that the limits were accepted for. */
  private static final double MISS = 1e-13;

  private final Constraints constraints;
  private final double allowedMiss;
  private final Limits limits;
  private final NormalMatrix objective;

  LimitedDescent(Constraints constraints, NormalMatrix objective) {
    this.constraints = constraints;
    this.objective = objective;
    limits = new Limits(constraints);
    allowedMiss = MISS + 4 * limits.miss(constraints.admissiblePoint());
  }

  /** Descends from an admissible point. */
  ActiveSet from(double[] start, BooleanSupplier stopped) {
    return ActiveSet.descend(objective, limits, start, stopped);
  }

  /** Descends within a box, from a point in it. */
  ActiveSet within(WeightBox box, double[] start, BooleanSupplier stopped) {
    return ActiveSet.descend(
        objective, new Limits(limits, box.lower(), box.upper()), start, stopped);
  }

  /** Descends from the admissible point nearest to a target, which it reaches from a known one. */
  Optional<double[]> near(double[] target, double[] known, BooleanSupplier stopped) {
    SymmetricMatrix distance =
        SymmetricMatrix.generate(target.length, (i, j) -> (i == j ? 1 : 0) - target[i] - target[j]);
    double[] nearest =
        ActiveSet.descend(NormalMatrix.of(Problem.of(distance), 1), limits, known, stopped).x();
    double[] x = from(nearest, stopped).x();
    for (int k = 0; k < MOST_EXCHANGES && Exchanges.improve(objective, limits, x); k++) {
      x = from(x, stopped).x();
    }
    return tidied(x);
  }

  /** Returns a point with its traces moved onto their limits, if it is admissible. */
  Optional<double[]> tidied(double[] x) {
    double[] tidy = x.clone();
    for (int i = 0; i < x.length; i++) {
      if (x[i] < constraints.minWeight(i) + TRACE) {
        tidy[i] = constraints.minWeight(i);
      } else if (x[i] > constraints.maxWeight(i) - TRACE) {
        tidy[i] = constraints.maxWeight(i);
      }
    }
    double value = objective.value(x);
    boolean harmless = Math.abs(objective.value(tidy) - value) <= TIDYING_COST * Math.abs(value);
    return Optional.of(harmless ? tidy : x).filter(point -> limits.miss(point) <= allowedMiss);
  }
}
