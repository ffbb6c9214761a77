package io.stqp.solvers.internal.split;

import java.util.Arrays;

/**
 * The entrywise side of the split: the matrices B ≤ A with the diagonal of A.
 *
 * <p>An anchor is a point x with support T and x'Ax = 0. A certificate must then have Bx = 0, so
 * B_TT = A_TT and B_iT·x_T = 0 for every other row. Asking for that outright restores the interior
 * that the iteration needs to end in few steps.
 */
final class Ceiling {
  private final float[] limits;
  private final int size;
  private final double[] anchor;
  private final int[] support;

  /** Takes the rows of A end to end, and an anchor that is all 0 if there is none. */
  Ceiling(float[] limits, double[] anchor) {
    this.limits = limits;
    this.anchor = anchor;
    size = anchor.length;
    int count = 0;
    int[] positive = new int[size];
    for (int i = 0; i < size; i++) {
      if (anchor[i] > 0) {
        positive[count++] = i;
      }
    }
    support = Arrays.copyOf(positive, count);
  }

  /** Sets the target to the nearest matrix of this set. */
  void project(float[] source, float[] target) {
    clip(source, limits, target, size * size);
    for (int i = 0; i < size; i++) {
      int row = i * size;
      target[row + i] = limits[row + i];
      double shift = anchor[i] > 0 ? Double.NEGATIVE_INFINITY : balance(source, row);
      for (int t : support) {
        target[row + t] = Math.min(limits[row + t], (float) (source[row + t] - shift * anchor[t]));
        target[t * size + i] = target[row + t];
      }
    }
  }

  private static void clip(float[] source, float[] limit, float[] target, int count) {
    for (int j = 0; j < count; j++) {
      target[j] = Math.min(source[j], limit[j]);
    }
  }

  /** Solves Σ x_t·min(limit_t, row_t − θx_t) = 0 for θ. Newton's steps end within |T| passes. */
  private double balance(float[] source, int row) {
    double shift = Double.POSITIVE_INFINITY;
    for (int pass = 0; pass <= support.length; pass++) {
      double sum = 0;
      double slope = 0;
      for (int t : support) {
        boolean free = source[row + t] - shift * anchor[t] < limits[row + t];
        sum += anchor[t] * (free ? source[row + t] : limits[row + t]);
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
