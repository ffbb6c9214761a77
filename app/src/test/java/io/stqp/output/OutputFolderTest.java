package io.stqp.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.output.internal.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir Path folder;

  @Test
  void aFullDiskLeavesEveryEarlierFileAndNoOther() throws IOException {
    Files.writeString(folder.resolve("a.csv"), "old");
    Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
    files.put("a.csv", out -> out.write("new"));
    files.put(
        "b.csv",
        out -> {
          throw new IOException("No space left on device");
        });
    assertThatThrownBy(() -> OutputFolder.replace(folder, files))
        .hasMessageContainingAll("b.csv", "No space left");
    assertThat(folder.toFile().list()).containsExactly("a.csv");
    assertThat(folder.resolve("a.csv")).hasContent("old");
  }
}
