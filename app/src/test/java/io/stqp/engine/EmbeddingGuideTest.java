package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The guide quotes the example project, and that compiles against this build. */
class EmbeddingGuideTest {
  private static final Path SOURCES =
      Path.of("../examples/embedding/src/main/java/com/example/embedding");

  @Test
  void theExampleCompiles(@TempDir Path classes) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes.toString()));
    sources().forEach(source -> command.add(source.toString()));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, command.toArray(String[]::new)))
        .isZero();
  }

  @Test
  void everySnippetOfTheGuideIsInTheExample() throws IOException {
    StringBuilder example = new StringBuilder();
    for (Path source : sources()) {
      example.append(Files.readString(source));
    }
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

  private static List<Path> sources() throws IOException {
    try (Stream<Path> files = Files.list(SOURCES)) {
      return files.toList();
    }
  }
}
