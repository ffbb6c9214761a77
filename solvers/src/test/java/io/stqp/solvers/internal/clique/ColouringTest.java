package io.stqp.solvers.internal.clique;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.search.NormalMatrix;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A search has many ways to a heaviest clique, and so hides a colouring that cuts one of them. */
class ColouringTest {
  @Test
  void noCliqueBeatsTheBoundsOfEitherColouring() {
    for (int seed = 0; seed < 20 * Reference.SEEDS; seed++) {
      Random random = new Random(seed);
      int n = 6 + random.nextInt(20);
      Graph graph = graph(n, 0.3 + 0.4 * random.nextDouble(), seed % 4 == 0, random);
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
    assertThat(new CliqueTree(graph).search(0, new long[] {-1, -1}, 1, () -> true).finished())
        .isFalse();
  }

  private static Graph graph(int n, double density, boolean weighted, Random random) {
    double[] costs = random.doubles(n, 1, 4).map(cost -> weighted ? cost : 1).toArray();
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
