package io.stqp.solvers.internal.clique;

import java.util.Arrays;

/**
 * The bound of the clique search: a clique takes at most one vertex of each colour. A vertex that
 * forms no triangle with two of the colours adds nothing to those two, which gets below the
 * chromatic number (San Segundo, Nikolaev and Batsyn's infra-chromatic bound).
 */
final class Colouring {
  private final Graph graph;
  private final long[] uncoloured;
  private long[][] classes = new long[0][];
  private boolean[] spent = new boolean[0];

  Colouring(Graph graph) {
    this.graph = graph;
    uncoloured = new long[graph.words];
  }

  /**
   * Lists the candidates to branch on. The others hold no clique of more than {@code harmless}
   * vertices, and together with the listed ones up to place k, none of more than {@code bounds[k]}.
   *
   * @return how many are listed
   */
  int branches(long[] candidates, int harmless, int[] vertices, int[] bounds) {
    reserve(harmless + 1);
    System.arraycopy(candidates, 0, uncoloured, 0, graph.words);
    for (int colour = 0; colour < harmless; colour++) {
      if (!takeClass(classes[colour])) {
        return 0;
      }
      spent[colour] = false;
    }
    for (int w = 0; w < graph.words; w++) {
      for (long bits = uncoloured[w]; bits != 0; bits &= bits - 1) {
        if (isAbsorbed(64 * w + Long.numberOfTrailingZeros(bits), harmless)) {
          uncoloured[w] ^= Long.lowestOneBit(bits);
        }
      }
    }
    int count = 0;
    long[] members = classes[harmless];
    for (int bound = harmless + 1; takeClass(members); bound++) {
      for (int w = 0; w < graph.words; w++) {
        for (long bits = members[w]; bits != 0; bits &= bits - 1) {
          vertices[count] = 64 * w + Long.numberOfTrailingZeros(bits);
          bounds[count++] = bound;
        }
      }
    }
    return count;
  }

  /** Moves a greedy independent set out of the uncoloured vertices, if any are left. */
  private boolean takeClass(long[] members) {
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

  private boolean isAbsorbed(int vertex, int colours) {
    long[] row = graph.neighbours[vertex];
    for (int first = 0; first < colours; first++) {
      int only = spent[first] ? -1 : onlyNeighbour(row, classes[first]);
      for (int second = 0; only >= 0 && second < colours; second++) {
        if (second != first
            && !spent[second]
            && !meet(row, graph.neighbours[only], classes[second])) {
          spent[first] = true;
          spent[second] = true;
          return true;
        }
      }
    }
    return false;
  }

  private int onlyNeighbour(long[] row, long[] members) {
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

  private boolean meet(long[] a, long[] b, long[] c) {
    long common = 0;
    for (int w = 0; w < graph.words; w++) {
      common |= a[w] & b[w] & c[w];
    }
    return common != 0;
  }

  private void reserve(int colours) {
    int old = classes.length;
    if (old < colours) {
      classes = Arrays.copyOf(classes, colours);
      spent = new boolean[colours];
      for (int colour = old; colour < colours; colour++) {
        classes[colour] = new long[graph.words];
      }
    }
  }
}
