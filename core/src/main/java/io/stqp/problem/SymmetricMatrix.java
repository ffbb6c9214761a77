package io.stqp.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, dense, symmetric matrix with finite entries. Indices start at 0.
 *
 * <p>Rows are separate arrays: the JIT vectorises a loop over two arrays only when both use the
 * same index, which offsets into one flat array would prevent.
 */
public final class SymmetricMatrix {
  /** Side of the square tiles in which both triangles are walked, so that both stay in cache. */
  private static final int TILE = 64;

  private final double[][] rows;

  /** Gives the entries of a matrix under construction. */
  @FunctionalInterface
  public interface Entries {
    /** Returns the entry at a row and a column. */
    double at(int row, int column);
  }

  private SymmetricMatrix(double[][] rows) {
    this.rows = rows;
  }

  /**
   * Returns the symmetric part (A + A')/2 of a square array, which has the same quadratic form.
   *
   * @throws InvalidInputException if the array is empty, not square or not finite
   */
  public static SymmetricMatrix of(double[][] rows) {
    return adopt(copy(rows));
  }

  /**
   * Works as {@link #of(double[][])} without the copy. The matrix takes over the array: the caller
   * must not use it again.
   */
  public static SymmetricMatrix adopt(double[][] rows) {
    int n = requireDimension(rows.length);
    for (int i = 0; i < n; i++) {
      if (rows[i].length != n) {
        throw new InvalidInputException(
            "row " + (i + 1) + " has " + rows[i].length + " entries, but there are " + n + " rows");
      }
      requireFinite(rows[i], i);
    }
    for (int top = 0; top < n; top += TILE) {
      for (int left = top; left < n; left += TILE) {
        symmetrise(rows, top, left);
      }
    }
    return new SymmetricMatrix(rows);
  }

  /**
   * Builds a matrix from its upper triangle. {@code entries} is called once for each row ≤ column,
   * row by row, so it may draw random numbers.
   */
  public static SymmetricMatrix generate(int dimension, Entries entries) {
    int n = requireDimension(dimension);
    double[][] rows = new double[n][];
    for (int i = 0; i < n; i++) {
      double[] row = new double[n];
      for (int j = i; j < n; j++) {
        row[j] = entries.at(i, j);
      }
      requireFinite(row, i);
      rows[i] = row;
    }
    for (int top = 0; top < n; top += TILE) {
      for (int j = top + 1; j < n; j++) {
        double[] row = rows[j];
        for (int i = top, end = Math.min(j, top + TILE); i < end; i++) {
          row[i] = rows[i][j];
        }
      }
    }
    return new SymmetricMatrix(rows);
  }

  /** Returns the identity matrix I. */
  public static SymmetricMatrix identity(int dimension) {
    return generate(dimension, (i, j) -> i == j ? 1 : 0);
  }

  /** Returns the number n of rows and of columns. */
  public int dimension() {
    return rows.length;
  }

  /** Returns one entry. */
  public double get(int row, int column) {
    return rows[row][column];
  }

  /** Copies a row into the first n places of {@code target}. */
  public void copyRow(int row, double[] target) {
    System.arraycopy(rows[row], 0, target, 0, rows.length);
  }

  /** Adds {@code factor} times a row to the first n places of {@code target}. */
  public void addRow(int row, double factor, double[] target) {
    double[] source = rows[row];
    for (int j = 0; j < source.length; j++) {
      target[j] += factor * source[j];
    }
  }

  /** Returns a copy of the entries. */
  public double[][] toArray() {
    return copy(rows);
  }

  /** Returns x'Qx. Zeros in x cost next to nothing. */
  public double quadraticForm(double[] x) {
    if (x.length != rows.length) {
      throw new IllegalArgumentException(x.length + " weights for dimension " + rows.length);
    }
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      if (x[i] != 0) {
        double[] row = rows[i];
        double product = 0;
        for (int j = 0; j < x.length; j++) {
          product += row[j] * x[j];
        }
        sum += x[i] * product;
      }
    }
    return sum;
  }

  /** Returns {@code factor} times this matrix. */
  public SymmetricMatrix times(double factor) {
    double[][] result = new double[rows.length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      addRow(i, factor, result[i]);
      requireFinite(result[i], i);
    }
    return new SymmetricMatrix(result);
  }

  /** Returns this matrix plus {@code factor} times {@code other}. */
  public SymmetricMatrix plus(double factor, SymmetricMatrix other) {
    if (other.dimension() != dimension()) {
      throw new InvalidInputException(
          "matrices of dimensions " + dimension() + " and " + other.dimension() + " do not match");
    }
    double[][] result = copy(rows);
    for (int i = 0; i < rows.length; i++) {
      other.addRow(i, factor, result[i]);
      requireFinite(result[i], i);
    }
    return new SymmetricMatrix(result);
  }

  /** Returns this matrix plus {@code shift} times the identity. */
  public SymmetricMatrix plusIdentity(double shift) {
    double[][] result = copy(rows);
    for (int i = 0; i < rows.length; i++) {
      result[i][i] += shift;
      requireFinite(result[i], i);
    }
    return new SymmetricMatrix(result);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SymmetricMatrix matrix && Arrays.deepEquals(rows, matrix.rows);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(rows);
  }

  @Override
  public String toString() {
    int n = rows.length;
    return n <= 12 ? Arrays.deepToString(rows) : "symmetric " + n + " x " + n + " matrix";
  }

  private static void symmetrise(double[][] rows, int top, int left) {
    int n = rows.length;
    for (int i = top; i < Math.min(n, top + TILE); i++) {
      double[] row = rows[i];
      for (int j = Math.max(left, i + 1); j < Math.min(n, left + TILE); j++) {
        if (row[j] != rows[j][i]) {
          row[j] = 0.5 * row[j] + 0.5 * rows[j][i];
          rows[j][i] = row[j];
        }
      }
    }
  }

  private static double[][] copy(double[][] rows) {
    double[][] copy = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      copy[i] = rows[i].clone();
    }
    return copy;
  }

  private static int requireDimension(int dimension) {
    if (dimension < 1) {
      throw new InvalidInputException("a matrix needs at least one row");
    }
    return dimension;
  }

  private static void requireFinite(double[] row, int index) {
    for (int j = 0; j < row.length; j++) {
      if (!Double.isFinite(row[j])) {
        throw new InvalidInputException(
            "row "
                + (index + 1)
                + ", column "
                + (j + 1)
                + ": "
                + row[j]
                + " is not a finite number");
      }
    }
  }
}
