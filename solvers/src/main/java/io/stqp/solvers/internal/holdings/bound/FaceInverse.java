package io.stqp.solvers.internal.holdings.bound;

import io.stqp.solvers.internal.algebra.Vectors;
import java.util.Arrays;

/**
 * The inverse of a positive definite matrix whose rows come and go. Every change costs O(size²) in
 * loops that vectorise. It loses digits over time, so it may guide a descent but no proof.
 */
final class FaceInverse {
  private double[][] rows = new double[0][];
  private double[] product = new double[0];
  private int size;

  int size() {
    return size;
  }

  double diagonal(int position) {
    return rows[position][position];
  }

  void clear() {
    size = 0;
  }

  void copyFrom(FaceInverse other) {
    size = 0;
    reserve(other.size);
    size = other.size;
    for (int a = 0; a < size; a++) {
      System.arraycopy(other.rows[a], 0, rows[a], 0, size);
    }
  }

  /** Sets the target to the inverse times a vector. */
  void multiply(double[] vector, double[] target) {
    Arrays.fill(target, 0, size, 0);
    Vectors.combine(target, vector, rows, 0, size, 0, size);
  }

  /** Borders the matrix, and raises the corner if its pivot would be below a least one. */
  void append(double[] column, double corner, double leastPivot) {
    reserve(size + 1);
    multiply(column, product);
    double pivot = Math.max(leastPivot, corner - Vectors.dot(column, product, 0, size));
    addOuterProduct(1 / pivot);
    for (int a = 0; a < size; a++) {
      rows[a][size] = -product[a] / pivot;
      rows[size][a] = rows[a][size];
    }
    rows[size][size] = 1 / pivot;
    size++;
  }

  /** Removes a row and its column. The last ones take their place. */
  void remove(int position) {
    System.arraycopy(rows[position], 0, product, 0, size);
    addOuterProduct(-1 / product[position]);
    size--;
    double[] removed = rows[position];
    rows[position] = rows[size];
    rows[size] = removed;
    for (int a = 0; a < size; a++) {
      rows[a][position] = rows[a][size];
    }
  }

  /** Adds to one diagonal entry of the matrix. Returns false if that would lose most digits. */
  boolean addToDiagonal(int position, double amount) {
    System.arraycopy(rows[position], 0, product, 0, size);
    return update(amount, product[position]);
  }

  /** Adds amount·vv' to the matrix. Returns false if that would lose most digits. */
  boolean addRankOne(double[] vector, double amount) {
    multiply(vector, product);
    return update(amount, Vectors.dot(vector, product, 0, size));
  }

  private boolean update(double amount, double form) {
    double denominator = 1 + amount * form;
    if (!(denominator > 1e-7)) {
      return false;
    }
    addOuterProduct(-amount / denominator);
    return true;
  }

  private void addOuterProduct(double factor) {
    for (int a = 0; a < size; a++) {
      Vectors.add(rows[a], factor * product[a], product, 0, size);
    }
  }

  private void reserve(int count) {
    if (rows.length < count) {
      int capacity = count + count / 4 + 16;
      double[][] larger = new double[capacity][];
      Arrays.setAll(
          larger, a -> a < size ? Arrays.copyOf(rows[a], capacity) : new double[capacity]);
      rows = larger;
      product = new double[capacity];
    }
  }
}
