package io.stqp.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.stqp.engine.Engine;
import io.stqp.engine.Results;
import io.stqp.engine.Stqp;
import io.stqp.scenario.Scenario;
import io.stqp.solver.Solution;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonInMemoryTest {
  private final ObjectMapper mapper = new ObjectMapper();

  @Test
  void aSolutionHasTheFieldsOfTheCommandLine() throws IOException {
    Solution solution = Stqp.solve(new double[][] {{1, 2}, {2, 3}});
    JsonNode json = mapper.readTree(ResultFiles.json(solution));
    assertThat(json.get("status").asText()).isEqualTo("optimal");
    assertThat(json.get("x")).hasToString("[1.0,0.0]");
    assertThat(json.get("labels")).hasToString("[\"1\",\"2\"]");
    assertThatThrownBy(() -> ResultFiles.json(solution, List.of("a")))
        .hasMessage("there are 1 labels for 2 weights");
  }

  @Test
  void aDecisionIsAsInTheResults() throws IOException {
    try (Engine engine = Engine.create()) {
      Results results = engine.run(Scenario.read(Path.of("../examples/portfolio.yaml")));
      assertThat(mapper.readTree(ResultFiles.json(results.decisions().get(1), results.labels())))
          .isEqualTo(mapper.readTree(ResultFiles.json(results)).at("/decisions/1"));
    }
  }
}
