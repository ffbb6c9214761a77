package io.stqp.solvers.internal.face;

import io.stqp.solvers.internal.search.NormalMatrix;

/**
 * The order in which the face search takes in the indices, found in O(n²) time and O(n) space.
 *
 * <p>An index's load is the sum of the sizes of its negative entries in N − vE, at unit diagonal.
 * Where no load reaches 1 the diagonal dominates, and the matrix is copositive. In a large random
 * matrix that holds once a few heavy indices are set aside, and then only those need a search.
 * Otherwise the lightest go last, since the last index has the most candidates.
 */
final class RootOrder {
  /** Leaves room for the rounding of the running sums. */
  private static final double DOMINATED = 0.99;

  final int[] indices;

  /** How many leading indices need no search. */
  final int settled;

  private final NormalMatrix matrix;
  private final double threshold;
  private final double[] scales;
  private final double[] scratch;

  RootOrder(NormalMatrix matrix, double threshold) {
    this.matrix = matrix;
    this.threshold = threshold;
    int n = matrix.size();
    indices = new int[n];
    scales = new double[n];
    scratch = matrix.scratch();
    double[] sums = new double[n];
    for (int i = 0; i < n; i++) {
      indices[i] = i;
      scales[i] = 1 / Math.sqrt(matrix.diagonal(i) - threshold);
      addPulls(sums, i, 0.5);
    }
    settled = setHeavyAside(sums.clone());
    for (int open = n; open > 1 && settled == 0; open--) {
      moveLast(extreme(sums, open, -1), open, sums);
    }
  }

  /** Returns how many indices are left when the diagonal dominates, or 0 if that takes too long. */
  private int setHeavyAside(double[] sums) {
    for (int open = indices.length; 16 * open > 15 * indices.length; open--) {
      int heaviest = extreme(sums, open, 1);
      if (load(sums, heaviest) < DOMINATED) {
        return open;
      }
      moveLast(heaviest, open, sums);
    }
    return 0;
  }

  /** Returns the open place with the greatest load times a sign. */
  private int extreme(double[] sums, int open, double sign) {
    int best = 0;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int place = 0; place < open; place++) {
      double load = sign * load(sums, place);
      if (load > greatest) {
        greatest = load;
        best = place;
      }
    }
    return best;
  }

  private double load(double[] sums, int place) {
    return sums[indices[place]] * scales[indices[place]];
  }

  private void moveLast(int place, int open, double[] sums) {
    int index = indices[place];
    indices[place] = indices[open - 1];
    indices[open - 1] = index;
    addPulls(sums, index, -0.5);
  }

  private void addPulls(double[] sums, int index, double half) {
    double[] row = matrix.row(index, scratch);
    double factor = half * scales[index];
    double level = threshold;
    for (int j = 0; j < sums.length; j++) {
      double entry = row[j] - level;
      sums[j] += (Math.abs(entry) - entry) * factor;
    }
  }
}
