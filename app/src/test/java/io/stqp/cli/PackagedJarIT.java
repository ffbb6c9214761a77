package io.stqp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The self-contained jar, alone in an empty folder, and the launcher. */
@Timeout(120)
class PackagedJarIT {
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  @TempDir Path folder;

  @BeforeEach
  void copyTheJar() throws IOException {
    Files.copy(Path.of("target/stqp.jar"), folder.resolve("stqp.jar"));
  }

  @Test
  void everyModulesPluginsSurviveTheMerge() throws Exception {
    assertThat(jar(JAVA, "plugins").waitFor()).isZero();
    assertThat(folder.resolve("stdout"))
        .content()
        .contains(" goe (", " wishart (", " cce (", " box (", " auto (");
    assertThat(folder.resolve("stderr")).isEmptyFile();
  }

  /** Set the property stqp.newer.java to the java command of a recent JDK. */
  @Test
  void aNewerJavaGivesTheSameResultsWithoutWarnings() throws Exception {
    String newer = System.getProperty("stqp.newer.java", "");
    assumeTrue(!newer.isBlank());
    String scenario = Path.of("../examples/wishart.yaml").toAbsolutePath().toString();
    assertThat(jar(JAVA, "run", scenario, "--out", "old").waitFor()).isZero();
    assertThat(jar(Path.of(newer), "run", scenario, "--out", "new").waitFor()).isZero();
    assertThat(folder.resolve("stderr")).isEmptyFile();
    assertThat(folder.resolve("new/results.json"))
        .hasSameBinaryContentAs(folder.resolve("old/results.json"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aRunThatIsStoppedThenKilledResumesToTheSameResults() throws Exception {
    String paper = Files.readString(Path.of("../examples/paper.yaml"));
    Files.writeString(folder.resolve("s.yaml"), paper + "replications: 4\n");
    assertThat(jar(JAVA, "run", "s.yaml", "--out", "whole").waitFor()).isZero();

    Path checkpoint = folder.resolve("broken/checkpoint.bin");
    Process stopped = jar(JAVA, "run", "s.yaml", "--out", "broken");
    awaitGrowth(checkpoint, 0, stopped);
    stopped.destroy();
    assertThat(stopped.waitFor()).isNotZero();
    assertThat(folder.resolve("broken/results.json")).content().contains("\"partial\": true");

    Process killed = jar(JAVA, "run", "s.yaml", "--out", "broken", "--resume");
    awaitGrowth(checkpoint, Files.size(checkpoint), killed);
    assertThat(killed.destroyForcibly().waitFor()).isNotZero();

    assertThat(jar(JAVA, "run", "s.yaml", "--out", "broken", "--resume").waitFor()).isZero();
    assertThat(folder.resolve("broken/results.json"))
        .hasSameBinaryContentAs(folder.resolve("whole/results.json"));
    assertThat(checkpoint).doesNotExist();
  }

  /** Keeping these draws would take several times the heap. */
  @Test
  void drawsAreStreamed() throws Exception {
    Files.writeString(
        folder.resolve("s.yaml"),
        "model: {type: goe, nominal: {type: uniform, dimension: 20}, beta: 1}\n"
            + "counterparts: [box]\nevaluation: {realizations: 50000, out-of-sample: 50000}");
    assertThat(
            start(List.of(JAVA.toString(), "-Xmx40m", "-jar", "stqp.jar", "run", "s.yaml"))
                .waitFor())
        .isZero();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theLauncherWorksThroughALinkAndSurvivesADamagedArchive() throws Exception {
    Path target = Files.createDirectories(folder.resolve("a checkout/app/target"));
    Files.move(folder.resolve("stqp.jar"), target.resolve("stqp.jar"));
    Files.copy(Path.of("../stqp"), folder.resolve("a checkout/stqp"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/stqp"));
    for (int round = 0; round < 2; round++) {
      assertThat(start(List.of(link.toString(), "--version")).waitFor()).isZero();
      assertThat(folder.resolve("stdout")).content().matches("stqp \\d\\S*\n");
      assertThat(folder.resolve("stderr")).isEmptyFile();
      try (var archives = Files.newDirectoryStream(target, "*.jsa")) {
        Path archive = archives.iterator().next();
        Files.delete(archive);
        Files.writeString(archive, "damaged");
      }
    }
  }

  @Test
  void theInstalledJarIsPlainAndNamed() throws IOException {
    try (var jars = Files.newDirectoryStream(Path.of("target"), "stqp-app-*[0-9T].jar");
        ZipFile plain = new ZipFile(jars.iterator().next().toFile())) {
      assertThat(
              plain.stream().map(entry -> entry.getName()).filter(name -> name.endsWith(".class")))
          .allMatch(name -> name.startsWith("io/stqp/"));
      assertThat(plain.getInputStream(plain.getEntry("META-INF/MANIFEST.MF")))
          .asString(StandardCharsets.UTF_8)
          .contains("Automatic-Module-Name: io.stqp.app");
    }
  }

  private static void awaitGrowth(Path file, long size, Process process)
      throws InterruptedException {
    while (file.toFile().length() <= size && process.isAlive()) {
      Thread.sleep(5);
    }
  }

  private Process jar(Path java, String... args) throws IOException {
    List<String> command = new ArrayList<>(List.of(java.toString(), "-jar", "stqp.jar"));
    command.addAll(List.of(args));
    return start(command);
  }

  private Process start(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    // Java announces these on standard error.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return builder
        .redirectOutput(folder.resolve("stdout").toFile())
        .redirectError(folder.resolve("stderr").toFile())
        .start();
  }
}
