package io.stqp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.stqp.generator.Generators;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The commands run, solve, validate and plugins, as a user sees them. */
class CoreCommandsTest extends CommandFixture {
  private static final String STUDY =
      """
      model: {type: goe, nominal: {type: uniform, dimension: 6}, beta: 1}
      counterparts: [{type: cce, alpha: [0.6, 0.9]}, box]
      evaluation: {out-of-sample: 100}
      """;

  @Test
  void runPrintsTheComparisonAndWritesItsFiles() throws IOException {
    assertThat(stqp("run", file("s.yaml", STUDY), "--out", folder.resolve("out"))).isZero();
    assertThat(out.toString())
        .contains("4 solves, 4 proved optimal", "cce alpha=0.9", "coverage", "on fresh draws");
    assertThat(err.toString()).isEmpty();
    assertThat(folder.resolve("out").toFile().list())
        .contains("results.json", "run.json", "comparison.csv", "decisions.csv", "weights.csv")
        .noneMatch(name -> name.endsWith(".tmp") || name.endsWith(".bin"));
    assertThat(folder.resolve("out/run.json")).content().contains("sha256", "seconds");
  }

  @Test
  void thePapersStudyFitsOneScreenAndItsWholeTableIsAFlagAway() {
    stqp("run", "../examples/paper.yaml", "--out", folder);
    List<String> screen =
        out.toString().lines().filter(line -> !line.contains(folder + "")).toList();
    assertThat(screen).hasSizeLessThan(24).allMatch(line -> line.length() <= 80);
    assertThat(out.toString())
        .contains("here-and-now", "alpha=0.55", "alpha=0.95", "alpha=0.99", "box", "8 of 47 rows");
    stqp("run", "../examples/paper.yaml", "--out", folder, "--full");
    assertThat(out.toString().lines().filter(line -> line.startsWith("cce alpha"))).hasSize(45);
    assertThat(out.toString()).contains("empirical").doesNotContain("--full");
  }

  @Test
  void oneLevelAloneIsNoCrossover() throws IOException {
    String study = STUDY.replace("[0.6, 0.9]", "0.55") + "replications: 3";
    assertThat(stqp("run", file("s.yaml", study), "--out", folder)).isZero();
    assertThat(out.toString()).contains("Nominal optimum").doesNotContain("Crossover");
    assertThat(folder.resolve("report.html")).content().doesNotContain("Crossover on", "up to α");
  }

  @Test
  void whatWasReadIsPrintedStoredAndReported() throws IOException {
    assertThat(stqp("run", "../examples/portfolio.yaml", "--out", folder)).isZero();
    JsonNode stored = new ObjectMapper().readTree(folder.resolve("results.json").toFile());
    assertThat(stored.get("readings")).hasSize(1);
    String reading = stored.at("/readings/0").asText();
    assertThat(reading).startsWith("synthetic-prices.csv: 8 assets");
    assertThat(out.toString().lines()).contains(reading);
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("<li>synthetic-prices.csv: 8 assets");
  }

  @Test
  void withoutAPriceEverythingElseIsStillShown() throws IOException {
    String study =
        STUDY.replace("{out-of-sample", "{price: false, wait-and-see: true, out-of-sample");
    assertThat(stqp("run", file("s.yaml", study), "--out", folder)).isZero();
    assertThat(out.toString()).contains("expected", "Crossover").doesNotContain("price", "Nominal");
    JsonNode stored = new ObjectMapper().readTree(folder.resolve("results.json").toFile());
    assertThat(stored.at("/summary/nominalOptimum").isNull()).isTrue();
    assertThat(stored.at("/decisions/0/price").isNull()).isTrue();
    assertThat(folder.resolve("figures/crossover-nominal.csv"))
        .content()
        .contains(
            ",Expected value,", stored.at("/comparison/0/nominalValue").asText().substring(0, 9));
    assertThat(folder.resolve("figures/crossover-fresh.csv")).exists();
    assertThat(folder.resolve("report.html")).content().contains("Perfect foresight");
  }

  @Test
  void runAsJsonPrintsResultsJsonAndNothingElse() throws IOException {
    assertThat(stqp("--json", "run", file("s.yaml", STUDY), "--out", folder)).isZero();
    assertThat(out.toString()).isEqualTo(Files.readString(folder.resolve("results.json")));
  }

  @Test
  void aLaterRunRemovesOnlyWhatTheEarlierOneWrote() throws IOException {
    stqp("run", file("s.yaml", STUDY + "replications: 2"), "--out", folder);
    assertThat(folder.resolve("replications.csv")).exists();
    Path own = file("backtest.csv", "the user's own");
    stqp("run", file("s.yaml", STUDY), "--out", folder);
    assertThat(folder.resolve("replications.csv")).doesNotExist();
    assertThat(own).exists();
  }

