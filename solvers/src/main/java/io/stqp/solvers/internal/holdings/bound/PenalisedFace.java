package io.stqp.solvers.internal.holdings.bound;

import io.stqp.solvers.internal.algebra.Vectors;

/**
 * The weights that a descent is moving, and the inverse of half its Hessian on them: P, plus d_i
 * for a weight on its parabola, plus penalty·aa' for each row a that is active.
 */
final class PenalisedFace {
  /** Keeps the inverse usable where P is singular. It shortens steps, but moves no minimiser. */
  private static final double RIDGE = 1e-8;

  private static final double FIRST_PENALTY = 300;

  final int[] members;

  /** By index: whether a weight is a member, and if so whether it is on its parabola. */
  final boolean[] contains;

  final boolean[] curved;

  final boolean[] activeRows;
  final FaceInverse inverse = new FaceInverse();
  int size;
  double penalty;
  long work;

  private final Underestimator model;
  private final double[][] rows;
  private final double[] column;

  PenalisedFace(Underestimator model) {
    this.model = model;
    rows = model.limits().rows;
    members = new int[model.size()];
    contains = new boolean[model.size()];
    curved = new boolean[model.size()];
    column = new double[model.size()];
    activeRows = new boolean[rows.length];
    activeRows[0] = true;
    penalty = FIRST_PENALTY * model.scale;
  }

  void copyFrom(PenalisedFace other) {
    size = other.size;
    penalty = other.penalty;
    System.arraycopy(other.members, 0, members, 0, size);
    System.arraycopy(other.contains, 0, contains, 0, contains.length);
    System.arraycopy(other.curved, 0, curved, 0, curved.length);
    System.arraycopy(other.activeRows, 0, activeRows, 0, activeRows.length);
    inverse.copyFrom(other.inverse);
  }

  void add(int index, boolean onParabola) {
    members[size++] = index;
    contains[index] = true;
    curved[index] = onParabola;
    border(index);
  }

  /** Removes a member, whose position the last one takes. */
  void remove(int position) {
    count();
    inverse.remove(position);
    contains[members[position]] = false;
    members[position] = members[--size];
  }

  /** Moves a member from its line to its parabola, or back. */
  void switchPiece(int position) {
    count();
    int index = members[position];
    curved[index] = !curved[index];
    double d = model.diagonal[index];
    if (d > 0 && !inverse.addToDiagonal(position, curved[index] ? d : -d)) {
      rebuild();
    }
  }

  /** Makes a row active, or inactive. */
  void switchRow(int row) {
    count();
    activeRows[row] = !activeRows[row];
    gather(rows[row], column);
    if (!inverse.addRankOne(column, activeRows[row] ? penalty : -penalty)) {
      rebuild();
    }
  }

  /** Computes the inverse anew. */
  void rebuild() {
    inverse.clear();
    for (int a = 0; a < size; a++) {
      border(members[a]);
    }
  }

  /** Copies the members' entries of a vector, by position. */
  void gather(double[] vector, double[] target) {
    for (int a = 0; a < size; a++) {
      target[a] = vector[members[a]];
    }
  }

  /** Returns v'H⁻¹v for a vector by position. */
  double inverseForm(double[] vector) {
    count();
    inverse.multiply(vector, column);
    return Vectors.dot(vector, column, 0, size);
  }

  /** Counts one pass over the inverse. */
  void count() {
    work += 40 + (long) inverse.size() * (inverse.size() + 24) / 4;
  }

  private void border(int index) {
    count();
    count();
    int last = inverse.size();
    double[] entries = model.convex[index];
    for (int a = 0; a <= last; a++) {
      column[a] = entries[members[a]];
    }
    for (int r = 0; r < rows.length; r++) {
      double factor = activeRows[r] ? penalty * rows[r][index] : 0;
      for (int a = 0; factor != 0 && a <= last; a++) {
        column[a] += factor * rows[r][members[a]];
      }
    }
    double ridge = RIDGE * (entries[index] + penalty / FIRST_PENALTY);
    double own = curved[index] ? model.diagonal[index] : 0;
    inverse.append(column, column[last] + own + ridge, ridge);
  }
}
