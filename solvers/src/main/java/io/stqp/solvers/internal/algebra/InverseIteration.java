package io.stqp.solvers.internal.algebra;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Eigenvectors of a tridiagonal matrix from its eigenvalues. Each is a chain of dependent steps, so
 * all are computed side by side, as the columns of a matrix, and the loops run across them.
 */
final class InverseIteration {
  /** Eigenvectors of eigenvalues closer than this are orthogonalised. */
  private static final double CLUSTER = 1e-4;

  /** Keeps the shifted matrix regular, and treats equal eigenvalues alike. */
  private static final double OFFSET = 1e-9;

  /** Turns a pivot of exactly 0 into a tiny one, and changes no other. */
  private static final double TINY = 1e-30;

  private final Tridiagonal matrix;
  private final double[] noise;
  private final double[] shifts;
  private final double[] norms;
  private double[][] inversePivots = new double[1][0];
  private double[][] columns = new double[1][0];

  InverseIteration(Tridiagonal matrix) {
    this.matrix = matrix;
    int capacity = matrix.diagonal.length;
    shifts = new double[capacity];
    norms = new double[capacity];
    noise = new double[2 * capacity];
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < noise.length; i++) {
      noise[i] = random.nextDouble() - 0.5;
    }
  }

  /** Returns as columns the unit eigenvectors of the first {@code count} of ascending values. */
  double[][] eigenvectors(int n, double[] values, int count) {
    if (columns.length < n || columns[0].length < count) {
      int width = Math.min(shifts.length, count + count / 2 + 4);
      inversePivots = new double[shifts.length][width];
      columns = new double[shifts.length][width];
    }
    for (int k = 0; k < count; k++) {
      shifts[k] = values[k] - OFFSET;
    }
    for (int i = 0; i < n; i++) {
      System.arraycopy(noise, i, columns[i], 0, count);
      eliminate(i, count);
    }
    solve(n, count);
    solve(n, count);
    normalise(n, count);
    for (int k = 1; k < count; k++) {
      if (values[k] - values[k - 1] < CLUSTER) {
        orthogonalise(n, values, k);
      }
    }
    return columns;
  }

  private void eliminate(int row, int count) {
    double[] own = inversePivots[row];
    double[] above = row == 0 ? shifts : inversePivots[row - 1];
    double square = row == 0 ? 0 : matrix.beside[row - 1] * matrix.beside[row - 1];
    double diagonal = matrix.diagonal[row];
    double[] shift = shifts;
    for (int k = 0; k < count; k++) {
      own[k] = 1 / (diagonal - shift[k] - square * above[k] + TINY);
    }
  }

  private void solve(int n, int count) {
    forward(columns[0], 0, columns[0], inversePivots[0], count);
    for (int i = 1; i < n; i++) {
      forward(columns[i], matrix.beside[i - 1], columns[i - 1], inversePivots[i], count);
    }
    for (int i = n - 2; i >= 0; i--) {
      backward(columns[i], matrix.beside[i], columns[i + 1], inversePivots[i], count);
    }
  }

  private static void forward(double[] x, double link, double[] above, double[] by, int count) {
    for (int k = 0; k < count; k++) {
      x[k] = (x[k] - link * above[k]) * by[k];
    }
  }

  private static void backward(double[] x, double link, double[] below, double[] by, int count) {
    for (int k = 0; k < count; k++) {
      x[k] -= link * by[k] * below[k];
    }
  }

  private void normalise(int n, int count) {
    double[] sums = norms;
    Arrays.fill(sums, 0, count, Double.MIN_NORMAL);
    for (int i = 0; i < n; i++) {
      double[] row = columns[i];
      for (int k = 0; k < count; k++) {
        sums[k] += row[k] * row[k];
      }
    }
    for (int k = 0; k < count; k++) {
      sums[k] = 1 / Math.sqrt(sums[k]);
    }
    for (int i = 0; i < n; i++) {
      double[] row = columns[i];
      for (int k = 0; k < count; k++) {
        row[k] *= sums[k];
      }
    }
  }

  private void orthogonalise(int n, double[] values, int column) {
    int first = column;
    while (first > 0 && values[column] - values[first - 1] < CLUSTER) {
      first--;
    }
    double[] overlaps = norms;
    for (int pass = 0; pass < 2; pass++) {
      Arrays.fill(overlaps, first, column, 0);
      for (int i = 0; i < n; i++) {
        Vectors.add(overlaps, columns[i][column], columns[i], first, column);
      }
      double sum = Double.MIN_NORMAL;
      for (int i = 0; i < n; i++) {
        columns[i][column] -= Vectors.dot(columns[i], overlaps, first, column);
        sum += columns[i][column] * columns[i][column];
      }
      double scale = 1 / Math.sqrt(sum);
      for (int i = 0; i < n; i++) {
        columns[i][column] *= scale;
      }
      if (sum > 0.01) {
        return;
      }
    }
  }
}
