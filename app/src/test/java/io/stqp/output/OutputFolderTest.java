package io.stqp.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.output.internal.folder.Content;
import io.stqp.output.internal.folder.OutputFolder;
import io.stqp.output.internal.folder.StagedFiles;
import io.stqp.problem.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir Path folder;

  @Test
  void aFullDiskLeavesEveryEarlierFileAndNoOther() throws IOException {
    write("a.csv", "old");
    Map<String, Content> files = new LinkedHashMap<>();
    files.put("a.csv", out -> out.write("new"));
    files.put(
        "b.csv",
        out -> {
          throw new IOException("No space left on device");
        });
    assertThatThrownBy(() -> replace(OutputFolder.open(folder, List.of()), files))
        .hasMessageContainingAll("b.csv", "No space left");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", ".stqp-written");
    assertThat(folder.resolve("a.csv")).hasContent("old");
  }

  @Test
  void aKillBetweenTwoRenamesOrWithinTheLedgerLeavesTheFolderUsable() throws IOException {
    write("a.csv", "old");
    write("a.csv", "new");
    Files.writeString(folder.resolve("a.csv"), "old");
    Files.writeString(folder.resolve(".stqp-written"), "\n12 ab", StandardOpenOption.APPEND);
    write("a.csv", "newer");
    write("a.csv", "newest");
    assertThat(folder.resolve("a.csv")).hasContent("newest");
  }

  @Test
  void aNameCannotLeadOutOfTheFolder() {
    OutputFolder inner = OutputFolder.open(folder.resolve("inner"), List.of());
    for (String name : List.of("../a.csv", "x/../../a.csv", folder.resolve("a.csv").toString())) {
      assertThatThrownBy(() -> replace(inner, Map.of(name, out -> out.write("text"))))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("outside");
    }
    assertThat(folder).isEmptyDirectory();
  }

  private void write(String name, String text) {
    replace(OutputFolder.open(folder, List.of()), Map.of(name, out -> out.write(text)));
  }

  private static void replace(OutputFolder folder, Map<String, Content> files) {
    try (StagedFiles staged = folder.stage()) {
      files.forEach(staged::add);
      staged.commit();
    }
  }
}
