package io.stqp.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.stqp.application.Copositivity.Verdict;
import io.stqp.engine.Engine;
import io.stqp.format.MatrixFiles;
import io.stqp.format.ReadOptions;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.scenario.PluginSpec;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.Status;
import io.stqp.solver.StopReason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ApplicationsTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults();

  /** Horn's matrix: copositive, with zeros on the simplex, yet no sum of PSD and nonnegative. */
  private static final SymmetricMatrix HORN =
      SymmetricMatrix.generate(5, (i, j) -> j - i == 1 || j - i == 4 ? -1 : 1);

  private final Engine engine = Engine.create();
  private final Solver auto = engine.solver(PluginSpec.of("auto"));

  @AfterAll
  void close() {
    engine.close();
  }

  @Test
  void cliquesAgreeWithTryingEverySubset() {
    Random random = new Random(3);
    for (int round = 0; round < 150; round++) {
      double density = random.nextInt(6) / 5.0;
      SymmetricMatrix graph =
          SymmetricMatrix.generate(
              1 + random.nextInt(10), (i, j) -> i != j && random.nextDouble() < density ? 1 : 0);
      int largest =
          IntStream.range(1, 1 << graph.dimension())
              .filter(set -> isClique(graph, members(set)))
              .map(Integer::bitCount)
              .max()
              .orElseThrow();
      Clique clique = Clique.largest(graph, auto, OPTIONS);
      assertThat(clique.size()).isEqualTo(largest);
      assertThat(clique.status()).isEqualTo(Status.OPTIMAL);
      assertThat(isClique(graph, clique.vertices())).isTrue();
    }
  }

  @Test
  void aPoorPointStillGivesACliqueAndAFalseBoundIsCaught() {
    SymmetricMatrix path = SymmetricMatrix.generate(4, (i, j) -> j == i + 1 ? 1 : 0);
    Clique clique = Clique.largest(path, centre(false), OPTIONS);
    assertThat(clique.vertices()).containsExactly(0, 1);
    assertThat(clique.status()).isEqualTo(Status.FEASIBLE);
    assertThatThrownBy(() -> Clique.largest(path, centre(true), OPTIONS))
        .hasMessageContaining("is wrong");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1, 1e12})
  void copositivityDoesNotDependOnScale(double scale) {
    assertThat(verdict(HORN.times(scale))).isEqualTo(Verdict.BOUNDARY);
    assertThat(verdict(HORN.plusIdentity(1e-6).times(scale)))
        .isEqualTo(Verdict.STRICTLY_COPOSITIVE);
    SymmetricMatrix outside = HORN.plusIdentity(-1e-6).times(scale);
    Copositivity result = Copositivity.test(outside, auto, OPTIONS);
    assertThat(result.verdict()).isEqualTo(Verdict.NOT_COPOSITIVE);
    assertThat(outside.quadraticForm(result.solution().x())).isNegative();
  }

  @Test
  void copositivityNeedsAProofAndSeesSmallEntries() {
    assertThat(Copositivity.test(HORN, centre(false), OPTIONS).verdict())
        .isEqualTo(Verdict.UNDECIDED);
    assertThat(verdict(HORN.times(0))).isEqualTo(Verdict.BOUNDARY);
    assertThat(verdict(SymmetricMatrix.of(new double[][] {{-1e-15, 0}, {0, 1}})))
        .isEqualTo(Verdict.NOT_COPOSITIVE);
  }

  @Test
  void recoversPlantedClustersAmidNoise() {
    Random random = new Random(4);
    for (int round = 0; round < 5; round++) {
      // Of 60 items, those that leave 0, 1 or 2 when divided by 6 form three clusters.
      SymmetricMatrix similarities =
          SymmetricMatrix.generate(
              60,
              (i, j) ->
                  i % 6 == j % 6 && i % 6 < 3
                      ? 0.8 + 0.1 * random.nextDouble()
                      : 0.4 * random.nextDouble());
      Clustering result = Clustering.of(similarities).minCohesion(0.5).find(auto, OPTIONS);
      assertThat(result.clusters())
          .extracting(Cluster::members)
          .containsExactlyInAnyOrder(everySixth(0), everySixth(1), everySixth(2));
      assertThat(result.unassigned()).hasSize(30);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.clusters().get(0).cohesion()).isCloseTo(0.85 * 0.9, within(0.02));

      List<Cluster> byDefault = Clustering.of(similarities).find(auto, OPTIONS).clusters();
      assertThat(byDefault).hasSizeGreaterThan(3);
      assertThat(byDefault).filteredOn(cluster -> !cluster.weak()).isEqualTo(result.clusters());
    }
  }

  @Test
  void regularizationWidensAClusterAndUnrelatedItemsFormNone() {
    SymmetricMatrix chain =
        SymmetricMatrix.of(new double[][] {{0, 1, 0.4}, {1, 0, 0.4}, {0.4, 0.4, 0}});
    assertThat(Clustering.of(chain).find(auto, OPTIONS).unassigned()).containsExactly(2);
    assertThat(Clustering.of(chain).regularization(1).find(auto, OPTIONS).unassigned()).isEmpty();
    assertThat(Clustering.of(SymmetricMatrix.identity(3)).find(auto, OPTIONS).clusters()).isEmpty();
  }

  @Test
  void findsThePublishedCliqueSizes() throws IOException {
    List<String> rows =
        Files.readAllLines(data().resolve("reference.csv")).stream()
            .filter(row -> row.startsWith("dimacs,"))
            .toList();
    assertThat(rows).isNotEmpty();
    for (String row : rows) {
      String[] cells = row.split(",", -1);
      SymmetricMatrix graph =
          MatrixFiles.readGraph(data().resolve(cells[1]), ReadOptions.defaults(), warning -> {})
              .matrix();
      Clique clique = Clique.largest(graph, auto, OPTIONS);
      assertThat(clique.size()).as(row).isEqualTo(Integer.parseInt(cells[5]));
      assertThat(clique.status()).as(row).isEqualTo(Status.OPTIMAL);
      assertThat(isClique(graph, clique.vertices())).as(row).isTrue();
    }
  }

  @Test
  void agreesWithThePublishedCopositivityLabels() throws IOException {
    try (Stream<Path> files = Files.list(data().resolve("copositivity"))) {
      assertThat(files.toList())
          .isNotEmpty()
          .allSatisfy(
              file -> {
                String name = file.getFileName().toString();
                Verdict label =
                    name.contains("Interior")
                        ? Verdict.STRICTLY_COPOSITIVE
                        : name.contains("Boundary") ? Verdict.BOUNDARY : Verdict.NOT_COPOSITIVE;
                assertThat(
                        verdict(
                            MatrixFiles.read(file, ReadOptions.defaults(), warning -> {}).matrix()))
                    .isEqualTo(label);
              });
    }
  }

  private static Path data() {
    String folder = System.getProperty("stqp.data", "");
    assumeFalse(folder.isBlank(), "stqp.data is not set");
    return Path.of(folder);
  }

  private Verdict verdict(SymmetricMatrix matrix) {
    return Copositivity.test(matrix, auto, OPTIONS).verdict();
  }

  /** Returns a solver that stays at the centre, and may claim that it is optimal. */
  private static Solver centre(boolean boasts) {
    return (problem, options) -> {
      double[] x = new double[problem.dimension()];
      Arrays.fill(x, 1.0 / x.length);
      double bound = boasts ? problem.value(x) : Double.NEGATIVE_INFINITY;
      return Solution.of(problem, x, bound, options.gap(), StopReason.COMPLETED);
    };
  }

  private static List<Integer> everySixth(int first) {
    return IntStream.range(0, 10).mapToObj(k -> first + 6 * k).toList();
  }

  private static List<Integer> members(int set) {
    return IntStream.range(0, 10).filter(i -> (set >> i & 1) == 1).boxed().toList();
  }

  private static boolean isClique(SymmetricMatrix graph, List<Integer> vertices) {
    return vertices.stream()
        .allMatch(u -> vertices.stream().allMatch(v -> u.equals(v) || graph.get(u, v) == 1));
  }
}
