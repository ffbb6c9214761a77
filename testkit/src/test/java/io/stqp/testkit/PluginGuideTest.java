package io.stqp.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds each piece of Java in the plugin guide to the compiled source that is linked above it. */
class PluginGuideTest {
  private static final Path GUIDE = Path.of("..", "docs", "plugins.md");
  private static final Pattern LINKED_SNIPPET =
      Pattern.compile("\\(([^()\\s]+\\.java)\\)[^\\n]*\\n\\n```java\\n(.*?)```", Pattern.DOTALL);

  @Test
  void everySnippetStandsInItsSource() throws IOException {
    String guide = Files.readString(GUIDE).replace("\r", "");
    List<MatchResult> snippets = LINKED_SNIPPET.matcher(guide).results().toList();
    assertThat(snippets).isNotEmpty().hasSize(guide.split("```java", -1).length - 1);
    for (MatchResult snippet : snippets) {
      assertThat(Files.readString(GUIDE.resolveSibling(snippet.group(1))))
          .containsIgnoringWhitespaces(snippet.group(2));
    }
  }
}
