package io.stqp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.stqp.PackagedJar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the example plugin against the packaged jar, as it is and with a slip in its scale. */
class CheckModelIT {
  private static final Path EXAMPLE = PackagedJar.EXAMPLES.resolve("plugin-student-t");
  private static final Path SCENARIO = EXAMPLE.resolve("scenario.yaml");

  @TempDir Path folder;

  @Test
  void theExamplePluginPassesAndKeepsItsPromises() throws Exception {
    Path plugins = build(source());
    PackagedJar check =
        PackagedJar.run(folder, "check-model", SCENARIO, "--plugins", plugins, "--json");
    assertThat(check.status()).as(check.err()).isZero();
    assertThat(check.json().get("passed").asBoolean()).isTrue();
    assertThat(check.json().get("checks").findValuesAsText("name")).contains("goodness-of-fit");

    PackagedJar run = PackagedJar.run(folder, "run", SCENARIO, "--plugins", plugins, "--json");
    JsonNode decision = run.json().get("decisions").get(2);
    assertThat(decision.at("/parameters/alpha").asDouble()).isEqualTo(0.9);
    assertThat(decision.get("outOfSampleCoverage").asDouble()).isCloseTo(0.9, within(0.012));
  }

  @Test
  void failsAGaussianModelThatDeclaresBetaAsItsScale() throws Exception {
    String slip =
        source()
            .replace("Math.sqrt(2) * Math.abs(beta)", "beta")
            .replace("beta / divisor", "beta")
            .replace("TDistribution(degrees)", "TDistribution()")
            .replace("TDistribution", "NormalDistribution");
    PackagedJar check = PackagedJar.run(folder, "check-model", SCENARIO, "--plugins", build(slip));
    assertThat(check.status()).as(check.err()).isEqualTo(1);
    assertThat(check.out()).contains("FAILED", "the scale is off by a factor of about 1.41");
  }

  private static String source() throws IOException {
    return Files.readString(EXAMPLE.resolve("src/main/java/com/example/studentt/StudentT.java"));
  }

  private Path build(String source) throws IOException {
    Path file = Files.writeString(folder.resolve("StudentT.java"), source);
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    Path resources = EXAMPLE.resolve("src/main/resources");
    tool("javac", "-encoding", "UTF-8", "-cp", PackagedJar.FILE, "-d", classes, file);
    tool("jar", "-cf", plugins.resolve("plugin.jar"), "-C", classes, ".", "-C", resources, ".");
    return plugins;
  }

  private static void tool(String name, Object... arguments) {
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
        .isZero();
  }
}
