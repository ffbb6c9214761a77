package io.stqp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.stqp.PackagedJar;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The self-contained jar and the launcher. */
@Timeout(120)
class PackagedJarIT {
  @TempDir Path folder;

  @Test
  void everyModulesPluginsSurviveTheMerge() throws Exception {
    PackagedJar plugins = succeed("plugins");
    assertThat(plugins.out()).contains(" goe (", " wishart (", " cce (", " box (", " auto (");
    assertThat(plugins.err()).isEmpty();
  }

  /** Set the property stqp.newer.java to the java command of a recent JDK. */
  @Test
  void aNewerJavaGivesTheSameResultsWithoutWarnings() throws Exception {
    String newer = System.getProperty("stqp.newer.java", "");
    assumeTrue(!newer.isBlank());
    String scenario = Path.of("../examples/wishart.yaml").toAbsolutePath().toString();
    succeed("run", scenario, "--out", "old");
    PackagedJar run =
        PackagedJar.run(
            folder, PackagedJar.command(Path.of(newer), "run", scenario, "--out", "new"));
    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(folder.resolve("new/results.json"))
        .hasSameBinaryContentAs(folder.resolve("old/results.json"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aRunThatIsStoppedThenKilledResumesToTheSameResults() throws Exception {
    String paper = Files.readString(Path.of("../examples/paper.yaml"));
    Files.writeString(folder.resolve("s.yaml"), paper + "replications: 4\n");
    succeed("run", "s.yaml", "--out", "whole");

    Path checkpoint = folder.resolve("broken/checkpoint.bin");
    Process stopped = start("run", "s.yaml", "--out", "broken");
    awaitGrowth(checkpoint, 0, stopped);
    stopped.destroy();
    assertThat(stopped.waitFor()).isNotZero();
    assertThat(folder.resolve("broken/results.json")).content().contains("\"partial\": true");

    Process killed = start("run", "s.yaml", "--out", "broken", "--resume");
    awaitGrowth(checkpoint, Files.size(checkpoint), killed);
    assertThat(killed.destroyForcibly().waitFor()).isNotZero();

    succeed("run", "s.yaml", "--out", "broken", "--resume");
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
    assertThat(PackagedJar.runInHeap(folder, 40, "run", "s.yaml").status()).isZero();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theLauncherCopesWithALinkADamagedArchiveAMissingLocaleAndATypo() throws Exception {
    Path target = Files.createDirectories(folder.resolve("a checkout/app/target"));
    Files.copy(PackagedJar.FILE, target.resolve("stqp.jar"));
    Files.copy(Path.of("../stqp"), folder.resolve("a checkout/stqp"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/stqp"));
    for (int round = 0; round < 2; round++) {
      PackagedJar run = PackagedJar.run(folder, PackagedJar.process(link, "--version"));
      assertThat(run.status()).isZero();
      assertThat(run.out()).matches("stqp \\d\\S*\\n");
      assertThat(run.err()).isEmpty();
      try (var archives = Files.newDirectoryStream(target, "*.jsa")) {
        Path archive = archives.iterator().next();
        Files.delete(archive);
        Files.writeString(archive, "damaged");
      }
    }
    for (String variable : List.of("LANG", "LC_TIME")) {
      // The shell makes the name, since this JVM's own locale may be unable to.
      String script = "f=$(printf 'pr\\303\\251.csv'); echo 2 >$f; \"$0\" solve $f; rm $f";
      ProcessBuilder foreign = PackagedJar.process("sh", "-c", script, link);
      foreign.environment().keySet().removeIf(name -> name.startsWith("LC_"));
      foreign.environment().put("LANG", "C.UTF-8");
      foreign.environment().put(variable, "xx_XX.UTF-8");
      assertThat(PackagedJar.run(folder, foreign).out()).contains("pré.csv: optimal");
    }
    ProcessBuilder tuned = PackagedJar.process(link, "--version");
    tuned.environment().put("JAVA_OPTS", "-Xmx200m");
    assertThat(PackagedJar.run(folder, tuned).status()).isZero();
    tuned.environment().put("JAVA_OPTS", "-XX:MaxRamPercent=50");
    assertThat(PackagedJar.run(folder, tuned).err()).contains("MaxRamPercent");
  }

  @Test
  void theInstalledJarIsPlainAndNamed() throws IOException {
    try (var jars = Files.newDirectoryStream(Path.of("target"), "stqp-app-*[0-9T].jar");
        ZipFile plain = new ZipFile(jars.iterator().next().toFile())) {
      assertThat(
              plain.stream().map(entry -> entry.getName()).filter(name -> name.endsWith(".class")))
          .allMatch(name -> name.startsWith("io/stqp/") || name.equals("module-info.class"));
      ModuleDescriptor module =
          ModuleDescriptor.read(plain.getInputStream(plain.getEntry("module-info.class")));
      assertThat(module.name()).isEqualTo("io.stqp.app");
      assertThat(module.exports())
          .extracting(ModuleDescriptor.Exports::source)
          .contains("io.stqp.engine")
          .noneMatch(name -> name.matches(".*(internal|cli).*"));
    }
  }

  private static void awaitGrowth(Path file, long size, Process process)
      throws InterruptedException {
    while (file.toFile().length() <= size && process.isAlive()) {
      Thread.sleep(5);
    }
  }

  private PackagedJar succeed(Object... arguments) throws Exception {
    PackagedJar run = PackagedJar.run(folder, arguments);
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  private Process start(Object... arguments) throws IOException {
    return PackagedJar.command(PackagedJar.JAVA, arguments)
        .directory(folder.toFile())
        .redirectOutput(Redirect.DISCARD)
        .redirectError(Redirect.DISCARD)
        .start();
  }
}
