package io.stqp.solvers.internal.clique;

import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.OrderedUnits;
import io.stqp.solvers.internal.search.Watch;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Solves a clique matrix by a bitset branch and bound. The point found has a clique as its support.
 */
public final class CliqueSearch {
  private static final int PARALLEL_SIZE = 100;

  private final Graph graph;
  private final Incumbent incumbent;
  private final Watch watch;
  private final Map<Integer, CliqueTree> trees = new ConcurrentHashMap<>();
  private final int[] vertices;
  private final double[] bounds;

  /** A hair above the weight of the best clique. The best vertex weighs 1. */
  private double harmless = 1 + Graph.ROUNDING;

  /** The root branches on {@code vertices} from the back; this many are still open. */
  private int open;

  private CliqueSearch(Graph graph, Incumbent incumbent, Watch watch) {
    this.graph = graph;
    this.incumbent = incumbent;
    this.watch = watch;
    vertices = new int[graph.size];
    bounds = new double[graph.size];
  }

  /**
   * Solves the incumbent's problem if it has a clique matrix, and tells whether it has.
   *
   * @param moves the length of the local search that comes first, for each vertex
   */
  public static boolean solve(Incumbent incumbent, int moves, Watch watch) {
    Graph graph = Graph.of(incumbent.matrix());
    if (graph != null) {
      CliqueSearch search = new CliqueSearch(graph, incumbent, watch);
      search.offer(new CliqueWalk(graph).walk(moves * graph.size, watch::stopped));
      search.branch();
    }
    return graph != null;
  }

  private void branch() {
    Arrays.setAll(vertices, v -> v);
    open = Colouring.of(graph).branches(candidates(graph.size), 0, vertices, bounds);
    while (isOpen() && !watch.stopped()) {
      double weightToBeat = harmless;
      int first = open - 1;
      OrderedUnits.run(
          0,
          open,
          graph.size >= PARALLEL_SIZE,
          watch,
          (unit, slot, abandoned) ->
              trees
                  .computeIfAbsent(slot, key -> new CliqueTree(graph))
                  .search(
                      vertices[first - unit], candidates(first - unit), weightToBeat, abandoned),
          result -> accept(result) && harmless == weightToBeat && isOpen() && !watch.stopped());
    }
  }

  /** Passes on the bound that the open branches allow, and tells whether it leaves a gap. */
  private boolean isOpen() {
    double heaviest = open == 0 ? 0 : bounds[open - 1];
    incumbent.raiseBound((1 - Graph.ROUNDING) / Math.max(harmless, heaviest));
    return heaviest > harmless;
  }

  private boolean accept(CliqueTree.Result result) {
    watch.count(result.nodes());
    offer(result.clique());
    if (result.finished()) {
      open--;
    }
    return result.finished();
  }

  /** Returns the set of the vertices before a place. */
  private long[] candidates(int place) {
    long[] set = new long[graph.words];
    for (int k = 0; k < place; k++) {
      set[vertices[k] >>> 6] |= 1L << vertices[k];
    }
    return set;
  }

  private void offer(int[] clique) {
    double weight = graph.weight(clique, clique.length);
    if (weight > harmless) {
      harmless = weight * (1 + Graph.ROUNDING);
      double[] x = new double[graph.size];
      for (int vertex : clique) {
        x[graph.indices[vertex]] = graph.weights[vertex] / weight;
      }
      incumbent.offer(x);
    }
  }
}
