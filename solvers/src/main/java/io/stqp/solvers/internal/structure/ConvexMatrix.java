package io.stqp.solvers.internal.structure;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solvers.internal.algebra.Cholesky;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.NormalMatrix;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * P = N + D + Σ gg' for a diagonal D and some vectors g, which a Cholesky test has found convex on
 * the simplex.
 *
 * @param rounding what every bound that rests on P gives away
 */
record ConvexMatrix(NormalMatrix entries, double rounding) {
  /** The share of the greatest entry that rounding can cost the test and a tangent plane. */
  private static final double ROUNDING = 1e-13;

  /** With greater entries, rounding leaves too little of a minimum that is at most 1. */
  private static final double LARGEST_ENTRY = 1e9;

  /** Returns about how many operations {@link #of} takes. */
  static long cost(long dimension) {
    return dimension * dimension * (dimension + 200) / 20;
  }

  /** Tells whether the heap has room for the four arrays that {@link #of} makes. */
  static boolean fits(int dimension) {
    return 4 * 8.0 * dimension * dimension < 0.3 * Runtime.getRuntime().maxMemory();
  }

  /** Returns P, or null if it is not convex, or the test was stopped or has no room. */
  static @Nullable ConvexMatrix of(
      NormalMatrix matrix,
      IntToDoubleFunction diagonal,
      double[][] vectors,
      BooleanSupplier stopped) {
    int n = matrix.size();
    if (!fits(n)) {
      return null;
    }
    double[][] rows = new double[n][];
    double[] scratch = matrix.scratch();
    double greatest = 0;
    for (int i = 0; i < n; i++) {
      rows[i] = matrix.row(i, scratch).clone();
      rows[i][i] += diagonal.applyAsDouble(i);
      for (double[] vector : vectors) {
        Vectors.add(rows[i], vector[i], vector, 0, n);
      }
      for (double entry : rows[i]) {
        greatest = Math.abs(entry) <= greatest ? greatest : Math.abs(entry);
      }
      if (!(greatest <= LARGEST_ENTRY)) {
        return null;
      }
    }
    if (!isConvex(rows, stopped)) {
      return null;
    }
    NormalMatrix entries = NormalMatrix.of(Problem.of(SymmetricMatrix.adopt(rows)), 0, 1);
    return new ConvexMatrix(entries, ROUNDING * greatest);
  }

  /** Tests the curvatures along the edges from the last vertex. */
  private static boolean isConvex(double[][] rows, BooleanSupplier stopped) {
    int edges = rows.length - 1;
    double[] last = rows[edges];
    int factored =
        Cholesky.factor(
            edges,
            i -> {
              double[] curvatures = new double[edges];
              for (int j = i; j < edges; j++) {
                curvatures[j] = (rows[i][j] - last[j]) - (last[i] - last[edges]);
              }
              return curvatures;
            },
            new double[edges][],
            stopped);
    return factored == edges;
  }
}
