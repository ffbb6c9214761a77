package io.stqp.solvers.internal.scale;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.Watch;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Decides whether A is copositive by solving DAD, where the diagonal matrix D makes every diagonal
 * entry 1. Either both are copositive or neither is, but DAD has no rows of different sizes.
 */
final class UnitDiagonalCheck {
  /** Only the sign of the minimum matters. */
  private static final double GAP = 0.5;

  /** A bound above this outweighs the rounding of DAD. */
  private static final double POSITIVE = 1e-13;

  /** A solver cannot tell the sign of a minimum that it has enclosed this near to 0. */
  private static final double RESOLUTION = 1e-9;

  /** An entry below −1 refutes at any size, and lowering an entry keeps a proof valid. */
  private static final double LEAST_ENTRY = -2;

  private static final double GREATEST_ENTRY = 1e100;

  /** What a check showed, from the best to the worst. */
  enum Result {
    COPOSITIVE,
    /** The minimum of DAD is too near 0 to tell its sign. */
    UNRESOLVED,
    /** A is not copositive, or the solver's bound is weak. */
    FAILED
  }

  private final Solver solver;
  private final Watch watch;
  private final Consumer<double[]> points;

  /** Passes each point of the simplex at which A may be negative to {@code points}. */
  UnitDiagonalCheck(Solver solver, Watch watch, Consumer<double[]> points) {
    this.solver = solver;
    this.watch = watch;
    this.points = points;
  }

  /**
   * Returns the worst result over the components of A.
   *
   * @param start a point near which x'Ax is least
   * @param exactly whether to spend exact arithmetic on what rounding leaves open
   */
  Result check(Excess excess, double[] start, boolean exactly) {
    Result worst = Result.COPOSITIVE;
    for (int[] component : excess.components()) {
      // One that fails does not end the loop, since another may hold a better point.
      Result result = watch.stopped() ? Result.FAILED : check(excess, component, start, exactly);
      worst = result.compareTo(worst) > 0 ? result : worst;
    }
    return worst;
  }

  private Result check(Excess excess, int[] indices, double[] start, boolean exactly) {
    int lightest = indices[0];
    for (int i : indices) {
      lightest = excess.get(i, i) >= excess.get(lightest, lightest) ? lightest : i;
    }
    double leastDiagonal = excess.get(lightest, lightest);
    if (!(leastDiagonal >= 0)) {
      points.accept(Vectors.vertex(excess.dimension(), lightest));
      return Result.FAILED;
    }
    if (indices.length == 1) {
      return Result.COPOSITIVE;
    }
    if (leastDiagonal == 0) {
      offerEdges(excess, indices, lightest);
      return Result.FAILED;
    }
    Solution scaled = solveScaled(excess, indices, start);
    if (scaled.lowerBound() > POSITIVE) {
      return Result.COPOSITIVE;
    }
    boolean unresolved = scaled.lowerBound() > -RESOLUTION && scaled.value() < RESOLUTION;
    if (!exactly || !unresolved || indices.length > ExactMinimum.LARGEST) {
      offer(excess, indices, unscaled(excess, indices, scaled.x()));
      return unresolved ? Result.UNRESOLVED : Result.FAILED;
    }
    ExactMinimum minimum = new ExactMinimum(excess, indices);
    if (minimum.isNegative()) {
      offer(excess, indices, minimum.point());
      return Result.FAILED;
    }
    return Result.COPOSITIVE;
  }

  private Solution solveScaled(Excess excess, int[] indices, double[] start) {
    double[] roots = Arrays.stream(indices).mapToDouble(i -> Math.sqrt(excess.get(i, i))).toArray();
    SymmetricMatrix scaled =
        SymmetricMatrix.generate(
            indices.length,
            (a, b) -> {
              double entry = excess.get(indices[a], indices[b]) / roots[a] / roots[b];
              return entry > LEAST_ENTRY ? Math.min(entry, GREATEST_ENTRY) : LEAST_ENTRY;
            });
    double[] scaledStart = new double[indices.length];
    Arrays.setAll(scaledStart, a -> start[indices[a]] * roots[a]);
    SolveOptions options = watch.nestedOptions(GAP).withStart(scaledStart);
    return solver.solve(Problem.of(scaled), options);
  }

  private static double[] unscaled(Excess excess, int[] indices, double[] z) {
    Arrays.setAll(z, a -> z[a] / Math.sqrt(excess.get(indices[a], indices[a])));
    return z;
  }

  /** A negative entry beside a 0 on the diagonal refutes, at the minimiser on its edge. */
  private void offerEdges(Excess excess, int[] indices, int zero) {
    for (int j : indices) {
      double entry = excess.get(zero, j);
      if (entry < 0) {
        offer(excess, new int[] {zero, j}, new double[] {excess.get(j, j) - entry, -entry});
      }
    }
  }

  private void offer(Excess excess, int[] indices, double[] weights) {
    double[] x = new double[excess.dimension()];
    for (int a = 0; a < indices.length; a++) {
      x[indices[a]] = weights[a];
    }
    if (Vectors.normalise(x)) {
      points.accept(x);
    }
  }
}
