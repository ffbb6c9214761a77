package io.stqp.solvers.internal.clique;

/**
 * Covers the vertices' weights with colours. Each colour pays the least weight that is left among
 * its vertices, and the heavier ones come back for another.
 */
final class WeightedColouring extends Colouring {
  private final long[] members;
  private final double[] unpaid;

  WeightedColouring(Graph graph) {
    super(graph);
    members = new long[graph.words];
    unpaid = new double[graph.size];
  }

  @Override
  int branches(long[] candidates, double harmless, int[] vertices, double[] bounds) {
    System.arraycopy(candidates, 0, uncoloured, 0, graph.words);
    System.arraycopy(graph.weights, 0, unpaid, 0, graph.size);
    int count = 0;
    double total = 0;
    while (takeClass(members)) {
      double price = leastUnpaid();
      total += price;
      for (int w = 0; w < graph.words; w++) {
        for (long bits = members[w]; bits != 0; bits &= bits - 1) {
          int vertex = 64 * w + Long.numberOfTrailingZeros(bits);
          unpaid[vertex] -= price;
          if (unpaid[vertex] > 0) {
            uncoloured[w] |= Long.lowestOneBit(bits);
          } else if (total > harmless) {
            vertices[count] = vertex;
            bounds[count++] = total;
          }
        }
      }
    }
    return count;
  }

  private double leastUnpaid() {
    double least = Double.POSITIVE_INFINITY;
    for (int w = 0; w < graph.words; w++) {
      for (long bits = members[w]; bits != 0; bits &= bits - 1) {
        least = Math.min(least, unpaid[64 * w + Long.numberOfTrailingZeros(bits)]);
      }
    }
    return least;
  }
}
