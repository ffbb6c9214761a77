package io.stqp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.stqp.PackagedJar;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApplicationsIT {
  private static final Path INPUTS = PackagedJar.EXAMPLES.resolve("applications");

  @TempDir Path folder;

  @Test
  void cliqueCountsVerticesFromOne() throws Exception {
    JsonNode answer = json("clique", INPUTS.resolve("graph.clq"), "--json");
    assertThat(answer.get("status").asText()).isEqualTo("optimal");
    assertThat(answer.get("size").asInt()).isEqualTo(5);
    assertThat(answer.get("vertices")).hasToString("[2,5,7,10,11]");
  }

  @Test
  void copositiveGivesAWitness() throws Exception {
    Files.writeString(folder.resolve("q.csv"), "1,-2\n-2,1\n");
    JsonNode answer = json("copositive", "q.csv", "--json");
    assertThat(answer.get("verdict").asText()).isEqualTo("not-copositive");
    assertThat(answer.get("value").asDouble()).isCloseTo(-0.5, within(1e-12));
    assertThat(answer.at("/x/0").asDouble()).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void clusterNamesItsMembers() throws Exception {
    JsonNode answer =
        json("cluster", INPUTS.resolve("similarities.csv"), "--min-cohesion", "0.3", "--json");
    assertThat(answer.at("/clusters/1/labels")).hasToString("[\"oak\",\"elm\",\"ash\"]");
    assertThat(answer.get("unassigned")).hasToString("[4,9]");
  }

  @Test
  void anExportedMatrixHasTheMinimumOfTheRun() throws Exception {
    Files.writeString(
        folder.resolve("study.yaml"),
        """
        instances: 2
        model: {type: goe, nominal: {type: uniform, dimension: 6}, beta: 0.1}
        counterparts: [{type: here-and-now}, {type: cce, alpha: 0.9}]
        """);
    JsonNode problems = json("export", "study.yaml", "--out", "out", "--json").get("problems");
    assertThat(problems).hasSize(4);
    assertThat(Files.readAllLines(folder.resolve("out/index.csv"))).hasSize(5);
    assertThat(folder.resolve(problems.at("/3/lp").asText())).content().endsWith("End\n");
    double exported =
        json("solve", problems.at("/3/matrix").asText(), "--json").get("value").asDouble();
    JsonNode run = json("run", "study.yaml", "--out", "run", "--json");
    assertThat(exported).isCloseTo(run.at("/decisions/3/value").asDouble(), within(1e-6));
    assertThat(folder.resolve("run/report.html")).content().contains("echarts");
    assertThat(folder.resolve("run/figures/weights.csv")).isNotEmptyFile();
  }

  private JsonNode json(Object... arguments) throws Exception {
    PackagedJar run = PackagedJar.run(folder, arguments);
    assertThat(run.status()).as(run.err()).isZero();
    return run.json();
  }
}
