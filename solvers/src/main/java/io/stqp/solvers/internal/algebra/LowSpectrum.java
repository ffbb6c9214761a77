package io.stqp.solvers.internal.algebra;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * The eigenpairs of a symmetric matrix that lie below a limit. Leaving out the others makes this
 * several times as fast as a full decomposition. It aims at about six digits on matrices of norm
 * near 1, so it may guide a search, but no proof may rest on it.
 */
public final class LowSpectrum {
  /** Eigenvectors of eigenvalues closer than this are orthogonalised. */
  private static final double CLUSTER = 1e-4;

  private final Tridiagonal tridiagonal;
  private final double[] values;
  private final double[][] vectors;
  private final double[] betas;
  private final double[] product;
  private final double[] noise;

  /** Allocates the work space for dimensions up to the capacity. */
  public LowSpectrum(int capacity) {
    tridiagonal = new Tridiagonal(capacity);
    values = new double[capacity];
    vectors = new double[capacity][capacity];
    betas = new double[capacity];
    product = new double[capacity];
    noise = new double[2 * capacity];
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < noise.length; i++) {
      noise[i] = random.nextDouble() - 0.5;
    }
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
    tridiagonal.eigenvalues(n, values);
    int count = 0;
    while (count < n && values[count] < limit) {
      findVector(n, count++);
    }
    for (int m = 1; m < n; m++) {
      if (m % 64 == 0 && stopped.getAsBoolean()) {
        return 0;
      }
      for (int k = 0; k < count; k++) {
        Vectors.add(
            vectors[k], -betas[m] * Vectors.dot(matrix[m], vectors[k], 0, m), matrix[m], 0, m);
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

  private void findVector(int n, int rank) {
    double[] vector = vectors[rank];
    System.arraycopy(noise, rank, vector, 0, n);
    tridiagonal.factor(n, values[rank] - 1e-9);
    for (int step = 0; step < 2; step++) {
      tridiagonal.solve(n, vector);
      for (int k = rank - 1; k >= 0 && values[rank] - values[k] < CLUSTER; k--) {
        Vectors.add(vector, -Vectors.dot(vector, vectors[k], 0, n), vectors[k], 0, n);
      }
      Vectors.scale(vector, 1 / Math.sqrt(Vectors.dot(vector, vector, 0, n) + 1e-300), 0, n);
    }
  }
}
