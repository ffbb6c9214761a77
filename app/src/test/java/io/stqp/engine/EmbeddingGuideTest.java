package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The guide quotes the example project, and that compiles against this build. */
class EmbeddingGuideTest {
  private static final Path SOURCES =
      Path.of("../examples/embedding/src/main/java/com/example/embedding");
  private static final Path BUILDER = SOURCES.resolve("WithBuilder.java");
  private static final Path GUICE = SOURCES.resolve("WithGuice.java");

  @Test
  void theExampleCompiles(@TempDir Path classes) {
    String[] command = {
      "-proc:none",
      "-cp",
      System.getProperty("java.class.path"),
      "-d",
      classes.toString(),
      BUILDER.toString(),
      GUICE.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, command)).isZero();
  }

  @Test
  void everySnippetOfTheGuideIsInTheExample() throws IOException {
    String example = Files.readString(BUILDER) + Files.readString(GUICE);
    List<String> snippets =
        Pattern.compile("(?s)```java(.*?)```")
            .matcher(Files.readString(Path.of("../docs/embedding.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(snippets)
        .isNotEmpty()
        .allSatisfy(code -> assertThat(example).containsIgnoringWhitespaces(code));
  }
}
