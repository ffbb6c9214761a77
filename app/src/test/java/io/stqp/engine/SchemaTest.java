package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.stqp.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The schema, as an independent validator reads it. */
class SchemaTest {
  private static final Engine ENGINE = Engine.create();
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
          .getSchema(new ObjectMapper().<JsonNode>valueToTree(ENGINE.schema()));

  @TempDir static Path folder;

  @BeforeAll
  static void writeFiles() throws IOException {
    ScenarioDocuments.writeFiles(folder);
  }

  @AfterAll
  static void close() {
    ENGINE.close();
  }

  @Test
  void everyExampleSatisfiesTheSchemaAndTheEngine() throws IOException {
    List<Path> examples;
    try (Stream<Path> files = Files.walk(Path.of("../examples"), 2)) {
      examples =
          files
              .filter(
                  file -> file.toString().endsWith(".yaml") && !file.toString().contains("plugin-"))
              .toList();
    }
    assertThat(examples).hasSizeGreaterThanOrEqualTo(3);
    for (Path example : examples) {
      assertThat(SCHEMA.validate(Files.readString(example), InputFormat.YAML))
          .as("%s", example)
          .isEmpty();
      assertThat(ENGINE.validate(Scenario.readDraft(example))).as("%s", example).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("io.stqp.engine.ScenarioDocuments#good")
  void bothTheSchemaAndTheEngineTake(String yaml) throws IOException {
    Scenario scenario = Scenarios.yaml(folder, yaml);
    assertThat(ENGINE.validate(scenario)).as(yaml).isEmpty();
    assertThat(SCHEMA.validate(yaml, InputFormat.YAML)).as(yaml).isEmpty();
    assertThat(SCHEMA.validate(scenario.toYaml(), InputFormat.YAML))
        .as(scenario.toYaml())
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("io.stqp.engine.ScenarioDocuments#bad")
  void bothTheSchemaAndTheEngineRefuse(String yaml) throws IOException {
    assertThat(ENGINE.validate(Scenarios.yaml(folder, yaml))).as(yaml).isNotEmpty();
    assertThat(SCHEMA.validate(yaml, InputFormat.YAML)).as(yaml).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "instances:, instanses:",
    "beta:, betta:",
    "type: cce, type: cee",
    "type: uniform, type: unifrom",
    "step:, stride:",
    "rho: 0.8, rho: 80",
    "time-limit:, timelimit:"
  })
  void aMisspeltExampleDoesNot(String right, String wrong) throws IOException {
    String text = Files.readString(Path.of("../examples/paper.yaml")).replace(right, wrong);
    assertThat(SCHEMA.validate(text, InputFormat.YAML)).isNotEmpty();
  }
}
