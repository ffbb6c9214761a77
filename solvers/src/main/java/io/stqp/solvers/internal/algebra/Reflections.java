package io.stqp.solvers.internal.algebra;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * A change of basis in single precision that makes a symmetric matrix tridiagonal on a subspace.
 * Householder reflections first turn the normals of the subspace into the last coordinates, and
 * then clear the rows of the rest. Updates wait until there are four terms to add at once.
 */
final class Reflections {
  private static final int TERMS = 4;

  /** Reflection m is I − vv' on the first m coordinates, with v in row m. */
  private final float[][] mirrors;

  private final float[][] images;

  /** The matrix is yet to lose Σ partners[k]·terms[k]' over the terms that are waiting. */
  private final float[][] terms = new float[TERMS][];

  private final float[][] partners = new float[TERMS][];
  private final float[] coefficients = new float[TERMS];
  private int waiting;
  private int size;
  private int dimension;

  Reflections(int capacity) {
    mirrors = Floats.rows(capacity + 1, capacity);
    images = Floats.rows(TERMS, capacity);
  }

  /** Sets the size of the matrices, and the subspace by orthonormal normals. */
  void restrict(int n, double[][] normals) {
    size = n;
    dimension = n;
    float[] turned = images[0];
    for (double[] normal : normals) {
      for (int i = 0; i < n; i++) {
        turned[i] = (float) normal[i];
      }
      for (int m = n; m > dimension; m--) {
        Floats.add(turned, -Floats.dot(mirrors[m], turned, m), mirrors[m], m);
      }
      aim(turned, dimension--);
    }
    // No reflection lies between those for the normals and those for the rows.
    Arrays.fill(mirrors[dimension], 0);
  }

  int dimension() {
    return dimension;
  }

  /** Writes the tridiagonal form of a matrix, which it destroys. Returns false if stopped. */
  boolean reduce(float[][] matrix, Tridiagonal target, BooleanSupplier stopped) {
    waiting = 0;
    for (int m = size; m >= 0; m--) {
      if (m % 64 == 63 && stopped.getAsBoolean()) {
        return false;
      }
      if (m < dimension) {
        update(matrix[m], m);
        target.diagonal[m] = matrix[m][m];
        if (m > 0) {
          target.beside[m - 1] = aim(matrix[m], m);
        }
      }
      if (m != dimension && m > 1) {
        reflect(matrix, m);
      }
    }
    return true;
  }

  /** Takes the first columns of a matrix back to the first basis. Returns false if stopped. */
  boolean restore(float[][] columns, int count, BooleanSupplier stopped) {
    // The groups end at the last reflection, and the first is filled up with empty ones.
    for (int last = (size + TERMS - 1) % TERMS + 1; last <= size; last += TERMS) {
      if (last % 64 >= 64 - TERMS && stopped.getAsBoolean()) {
        return false;
      }
      for (int k = 0; k < TERMS; k++) {
        partners[k] = mirrors[Math.max(0, last - TERMS + 1 + k)];
        Arrays.fill(images[k], 0, count, 0);
        Floats.combine(images[k], partners[k], columns, last, count);
        for (int l = 0; l < k; l++) {
          coefficients[l] = -Floats.dot(partners[k], partners[l], last);
        }
        Floats.combine(images[k], coefficients, images, k, count);
      }
      Floats.subtractFour(columns, partners, images, last, count);
    }
    return true;
  }

  /** Sets reflection m to take x to a multiple of its last coordinate, and returns the multiple. */
  private float aim(float[] x, int m) {
    float[] v = mirrors[m];
    float last = x[m - 1];
    float tail = Floats.dot(x, x, m - 1);
    if (tail < 1e-16f) {
      Arrays.fill(v, 0);
      return last;
    }
    float norm = Math.copySign((float) Math.sqrt(tail + last * last), last);
    System.arraycopy(x, 0, v, 0, m);
    v[m - 1] += norm;
    Floats.scale(v, (float) (1 / Math.sqrt(norm * v[m - 1])), m);
    return -norm;
  }

  /** Reflecting both sides of M subtracts vw' + wv', where w = Mv − (v'Mv / 2)·v. */
  private void reflect(float[][] matrix, int m) {
    float[] v = mirrors[m];
    float[] w = images[waiting];
    Arrays.fill(w, 0, m, 0);
    Floats.combine(w, v, matrix, m, m);
    for (int k = 0; k < waiting; k++) {
      coefficients[k] = -Floats.dot(partners[k], v, m);
    }
    Floats.combine(w, coefficients, terms, waiting, m);
    Floats.add(w, -0.5f * Floats.dot(w, v, m), v, m);
    partners[waiting] = w;
    terms[waiting++] = v;
    partners[waiting] = v;
    terms[waiting++] = w;
    if (waiting == TERMS) {
      Floats.subtractFour(matrix, partners, terms, m, m);
      waiting = 0;
    }
  }

  private void update(float[] row, int index) {
    for (int k = 0; k < waiting; k++) {
      coefficients[k] = -partners[k][index];
    }
    Floats.combine(row, coefficients, terms, waiting, index + 1);
  }
}
