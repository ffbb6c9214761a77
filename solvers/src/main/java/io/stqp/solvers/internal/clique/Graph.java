package io.stqp.solvers.internal.clique;

import io.stqp.solvers.internal.search.NormalMatrix;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The graph of a clique matrix as bitsets, with the vertices renumbered so that each has the least
 * degree among those up to it.
 */
final class Graph {
  /** Entries and weights that agree to this share count as equal, and bounds give it away. */
  static final double ROUNDING = 1e-12;

  final int size;
  final int words;
  final long[][] neighbours;

  /** The matrix index of each vertex. */
  final int[] indices;

  final double[] weights;

  private Graph(NormalMatrix matrix, long[][] adjacency) {
    size = adjacency.length;
    words = adjacency[0].length;
    indices = degeneracyOrder(adjacency);
    neighbours = new long[size][words];
    weights = new double[size];
    for (int a = 0; a < size; a++) {
      weights[a] = 1 / matrix.diagonal(indices[a]);
      long[] row = adjacency[indices[a]];
      for (int b = 0; b < size; b++) {
        neighbours[a][b >>> 6] |= (row[indices[b] >>> 6] >>> indices[b] & 1) << b;
      }
    }
  }

  /**
   * Returns the graph if every entry of N off the diagonal is 0, an edge, or else at least the mean
   * of its two diagonal entries. The minimum is then 1/ω, where ω is the greatest weight of a
   * clique and a vertex weighs 1/N_ii (Motzkin and Straus; with weights, Gibbons and others).
   */
  static @Nullable Graph of(NormalMatrix matrix) {
    int n = matrix.size();
    long[][] adjacency = new long[n][];
    double[] scratch = matrix.scratch();
    for (int i = 0; i < n; i++) {
      double[] row = matrix.row(i, scratch);
      adjacency[i] = new long[(n + 63) / 64];
      for (int j = 0; j < n; j++) {
        if (row[j] == 0) {
          adjacency[i][j >>> 6] |= 1L << j;
        } else if (2 * row[j] < (1 - ROUNDING) * (row[i] + matrix.diagonal(j))) {
          return null;
        }
      }
    }
    return new Graph(matrix, adjacency);
  }

  boolean isWeighted() {
    return Arrays.stream(weights).anyMatch(weight -> weight != 1);
  }

  /** Returns the total weight of the first {@code count} of some vertices. */
  double weight(int[] vertices, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += weights[vertices[k]];
    }
    return sum;
  }

  private static int[] degeneracyOrder(long[][] adjacency) {
    int n = adjacency.length;
    int[] order = new int[n];
    int[] degrees = new int[n];
    for (int i = 0; i < n; i++) {
      order[i] = i;
      for (long word : adjacency[i]) {
        degrees[i] += Long.bitCount(word);
      }
    }
    for (int open = n - 1; open > 0; open--) {
      int least = open;
      for (int k = open - 1; k >= 0; k--) {
        least = degrees[order[k]] < degrees[order[least]] ? k : least;
      }
      int vertex = order[least];
      // Shifting keeps the given order among ties, which structured graphs colour well in.
      System.arraycopy(order, least + 1, order, least, open - least);
      order[open] = vertex;
      for (int j = 0; j < n; j++) {
        degrees[j] -= (int) (adjacency[vertex][j >>> 6] >>> j & 1);
      }
    }
    return order;
  }
}
