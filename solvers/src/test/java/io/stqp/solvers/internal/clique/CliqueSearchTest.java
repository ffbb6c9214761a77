package io.stqp.solvers.internal.clique;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.SolveOptions;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.Watch;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CliqueSearchTest {
  @Test
  void findsALargestCliqueWithAndWithoutItsLocalSearch() {
    for (int seed = 0; seed < Reference.SEEDS; seed++) {
      Random random = new Random(seed);
      int n = 5 + random.nextInt(seed % 4 == 0 ? 140 : 30);
      double density = 0.2 + random.nextDouble() * (n > 35 ? 0.25 : 0.6);
      double diagonal = seed % 2 == 0 ? 1 : 0.5;
      SymmetricMatrix matrix =
          SymmetricMatrix.generate(
              n, (i, j) -> i == j ? diagonal : j == 1 || random.nextDouble() < density ? 0 : 1);
      int largest = largestClique(matrix, IntStream.range(0, n).boxed().toList());
      for (int moves : new int[] {0, 4}) {
        Watch watch = new Watch(SolveOptions.defaults());
        Incumbent incumbent = Incumbent.atBestVertex(Problem.of(matrix), watch);
        solve(incumbent, moves, watch);
        assertThat(incumbent.bound()).as("seed %d", seed).isCloseTo(1.0 / largest, within(1e-11));
        List<Integer> support =
            IntStream.range(0, n).filter(i -> incumbent.x()[i] > 0).boxed().toList();
        assertThat(support).hasSize(largest);
        assertThat(largestClique(matrix, support)).isEqualTo(largest);
      }
    }
  }

  @Test
  void findsAHeaviestCliqueWithoutItsLocalSearch() {
    for (int seed = 0; seed < Reference.SEEDS; seed++) {
      Random random = new Random(seed);
      double[] costs =
          random.doubles(4 + seed % 8, 1, 9).map(seed % 2 == 0 ? Math::rint : c -> c).toArray();
      Problem problem =
          Problem.of(
              SymmetricMatrix.generate(
                  costs.length,
                  (i, j) ->
                      i != j && (j == 1 || random.nextInt(3) > 0) ? 0 : (costs[i] + costs[j]) / 2));
      Watch watch = new Watch(SolveOptions.defaults().withGap(0));
      Incumbent incumbent = Incumbent.atBestVertex(problem, watch);
      solve(incumbent, 0, watch);
      Reference.assertProves(
          problem, incumbent.solution(), Reference.of(problem).value(), "seed " + seed);
    }
  }

  @Test
  void leavesOtherMatricesAlone() {
    Watch watch = new Watch(SolveOptions.defaults());
    SymmetricMatrix matrix =
        SymmetricMatrix.of(new double[][] {{1, 0, 1 - 1e-10}, {0, 1, 0}, {1 - 1e-10, 0, 1}});
    assertThat(CliqueSearch.of(Incumbent.atBestVertex(Problem.of(matrix), watch), watch)).isNull();
  }

  @Test
  void aWideGapEndsTheSearchEarlyWithAValidBound() {
    int early = 0;
    for (int seed = 0; seed < Reference.SEEDS / 4; seed++) {
      Random random = new Random(seed);
      Problem problem =
          Problem.of(
              SymmetricMatrix.generate(40, (i, j) -> i == j || random.nextInt(2) > 0 ? 1 : 0));
      double minimum =
          1.0 / largestClique(problem.matrix(), IntStream.range(0, 40).boxed().toList());
      Watch watch = new Watch(SolveOptions.defaults().withGap(0.4));
      Incumbent incumbent = Incumbent.atBestVertex(problem, watch);
      solve(incumbent, 0, watch);
      Reference.assertProves(problem, incumbent.solution(), minimum, "seed " + seed);
      early += incumbent.bound() < 0.99 * minimum ? 1 : 0;
    }
    assertThat(early).isGreaterThan(Reference.SEEDS / 8);
  }

  @Test
  void aBoundFromElsewhereCountsOnlyAsFarAsItGoes() {
    for (int seed = 0; seed < Reference.SEEDS / 4; seed++) {
      Random random = new Random(seed);
      Problem problem =
          Problem.of(
              SymmetricMatrix.generate(30, (i, j) -> i == j || random.nextInt(2) > 0 ? 1 : 0));
      double minimum =
          1.0 / largestClique(problem.matrix(), IntStream.range(0, 30).boxed().toList());
      Watch watch = new Watch(SolveOptions.defaults());
      Incumbent incumbent = Incumbent.atBestVertex(problem, watch);
      incumbent.raiseBound(seed % 2 == 0 ? minimum : 0.97 * minimum);
      solve(incumbent, 0, watch);
      Reference.assertProves(problem, incumbent.solution(), minimum, "seed " + seed);
    }
  }

  @Test
  void symmetriesLoseNoClique() {
    int joined = 0;
    for (int seed = 0; seed < Reference.SEEDS; seed++) {
      // Shifting every ring by one place keeps the graph, unless one pair is out of line.
      Random random = new Random(31L * seed);
      int ring = 3 + random.nextInt(9);
      int n = ring * (1 + random.nextInt(3));
      int[][] rules = new int[9][];
      Arrays.setAll(rules, k -> random.ints(ring, 0, 2).toArray());
      int odd = seed % 4 == 0 ? n - 1 : -1;
      SymmetricMatrix matrix =
          SymmetricMatrix.generate(
              n,
              (i, j) -> {
                int apart = i / ring == j / ring ? Math.min(j - i, ring - j + i) : (j - i) % ring;
                int rule = rules[3 * (i / ring) + j / ring][apart];
                return i == j ? 1 : i == 0 && j == odd ? 1 - rule : rule;
              });
      int largest = largestClique(matrix, IntStream.range(0, n).boxed().toList());
      Watch watch = new Watch(SolveOptions.defaults());
      Incumbent incumbent = Incumbent.atBestVertex(Problem.of(matrix), watch);
      if (largest > 1) {
        solve(incumbent, 0, watch);
        assertThat(incumbent.bound()).as("seed %d", seed).isCloseTo(1.0 / largest, within(1e-11));
        Graph graph = Objects.requireNonNull(Graph.of(incumbent.matrix()));
        joined +=
            Arrays.stream(Orbits.of(graph, 1L << 40, () -> false)).distinct().count() <= 3 ? 1 : 0;
      }
    }
    assertThat(joined).isGreaterThan(Reference.SEEDS / 2);
  }

  /** Small budgets make the search stop and resume. */
  private static void solve(Incumbent incumbent, int moves, Watch watch) {
    CliqueSearch search = Objects.requireNonNull(CliqueSearch.of(incumbent, watch));
    search.walk(moves);
    search.useSymmetry(1_000_000);
    long budget = 1000;
    while (!search.advance(budget)) {
      budget *= 2;
    }
  }

  /** Visits every clique. */
  private static int largestClique(SymmetricMatrix matrix, List<Integer> vertices) {
    int largest = 0;
    for (int v : vertices) {
      List<Integer> later = vertices.stream().filter(w -> w > v && matrix.get(v, w) == 0).toList();
      largest = Math.max(largest, 1 + largestClique(matrix, later));
    }
    return largest;
  }
}
