package io.stqp.solvers.internal.holdings.bound;

import io.stqp.solvers.internal.algebra.Cholesky;
import io.stqp.solvers.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A function x'Px + q'x + constant + Σ d_i·x_i² that is nowhere above the objective on the weights
 * with some indices, with P positive definite and d ≥ 0. Its factory proves that, rounding
 * included, so whoever proposes one needs no accuracy. It is immutable.
 */
public final class Underestimator {
  /** A little above the relative error of one operation. */
  static final double EPSILON = 1.2e-16;

  final double[][] convex;
  final double[] linear;
  final double[] diagonal;
  final double constant;

  /** The roots of the diagonal of P, whose products bound its entries. */
  final double[] roots;

  /** A typical curvature near the anchor. */
  final double scale;

  private final int[] indices;
  private final HoldingLimits limits;

  /** Writes x'(M − D)x, which is the same on the simplex, as x'Px + 2r'x − c with P·anchor ∝ e. */
  private Underestimator(
      int[] indices, HoldingLimits limits, double[][] lowered, double[] d, double[] anchor) {
    this.indices = indices;
    this.limits = limits;
    int n = indices.length;
    double[] r = new double[n];
    for (int i = 0; i < n; i++) {
      r[i] = Vectors.dot(lowered[i], anchor, 0, n) - d[i] * anchor[i];
    }
    scale = curvatureNear(anchor, lowered, d, r);
    double c = Vectors.dot(r, anchor, 0, n) + scale;
    constant = -c;
    convex = new double[n][n];
    linear = new double[n];
    diagonal = new double[n];
    roots = new double[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        convex[i][j] = lowered[i][j] - (r[i] + r[j]) + c;
      }
      convex[i][i] -= d[i];
      roots[i] = Math.sqrt(convex[i][i]);
      diagonal[i] = Math.max(0, d[i]);
      // The error of entry (i, j) is at most the mean of these for i and j.
      double rounding =
          8 * EPSILON * (convex[i][i] + Math.abs(d[i]) + 4 * Math.abs(r[i]) + 2 * Math.abs(c));
      // Below its cap, a concave d·x² is at least d·cap·x.
      linear[i] = 2 * r[i] + Math.min(0, d[i]) * limits.caps[i] - rounding;
    }
  }

  /**
   * Returns the underestimator for a matrix M and a diagonal D, or null if a Cholesky test does not
   * show M − D to be convex on the simplex.
   *
   * @param lowered M: symmetric, and nowhere above the objective on these indices
   * @param anchor a point of the simplex near which the rounding should be small
   */
  static @Nullable Underestimator certify(
      int[] indices,
      HoldingLimits limits,
      double[][] lowered,
      double[] d,
      double[] anchor,
      BooleanSupplier stopped) {
    Underestimator candidate = new Underestimator(indices, limits, lowered, d, anchor);
    int n = indices.length;
    int factored =
        Cholesky.factor(
            n,
            i -> {
              double[] row = candidate.convex[i].clone();
              row[i] *= 1 - margin(n);
              return row;
            },
            new double[n][],
            stopped);
    return factored == n ? candidate : null;
  }

  /** Returns the share of the diagonal that covers the backward error of a Cholesky test. */
  static double margin(int n) {
    return (n + 2.0) * (n + 2) * EPSILON;
  }

  /** Returns the indices of its weights in the whole problem, which the caller must not change. */
  public int[] indices() {
    return indices;
  }

  /** Returns the choices for its weights, from those for all weights. */
  public Choice[] local(Choice[] choices) {
    return Arrays.stream(indices).mapToObj(i -> choices[i]).toArray(Choice[]::new);
  }

  /** Returns the limits on its weights. */
  public HoldingLimits limits() {
    return limits;
  }

  /** Returns the number of its weights. */
  public int size() {
    return indices.length;
  }

  private static double curvatureNear(double[] anchor, double[][] matrix, double[] d, double[] r) {
    double centre = Vectors.dot(r, anchor, 0, r.length);
    double mean = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < r.length; i++) {
      double curvature = Math.abs(matrix[i][i] - 2 * r[i] + centre) + Math.max(0, -d[i]);
      mean += anchor[i] * Math.max(curvature, Math.abs(matrix[i][i]));
      least = curvature > 0 ? Math.min(least, curvature) : least;
    }
    return mean > 0 ? mean : Double.isFinite(least) ? least : 1;
  }
}
