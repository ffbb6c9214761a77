package io.stqp.solvers.internal.algebra;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The eigenpairs of a symmetric matrix that lie below a limit. Leaving out the others makes this
 * several times as fast as a full decomposition. It aims at about six digits on matrices of norm
 * near 1, so it may guide a search, but no proof may rest on it.
 */
public final class LowSpectrum {
  private static final double NEGLIGIBLE = 1e-12;

  private final Tridiagonal tridiagonal;
  private final double[] values;
  private final double[][] vectors;
  private final double[] betas;
  private final double[] product;
  private final InverseIteration inverse;

  /** Allocates the work space for dimensions up to the capacity. */
  public LowSpectrum(int capacity) {
    tridiagonal = new Tridiagonal(capacity);
    values = new double[capacity];
    vectors = new double[capacity][capacity];
    betas = new double[capacity];
    product = new double[capacity];
    inverse = new InverseIteration(tridiagonal);
  }

  /**
   * Decomposes the leading n × n block of a matrix, and destroys it.
   *
   * @return the number of eigenvalues below the limit, or 0 if stopped
   */
  public int decompose(double[][] matrix, int n, double limit, BooleanSupplier stopped) {
    for (int m = n - 1; m > 0; m--) {
      if (m % 64 == 0 && stopped.getAsBoolean()) {
        return 0;
      }
      reflect(matrix, m);
    }
    tridiagonal.diagonal[0] = matrix[0][0];
    tridiagonal.eigenvalues(n, NEGLIGIBLE, values);
    int count = 0;
    while (count < n && values[count] < limit) {
      count++;
    }
    double[][] columns = inverse.eigenvectors(n, values, count);
    for (int m = 1; m < n; m++) {
      if (m % 64 == 0 && stopped.getAsBoolean()) {
        return 0;
      }
      Arrays.fill(product, 0, count, 0);
      Vectors.combine(product, matrix[m], columns, 0, m, 0, count);
      for (int i = 0; i < m; i++) {
        Vectors.add(columns[i], -betas[m] * matrix[m][i], product, 0, count);
      }
    }
    for (int k = 0; k < count; k++) {
      for (int i = 0; i < n; i++) {
        vectors[k][i] = columns[i][k];
      }
    }
    return count;
  }

  /** Returns an eigenvalue, counted from the least. */
  public double value(int rank) {
    return values[rank];
  }

  /** Returns the unit eigenvectors as rows, in the order of the values. */
  public double[][] vectors() {
    return vectors;
  }

  /** Clears row m left of its subdiagonal by a Householder reflection, which it leaves there. */
  private void reflect(double[][] matrix, int m) {
    double[] v = matrix[m];
    tridiagonal.diagonal[m] = v[m];
    double tail = Vectors.dot(v, v, 0, m - 1);
    if (tail < 1e-30) {
      tridiagonal.beside[m - 1] = v[m - 1];
      betas[m] = 0;
      return;
    }
    double norm = Math.copySign(Math.sqrt(tail + v[m - 1] * v[m - 1]), v[m - 1]);
    tridiagonal.beside[m - 1] = -norm;
    v[m - 1] += norm;
    double beta = 1 / (norm * v[m - 1]);
    betas[m] = beta;
    Arrays.fill(product, 0, m, 0);
    Vectors.combine(product, v, matrix, 0, m, 0, m);
    Vectors.scale(product, beta, 0, m);
    Vectors.add(product, -0.5 * beta * Vectors.dot(product, v, 0, m), v, 0, m);
    for (int i = 0; i < m; i++) {
      Vectors.add(matrix[i], -v[i], product, -product[i], v, 0, m);
    }
  }
}
