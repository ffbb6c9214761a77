package io.stqp.solvers.internal.clique;

import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.OrderedUnits;
import io.stqp.solvers.internal.search.Watch;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Solves a clique matrix by a bitset branch and bound. The point found has a clique as its support.
 */
public final class CliqueSearch {
  private static final int PARALLEL_SIZE = 100;

  private final Graph graph;
  private final Incumbent incumbent;
  private final Watch watch;
  private final Map<Integer, CliqueTree> spareTrees = new ConcurrentHashMap<>();
  private final CliqueWalk walk;
  private final int[] vertices;
  private final double[] bounds;

  /** The weight of the best clique, in the graph's units. */
  private double best;

  /**
   * No clique up to this weight is of interest: a hair above the best, or more as the gap allows.
   */
  private double harmless;

  /** The root branches on {@code vertices} from the back; this many are still open. */
  private int open;

  /**
   * By vertex, the last place of its orbit. Once that branch is done, no better clique holds it.
   */
  private final int[] settledAt;

  /** The search of the last open branch, if a budget ended within it. */
  private @Nullable CliqueTree paused;

  private long nodes;

  private CliqueSearch(Graph graph, Incumbent incumbent, Watch watch) {
    this.graph = graph;
    this.incumbent = incumbent;
    this.watch = watch;
    walk = new CliqueWalk(graph);
    vertices = new int[graph.size];
    bounds = new double[graph.size];
    best = Arrays.stream(graph.weights).max().orElseThrow();
    Arrays.setAll(vertices, v -> v);
    settledAt = new int[graph.size];
    open = Colouring.of(graph).branches(candidates(graph.size), 0, vertices, bounds);
  }

  /** Returns the search for the incumbent's problem, or null unless it has a clique matrix. */
  public static @Nullable CliqueSearch of(Incumbent incumbent, Watch watch) {
    Graph graph = Graph.of(incumbent.matrix());
    return graph == null ? null : new CliqueSearch(graph, incumbent, watch);
  }

  /** Goes on with a local search, for some moves a vertex. */
  public void walk(int moves) {
    offer(walk.walk(moves * graph.size, watch::stopped));
  }

  /** Looks for symmetries, so that the root branches on only one vertex of each orbit. */
  public void useSymmetry(long budget) {
    int[] orbits = Orbits.of(graph, budget, watch::stopped);
    int[] lastPlaces = new int[graph.size];
    for (int place = 0; place < graph.size; place++) {
      lastPlaces[orbits[vertices[place]]] = place;
    }
    Arrays.setAll(settledAt, v -> lastPlaces[orbits[v]]);
  }

  /** Searches for about this many operations, and tells whether it has ended or must stop. */
  public boolean advance(long budget) {
    long mostNodes = budget / graph.nodeWork();
    long limit = nodes + mostNodes;
    while (isOpen() && nodes < limit && !watch.stopped()) {
      double weightToBeat = harmless;
      int first = open - 1;
      CliqueTree resumed = paused;
      OrderedUnits.run(
          0,
          open,
          graph.size >= PARALLEL_SIZE,
          watch,
          (unit, slot, abandoned) -> {
            CliqueTree tree = unit == 0 && resumed != null ? resumed : start(first - unit, slot);
            CliqueTree.Result result = tree.search(weightToBeat, mostNodes, abandoned);
            if (result.paused() == null) {
              spareTrees.put(slot, tree);
            }
            return result;
          },
          result ->
              accept(result)
                  && isOpen()
                  && harmless == weightToBeat
                  && nodes < limit
                  && !watch.stopped());
    }
    return !isOpen() || watch.stopped();
  }

  /** Returns a level that a bound from elsewhere must exceed to end the search. */
  public double decisiveBound() {
    return 1 / (graph.unit * (graph.whole ? Math.floor(harmless) + 1 : harmless));
  }

  /** Passes on the bound that the open branches allow, and tells whether it leaves a gap. */
  private boolean isOpen() {
    double allowed = graph.inUnits(1 / Math.max(0, incumbent.claim().threshold()));
    harmless = Math.max(harmless, Math.max(best * (1 + Graph.ROUNDING), allowed));
    double heaviest =
        Math.min(
            open == 0 ? 0 : bounds[open - 1],
            graph.inUnits((1 + 4 * Graph.ROUNDING) / incumbent.bound()));
    incumbent.raiseBound((1 - Graph.ROUNDING) / (graph.unit * Math.max(harmless, heaviest)));
    return heaviest > harmless && !incumbent.isProved();
  }

  private boolean accept(CliqueTree.Result result) {
    nodes += result.nodes();
    watch.count(result.nodes());
    offer(result.clique());
    paused = result.paused();
    if (paused == null) {
      open--;
    }
    return paused == null;
  }

  private CliqueTree start(int place, int slot) {
    CliqueTree spare = spareTrees.remove(slot);
    CliqueTree tree = spare != null ? spare : new CliqueTree(graph);
    tree.start(vertices[place], candidates(place));
    return tree;
  }

  /** Returns the set of the vertices before a place that a better clique with it can hold. */
  private long[] candidates(int place) {
    long[] set = new long[graph.words];
    boolean settled = place < graph.size && settledAt[vertices[place]] > place;
    for (int k = 0; k < place && !settled; k++) {
      set[vertices[k] >>> 6] |= (settledAt[vertices[k]] > place ? 0L : 1L) << vertices[k];
    }
    return set;
  }

  private void offer(int[] clique) {
    double weight = graph.weight(clique, clique.length);
    if (weight > best * (1 + Graph.ROUNDING)) {
      best = weight;
      double[] x = new double[graph.size];
      for (int vertex : clique) {
        x[graph.indices[vertex]] = graph.weights[vertex] / weight;
      }
      incumbent.offer(x);
    }
  }
}
