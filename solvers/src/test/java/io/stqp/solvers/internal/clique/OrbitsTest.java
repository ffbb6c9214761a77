package io.stqp.solvers.internal.clique;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrbitsTest {
  private static final int SIZE = 10;

  /** In these regular graphs, the labels of two runs can agree on a mapping that breaks an edge. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "01 02 07 09 12 14 18 23 28 34 37 38 45 46 56 58 59 67 69 79",
        "01 03 04 05 06 14 16 17 19 23 24 25 26 27 36 38 39 48 49 56 57 58 78 79 89"
      })
  void aSymmetryMapsEachVertexToTheOneThatStandsForIt(String edges) {
    for (int seed = 0; seed < 100; seed++) {
      Graph graph = renumbered(edges, new Random(seed));
      int[] orbits = Orbits.of(graph, Long.MAX_VALUE, () -> false);
      for (int v = 0; v < SIZE; v++) {
        assertThat(completes(graph, new int[SIZE], 0, v, orbits[v]))
            .as("seed %d, vertex %d", seed, v)
            .isTrue();
      }
    }
  }

  private static Graph renumbered(String edges, Random random) {
    int[] numbers = random.ints(0, SIZE).distinct().limit(SIZE).toArray();
    long[][] rows = new long[SIZE][1];
    for (int k = 0; k < edges.length(); k += 3) {
      int u = numbers[edges.charAt(k) - '0'];
      int v = numbers[edges.charAt(k + 1) - '0'];
      rows[u][0] |= 1L << v;
      rows[v][0] |= 1L << u;
    }
    double[] weights = new double[SIZE];
    Arrays.fill(weights, 1);
    return new Graph(rows, weights, 0);
  }

  /** Tells whether the images of the vertices before v extend to a symmetry that maps one pair. */
  private static boolean completes(Graph graph, int[] images, int v, int from, int to) {
    if (v == graph.size) {
      return true;
    }
    long[][] rows = graph.neighbours;
    for (int image = 0; image < graph.size; image++) {
      images[v] = image;
      boolean fits = (v == from) == (image == to);
      for (int u = 0; u < v && fits; u++) {
        fits = images[u] != image && hasEdge(rows, u, v) == hasEdge(rows, images[u], image);
      }
      if (fits && completes(graph, images, v + 1, from, to)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasEdge(long[][] rows, int u, int v) {
    return (rows[u][0] >>> v & 1) == 1;
  }
}
