package io.stqp.solvers.internal.clique;

import java.util.Arrays;

/**
 * The colouring of a graph without weights. A vertex that forms no triangle with two of the colours
 * adds nothing to those two, which gets below the chromatic number (the infra-chromatic bound of
 * San Segundo, Nikolaev and Batsyn).
 */
final class UnitColouring extends Colouring {
  private long[][] classes = new long[0][];
  private boolean[] spent = new boolean[0];

  UnitColouring(Graph graph) {
    super(graph);
  }

  @Override
  int branches(long[] candidates, double harmlessWeight, int[] vertices, double[] bounds) {
    int harmless = (int) harmlessWeight;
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
