package io.stqp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.engine.Engine;
import io.stqp.engine.RunOptions;
import io.stqp.scenario.Scenario;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command replaces or removes an input or a file of the user, or follows a link. */
class FolderSafetyTest extends CommandFixture {
  private static final String LEDGER = "out/.stqp-written";
  private static final String STUDY =
      """
      model: {type: goe, nominal: [[1, 0], [0, 2]], beta: 1}
      counterparts: [here-and-now, {type: cce, alpha: [0.6, 0.9]}]
      """;
  private static final String FITTED =
      """
      model: {type: goe, samples: [a.csv, b.csv]}
      counterparts: [here-and-now]
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "results.json",
        "run.json",
        "weights.csv",
        "report.html",
        "figures/weights.csv",
        "figures",
        "checkpoint.bin",
        "summary.csv/notes.txt",
        ".stqp-written"
      })
  void aFileOfTheUserIsRefusedBeforeAnySolve(String name) throws IOException {
    file("out/" + name, "{\"mine\": \"a month of work, which nothing can bring back\"}");
    assertRefused("run", STUDY, name.replace("/notes.txt", ""));
  }

  @Test
  void soIsOneWithTheNameOfAFittedMatrix() throws IOException {
    writeSamples();
    file("out/fit-nominal.csv", "mine");
    assertRefused("run", FITTED, "fit-nominal.csv");
    assertThat(command("run", STUDY)).isZero();
    assertThat(folder.resolve("out/fit-nominal.csv")).hasContent("mine");
  }

  @Test
  void anInputIsNotReplaced() throws IOException {
    file("out/weights.csv", "1,0\n0,2\n");
    assertRefused("run", withNominal("out/../out/weights.csv"), "weights.csv: it is also an input");
  }

  @Test
  void norIsTheScenario() throws IOException {
    Path scenario = file("out/run.json", STUDY);
    assertThat(stqp("run", scenario, "--out", folder.resolve("out"))).isEqualTo(2);
    assertThat(err.toString()).contains("run.json: it is also an input");
    assertThat(scenario).hasContent(STUDY);
  }

  @Test
  void anOutdatedFileStaysWhileItIsAnInput() throws IOException {
    writeSamples();
    assertThat(command("run", FITTED)).isZero();
    assertThat(command("run", withNominal("out/fit-nominal.csv"))).isZero();
    assertThat(folder.resolve("out/fit-nominal.csv")).exists();
    assertThat(command("run", STUDY)).isZero();
    assertThat(folder.resolve("out/fit-nominal.csv")).doesNotExist();
  }

  @Test
  void anOutputThatTheUserChangedIsNeitherReplacedNorRemoved() throws IOException {
    command("run", STUDY + "replications: 2");
    Path outdated = file("out/replications.csv", "annotated");
    assertThat(command("run", STUDY)).isZero();
    assertThat(outdated).hasContent("annotated");
    file("out/weights.csv", "annotated");
    assertRefused("run", STUDY, "weights.csv: it has changed since stqp wrote it");
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @ValueSource(strings = {"figures", "checkpoint.bin", "results.json", ".stqp-written"})
  void noLinkIsFollowed(String name) throws IOException {
    Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
    Files.createDirectory(folder.resolve("out"));
    Files.createSymbolicLink(
        folder.resolve("out/" + name),
        name.equals("figures") ? elsewhere : elsewhere.resolve(name));
    assertRefused("run", STUDY, name);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theFolderItselfMayBeALink() throws IOException {
    Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
    Files.createSymbolicLink(folder.resolve("out"), elsewhere);
    assertThat(command("run", STUDY)).isZero();
    assertThat(command("run", STUDY)).isZero();
    assertThat(elsewhere.resolve("results.json")).exists();
  }

  @Test
  void aFolderWithoutALedgerIsJudgedByItsRunRecord() throws IOException {
    command("run", STUDY + "replications: 2");
    Files.delete(folder.resolve(LEDGER));
    Path weights = folder.resolve("out/weights.csv");
    FileTime written = Files.getLastModifiedTime(weights);
    Files.setLastModifiedTime(weights, FileTime.from(Instant.now().plusSeconds(3600)));
    assertRefused("run", STUDY, "weights.csv: it has changed");
    Files.setLastModifiedTime(weights, written);
    assertThat(command("run", STUDY)).isZero();
    assertThat(folder.resolve("out/replications.csv")).doesNotExist();
  }

  @Test
  void soIsOneThatTheFirstReleaseLeftBetweenTwoRenames() throws IOException {
    command("run", STUDY);
    Files.delete(folder.resolve(LEDGER));
    Files.move(folder.resolve("out/run.json"), folder.resolve("out/.9.1f2e3d.tmp"));
    assertThat(command("run", STUDY)).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 32, 60})
  void aCheckpointOfTheFirstReleaseIsReplaced(int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length + 60).position(32).putInt(51).putInt(7);
    bytes.put("0/0/1/2".getBytes(StandardCharsets.UTF_8));
    Path checkpoint = file("out/checkpoint.bin", "");
    Files.write(checkpoint, Arrays.copyOf(bytes.array(), length));
    assertThat(command("run", STUDY)).as(err.toString()).isZero();
    assertThat(checkpoint).doesNotExist();
  }

  @Test
  void aCheckpointBeyondRecognitionIsCalledDamagedAndKept() throws IOException {
    file("out/checkpoint.bin", "x".repeat(32));
    assertRefused("run", STUDY, "checkpoint.bin: it is damaged, or is no checkpoint");
  }

  @Test
  void aCheckpointOfTheEngineIsRecognised() throws IOException {
    Path checkpoint = folder.resolve("out/checkpoint.bin");
    try (Engine engine = Engine.create()) {
      Scenario scenario = Scenario.read(file("s.yaml", STUDY));
      engine.run(scenario, RunOptions.defaults().withCheckpoint(checkpoint, false));
    }
    assertThat(checkpoint).exists();
    assertThat(command("run", STUDY + "seed: 2")).as(err.toString()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"index.csv", "instance-1-cce-alpha-0.9.lp"})
  void anExportThatMeetsAFileOfTheUserWritesNothing(String name) throws IOException {
    file("out/" + name, "mine");
    assertRefused("export", STUDY, name);
  }

  @Test
  void anExportReplacesItsOwnFilesButNotOneThatItReads() throws IOException {
    assertThat(command("export", STUDY)).isZero();
    assertThat(command("run", STUDY)).isZero();
    assertThat(folder.resolve("out/index.csv")).exists();
    assertThat(command("export", STUDY.replace("beta: 1", "beta: 2"))).isZero();
    Files.delete(folder.resolve(LEDGER));
    assertThat(command("export", STUDY)).isZero();
    assertRefused("export", withNominal("out/instance-1-cce-alpha-0.9.mtx"), "also an input");
  }

  @Test
  void anExportThatIsStoppedLeavesNothingBehind() throws IOException {
    terminal.interrupt();
    assertThat(command("export", STUDY)).isEqualTo(3);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  private static String withNominal(String file) {
    return STUDY.replace("[[1, 0], [0, 2]]", file);
  }

  private void writeSamples() throws IOException {
    file("a.csv", "1,0.1\n0.1,2\n");
    file("b.csv", "2,0.3\n0.3,1\n");
  }

  private int command(String name, String scenario) throws IOException {
    return stqp(name, file("s.yaml", scenario), "--out", folder.resolve("out"));
  }

  /** A solve would have printed its results, and left a checkpoint. */
  private void assertRefused(String command, String scenario, String cause) throws IOException {
    file("s.yaml", scenario);
    Map<Path, String> before = contents();
    assertThat(command(command, scenario)).isEqualTo(2);
    assertThat(err.toString()).hasLineCount(1).contains(cause);
    assertThat(out.toString()).isEmpty();
    assertThat(contents()).isEqualTo(before);
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        boolean plain = Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
        contents.put(file, plain ? Files.readString(file) : "");
      }
    }
    return contents;
  }
}
