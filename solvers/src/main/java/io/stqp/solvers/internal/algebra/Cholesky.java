package io.stqp.solvers.internal.algebra;

import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/**
 * The factorisation H = U'U, as a test of positive definiteness. It asks for the rows of H as it
 * goes, so an indefinite matrix costs only the rows up to its first bad pivot.
 */
public final class Cholesky {
  /** Rows that are reduced together, so that each finished row is fetched once for all of them. */
  private static final int PANEL = 16;

  private static final int BLOCK = 16;

  private Cholesky() {}

  /**
   * Factors as far as the pivots are positive.
   *
   * @param rows gives row i of H, of which the entries from i on are read and overwritten
   * @param factor receives the rows of U
   * @return how many rows were factored: n exactly if H is positive definite and nobody stopped
   */
  public static int factor(
      int n, IntFunction<double[]> rows, double[][] factor, BooleanSupplier stopped) {
    double[] column = new double[n];
    for (int top = 0; top < n; ) {
      int bottom = Math.min(n, top + (top < 4 * PANEL ? 1 : PANEL));
      if (bottom - top == PANEL && stopped.getAsBoolean()) {
        return top;
      }
      for (int i = top; i < bottom; i++) {
        factor[i] = rows.apply(i);
      }
      for (int first = 0; first < top; first += BLOCK) {
        for (int i = top; i < bottom; i++) {
          reduce(factor, i, first, Math.min(top, first + BLOCK), n, column);
        }
      }
      for (int i = top; i < bottom; i++) {
        reduce(factor, i, top, i, n, column);
        double pivot = factor[i][i];
        if (!(pivot > 0)) {
          return i;
        }
        Vectors.scale(factor[i], 1 / Math.sqrt(pivot), i, n);
      }
      top = bottom;
    }
    return n;
  }

  private static void reduce(
      double[][] factor, int row, int first, int last, int n, double[] column) {
    for (int k = first; k < last; k++) {
      column[k] = -factor[k][row];
    }
    Vectors.combine(factor[row], column, factor, first, last, row, n);
  }
}
