package io.stqp.output.internal.folder;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Recognises the files of stqp that the {@link Ledger} lacks: checkpoints, which the engine writes,
 * and the outputs of release 0.1.0, or of a folder that was copied without its hidden files.
 */
final class UnloggedFiles {
  private static final String RUN_RECORD = "run.json";

  /** Copying a folder gives its files new times, in any order. */
  private static final Duration TIME_TO_COPY = Duration.ofMinutes(1);

  /**
   * A header of 32 bytes, then a record: its length, the length of a unit's name, and that name. A
   * kill may leave the file empty, or with the header alone, which is then told from text.
   */
  private static final String CHECKPOINT_START =
      ".{36}\\x00{3}[^\\x00][\\w/]\\p{Graph}{2}.*|(?=.*[^\\p{Print}\\s]).{32}|";

  private static final String EXPORT_START =
      "(%%MatrixMarket [a-z ]+\\n%|\\\\) instance \\d+, .*"
          + "|matrix,lp,instance,counterpart,label,level,riskAversion\\R.*";

  private final Path folder;
  private final Ledger ledger;

  /** For each file that a run's record lists, the time after which a change is not that run's. */
  private final Map<String, Instant> listed = new HashMap<>();

  UnloggedFiles(Path folder, Ledger ledger) {
    this.folder = folder;
    this.ledger = ledger;
    // A run that was killed between two renames left its record under a temporary name.
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName());
        if (name.equals(RUN_RECORD) ? !ledger.holds(name) : isTemporary(name)) {
          addOutputs(file);
        }
      }
    } catch (IOException absentOrUnreadable) {
      listed.clear();
    }
  }

  Set<String> listed() {
    return listed.keySet();
  }

  boolean isOurs(String name) {
    Path file = folder.resolve(name);
    try {
      Instant latest = listed.get(name);
      if (latest != null) {
        return !Files.getLastModifiedTime(file).toInstant().isAfter(latest);
      }
      if (name.equals(OutputFolder.CHECKPOINT)) {
        return startsWith(file, CHECKPOINT_START);
      }
      return !ledger.names().contains(name) && startsWith(file, EXPORT_START);
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static boolean isTemporary(String name) {
    return name.endsWith(".tmp") && name.matches("\\.\\d+\\.[0-9a-f]+\\.tmp");
  }

  private void addOutputs(Path record) throws IOException {
    List<String> names = outputs(record);
    if (!names.isEmpty()) {
      Instant latest = Files.getLastModifiedTime(record).toInstant().plus(TIME_TO_COPY);
      if (record.endsWith(RUN_RECORD)) {
        names.add(RUN_RECORD);
      }
      for (String name : names) {
        listed.merge(name, latest, (one, other) -> one.isAfter(other) ? one : other);
      }
    }
  }

  /** Returns no names if the file is not the record of a run. */
  private static List<String> outputs(Path record) {
    List<String> names = new ArrayList<>();
    if (!Files.isRegularFile(record, LinkOption.NOFOLLOW_LINKS)) {
      return names;
    }
    try (JsonParser json = new JsonFactory().createParser(record.toFile())) {
      boolean ours = false;
      while (json.nextToken() != null) {
        ours |= "stqp".equals(json.currentName());
        if (ours && json.hasToken(JsonToken.START_ARRAY) && "outputs".equals(json.currentName())) {
          while (json.nextToken() == JsonToken.VALUE_STRING) {
            names.add(json.getText());
          }
        }
      }
    } catch (IOException damaged) {
      names.clear();
    }
    return names;
  }

  private static boolean startsWith(Path file, String pattern) throws IOException {
    try (InputStream in = new FileInputStream(file.toFile())) {
      return new String(in.readNBytes(200), StandardCharsets.ISO_8859_1).matches("(?s)" + pattern);
    }
  }
}
