package io.stqp.solvers.internal.clique;

import io.stqp.solvers.internal.search.NormalMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The graph of a clique matrix as bitsets, with the vertices renumbered so that each has the least
 * weight of neighbours among those up to it.
 */
final class Graph {
  /** Entries and weights that agree to this share count as equal, and bounds give it away. */
  static final double ROUNDING = 1e-12;

  /** The lightest vertex may weigh up to this many whole units, and the heaviest the square. */
  private static final int MOST_UNITS = 200;

  final int size;
  final int words;
  final long[][] neighbours;

  /** The matrix index of each vertex. */
  final int[] indices;

  /** Times the unit, each is at least the weight that was given. */
  final double[] weights;

  final double unit;

  /** Whether the weights are whole numbers, so that their sums are exact and come in steps. */
  final boolean whole;

  /**
   * Numbers the vertices of a graph.
   *
   * @param slack the share by which a weight may grow, if that makes all of them whole numbers
   */
  Graph(long[][] adjacency, double[] given, double slack) {
    size = adjacency.length;
    words = adjacency[0].length;
    double step = commonStep(given, slack);
    whole = step > 0;
    double[] scaled = whole ? Arrays.stream(given).map(w -> Math.rint(w / step)).toArray() : given;
    indices = degeneracyOrder(adjacency, scaled);
    neighbours = new long[size][words];
    weights = new double[size];
    unit = IntStream.range(0, size).mapToDouble(i -> given[i] / scaled[i]).max().orElseThrow();
    for (int a = 0; a < size; a++) {
      weights[a] = scaled[indices[a]];
      long[] row = adjacency[indices[a]];
      for (int b = 0; b < size; b++) {
        neighbours[a][b >>> 6] |= (row[indices[b] >>> 6] >>> indices[b] & 1) << b;
      }
    }
  }

  /**
   * Returns the graph if every entry of N off the diagonal is 0, an edge, or else at least the mean
   * of its two diagonal entries. The minimum is then 1/ω, where ω is the greatest weight of a
   * clique and a vertex weighs 1/N_ii (Motzkin and Straus; with weights, Gibbons and others).
   */
  static @Nullable Graph of(NormalMatrix matrix) {
    int n = matrix.size();
    long[][] adjacency = new long[n][];
    double[] scratch = matrix.scratch();
    for (int i = 0; i < n; i++) {
      double[] row = matrix.row(i, scratch);
      adjacency[i] = new long[(n + 63) / 64];
      for (int j = 0; j < n; j++) {
        if (row[j] == 0) {
          adjacency[i][j >>> 6] |= 1L << j;
        } else if (2 * row[j] < (1 - ROUNDING) * (row[i] + matrix.diagonal(j))) {
          return null;
        }
      }
    }
    double[] weights = IntStream.range(0, n).mapToDouble(i -> 1 / matrix.diagonal(i)).toArray();
    return new Graph(adjacency, weights, ROUNDING);
  }

  /** Returns the greatest weight, in units, of a clique that weighs no more than a given amount. */
  double inUnits(double amount) {
    return whole ? Math.floor(amount / unit) : amount / unit;
  }

  /** Returns about how many operations a node of the search takes. */
  long nodeWork() {
    return (isWeighted() ? 3L : 1L) * (100 + size);
  }

  boolean isWeighted() {
    return Arrays.stream(weights).anyMatch(weight -> weight != 1);
  }

  /** Returns the total weight of the first {@code count} of some vertices. */
  double weight(int[] vertices, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += weights[vertices[k]];
    }
    return sum;
  }

  /** Returns a step of which all weights are multiples, within a share, or else 0. */
  private static double commonStep(double[] weights, double slack) {
    double lightest = Arrays.stream(weights).min().orElseThrow();
    for (int units = 1; units <= MOST_UNITS; units++) {
      double step = lightest / units;
      if (Arrays.stream(weights)
          .allMatch(
              weight ->
                  weight < MOST_UNITS * MOST_UNITS * step
                      && Math.abs(weight - step * Math.rint(weight / step))
                          <= slack / 2 * weight)) {
        return step;
      }
    }
    return 0;
  }

  private static int[] degeneracyOrder(long[][] adjacency, double[] weights) {
    int n = adjacency.length;
    int[] order = new int[n];
    double[] degrees = new double[n];
    for (int i = 0; i < n; i++) {
      order[i] = i;
      add(degrees, adjacency[i], weights[i]);
    }
    for (int open = n - 1; open > 0; open--) {
      int least = open;
      double leastDegree = degrees[order[open]];
      for (int k = open - 1; k >= 0; k--) {
        if (degrees[order[k]] < leastDegree) {
          leastDegree = degrees[order[k]];
          least = k;
        }
      }
      int vertex = order[least];
      // Shifting keeps the given order among ties, which structured graphs colour well in.
      System.arraycopy(order, least + 1, order, least, open - least);
      order[open] = vertex;
      add(degrees, adjacency[vertex], -weights[vertex]);
    }
    return order;
  }

  private static void add(double[] sums, long[] vertices, double amount) {
    for (int w = 0; w < vertices.length; w++) {
      for (long bits = vertices[w]; bits != 0; bits &= bits - 1) {
        sums[64 * w + Long.numberOfTrailingZeros(bits)] += amount;
      }
    }
  }
}
