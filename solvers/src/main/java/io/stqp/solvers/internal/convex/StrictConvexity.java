package io.stqp.solvers.internal.convex;

import io.stqp.solvers.internal.algebra.SingleCholesky;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.NormalMatrix;
import java.util.function.BooleanSupplier;

/**
 * The quick test for matrices that are convex on the simplex by a wide margin.
 *
 * <p>For any r, H = N − re' − er' agrees with N along the simplex. Taking r from the gradient at a
 * central point makes H about as well conditioned as N is there, which single precision needs.
 */
final class StrictConvexity {
  /** Below this the test saves nothing, and above it the margin is more than most matrices have. */
  private static final int SMALLEST = 100;

  private static final int LARGEST = 2500;

  /** A diagonal entry of H below this share of r may be spoilt by the rounding of the latter. */
  private static final double RESOLVED = 1e-7;

  private StrictConvexity() {}

  /** Returns the point whose weights are in inverse proportion to the diagonal of N. */
  static double[] centre(NormalMatrix matrix) {
    double[] x = new double[matrix.size()];
    for (int i = 0; i < x.length; i++) {
      x[i] = 1 / matrix.diagonal(i);
    }
    Vectors.normalise(x);
    return x;
  }

  /** Returns true only if N is strictly convex on the simplex. False says nothing. */
  static boolean holds(NormalMatrix matrix, BooleanSupplier stopped) {
    int n = matrix.size();
    if (n < SMALLEST || n > LARGEST) {
      return false;
    }
    double[] offsets = new double[n];
    double[] scratch = matrix.scratch();
    double value = matrix.multiply(centre(matrix), offsets, scratch);
    double reciprocals = 0;
    for (int i = 0; i < n; i++) {
      reciprocals += 1 / (matrix.diagonal(i) - 2 * offsets[i] + value);
    }
    double largest = 0;
    for (int i = 0; i < n; i++) {
      offsets[i] -= (value + 1 / reciprocals) / 2;
      largest = Math.max(largest, Math.abs(offsets[i]));
    }
    double[] scales = new double[n];
    for (int i = 0; i < n; i++) {
      double diagonal = matrix.diagonal(i) - 2 * offsets[i];
      if (!(diagonal > RESOLVED * largest)) {
        return false;
      }
      scales[i] = 1 / Math.sqrt(diagonal);
    }
    return SingleCholesky.proves(
        n,
        (i, from, to, target) -> {
          double[] row = matrix.row(i, scratch);
          double offset = offsets[i];
          double scale = scales[i];
          for (int j = Math.max(from, i); j < to; j++) {
            target[j - from] = (float) ((row[j] - offsets[j] - offset) * (scale * scales[j]));
          }
        },
        stopped);
  }
}
