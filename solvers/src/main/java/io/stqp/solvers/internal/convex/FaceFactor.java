package io.stqp.solvers.internal.convex;

import io.stqp.solvers.internal.algebra.Cholesky;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.NormalMatrix;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * A Cholesky factor of the curvature on the free weights, updated as they come and go.
 *
 * <p>It factors H_ij = N_ij − N_ir − N_jr + N_rr + level for a free weight r. H agrees with N along
 * the simplex and is positive definite exactly if N is strictly convex on the face. A tiny diagonal
 * term carries it through singular faces. On a nonconvex face a bad pivot is replaced by a tiny
 * one, which makes the next step a long one along the negative curvature. Such steps would not keep
 * to further rows, so with those the diagonal term grows instead, until H is definite.
 */
final class FaceFactor {
  private static final double REGULARISATION = 1e-12;
  private static final double GROWTH = 16;

  private final NormalMatrix matrix;
  private final int[] members;
  private final int[] positions;
  private double[][] upper = new double[0][];
  private int size;
  private int origin;
  private double level;
  private boolean modified;
  private final boolean shifts;
  private double share = REGULARISATION;

  FaceFactor(NormalMatrix matrix, boolean shifts) {
    this.shifts = shifts;
    this.matrix = matrix;
    members = new int[matrix.size()];
    positions = new int[matrix.size()];
    Arrays.fill(positions, -1);
  }

  int size() {
    return size;
  }

  int member(int position) {
    return members[position];
  }

  boolean contains(int index) {
    return positions[index] >= 0;
  }

  /** Tells whether a pivot was replaced since the last {@link #rebuild}. */
  boolean isModified() {
    return modified;
  }

  /** Tells whether the diagonal term has grown, so that the factor is only a preconditioner. */
  boolean isShifted() {
    return share > REGULARISATION;
  }

  /** Adds a weight that the next {@link #rebuild} will take in. */
  void enlist(int index) {
    positions[index] = size;
    members[size++] = index;
  }

  /** Factors afresh, around the heaviest member of x. */
  void rebuild(double[] x, double value, BooleanSupplier stopped) {
    int count = size;
    origin = members[0];
    for (int p = 1; p < count; p++) {
      origin = x[members[p]] > x[origin] ? members[p] : origin;
    }
    level = Math.max(Math.abs(value), 1e-30);
    modified = false;
    reserve(count);
    size = Cholesky.factor(count, p -> curvatures(p, count), upper, stopped);
    while (size < count && !stopped.getAsBoolean()) {
      add(members[size]);
    }
  }

  /** Frees a weight. */
  void add(int index) {
    reserve(size + 1);
    double[] column = new double[size];
    for (int p = 0; p < size; p++) {
      column[p] = curvature(index, members[p]);
    }
    forward(column);
    double own = curvature(index, index) + regularisation(index);
    double pivot = own - Vectors.dot(column, column, 0, size);
    if (!(pivot > 0.1 * regularisation(index))) {
      if (shifts && growsToDefinite(index)) {
        return;
      }
      pivot = Math.max(regularisation(index), -1e-3 * pivot);
      modified = true;
    }
    for (int p = 0; p < size; p++) {
      upper[p][size] = column[p];
    }
    upper[size][size] = Math.sqrt(pivot);
    enlist(index);
  }

  /** Takes in a weight by raising the diagonal term, unless no finite one will do. */
  private boolean growsToDefinite(int index) {
    members[size] = index;
    int count = size + 1;
    while (share < 1e200) {
      share *= GROWTH;
      if (Cholesky.factor(count, p -> curvatures(p, count), upper, () -> false) == count) {
        enlist(index);
        return true;
      }
    }
    return false;
  }

  /** Fixes the weight at a position, and restores the triangle with Givens rotations. */
  void remove(int position) {
    positions[members[position]] = -1;
    size--;
    for (int p = 0; p <= size; p++) {
      int from = Math.max(position, p - 1);
      System.arraycopy(upper[p], from + 1, upper[p], from, size - from);
    }
    for (int p = position; p < size; p++) {
      members[p] = members[p + 1];
      positions[members[p]] = p;
      double[] top = upper[p];
      double[] bottom = upper[p + 1];
      double length = Math.sqrt(top[p] * top[p] + bottom[p] * bottom[p]);
      double cosine = top[p] / length;
      double sine = bottom[p] / length;
      for (int j = p; j < size; j++) {
        double a = top[j];
        double b = bottom[j];
        top[j] = cosine * a + sine * b;
        bottom[j] = cosine * b - sine * a;
      }
    }
  }

  /** Overwrites b with the solution of U'y = b. */
  void forward(double[] b) {
    for (int p = 0; p < size; p++) {
      b[p] /= upper[p][p];
      Vectors.add(b, -b[p], upper[p], p + 1, size);
    }
  }

  /** Overwrites y with the solution of Ud = y. */
  void backward(double[] y) {
    for (int p = size - 1; p >= 0; p--) {
      y[p] = (y[p] - Vectors.dot(upper[p], y, p + 1, size)) / upper[p][p];
    }
  }

  private double[] curvatures(int position, int count) {
    double[] row = upper[position];
    for (int q = position; q < count; q++) {
      row[q] = curvature(members[position], members[q]);
    }
    row[position] += regularisation(members[position]);
    return row;
  }

  private double curvature(int i, int j) {
    return (matrix.get(i, j) - matrix.get(origin, j))
        - (matrix.get(origin, i) - matrix.diagonal(origin))
        + level;
  }

  private double regularisation(int index) {
    return share * (Math.abs(matrix.diagonal(index)) + Math.abs(matrix.diagonal(origin)) + level);
  }

  private void reserve(int needed) {
    if (needed > upper.length) {
      int capacity = Math.min(matrix.size(), needed + needed / 4 + 4);
      int old = upper.length;
      upper = Arrays.copyOf(upper, capacity);
      for (int p = 0; p < capacity; p++) {
        upper[p] = p < old ? Arrays.copyOf(upper[p], capacity) : new double[capacity];
      }
    }
  }
}
