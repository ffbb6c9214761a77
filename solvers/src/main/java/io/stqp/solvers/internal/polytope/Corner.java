package io.stqp.solvers.internal.polytope;

import static io.stqp.solvers.internal.algebra.Rounded.sumDown;
import static io.stqp.solvers.internal.algebra.Rounded.sumUp;

import io.stqp.problem.Constraints;
import io.stqp.problem.LinearRow;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * The points with x_a ≥ 1 − δ, magnified to a whole simplex by x = (1 − δ)·e_a + δ·y. There x'Qx is
 * Q_aa + δ·y'My, with M_ij = (1 − δ)(g_i + g_j) + δ(Q_ij − Q_aa) and g_i = Q_ai − Q_aa.
 *
 * <p>M is rounded down and the limits outwards, so a bound on y holds for x.
 *
 * @param apex the index a
 * @param size δ: a power of 2, and at most 1
 */
record Corner(Problem problem, int apex, double size) {
  /** Returns M. */
  SymmetricMatrix matrix() {
    SymmetricMatrix q = problem.matrix();
    double top = q.get(apex, apex);
    double[] slopes = new double[q.dimension()];
    Arrays.setAll(slopes, i -> sumDown(q.get(apex, i), -top));
    return SymmetricMatrix.generate(
        slopes.length,
        (i, j) -> {
          double slope = sumDown(slopes[i], slopes[j]);
          return sumDown(sumDown(slope, -size * slope), size * sumDown(q.get(i, j), -top));
        });
  }

  /**
   * Returns the limits on y, unless they leave no point. The floors must leave one in the corner. A
   * stop acts as in {@link Constraints.Builder#tryBuild}.
   */
  Optional<Constraints> limits(BooleanSupplier stopped) {
    Constraints given = problem.constraints();
    Constraints.Builder builder = Constraints.builder(given.dimension());
    for (int i = 0; i < given.dimension(); i++) {
      double atApex = i == apex ? 1 : 0;
      builder.minWeight(i, Math.max(0, magnifiedDown(given.minWeight(i), atApex)));
      builder.maxWeight(i, Math.min(1, magnifiedUp(given.maxWeight(i), atApex)));
    }
    for (LinearRow row : given.normalisedRows()) {
      double atApex = row.coefficient(apex);
      builder.linear(
          row.name(),
          row.coefficients(),
          magnifiedDown(row.min(), atApex),
          magnifiedUp(row.max(), atApex));
    }
    return builder.tryBuild(stopped);
  }

  /** Returns the x of a y. */
  double[] lift(double[] y) {
    Constraints given = problem.constraints();
    double[] x = new double[y.length];
    for (int i = 0; i < x.length; i++) {
      double weight = size * y[i] + (i == apex ? 1 - size : 0);
      x[i] = Math.max(given.minWeight(i), Math.min(given.maxWeight(i), weight));
    }
    return x;
  }

  /** Returns the value at y of a linear function that has some value at x, rounded down. */
  private double magnifiedDown(double value, double atApex) {
    return sumDown(atApex, sumDown(value, -atApex) / size);
  }

  private double magnifiedUp(double value, double atApex) {
    return sumUp(atApex, sumUp(value, -atApex) / size);
  }
}
