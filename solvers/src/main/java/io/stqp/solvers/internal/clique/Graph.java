package io.stqp.solvers.internal.clique;

import io.stqp.solvers.internal.search.NormalMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The graph of a clique matrix as bitsets, with the vertices renumbered so that each has the least
 * degree among those up to it.
 */
final class Graph {
  final int size;
  final int words;
  final long[][] neighbours;

  /** The matrix index of each vertex. */
  final int[] indices;

  private Graph(long[][] adjacency) {
    size = adjacency.length;
    words = adjacency[0].length;
    indices = degeneracyOrder(adjacency);
    neighbours = new long[size][words];
    for (int a = 0; a < size; a++) {
      long[] row = adjacency[indices[a]];
      for (int b = 0; b < size; b++) {
        neighbours[a][b >>> 6] |= (row[indices[b] >>> 6] >>> indices[b] & 1) << b;
      }
    }
  }

  /**
   * Returns the graph if N has 1 on its diagonal, and otherwise 0 on the edges and at least 1
   * elsewhere. Its minimum is then 1/ω (Motzkin and Straus).
   */
  static @Nullable Graph of(NormalMatrix matrix) {
    int n = matrix.size();
    for (int i = 0; i < n; i++) {
      if (matrix.diagonal(i) != 1) {
        return null;
      }
    }
    long[][] adjacency = new long[n][];
    double[] scratch = matrix.scratch();
    for (int i = 0; i < n; i++) {
      double[] row = matrix.row(i, scratch);
      adjacency[i] = new long[(n + 63) / 64];
      for (int j = 0; j < n; j++) {
        if (row[j] == 0) {
          adjacency[i][j >>> 6] |= 1L << j;
        } else if (row[j] < 1) {
          return null;
        }
      }
    }
    return new Graph(adjacency);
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
