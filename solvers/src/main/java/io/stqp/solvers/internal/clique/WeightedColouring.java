package io.stqp.solvers.internal.clique;

import java.util.Arrays;

/**
 * Covers the vertices' weights with colours. Each colour pays the least weight that is left among
 * its vertices, and the heavier ones come back for another. Once the harmless weight is spent, a
 * vertex is still paid by any two colours with which it forms no triangle, as in {@link
 * UnitColouring}, up to the price that both have to spare.
 */
final class WeightedColouring extends Colouring {
  private final long[] members;
  private final double[] unpaid;
  private long[][] classes = new long[0][];
  private double[] spare = new double[0];
  private double[] saved = new double[0];

  WeightedColouring(Graph graph) {
    super(graph);
    members = new long[graph.words];
    unpaid = new double[graph.size];
  }

  @Override
  int branches(long[] candidates, double harmless, int[] vertices, double[] bounds) {
    System.arraycopy(candidates, 0, uncoloured, 0, graph.words);
    System.arraycopy(graph.weights, 0, unpaid, 0, graph.size);
    int colours = 0;
    double total = graph.whole ? Math.floor(harmless) : harmless;
    for (double left = total; left > 0; left -= spare[colours++]) {
      reserve(colours + 1);
      if (!takeClass(classes[colours])) {
        return 0;
      }
      spare[colours] = Math.min(left, leastUnpaid(classes[colours]));
      pay(classes[colours], spare[colours]);
    }
    for (int w = 0; w < graph.words; w++) {
      for (long bits = uncoloured[w]; bits != 0; bits &= bits - 1) {
        if (isAbsorbed(64 * w + Long.numberOfTrailingZeros(bits), colours)) {
          uncoloured[w] ^= Long.lowestOneBit(bits);
        }
      }
    }
    int count = 0;
    while (takeClass(members)) {
      double price = leastUnpaid(members);
      total += price;
      pay(members, price);
      for (int w = 0; w < graph.words; w++) {
        for (long bits = members[w] & ~uncoloured[w]; bits != 0; bits &= bits - 1) {
          vertices[count] = 64 * w + Long.numberOfTrailingZeros(bits);
          bounds[count++] = total;
        }
      }
    }
    return count;
  }

  /** Pays a vertex in full from pairs of colours, or else leaves them as they were. */
  private boolean isAbsorbed(int vertex, int colours) {
    long[] row = graph.neighbours[vertex];
    double owed = unpaid[vertex];
    System.arraycopy(spare, 0, saved, 0, colours);
    for (int first = 0; first < colours; first++) {
      int only = spare[first] > 0 ? onlyNeighbour(row, classes[first]) : -1;
      for (int second = 0; only >= 0 && second < colours && spare[first] > 0; second++) {
        long[] other = classes[second];
        if (spare[second] > 0
            && !meet(row, graph.neighbours[only], other)
            && !contains(other, only)
            && !contains(other, vertex)) {
          double price = Math.min(owed, Math.min(spare[first], spare[second]));
          spare[first] -= price;
          spare[second] -= price;
          owed -= price;
          if (owed == 0) {
            return true;
          }
        }
      }
    }
    System.arraycopy(saved, 0, spare, 0, colours);
    return false;
  }

  private static boolean contains(long[] set, int vertex) {
    return (set[vertex >>> 6] >>> vertex & 1) != 0;
  }

  private double leastUnpaid(long[] set) {
    double least = Double.POSITIVE_INFINITY;
    for (int w = 0; w < graph.words; w++) {
      for (long bits = set[w]; bits != 0; bits &= bits - 1) {
        least = Math.min(least, unpaid[64 * w + Long.numberOfTrailingZeros(bits)]);
      }
    }
    return least;
  }

  /** Pays each vertex of a class, and returns those that are still owed to the uncoloured. */
  private void pay(long[] set, double price) {
    for (int w = 0; w < graph.words; w++) {
      for (long bits = set[w]; bits != 0; bits &= bits - 1) {
        int vertex = 64 * w + Long.numberOfTrailingZeros(bits);
        unpaid[vertex] -= price;
        uncoloured[w] |= unpaid[vertex] > 0 ? Long.lowestOneBit(bits) : 0;
      }
    }
  }

  private void reserve(int colours) {
    if (classes.length < colours) {
      classes = Arrays.copyOf(classes, colours);
      classes[colours - 1] = new long[graph.words];
      spare = Arrays.copyOf(spare, colours);
      saved = new double[colours];
    }
  }
}
