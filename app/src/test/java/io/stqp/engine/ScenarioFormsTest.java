package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.stqp.generator.Generators;
import io.stqp.output.ResultFiles;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.scenario.Grid;
import io.stqp.scenario.Scenario;
import io.stqp.study.Finding;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways of writing a scenario, and what they mean. */
class ScenarioFormsTest {
  private static final Engine ENGINE = Engine.create();
  private static final String RULE = "\ncounterparts: [here-and-now]\n";

  @TempDir Path folder;

  @AfterAll
  static void close() {
    ENGINE.close();
  }

  @Test
  void yamlAndJavaGiveTheSameResults() throws IOException {
    Results fromYaml =
        run(
            """
            name: scenario
            instances: 3
            model: {type: goe, nominal: {type: uniform, dimension: 8}, beta: 1}
            counterparts:
              - {type: cce, alpha: {from: 0.55, to: 0.95, step: 0.04}}
              - {type: box, rho: 0.8}
            evaluation: {realizations: 20, out-of-sample: 6e2, wait-and-see: true}
            solver: {gap: 1e-6}
            """);
    assertThat(ResultFiles.json(fromYaml))
        .isEqualTo(ResultFiles.json(ENGINE.run(Scenarios.small().build())));
  }

  @Test
  void aliasesAndMergeKeysAreExpanded() throws IOException {
    Results results =
        run(
            """
            model: {type: goe, nominal: [[&one 1, 0], [0, *one]], beta: *one}
            counterparts:
              - &first {type: cce, alpha: &levels [0.6, 0.7]}
              - {type: cvar, <<: *first}
              - {<<: [{type: chebyshev}, *first], alpha: *levels}
            """);
    assertThat(results.decisions())
        .extracting(decision -> decision.variant().label())
        .containsExactly(
            "cce alpha=0.6",
            "cce alpha=0.7",
            "cvar alpha=0.6",
            "cvar alpha=0.7",
            "chebyshev alpha=0.6",
            "chebyshev alpha=0.7");
  }

  @Test
  void labelsStayAsWritten() throws IOException {
    Results results =
        run(
            """
            labels: [NO, ON, 0700, null, 1e3]
            model: {type: goe, nominal: {type: identity, dimension: 5}, beta: 0}
            counterparts: [here-and-now]
            constraints:
              max-weight: {NO: 0.1, 0700: 0}
              groups: [{members: [ON, 1e3], min: 0.8}]
            """);
    assertThat(results.labels()).containsExactly("NO", "ON", "0700", "null", "1e3");
    assertThat(results.decisions().get(0).solution().x())
        .containsExactly(new double[] {0.1, 0.4, 0, 0.1, 0.4}, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void anyCommonEncodingIsRead(String charset) throws IOException {
    String text = "name: Café\r\nmodel: {type: goe, nominal: [[2]], beta: 1}\r" + RULE;
    Path file = Files.write(folder.resolve("s.yaml"), text.getBytes(Charset.forName(charset)));
    assertThat(Scenario.read(file).name()).isEqualTo("Café");
    assertThat(Scenario.read(file).warnings()).hasSize(charset.equals("windows-1252") ? 1 : 0);
  }

  @Test
  void anAsymmetricMatrixCountsByItsSymmetricPartWithAWarning() throws IOException {
    Results results = run("model: {type: goe, nominal: [[1, 0], [-4, 1]], beta: 1}" + RULE);
    assertThat(results.summary().findings().get(Finding.NOMINAL_OPTIMUM))
        .isCloseTo(-0.5, within(1e-12));
    assertThat(results.warnings()).singleElement().asString().contains("symmetric");
    assertThat(run("model: {type: goe, nominal: [[1, 1e-16], [0, 1]], beta: 1}" + RULE).warnings())
        .isEmpty();
  }

  @Test
  void anInlineMatrixOfDimension500IsWithinTheLimits() throws IOException {
    SymmetricMatrix matrix = Generators.nowak(500, 0.5, 1);
    String text =
        "model: {type: goe, beta: 1, nominal: " + Arrays.deepToString(matrix.toArray()) + "}";
    assertThat(ENGINE.model(Scenarios.yaml(folder, text + RULE), warning -> {}).location())
        .isEqualTo(matrix);
  }

  @Test
  void aSeedInNowaksGeneratorNamesTheMatrix() throws IOException {
    String text =
        "model: {type: goe, beta: 1, nominal: {type: nowak, dimension: 5, density: 0.5, seed: 1}}";
    assertThat(ENGINE.model(Scenarios.yaml(folder, text + RULE), warning -> {}).location())
        .isEqualTo(Generators.nowak(5, 0.5, 1));
  }

  @Test
  void rangesHitTheirDecimals() {
    assertThat(Grid.range(0.55, 0.99, 0.01).values()).hasSize(45).contains(0.57, 0.7, 0.99);
  }

  @Test
  void samplesAreGlobbedAlignedByLabelAndFitted() throws IOException {
    Files.createDirectory(folder.resolve("days"));
    Files.writeString(folder.resolve("days/1.csv"), ",a,b\na,1,0\nb,0,5\n");
    Files.writeString(folder.resolve("days/2.csv"), ",b,a\nb,7,0\na,0,3\n");
    Files.writeString(folder.resolve("days/.~lock.csv"), "not a matrix");
    String scenario = "model: {type: goe, samples: days/*.csv}" + RULE;
    Results results = run(scenario);
    assertThat(results.labels()).containsExactly("a", "b");
    Fit fit = results.fit().orElseThrow();
    assertThat(fit.estimated()).containsExactlyInAnyOrder("nominal", "beta");
    assertThat(fit.parameters().get("nominal"))
        .isEqualTo(SymmetricMatrix.of(new double[][] {{2, 0}, {0, 6}}));
    assertThat((Double) fit.parameters().get("beta")).isCloseTo(Math.sqrt(4.0 / 6), within(1e-12));

    Files.writeString(folder.resolve("days/3.csv"), ",a,c\na,1,0\nc,0,5\n");
    assertThatThrownBy(() -> run(scenario)).hasMessageContaining("3.csv lacks the label 'b'");
  }

  @Test
  void resultsNameNoFolder() throws IOException {
    Files.writeString(folder.resolve("q.csv"), "1;0\n-4;1\n");
    Results results =
        run("model: {type: goe, nominal: q.csv, beta: 1}\nread: {decimal: comma}" + RULE);
    assertThat(results.warnings()).singleElement().asString().startsWith("q.csv");
    assertThat(ResultFiles.json(results)).doesNotContain(folder.toString());
    assertThat(results.checksums())
        .containsOnlyKeys(folder.resolve("s.yaml"), folder.resolve("q.csv"));
  }

  private Results run(String text) throws IOException {
    return ENGINE.run(Scenarios.yaml(folder, text));
  }
}
