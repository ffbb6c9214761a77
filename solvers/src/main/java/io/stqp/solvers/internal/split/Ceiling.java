package io.stqp.solvers.internal.split;

import java.util.stream.IntStream;

/**
 * The entrywise side of the split: the matrices B ≤ A with the diagonal of A.
 *
 * <p>An anchor is a point x with support T and x'Ax = 0. A certificate must then have Bx = 0, so
 * B_TT = A_TT and B_iT·x_T = 0 for every other row. Asking for that outright restores the interior
 * that the iteration needs to end in few steps.
 */
final class Ceiling {
  private final double[][] limits;
  private final int size;
  private final double[] anchor;
  private final int[] support;

  /** Takes A, and an anchor that is all 0 if there is none. */
  Ceiling(double[][] limits, int size, double[] anchor) {
    this.limits = limits;
    this.size = size;
    this.anchor = anchor;
    support = IntStream.range(0, size).filter(i -> anchor[i] > 0).toArray();
  }

  /** Sets the target to the nearest matrix of this set. Every entry ends up at most that of A. */
  void project(double[][] source, double[][] target) {
    for (int i = 0; i < size; i++) {
      clip(source[i], limits[i], target[i], size);
      target[i][i] = limits[i][i];
    }
    for (int i = 0; i < size && support.length > 0; i++) {
      double shift = anchor[i] > 0 ? Double.NEGATIVE_INFINITY : balance(source[i], limits[i]);
      for (int t : support) {
        target[i][t] = Math.min(limits[i][t], source[i][t] - shift * anchor[t]);
        target[t][i] = target[i][t];
      }
    }
  }

  private static void clip(double[] source, double[] limit, double[] target, int size) {
    for (int j = 0; j < size; j++) {
      target[j] = Math.min(source[j], limit[j]);
    }
  }

  /** Solves Σ x_t·min(limit_t, row_t − θx_t) = 0 for θ. Newton's steps end within |T| passes. */
  private double balance(double[] row, double[] limit) {
    double shift = Double.POSITIVE_INFINITY;
    for (int pass = 0; pass <= support.length; pass++) {
      double sum = 0;
      double slope = 0;
      for (int t : support) {
        boolean free = row[t] - shift * anchor[t] < limit[t];
        sum += anchor[t] * (free ? row[t] : limit[t]);
        slope += free ? anchor[t] * anchor[t] : 0;
      }
      if (slope == 0 || !(sum / slope < shift)) {
        break;
      }
      shift = sum / slope;
    }
    return shift;
  }
}
