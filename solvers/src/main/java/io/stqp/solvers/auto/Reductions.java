package io.stqp.solvers.auto;

import io.stqp.solvers.internal.search.NormalMatrix;
import java.util.Arrays;

/**
 * Removes indices without changing whether A = N − vE is copositive, at this or any lower v. It
 * needs O(n) space.
 */
final class Reductions {
  /** Comparing all pairs of rows is left to matrices of a size that the later steps can handle. */
  private static final int LARGEST_COMPARED = 3000;

  private Reductions() {}

  /** Returns the part that is left. */
  static NormalMatrix kernel(NormalMatrix matrix, double threshold) {
    int[] kept = attracted(matrix, threshold);
    if (kept.length <= LARGEST_COMPARED) {
      return matrix.part(undominated(matrix, kept));
    }
    // Rows of a large part would be gathered entry by entry, which costs more than a few spare
    // rows.
    return 2 * kept.length < matrix.size() ? matrix.part(kept) : matrix;
  }

  /** A row of A without a negative entry only adds to x'Ax. */
  private static int[] attracted(NormalMatrix matrix, double threshold) {
    int n = matrix.size();
    int[] kept = new int[n];
    int count = 0;
    double[] scratch = matrix.scratch();
    for (int i = 0; i < n; i++) {
      double[] row = matrix.row(i, scratch);
      int j = 0;
      while (j < n && row[j] >= threshold) {
        j++;
      }
      if (j < n) {
        kept[count++] = i;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /**
   * If row j is nowhere above row i, moving the weight of i to j never costs. This removes repeated
   * assets, whose ties would otherwise multiply the search.
   */
  private static int[] undominated(NormalMatrix matrix, int[] indices) {
    int[] kept = indices.clone();
    int count = kept.length;
    for (int a = count - 1; a >= 0; a--) {
      int i = kept[a];
      for (int b = 0; b < count; b++) {
        if (b != a && dominates(matrix, kept[b], i, kept, count)) {
          System.arraycopy(kept, a + 1, kept, a, --count - a);
          break;
        }
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private static boolean dominates(NormalMatrix matrix, int j, int i, int[] columns, int count) {
    double joint = matrix.get(i, j);
    if (joint < matrix.diagonal(j) || joint > matrix.diagonal(i)) {
      return false;
    }
    for (int k = 0; k < count; k++) {
      if (matrix.get(j, columns[k]) > matrix.get(i, columns[k])) {
        return false;
      }
    }
    return true;
  }
}
