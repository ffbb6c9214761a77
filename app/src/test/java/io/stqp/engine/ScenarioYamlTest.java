package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.format.ReadOptions;
import io.stqp.format.TableSelection;
import io.stqp.output.ResultFiles;
import io.stqp.scenario.MatrixSource;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.PortfolioSpec;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.ScenarioBuilder;
import io.stqp.scenario.VectorSource;
import io.stqp.scenario.WeightLimit;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A scenario that is written as YAML reads back as the same one. */
class ScenarioYamlTest {
  private static final Engine ENGINE = Engine.create();

  @TempDir static Path folder;

  @BeforeAll
  static void writeFiles() throws IOException {
    ScenarioDocuments.writeFiles(folder);
  }

  @AfterAll
  static void close() {
    ENGINE.close();
  }

  @ParameterizedTest
  @MethodSource("io.stqp.engine.ScenarioDocuments#good")
  void inItsOwnFolderAndInAnother(String yaml) throws IOException {
    Scenario scenario = Scenarios.yaml(folder, yaml);
    Scenario again = Scenario.parse(scenario.toYaml(), scenario.folder());
    assertThat(again.toYaml()).isEqualTo(scenario.toYaml()).doesNotContain(folder.toString());
    Path other = folder.resolve("other");
    Scenario moved = Scenario.parse(scenario.toYaml(other), other);
    assertThat(fingerprint(moved)).isEqualTo(fingerprint(again)).isEqualTo(fingerprint(scenario));
    assertThat(ResultFiles.json(ENGINE.run(moved)))
        .isEqualTo(ResultFiles.json(ENGINE.run(scenario)));
  }

  /** Reflection finds a setting that was added to the builder but not to the keys or the copy. */
  @Test
  void everySettingOfTheBuilderIsWritten() throws ReflectiveOperationException {
    Scenario scenario =
        Scenarios.small()
            .name("all")
            .seed(7)
            .replications(2)
            .labels(List.of("a"))
            .samples(List.of(MatrixSource.identity(1)))
            .price(false)
            .confidence(0.99)
            .draws(500)
            .linearTerm(VectorSource.of(0.1, -0.2))
            .riskLevel(0.5)
            .solver(PluginSpec.of("local"))
            .gap(0.1)
            .timeLimit(Duration.ofMillis(1500))
            .portfolio(
                PortfolioSpec.prices(List.of(Path.of("a.csv"), Path.of("b.csv")))
                    .withHorizon(5)
                    .withLookback(50)
                    .withRowsPerYear(52)
                    .withSelection(
                        TableSelection.ALL
                            .withExclude(List.of("b"))
                            .withBenchmark("i")
                            .withTo(LocalDate.of(2020, 1, 31))
                            .withGaps(true))
                    .withShrinkage()
                    .withMinimumVariance())
            .constraint(WeightLimit.minWeight("a", 0.1))
            .constraint(WeightLimit.maxWeight(0.5))
            .constraint(WeightLimit.maxWeight("a", 0.9))
            .backtest(9, true)
            .tradingCost(0.001)
            .current(VectorSource.of(0.5, 0.5))
            .readOptions(ReadOptions.defaults().with("decimal", "comma"))
            .build();
    Scenario again = Scenario.parse(scenario.toYaml());
    for (var field : ScenarioBuilder.class.getDeclaredFields()) {
      field.setAccessible(true);
      if (!field.getName().equals("origin")) {
        assertThat(field.get(again.toBuilder()))
            .as(field.getName())
            .isNotEqualTo(field.get(Scenario.builder()));
      }
    }
    assertThat(again.constraints()).isEqualTo(scenario.constraints());
    assertThat(again.portfolio()).usingRecursiveComparison().isEqualTo(scenario.portfolio());
    assertThat(again.timeLimit()).isEqualTo(scenario.timeLimit());
  }

  @Test
  void theTextIsWhatOneWouldType() {
    assertThat(Scenarios.small().build().toYaml())
        .isEqualTo(
            """
            version: 1
            name: scenario
            seed: 1
            instances: 3
            model:
              type: goe
              nominal: {type: uniform, dimension: 8}
              beta: 1
            counterparts:
              - type: cce
                alpha: {from: 0.55, to: 0.95, step: 0.04}
              - {type: box, rho: 0.8}
            evaluation: {realizations: 20, out-of-sample: 600, wait-and-see: true}
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\u0085b", "a\u2028b", "a \n b", "a\r\nb"})
  void aLineBreakInATextSurvives(String name) {
    assertThat(Scenario.parse(Scenarios.small().name(name).build().toYaml()).name())
        .isEqualTo(name);
  }

  @Test
  void aFaultInTextHasItsLine() {
    assertThatThrownBy(() -> Scenario.parse("model: goe\ncounterparts: [box]\nsede: 1"))
        .hasMessageStartingWith("<text>:3:1: unknown key");
  }

  private static String fingerprint(Scenario scenario) {
    return ENGINE.workload(scenario).fingerprint();
  }
}
