package io.stqp.solvers.internal.clique;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Lists every clique of a graph above a weight, maximal or not, and perhaps a few just below it.
 */
public final class HeavyCliques {
  private static final int MOVES = 40;

  /** Whole weights speed the search, and may cost this share of one average vertex. */
  private static final double SLACK = 0.3;

  private final Graph graph;
  private final CliqueTree tree;

  /** More than any clique weighs, in the graph's units. */
  private final double total;

  private boolean walked;

  /** Prepares the list for cliques of about some size. */
  public HeavyCliques(BiPredicate<Integer, Integer> edges, double[] weights, int cliqueSize) {
    int n = weights.length;
    long[][] adjacency = new long[n][(n + 63) / 64];
    long[] all = new long[(n + 63) / 64];
    for (int i = 0; i < n; i++) {
      all[i >>> 6] |= 1L << i;
      for (int j = 0; j < n; j++) {
        adjacency[i][j >>> 6] |= (i != j && edges.test(i, j) ? 1L : 0L) << j;
      }
    }
    double mean = Arrays.stream(weights).average().orElseThrow();
    double lightest = Arrays.stream(weights).min().orElseThrow();
    graph = new Graph(adjacency, weights, SLACK * lightest / (mean * Math.max(1, cliqueSize)));
    total = Arrays.stream(graph.weights).sum() + 1;
    tree = new CliqueTree(graph);
    tree.start(all);
  }

  /**
   * Returns the next clique above a weight, which must not fall between calls. An empty one means
   * that the search goes on, and null that it has ended. The first comes from a local search, so
   * that the caller can raise the weight early, and may come again.
   */
  public int @Nullable [] next(double weight, BooleanSupplier stopped) {
    double limit = Math.min(total, graph.inUnits((1 - Graph.ROUNDING) * weight));
    int[] clique =
        walked ? tree.next(limit) : new CliqueWalk(graph).walk(MOVES * graph.size, stopped);
    walked = true;
    if (clique == null) {
      return null;
    }
    int size = graph.weight(clique, clique.length) > limit ? clique.length : 0;
    return Arrays.stream(clique, 0, size).map(v -> graph.indices[v]).toArray();
  }

  /** Returns the operations spent so far. */
  public long work() {
    return tree.nodes * graph.nodeWork();
  }
}
