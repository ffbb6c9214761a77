package io.stqp.solvers.internal.face;

import io.stqp.solvers.internal.search.NormalMatrix;

/** The order in which the face search takes in the indices, in O(n²) time and O(n) space. */
final class RootOrder {
  private RootOrder() {}

  /**
   * An index's load is the sum of its negative entries, at unit diagonal. The last index has the
   * most candidates, so the lightest goes there, and its load on the others goes with it.
   */
  static int[] of(NormalMatrix matrix, double threshold) {
    int n = matrix.size();
    int[] order = new int[n];
    double[] scales = new double[n];
    for (int i = 0; i < n; i++) {
      order[i] = i;
      scales[i] = 1 / Math.sqrt(matrix.diagonal(i) - threshold);
    }
    double[] loads = new double[n];
    double[] scratch = matrix.scratch();
    for (int i = 0; i < n; i++) {
      addLoads(loads, matrix.row(i, scratch), threshold, scales[i]);
    }
    for (int open = n - 1; open > 0; open--) {
      int lightest = open;
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0; k <= open; k++) {
        double load = loads[order[k]] * scales[order[k]];
        if (load < least) {
          least = load;
          lightest = k;
        }
      }
      int index = order[lightest];
      order[lightest] = order[open];
      order[open] = index;
      addLoads(loads, matrix.row(index, scratch), threshold, -scales[index]);
    }
    return order;
  }

  private static void addLoads(double[] loads, double[] row, double threshold, double factor) {
    for (int j = 0; j < loads.length; j++) {
      double entry = row[j] - threshold;
      loads[j] += (Math.abs(entry) - entry) * factor;
    }
  }
}
