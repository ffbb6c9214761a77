package io.stqp.solvers.internal.clique;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * A local search for heavy cliques. It adds a vertex where it can, else swaps one in, and else
 * forces a random one in. A vertex that leaves stays out for a few moves.
 */
final class CliqueWalk {
  private static final int TENURE = 7;

  private final Graph graph;
  private final SplittableRandom random = new SplittableRandom(0);

  /** For each vertex, how many members it is not adjacent to, itself included. */
  private final int[] misses;

  private final int[] barredUntil;
  private final int[] members;
  private final int[] choices;
  private int size;
  private int moves;

  CliqueWalk(Graph graph) {
    this.graph = graph;
    misses = new int[graph.size];
    barredUntil = new int[graph.size];
    members = new int[graph.size];
    choices = new int[graph.size];
  }

  /** Walks on for some moves, and returns the heaviest clique on the way. */
  int[] walk(int count, BooleanSupplier stopped) {
    int[] best = new int[0];
    double bestWeight = 0;
    for (int k = 0; k < count && !(k % 64 == 63 && stopped.getAsBoolean()); k++) {
      enter(pick());
      double weight = graph.weight(members, size);
      if (weight > bestWeight) {
        bestWeight = weight;
        best = Arrays.copyOf(members, size);
      }
    }
    return best;
  }

  private int pick() {
    moves++;
    for (int allowed = 0; allowed <= 1 && moves % 100 != 0; allowed++) {
      int count = 0;
      for (int v = 0; v < graph.size; v++) {
        if (misses[v] == allowed && barredUntil[v] <= moves) {
          choices[count++] = v;
        }
      }
      if (count > 0) {
        return choices[random.nextInt(count)];
      }
    }
    return random.nextInt(graph.size);
  }

  private void enter(int vertex) {
    for (int k = size - 1; k >= 0; k--) {
      int member = members[k];
      if ((graph.neighbours[vertex][member >>> 6] >>> member & 1) == 0) {
        members[k] = members[--size];
        barredUntil[member] = moves + TENURE;
        count(member, -1);
      }
    }
    members[size++] = vertex;
    barredUntil[vertex] = Integer.MAX_VALUE;
    count(vertex, 1);
  }

  private void count(int member, int change) {
    for (int w = 0; w < graph.words; w++) {
      long strangers = ~graph.neighbours[member][w];
      if (64 * (w + 1) > graph.size) {
        strangers &= (1L << graph.size) - 1;
      }
      for (; strangers != 0; strangers &= strangers - 1) {
        misses[64 * w + Long.numberOfTrailingZeros(strangers)] += change;
      }
    }
  }
}
