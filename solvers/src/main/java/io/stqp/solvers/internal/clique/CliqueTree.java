package io.stqp.solvers.internal.clique;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The depth-first search for cliques above a weight. One instance serves one thread. */
final class CliqueTree {
  /**
   * How a search went.
   *
   * @param clique the heaviest one found if it beats the given weight, else an empty one
   * @param paused the tree, if it has not reached its end
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Result(int[] clique, @Nullable CliqueTree paused, long nodes) {}

  private static final class Level {
    final long[] candidates;
    final int[] vertices;
    final double[] bounds;
    double weight;

    /** How many branches are left, or −1 until the candidates are coloured. */
    int left;

    Level(Graph graph) {
      candidates = new long[graph.words];
      vertices = new int[graph.size];
      bounds = new double[graph.size];
    }
  }

  /** The nodes of one call of {@link #next}. */
  private static final int BATCH = 256;

  private final Graph graph;
  private final Colouring colouring;
  private final List<Level> path = new ArrayList<>();
  private final int[] clique;
  private int depth;
  long nodes;

  CliqueTree(Graph graph) {
    this.graph = graph;
    colouring = Colouring.of(graph);
    clique = new int[graph.size];
  }

  /** Searches on for a clique above a weight, until the end or for about so many more nodes. */
  Result search(double weightToBeat, long mostNodes, BooleanSupplier abandoned) {
    nodes = 0;
    int[] best = new int[0];
    double harmless = weightToBeat;
    for (int[] found = next(harmless); found != null; found = next(harmless)) {
      if (found.length > 0) {
        best = found;
        harmless = graph.weight(found, found.length) * (1 + Graph.ROUNDING);
      } else if (nodes > mostNodes || abandoned.getAsBoolean()) {
        return new Result(best, this, nodes);
      }
    }
    return new Result(best, null, nodes);
  }

  /** Starts on the cliques of one vertex and some of the candidates. */
  void start(int vertex, long[] candidates) {
    start(candidates);
    Level root = level(0);
    root.vertices[0] = vertex;
    root.bounds[0] = Double.POSITIVE_INFINITY;
    root.left = 1;
  }

  /** Starts on the cliques among some candidates. */
  void start(long[] candidates) {
    Level root = level(0);
    System.arraycopy(candidates, 0, root.candidates, 0, graph.words);
    root.left = -1;
    depth = 0;
  }

  /**
   * Goes on to the next clique above a weight, which must not fall between calls. It returns an
   * empty one if a batch of nodes held none, and null at the end.
   */
  int @Nullable [] next(double harmless) {
    while (depth >= 0) {
      Level parent = path.get(depth);
      if (parent.left < 0) {
        double room = Math.max(0, harmless - parent.weight);
        parent.left = colouring.branches(parent.candidates, room, parent.vertices, parent.bounds);
      }
      if (parent.left == 0 || parent.weight + parent.bounds[parent.left - 1] <= harmless) {
        depth--;
        continue;
      }
      int next = parent.vertices[--parent.left];
      clique[depth++] = next;
      parent.candidates[next >>> 6] &= ~(1L << next);
      Level child = level(depth);
      for (int w = 0; w < graph.words; w++) {
        child.candidates[w] = parent.candidates[w] & graph.neighbours[next][w];
      }
      child.weight = parent.weight + graph.weights[next];
      child.left = -1;
      if (++nodes % BATCH == 0 || child.weight > harmless) {
        return Arrays.copyOf(clique, child.weight > harmless ? depth : 0);
      }
    }
    return null;
  }

  private Level level(int place) {
    if (place == path.size()) {
      path.add(new Level(graph));
    }
    return path.get(place);
  }
}