  @Test
  void badInputGivesOneLineAndLeavesEarlierResults() throws IOException {
    stqp("run", file("s.yaml", STUDY), "--out", folder);
    String before = Files.readString(folder.resolve("results.json"));
    assertThat(stqp("run", file("s.yaml", STUDY.replace("0.9", "90")), "--out", folder))
        .isEqualTo(2);
    assertThat(out.toString()).isEmpty();
    assertThat(err.toString()).hasLineCount(1).contains("s.yaml:2:", "write 0.9");
    assertThat(folder.resolve("results.json")).hasContent(before);
  }

  @Test
  void aTimeLimitGivesStatus3WithResultsAndAWarning() throws IOException {
    String hard =
        "model: {type: goe, nominal: {type: nowak, dimension: 200, density: 0.9}, beta: 1}\n"
            + "counterparts: [here-and-now]\nsolver: {time-limit: 0}\nevaluation: {realizations: 0}";
    assertThat(stqp("run", file("s.yaml", hard), "--out", folder)).isEqualTo(3);
    assertThat(err.toString()).contains("1 of 1 solves are not proved");
    assertThat(folder.resolve("results.json")).content().contains("\"time-limit\"", "\"feasible\"");
  }

  @Test
  void aRunStoppedBeforeItsFirstSolveStillWritesPartialResults() throws IOException {
    terminal.interrupt();
    assertThat(stqp("run", file("s.yaml", STUDY), "--out", folder)).isEqualTo(3);
    assertThat(err.toString()).contains("--resume");
    assertThat(folder.resolve("results.json")).content().contains("\"partial\": true");
  }

  @Test
  void solvePrintsALinePerFileAndGoesOnAfterABadOne() throws IOException {
    Path good = file("good.csv", "1,0,3\n0,1,3\n3,3,0.6\n");
    assertThat(stqp("solve", "--json", good, file("bad.csv", "1,2\n2,NaN\n"), good)).isEqualTo(2);
    assertThat(err.toString()).hasLineCount(1).contains("bad.csv");
    List<String> lines = out.toString().lines().toList();
    assertThat(lines).hasSize(2);
    JsonNode answer = new ObjectMapper().readTree(lines.get(1));
    assertThat(answer.fieldNames())
        .toIterable()
        .containsExactly(
            "file", "status", "stopReason", "value", "lowerBound", "x", "labels", "seconds");
    assertThat(answer.get("value").asDouble()).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void maximisingGivesAnUpperBound() throws IOException {
    assertThat(stqp("solve", "--json", "--maximize", file("q.csv", "1,2\n2,1\n"))).isZero();
    JsonNode answer = new ObjectMapper().readTree(out.toString());
    assertThat(answer.get("value").asDouble()).isCloseTo(1.5, within(1e-12));
    assertThat(answer.get("upperBound").asDouble())
        .isBetween(answer.get("value").asDouble(), 1.5001);
    assertThat(answer.has("lowerBound")).isFalse();
  }

  @Test
  void onlyALimitMakesAnUnprovedSolveStatus3() throws IOException {
    Path hard =
        file(
            "hard.csv",
            Arrays.stream(Generators.nowak(100, 0.9, 1).toArray())
                .map(row -> Arrays.toString(row).replaceAll("[\\[\\] ]", ""))
                .collect(Collectors.joining("\n")));
    assertThat(stqp("solve", hard, "--time-limit", "0")).isEqualTo(3);
    assertThat(out.toString()).contains("not proved", "time-limit");
    assertThat(stqp("solve", hard, "--solver", "local")).isZero();
    assertThat(out.toString()).contains("feasible");
  }

  @Test
  void validateListsEveryFault() throws IOException {
    assertThat(stqp("validate", file("s.yaml", STUDY))).isZero();
    assertThat(stqp("validate", "--json", file("s.yaml", STUDY.replace("box", "bxo") + "sede: 1")))
        .isEqualTo(2);
    assertThat(err.toString()).hasLineCount(2);
    assertThat(new ObjectMapper().readTree(out.toString()).get("faults").findValuesAsText("line"))
        .containsExactly("2", "4");
  }

  @Test
  void badUsageGivesStatus2AndOneLine() throws IOException {
    Path matrix = file("q.csv", "1");
    for (Object[] args :
        new Object[][] {
          {"rnu"},
          {"run"},
          {"run", folder.resolve("absent.yaml")},
          {"run", file("s.yaml", STUDY), "--out", matrix},
          {"solve", matrix, "--gap", "2"},
          {"solve", matrix, "--threads", "0"},
          {"solve", matrix, "--time-limit", "NaN"},
          {"solve", matrix, "--solver", "atuo"},
          {"plugins", "--plugins", folder.resolve("absent")}
        }) {
      assertThat(stqp(args)).as(Arrays.toString(args)).isEqualTo(2);
      assertThat(err.toString()).hasLineCount(1).doesNotContain("Exception");
    }
  }

  @Test
  void helpAndPluginsDescribeTheProgram() {
    assertThat(stqp("--help")).isZero();
    assertThat(out.toString()).contains("validate", "Exit status");
    assertThat(stqp("help", "solve")).isZero();
    assertThat(out.toString()).contains("--time-limit");
    assertThat(stqp("plugins")).isZero();
    assertThat(out.toString()).contains("goe", "alpha (number above 0 and below 1)", "auto");
  }
}
