package io.stqp.solvers.internal.clique;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Finds vertices that symmetries of a graph map to each other, though perhaps not all.
 *
 * <p>A vertex's label is a hash of its own and its neighbours' labels. Where labels tie, a random
 * vertex is marked, until all differ. Two such runs that end with the same labels suggest a
 * mapping, which counts only once it has been checked edge by edge.
 */
final class Orbits {
  /** The search ends after this many runs in a row that join no orbits. */
  private static final int PATIENCE = 3;

  private final Graph graph;
  private final SplittableRandom random = new SplittableRandom(0);
  private final int[] parents;
  private int orbits;
  private long work;

  private Orbits(Graph graph) {
    this.graph = graph;
    parents = IntStream.range(0, graph.size).toArray();
    orbits = graph.size;
  }

  /**
   * Returns a vertex of each vertex's orbit, the same for all of it, in about so many operations.
   */
  static int[] of(Graph graph, long budget, BooleanSupplier stopped) {
    Orbits finder = new Orbits(graph);
    finder.search(() -> finder.work > budget || stopped.getAsBoolean());
    return IntStream.range(0, graph.size).map(finder::root).toArray();
  }

  private void search(BooleanSupplier spent) {
    long[] first =
        refine(Arrays.stream(graph.weights).mapToLong(Double::doubleToLongBits).toArray());
    Map<Long, long[]> ends = new HashMap<>();
    // No symmetry joins vertices whose first labels differ.
    for (int idle = 0; idle < PATIENCE && orbits > distinct(first); idle++) {
      long[] labels = first;
      for (int[] tied = tied(labels); tied.length > 0; tied = tied(labels)) {
        if (spent.getAsBoolean()) {
          return;
        }
        labels = labels.clone();
        labels[tied[random.nextInt(tied.length)]]++;
        labels = refine(labels);
      }
      long[] earlier = ends.putIfAbsent(Arrays.stream(labels).sum(), labels);
      if (earlier != null && join(earlier, labels)) {
        idle = -1;
      }
    }
  }

  /** Hashes the labels until that tells no more vertices apart. */
  private long[] refine(long[] given) {
    long[] labels = given;
    for (int before = 0, count = distinct(labels); count > before && count < graph.size; ) {
      long[] mixed =
          Arrays.stream(labels).map(label -> new SplittableRandom(label).nextLong()).toArray();
      labels = new long[graph.size];
      for (int v = 0; v < graph.size; v++) {
        labels[v] = Long.rotateLeft(mixed[v], 1) + sum(v, mixed);
      }
      work += (long) graph.size * graph.size;
      before = count;
      count = distinct(labels);
    }
    return labels;
  }

  /** Sums over the vertex's neighbours or over all the others, whichever are fewer. */
  private long sum(int vertex, long[] values) {
    long[] row = graph.neighbours[vertex];
    int degree = 0;
    for (long word : row) {
      degree += Long.bitCount(word);
    }
    long flip = 2 * degree > graph.size ? -1 : 0;
    long sum = 0;
    for (int w = 0; w < row.length; w++) {
      long inside = 64 * (w + 1) > graph.size ? (1L << graph.size) - 1 : -1;
      for (long bits = (row[w] ^ flip) & inside; bits != 0; bits &= bits - 1) {
        sum += values[64 * w + Long.numberOfTrailingZeros(bits)];
      }
    }
    return sum ^ flip;
  }

  private static int distinct(long[] labels) {
    long[] sorted = labels.clone();
    Arrays.sort(sorted);
    int count = 1;
    for (int k = 1; k < sorted.length; k++) {
      count += sorted[k] != sorted[k - 1] ? 1 : 0;
    }
    return count;
  }

  /** Returns the largest set of vertices that share a label, or none if all labels differ. */
  private static int[] tied(long[] labels) {
    long[] sorted = labels.clone();
    Arrays.sort(sorted);
    int last = 0;
    int longest = 0;
    for (int k = 1; k < sorted.length; k++) {
      if (sorted[k] == sorted[k - longest - 1]) {
        longest++;
        last = k;
      }
    }
    long label = sorted[last];
    return IntStream.range(0, longest > 0 ? labels.length : 0)
        .filter(v -> labels[v] == label)
        .toArray();
  }

  /** Maps the vertices by the ranks of their labels, and tells whether that joined any orbits. */
  private boolean join(long[] from, long[] to) {
    long[] sorted = from.clone();
    Arrays.sort(sorted);
    int[] byRank = new int[graph.size];
    for (int v = 0; v < graph.size; v++) {
      byRank[Arrays.binarySearch(sorted, from[v])] = v;
    }
    int[] image = new int[graph.size];
    for (int v = 0; v < graph.size; v++) {
      int rank = Arrays.binarySearch(sorted, to[v]);
      if (rank < 0) {
        return false;
      }
      image[v] = byRank[rank];
    }
    if (IntStream.range(0, graph.size).allMatch(v -> root(v) == root(image[v]))
        || !isSymmetry(image)) {
      return false;
    }
    for (int v = 0; v < graph.size; v++) {
      orbits -= root(v) == root(image[v]) ? 0 : 1;
      parents[root(v)] = root(image[v]);
    }
    return true;
  }

  /** Tells whether a permutation keeps all weights and edges. */
  private boolean isSymmetry(int[] image) {
    work += (long) graph.size * graph.size;
    for (int v = 0; v < graph.size; v++) {
      long[] row = graph.neighbours[v];
      long[] mapped = graph.neighbours[image[v]];
      long differences = graph.weights[v] == graph.weights[image[v]] ? 0 : 1;
      for (int u = 0; u < v; u++) {
        differences |= row[u >>> 6] >>> u ^ mapped[image[u] >>> 6] >>> image[u];
      }
      if ((differences & 1) != 0) {
        return false;
      }
    }
    return true;
  }

  private int root(int vertex) {
    int root = vertex;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }
}
