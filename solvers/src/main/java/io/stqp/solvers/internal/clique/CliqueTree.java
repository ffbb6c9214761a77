package io.stqp.solvers.internal.clique;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The depth-first search for a heavier clique through one vertex. One instance serves one thread.
 */
final class CliqueTree {
  /** The heaviest clique found if it beats the given weight, else an empty one. */
  @SuppressWarnings("ArrayRecordComponent")
  record Result(int[] clique, boolean finished, long nodes) {}

  private static final class Level {
    final long[] candidates;
    final int[] vertices;
    final double[] bounds;
    double weight;
    int left;

    Level(Graph graph) {
      candidates = new long[graph.words];
      vertices = new int[graph.size];
      bounds = new double[graph.size];
    }
  }

  private final Graph graph;
  private final Colouring colouring;
  private final List<Level> path = new ArrayList<>();
  private final int[] clique;

  CliqueTree(Graph graph) {
    this.graph = graph;
    colouring = Colouring.of(graph);
    clique = new int[graph.size];
  }

  /** Searches the cliques of one vertex and some of the candidates for one above a weight. */
  Result search(int vertex, long[] candidates, double weightToBeat, BooleanSupplier abandoned) {
    int[] best = new int[0];
    double harmless = weightToBeat;
    Level root = level(0);
    System.arraycopy(candidates, 0, root.candidates, 0, graph.words);
    root.vertices[0] = vertex;
    root.bounds[0] = Double.POSITIVE_INFINITY;
    root.left = 1;
    long nodes = 0;
    for (int depth = 0; depth >= 0; ) {
      Level parent = path.get(depth);
      if (parent.left == 0 || parent.weight + parent.bounds[parent.left - 1] <= harmless) {
        depth--;
        continue;
      }
      if (++nodes % 256 == 0 && abandoned.getAsBoolean()) {
        return new Result(best, false, nodes);
      }
      int next = parent.vertices[--parent.left];
      clique[depth++] = next;
      parent.candidates[next >>> 6] &= ~(1L << next);
      Level child = level(depth);
      for (int w = 0; w < graph.words; w++) {
        child.candidates[w] = parent.candidates[w] & graph.neighbours[next][w];
      }
      child.weight = parent.weight + graph.weights[next];
      if (child.weight > harmless) {
        harmless = child.weight * (1 + Graph.ROUNDING);
        best = Arrays.copyOf(clique, depth);
      }
      child.left =
          colouring.branches(
              child.candidates, harmless - child.weight, child.vertices, child.bounds);
    }
    return new Result(best, true, nodes);
  }

  private Level level(int depth) {
    if (depth == path.size()) {
      path.add(new Level(graph));
    }
    return path.get(depth);
  }
}
