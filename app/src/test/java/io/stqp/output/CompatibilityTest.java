package io.stqp.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.stqp.engine.Engine;
import io.stqp.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Stored scenarios of version 1 still run, and give every field of their stored results. Never
 * regenerate these files: a later release may add fields, but not rename one or change the draws.
 */
class CompatibilityTest {
  private static final Path STORED = Path.of("src/test/resources/version-1");

  @ParameterizedTest
  @ValueSource(strings = {"study", "portfolio"})
  void storedResultsAreReproduced(String name) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    try (Engine engine = Engine.create()) {
      String now = ResultFiles.json(engine.run(Scenario.read(STORED.resolve(name + ".yaml"))));
      assertKept(
          "", mapper.readTree(STORED.resolve(name + ".json").toFile()), mapper.readTree(now));
    }
  }

  /** The wording of warnings is free, and a bound may lie anywhere within the gap. */
  private static void assertKept(String path, JsonNode stored, JsonNode now) {
    if (path.equals("/warnings")) {
      return;
    }
    assertThat(now.getNodeType()).as(path).isEqualTo(stored.getNodeType());
    if (stored.isObject()) {
      stored
          .properties()
          .forEach(
              field ->
                  assertKept(
                      path + "/" + field.getKey(), field.getValue(), now.path(field.getKey())));
    } else if (stored.isArray()) {
      assertThat(now.size()).as(path).isEqualTo(stored.size());
      for (int k = 0; k < stored.size(); k++) {
        assertKept(path + "/" + k, stored.get(k), now.get(k));
      }
    } else if (stored.isFloatingPointNumber()) {
      assertThat(now.asDouble())
          .as(path)
          .isCloseTo(stored.asDouble(), within(1e-9 + 1e-5 * Math.abs(stored.asDouble())));
    } else {
      assertThat(now).as(path).isEqualTo(stored);
    }
  }
}
