package io.stqp.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.stqp.engine.Engine;
import io.stqp.engine.Results;
import io.stqp.engine.RunOptions;
import io.stqp.problem.InvalidInputException;
import io.stqp.report.Report;
import io.stqp.scenario.Scenario;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredResultsTest {
  private static final Path PINNED = Path.of("src/test/resources/version-1");
  private static final int ROUNDS = 200;

  private final ObjectMapper mapper = new ObjectMapper();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../examples/wishart.yaml",
        "../examples/portfolio.yaml",
        "../examples/calibration.yaml",
        "../examples/tracking.yaml",
        "src/test/resources/version-1/study.yaml",
        "src/test/resources/version-1/portfolio.yaml"
      })
  void resultsComeBackWholeAndGiveTheSameFiles(String scenario) throws IOException {
    Results results = run(Path.of(scenario));
    ResultFiles.write(results, folder.resolve("first"));
    Results read = ResultFiles.read(folder.resolve("first"));
    ResultFiles.write(read, folder.resolve("second"));
    try (Stream<Path> files = Files.list(folder.resolve("first"))) {
      assertThat(files.filter(file -> file.toString().matches(".*(csv|results.json)")))
          .hasSizeGreaterThan(4)
          .allSatisfy(
              file ->
                  assertThat(folder.resolve("second").resolve(file.getFileName()))
                      .hasSameBinaryContentAs(file));
    }
    assertThat(Report.files(read)).isEqualTo(Report.files(results));
    assertThat(read.decisions()).isEqualTo(results.decisions());
    assertThat(read.replications()).isEqualTo(results.replications());
    assertThat(read.fit()).isEqualTo(results.fit());
  }

  @ParameterizedTest
  @ValueSource(strings = {"study.yaml", "portfolio.yaml"})
  void soDoThoseOfARunThatWasInterruptedAtAnyPoint(String name) {
    Scenario scenario = Scenario.read(PINNED.resolve(name));
    try (Engine engine = Engine.builder().threads(1).build()) {
      boolean partial = true;
      for (int polls = 0; partial; polls += 1 + polls / 2) {
        AtomicInteger left = new AtomicInteger(polls);
        Results results =
            engine.run(
                scenario,
                RunOptions.defaults().withCancellation(() -> left.getAndDecrement() <= 0));
        String json = ResultFiles.json(results);
        assertThat(ResultFiles.json(ResultFiles.fromJson(json))).isEqualTo(json);
        partial = results.partial();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"study.json", "portfolio.json"})
  void everyFieldOfTheFirstReleaseSurvivesExactly(String name) throws IOException {
    Results read = ResultFiles.read(PINNED.resolve(name));
    String json = ResultFiles.json(read);
    assertHolds(mapper.readTree(json), mapper.readTree(PINNED.resolve(name).toFile()), "");
    assertThat(ResultFiles.json(ResultFiles.fromJson(json))).isEqualTo(json);
    ResultFiles.write(read, folder);
    assertThat(folder.resolve("weights.csv")).content().contains(",a,b,c");
  }

  @Test
  void aLargeFittedMatrixComesBackEmpty() throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("s.yaml"),
            """
            model:
              type: goe
              samples: [{type: identity, dimension: 101}, {type: identity, dimension: 101}]
              beta: 1
            counterparts: [here-and-now]
            """);
    Results results = run(scenario);
    String json = ResultFiles.json(results);
    Results read = ResultFiles.fromJson(json);
    assertThat(read.fit().orElseThrow().parameters()).containsEntry("nominal", Optional.empty());
    assertThat(ResultFiles.json(read)).isEqualTo(json);
    assertThat(Report.files(read)).isEqualTo(Report.files(results));
  }

  @Test
  void addedFieldsAndAShellsEncodingMakeNoDifference() throws IOException {
    String text = Files.readString(PINNED.resolve("study.json"));
    String later = text.replace("\"counterpart\"", "\"new\": [{\"a\": 1}], \"counterpart\"");
    Files.writeString(folder.resolve("results.json"), later, StandardCharsets.UTF_16);
    assertThat(ResultFiles.read(folder)).isEqualTo(ResultFiles.fromJson(text));
  }

  @Test
  void whatCannotBeReadIsNamed() throws IOException {
    String text = Files.readString(PINNED.resolve("study.json"));
    assertRefused(text.substring(0, text.length() / 2), "cut short");
    assertRefused(text.replaceFirst(",", ";"), ":2: this is not valid JSON");
    assertRefused(text + text, "more text follows");
    assertRefused(text.replace("\"version\": 1", "\"version\": 2"), "version 2", "a later stqp");
    assertRefused(text.replace("\"status\": \"optimal\"", "\"status\": 1"), "decisions[0].status");
    assertRefused(text.replace("\"riskLevel\"", "\"risk\""), "riskLevel is missing");
    for (String foreign : List.of("", "[]", "{}", "{\"version\": 1}", "{\"version\": \"3.1\"}")) {
      assertRefused(foreign, "not the results.json of a run");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"study", "portfolio"})
  void damageToAnyValueIsRefusedOrLeavesResultsThatCanBeShown(String name) throws IOException {
    List<JsonNode> versions =
        List.of(
            mapper.readTree(PINNED.resolve(name + ".json").toFile()),
            mapper.readTree(ResultFiles.json(run(PINNED.resolve(name + ".yaml")))));
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      JsonNode damaged = versions.get(round % 2).deepCopy();
      damage(damaged, random);
      Results read;
      try {
        read = ResultFiles.fromJson(damaged.toString());
      } catch (InvalidInputException e) {
        refused++;
        continue;
      }
      assertThat(Report.files(read)).containsKey("report.html");
      assertThat(ResultFiles.json(read)).isNotEmpty();
    }
    assertThat(refused).isBetween(ROUNDS / 4, ROUNDS - 1);
  }

  private static void damage(JsonNode root, Random random) {
    List<JsonNode> containers = new ArrayList<>(List.of(root));
    for (int k = 0; k < containers.size(); k++) {
      containers.get(k).valueStream().filter(node -> !node.isEmpty()).forEach(containers::add);
    }
    JsonNodeFactory make = JsonNodeFactory.instance;
    List<JsonNode> values =
        List.of(make.nullNode(), make.textNode("?"), make.numberNode(-7), make.arrayNode());
    JsonNode parent = containers.get(random.nextInt(containers.size()));
    int place = random.nextInt(parent.size());
    if (parent instanceof ObjectNode object) {
      String name = List.copyOf(object.properties()).get(place).getKey();
      object.set(name, values.get(random.nextInt(values.size())));
    } else {
      ((ArrayNode) parent).remove(place);
    }
  }

  private void assertRefused(String text, String... causes) throws IOException {
    Files.writeString(folder.resolve("results.json"), text);
    assertThatThrownBy(() -> ResultFiles.read(folder))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(folder.resolve("results.json").toString())
        .hasMessageContainingAll(causes);
  }

  private static void assertHolds(JsonNode now, JsonNode stored, String place) {
    if (stored.isObject()) {
      stored.forEachEntry((key, value) -> assertHolds(now.path(key), value, place + "/" + key));
    } else if (stored.isArray()) {
      assertThat(now.size()).as(place).isEqualTo(stored.size());
      for (int k = 0; k < stored.size(); k++) {
        assertHolds(now.get(k), stored.get(k), place + "/" + k);
      }
    } else {
      assertThat(now).as(place).isEqualTo(stored);
    }
  }

  private static Results run(Path scenario) {
    try (Engine engine = Engine.create()) {
      return engine.run(Scenario.read(scenario));
    }
  }
}
