package io.stqp.solvers.internal.algebra;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The least matrix X whose addition lifts the eigenvalues that a symmetric matrix has on a subspace
 * to a margin, as a product GG'. It works in single precision, to about four digits on matrices of
 * norm near 1, so it may guide a search, but no proof may rest on it.
 */
public final class Shortfall {
  private static final double NEGLIGIBLE = 1e-8;

  private final Reflections reflections;
  private final Tridiagonal tridiagonal;
  private final InverseIteration inverse;
  private final double[] values;
  private final double[] lengths;
  private final float[][] factor;
  private final float[][] transposed;
  private int size;
  private int rank;

  /** Allocates the work space for sizes up to the capacity. */
  public Shortfall(int capacity) {
    reflections = new Reflections(capacity);
    tridiagonal = new Tridiagonal(capacity);
    inverse = new InverseIteration(tridiagonal);
    values = new double[capacity];
    lengths = new double[capacity];
    factor = Floats.rows(capacity, capacity);
    transposed = Floats.rows(capacity, capacity);
  }

  /** Sets the size of the matrices, and the subspace by orthonormal normals. */
  public void restrict(int n, double[][] normals) {
    size = n;
    reflections.restrict(n, normals);
  }

  /** Finds X for a matrix, which it destroys. X is 0 if it was stopped. */
  public void find(float[][] matrix, double margin, BooleanSupplier stopped) {
    rank = 0;
    int dimension = reflections.dimension();
    if (dimension == 0 || !reflections.reduce(matrix, tridiagonal, stopped)) {
      return;
    }
    tridiagonal.eigenvalues(dimension, NEGLIGIBLE, values);
    int count = 0;
    while (count < dimension && values[count] < margin) {
      lengths[count] = Math.sqrt(margin - values[count]);
      count++;
    }
    double[][] columns = inverse.eigenvectors(dimension, values, count);
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < count; k++) {
        factor[i][k] = i < dimension ? (float) (lengths[k] * columns[i][k]) : 0;
      }
    }
    if (reflections.restore(factor, count, stopped)) {
      rank = count;
    }
    for (int k = 0; k < rank; k++) {
      for (int i = 0; i < size; i++) {
        transposed[k][i] = factor[i][k];
      }
    }
  }

  /** Returns the rank of X. */
  public int rank() {
    return rank;
  }

  /** Writes a row of X, up to its diagonal entry. */
  public void lowerRow(int index, float[] target) {
    Arrays.fill(target, 0, index + 1, 0);
    Floats.combine(target, factor[index], transposed, rank, index + 1);
  }

  /** Returns a column of G, which the caller must not change. The longest come first. */
  public float[] direction(int k) {
    return transposed[k];
  }
}
