package io.stqp.solvers.internal.clique;

/** The bound of the clique search: a clique takes at most one vertex of each colour. */
abstract class Colouring {
  final Graph graph;

  /** The candidates that have no colour yet. */
  final long[] uncoloured;

  Colouring(Graph graph) {
    this.graph = graph;
    uncoloured = new long[graph.words];
  }

  /** Returns the strongest colouring for a graph. It serves one thread. */
  static Colouring of(Graph graph) {
    return graph.isWeighted() ? new WeightedColouring(graph) : new UnitColouring(graph);
  }

  /**
   * Lists the candidates to branch on. The others hold no clique heavier than {@code harmless}, and
   * together with the listed ones up to place k, none heavier than {@code bounds[k]}.
   *
   * @return how many are listed
   */
  abstract int branches(long[] candidates, double harmless, int[] vertices, double[] bounds);

  /** Moves a greedy independent set out of the uncoloured vertices, if any are left. */
  final boolean takeClass(long[] members) {
    int words = graph.words;
    long any = 0;
    for (int w = 0; w < words; w++) {
      members[w] = uncoloured[w];
    }
    for (int w = 0; w < words; w++) {
      long taken = 0;
      for (long open = members[w]; open != 0; ) {
        long[] row = graph.neighbours[64 * w + Long.numberOfTrailingZeros(open)];
        taken |= open & -open;
        open &= (open - 1) & ~row[w];
        for (int later = w + 1; later < words; later++) {
          members[later] &= ~row[later];
        }
      }
      members[w] = taken;
      uncoloured[w] ^= taken;
      any |= taken;
    }
    return any != 0;
  }

  /** Returns the neighbour that a vertex has in a class, or −1 unless there is just one. */
  final int onlyNeighbour(long[] row, long[] members) {
    int count = 0;
    for (int w = 0; w < graph.words; w++) {
      count += Long.bitCount(row[w] & members[w]);
    }
    for (int w = 0; count == 1 && w < graph.words; w++) {
      if ((row[w] & members[w]) != 0) {
        return 64 * w + Long.numberOfTrailingZeros(row[w] & members[w]);
      }
    }
    return -1;
  }

  /** Tells whether three sets share a vertex. */
  final boolean meet(long[] a, long[] b, long[] c) {
    long common = 0;
    for (int w = 0; w < graph.words; w++) {
      common |= a[w] & b[w] & c[w];
    }
    return common != 0;
  }
}
