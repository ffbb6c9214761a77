package io.stqp.output.internal.folder;

import io.stqp.problem.InvalidInputException;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;

/**
 * A hidden file with a line for each content that stqp has written to a folder: its size, its
 * CRC-32 and its name. Lines are only ever appended, so neither a kill nor two commands at once can
 * lose one.
 */
final class Ledger {
  static final String NAME = ".stqp-written";
  private static final String HEADING =
      "# What stqp wrote here and may replace: bytes, CRC-32, name";

  private final Path folder;
  private final Set<String> entries = new HashSet<>();

  private Ledger(Path folder) {
    this.folder = folder;
  }

  /** Returns a folder's ledger, which is empty if it has none. */
  static Ledger read(Path folder) {
    Ledger ledger = new Ledger(folder);
    Path file = folder.resolve(NAME);
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      boolean plain = Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
      String text = plain ? text(file) : "";
      if (!plain || !(text.isEmpty() || text.startsWith(HEADING))) {
        throw new InvalidInputException(
            "cannot write to " + folder + ": stqp did not write " + file + "; move it away");
      }
      text.lines().filter(line -> !line.equals(HEADING)).forEach(ledger.entries::add);
    }
    return ledger;
  }

  /** Returns the line for a file's content under a name. */
  static String entry(Path file, String name) throws IOException {
    CRC32 checksum = new CRC32();
    long size = 0;
    try (InputStream in = new FileInputStream(file.toFile())) {
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        checksum.update(buffer, 0, count);
        size += count;
      }
    }
    return size + " " + Long.toHexString(checksum.getValue()) + " " + name;
  }

  /** Tells whether a file of the folder is as stqp wrote it. */
  boolean holds(String name) {
    try {
      return !entries.isEmpty() && entries.contains(entry(folder.resolve(name), name));
    } catch (IOException unreadable) {
      return false;
    }
  }

  Set<String> names() {
    Set<String> names = new HashSet<>();
    for (String entry : entries) {
      String[] parts = entry.split(" ", 3);
      if (parts.length == 3) {
        names.add(parts[2]);
      }
    }
    return names;
  }

  void append(List<String> added) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String entry : added) {
      if (entries.add(entry)) {
        // The line break goes first, so that it also ends a line that a kill has torn.
        text.append('\n').append(entry);
      }
    }
    if (text.isEmpty()) {
      return;
    }
    Path file = folder.resolve(NAME);
    try (FileOutputStream out = new FileOutputStream(file.toFile(), true)) {
      out.write(((Files.size(file) == 0 ? HEADING : "") + text).getBytes(StandardCharsets.UTF_8));
      out.getFD().sync();
    }
  }

  private static String text(Path file) {
    try (InputStream in = new FileInputStream(file.toFile())) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + e.getMessage(), e);
    }
  }
}
