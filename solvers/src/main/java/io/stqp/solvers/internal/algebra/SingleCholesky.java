package io.stqp.solvers.internal.algebra;

import java.util.function.BooleanSupplier;

/**
 * A proof in single precision that a matrix with a unit diagonal is positive definite. It takes
 * half the time of {@link Cholesky}, and fails unless the least eigenvalue is above {@link
 * #margin}.
 *
 * <p>It factors H − cI. If an entry of the factor U passes through at most m roundings of relative
 * size u, then U'U misses that matrix by at most mu·|U'||U| to first order, whose norm is at most
 * mu·n. Terms are added four at a time, so m is about n/4, and c is chosen to cover all of it.
 *
 * <p>The columns are taken in panels, so a failure costs only the panels up to it.
 */
public final class SingleCholesky {
  /** Gives the entries of H. */
  @FunctionalInterface
  public interface Rows {
    /** Writes to the target's start the entries of a row in the columns [from, to). */
    void copy(int row, int from, int to, float[] target);
  }

  private static final int WIDEST_PANEL = 448;

  /** Rows that are reduced together, so that each finished row is fetched once for all of them. */
  private static final int TILE = 8;

  private final int size;
  private final int width;
  private final float[][][] panels;
  private final float[] inversePivots;

  private SingleCholesky(int size) {
    this.size = size;
    inversePivots = new float[size];
    int count = (size + WIDEST_PANEL - 1) / WIDEST_PANEL;
    width = ((size + count - 1) / count + TILE - 1) & -TILE;
    panels = new float[(size + width - 1) / width][][];
  }

  /**
   * Returns c. Beside the sums it allows 16 roundings: for the products and the square roots, and
   * for entries that are each off by two.
   */
  public static double margin(int n) {
    return 1.01 * n * (n / 4.0 + 16) * 0x1p-24;
  }

  /** Tells whether the proof succeeded, and nobody stopped it. The diagonal is taken to be 1. */
  public static boolean proves(int n, Rows rows, BooleanSupplier stopped) {
    SingleCholesky test = new SingleCholesky(n);
    for (int panel = 0; panel < test.panels.length; panel++) {
      if (!test.factor(panel, rows, stopped)) {
        return false;
      }
    }
    return true;
  }

  private boolean factor(int panel, Rows rows, BooleanSupplier stopped) {
    int left = panel * width;
    int right = Math.min(size, left + width);
    float[][] own = new float[right][];
    panels[panel] = own;
    for (int top = 0; top < right; top += TILE) {
      int bottom = Math.min(right, top + TILE);
      System.arraycopy(Floats.rows(bottom - top, width), 0, own, top, bottom - top);
      for (int i = top; i < bottom; i++) {
        rows.copy(i, left, right, own[i]);
        if (i >= left) {
          own[i][i - left] = (float) (1 - margin(size));
        }
      }
      int from = Math.max(0, top - left);
      for (int k = 0; k < top; k += 4) {
        subtractFour(own, k, top, bottom, from, right - left);
      }
      if (!finishTile(own, top, bottom, left, right) || stopped.getAsBoolean()) {
        return false;
      }
    }
    return true;
  }

  /** Reduces the rows of a tile by each other, and divides them by the roots of their pivots. */
  private boolean finishTile(float[][] own, int top, int bottom, int left, int right) {
    float[][] coefficients = panels[top / width];
    int from = Math.max(0, top - left);
    int to = right - left;
    for (int i = top; i < bottom; i++) {
      int column = i % width;
      for (int k = i & -4; k < i; k++) {
        subtract(own[i], coefficients[k][column], own[k], from, to);
      }
      if (i >= left) {
        if (!(own[i][column] > 0)) {
          return false;
        }
        inversePivots[i] = (float) (1 / Math.sqrt(own[i][column]));
      }
      Floats.scale(own[i], inversePivots[i], to);
      if (i % 4 == 3 && i + 1 < bottom) {
        subtractFour(own, i - 3, i + 1, bottom, from, to);
      }
    }
    return true;
  }

  private static void subtract(float[] target, float a, float[] x, int from, int to) {
    for (int j = from; j < to; j++) {
      target[j] -= a * x[j];
    }
  }

  /** Reduces some rows of one tile by the four finished rows from k on. */
  private void subtractFour(float[][] own, int k, int top, int bottom, int from, int to) {
    float[][] coefficients = panels[top / width];
    int offset = top - top % width;
    float[] w = own[k];
    float[] x = own[k + 1];
    float[] y = own[k + 2];
    float[] z = own[k + 3];
    for (int i = top; i < bottom; i++) {
      float[] target = own[i];
      float a = coefficients[k][i - offset];
      float b = coefficients[k + 1][i - offset];
      float c = coefficients[k + 2][i - offset];
      float d = coefficients[k + 3][i - offset];
      for (int j = from; j < to; j++) {
        target[j] -= (a * w[j] + b * x[j]) + (c * y[j] + d * z[j]);
      }
    }
  }
}
