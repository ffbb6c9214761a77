package io.stqp.solvers.internal.clique;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.search.NormalMatrix;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A search has many ways to a heaviest clique, and so hides a colouring that cuts one of them. */
class ColouringTest {
  @Test
  void noCliqueBeatsTheBoundsOfEitherColouring() {
    for (int seed = 0; seed < 20 * Reference.SEEDS; seed++) {
      Random random = new Random(seed);
      int n = 6 + random.nextInt(20);
      Graph graph = graph(n, 0.3 + 0.4 * random.nextDouble(), seed % 2 == 0, random);
      long rest = (1L << n) - 1;
      double harmless = heaviest(graph, rest) - 1e-9;
      int[] vertices = new int[n];
      double[] bounds = new double[n];
      int count = Colouring.of(graph).branches(new long[] {rest}, harmless, vertices, bounds);
      for (int k = count - 1; k >= 0; k--) {
        assertThat(heaviest(graph, rest)).as("seed %d", seed).isLessThan(bounds[k] + 1e-12);
        rest &= ~(1L << vertices[k]);
      }
      assertThat(heaviest(graph, rest)).as("seed %d", seed).isLessThanOrEqualTo(harmless);
    }
  }

  @Test
  void anAbandonedTreeIsNotFinished() {
    Graph graph = graph(128, 0.8, false, new Random(0));
    CliqueTree tree = new CliqueTree(graph);
    tree.start(0, new long[] {-1, -1});
    assertThat(tree.search(1, Long.MAX_VALUE, () -> true).paused()).isSameAs(tree);
  }

  @Test
  void theListOfHeavyCliquesMissesNone() {
    for (int seed = 0; seed < Reference.SEEDS; seed++) {
      Random random = new Random(seed);
      Graph graph = graph(12, 0.7, seed % 2 == 0, random);
      double noise = seed % 3 * 1e-3;
      double[] weights =
          Arrays.stream(graph.weights).map(w -> w + noise * random.nextDouble()).toArray();
      double limit = heaviest(graph, 4095) * (0.5 + 0.05 * random.nextInt(11));
      HeavyCliques cliques =
          new HeavyCliques((i, j) -> (graph.neighbours[i][0] >> j & 1) == 1, weights, 5);
      Set<Integer> listed = new HashSet<>();
      for (int[] clique = cliques.next(limit, () -> false);
          clique != null;
          clique = cliques.next(limit, () -> false)) {
        listed.add(Arrays.stream(clique).map(v -> 1 << v).sum());
      }
      for (int set = 1; set < 4096; set++) {
        double weight = 0;
        for (int v = 0; v < 12; v++) {
          boolean joined = (set & ~graph.neighbours[v][0]) == 1 << v;
          weight += (set >> v & 1) == 0 ? 0 : joined ? weights[v] : Double.NaN;
        }
        if (weight > limit) {
          assertThat(listed.contains(set)).as("seed %d", seed).isTrue();
        }
      }
    }
  }

  private static Graph graph(int n, double density, boolean weighted, Random random) {
    boolean whole = random.nextBoolean();
    double[] costs =
        random.doubles(n, 1, 4).map(w -> !weighted ? 1 : whole ? 1 / Math.rint(w) : w).toArray();
    SymmetricMatrix matrix =
        SymmetricMatrix.generate(
            n,
            (i, j) ->
                i != j && (j == 1 || random.nextDouble() < density)
                    ? 0
                    : (costs[i] + costs[j]) / 2);
    return Objects.requireNonNull(Graph.of(NormalMatrix.of(Problem.of(matrix), 1)));
  }

  /** Visits every clique. */
  private static double heaviest(Graph graph, long candidates) {
    double heaviest = 0;
    for (long rest = candidates; rest != 0; rest &= rest - 1) {
      int v = Long.numberOfTrailingZeros(rest);
      heaviest =
          Math.max(heaviest, graph.weights[v] + heaviest(graph, rest & graph.neighbours[v][0]));
    }
    return heaviest;
  }
}
