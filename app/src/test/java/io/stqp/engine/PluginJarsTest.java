package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.counterpart.CounterpartProvider;
import io.stqp.scenario.PluginSpec;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Outside jars, compiled here so that the test's own class path does not hold them. */
class PluginJarsTest {
  private static final String SERVICE = "META-INF/services/" + CounterpartProvider.class.getName();
  private static final String TEMPLATE =
      """
      import io.stqp.counterpart.*;
      public class %s implements CounterpartProvider {
        public String name() { return "%s"; }
        public String description() { return "For tests."; }
        public Counterpart reformulate(Uncertainty u, io.stqp.plugin.Arguments a) { %s }
        %s
      }
      """;
  private static final String MEAN = "return Counterpart.of(u.model().mean());";
  private static final String THROW = "throw new IllegalStateException(\"boom\");";

  @TempDir static Path classes;
  @TempDir Path folder;

  @BeforeAll
  static void compile() throws IOException {
    List<String> command =
        new ArrayList<>(List.of("-proc:none", "-cp", System.getProperty("java.class.path")));
    for (String[] parts :
        new String[][] {
          {"Good", "good", MEAN, ""},
          {"Twin", "cce", MEAN, ""},
          {"Later", "later", MEAN, "public int spiVersion() { return 2; }"},
          {"Stillborn", "stillborn", MEAN, "public Stillborn() { " + THROW + " }"},
          {"Thrower", "thrower", THROW, ""}
        }) {
      Path source = classes.resolve(parts[0] + ".java");
      command.add(Files.writeString(source, TEMPLATE.formatted((Object[]) parts)).toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, command.toArray(String[]::new)))
        .isZero();
  }

  @Test
  void aJarInAFolderServesScenariosAndALibraryBesideItDrawsAWarning() throws IOException {
    jar("good.jar", "Good");
    zip("library.jar", Map.of("notes.txt", new byte[0]));
    try (Engine engine = open()) {
      Results results = engine.run(Scenarios.small().counterpart(PluginSpec.of("good")).build());
      assertThat(results.comparison()).anyMatch(row -> row.variant().counterpart().equals("good"));
      assertThat(engine.warnings()).singleElement().asString().contains("library.jar");
      assertThat(engine.schema().toString()).contains("good");
    }
  }

  @Test
  void aHostsClassLoaderServesToo() throws IOException {
    URL[] urls = {jar("good.jar", "Good").toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(urls, getClass().getClassLoader());
        Engine engine = Engine.builder().classLoader(loader).build()) {
      assertThat(engine.plugins()).extracting(InstalledPlugin::name).contains("good", "auto");
    }
  }

  @Test
  void aClashOfNamesNamesBothSources() throws IOException {
    jar("twin.jar", "Twin");
    assertRefused("'cce'", "twin.jar", "core");
  }

  @Test
  void twoCopiesOfOneJarClash() throws IOException {
    jar("good-1.jar", "Good");
    jar("good-2.jar", "Good");
    assertRefused("good-1.jar", "good-2.jar");
  }

  @Test
  void aJarWithoutAProviderIsNamed() throws IOException {
    zip("bare.jar", Map.of("Good.class", bytes("Good")));
    assertRefused("bare.jar", "META-INF/services");
  }

  @Test
  void aJarThatLacksItsProviderIsNamed() throws IOException {
    zip("hollow.jar", Map.of(SERVICE, "Gone".getBytes(StandardCharsets.UTF_8)));
    assertRefused("hollow.jar", "Gone");
  }

  @Test
  void aFileThatIsNoJarIsNamed() throws IOException {
    Files.writeString(folder.resolve("page.jar"), "<html>");
    assertRefused("page.jar", "not a readable jar");
  }

  @Test
  void aJarForALaterJavaIsNamed() throws IOException {
    byte[] future = bytes("Good");
    future[7] = 120; // The low byte of the class file's major version.
    zip(
        "future.jar",
        Map.of("Good.class", future, SERVICE, "Good".getBytes(StandardCharsets.UTF_8)));
    assertRefused("future.jar", "later Java");
  }

  @Test
  void aJarForALaterSpiIsNamed() throws IOException {
    jar("later.jar", "Later");
    assertRefused("later.jar", "SPI version 2");
  }

  @Test
  void aConstructorThatThrowsIsNamed() throws IOException {
    jar("stillborn.jar", "Stillborn");
    assertRefused("stillborn.jar", "boom");
  }

  @Test
  void aPluginThatThrowsIsNamed() throws IOException {
    jar("thrower.jar", "Thrower");
    try (Engine engine = open()) {
      assertThatThrownBy(
              () -> engine.run(Scenarios.small().counterpart(PluginSpec.of("thrower")).build()))
          .isInstanceOf(PluginException.class)
          .hasMessageContainingAll("the counterpart 'thrower' (thrower.jar)", "boom");
    }
  }

  private Engine open() {
    return Engine.builder().pluginDirectory(folder).build();
  }

  private void assertRefused(String... parts) {
    assertThatThrownBy(this::open).hasMessageContainingAll(parts).message().doesNotContain("\n");
  }

  private Path jar(String name, String provider) throws IOException {
    return zip(
        name,
        Map.of(
            provider + ".class",
            bytes(provider),
            SERVICE,
            provider.getBytes(StandardCharsets.UTF_8)));
  }

  private static byte[] bytes(String type) throws IOException {
    return Files.readAllBytes(classes.resolve(type + ".class"));
  }

  private Path zip(String name, Map<String, byte[]> entries) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return folder.resolve(name);
  }
}
