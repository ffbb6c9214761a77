package io.stqp.output.internal.folder;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Files that are written beside their places and renamed only when all are complete. So a refusal
 * or a full disk leaves every earlier file as it was. A failure to write is an {@link
 * UncheckedIOException} with a message for the user.
 */
public final class StagedFiles implements AutoCloseable {
  private static final String UNCHANGED = "; earlier files are unchanged";

  private final OutputFolder folder;
  private final Path path;
  private final Ledger ledger;
  private final String suffix = "." + Long.toHexString(System.nanoTime()) + ".tmp";
  private final Map<Path, Path> targetsByTemporary = new LinkedHashMap<>();
  private final List<String> entries = new ArrayList<>();

  StagedFiles(OutputFolder folder, Path path, Ledger ledger) {
    this.folder = folder;
    this.path = path;
    this.ledger = ledger;
  }

  /** Writes a file in UTF-8 under a temporary name, if its place is free or may be replaced. */
  public void add(String name, Content content) {
    folder.requireReplaceable(name);
    Path target = path.resolve(name);
    Path temporary = target.resolveSibling("." + targetsByTemporary.size() + suffix);
    try {
      Path parent = Objects.requireNonNull(temporary.toAbsolutePath().getParent());
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      Files.createFile(temporary);
      targetsByTemporary.put(temporary, target);
      write(temporary, content);
      entries.add(Ledger.entry(temporary, name));
    } catch (IOException e) {
      throw failure(target, e, UNCHANGED);
    } catch (UncheckedIOException e) {
      throw failure(target, Objects.requireNonNull(e.getCause()), UNCHANGED);
    }
  }

  /** Renames the files, in the order in which they were added. */
  public void commit() {
    try {
      // First, so that a kill between two renames leaves no file that the ledger does not know.
      ledger.append(entries);
    } catch (IOException e) {
      throw failure(path.resolve(Ledger.NAME), e, UNCHANGED);
    }
    for (Map.Entry<Path, Path> file : targetsByTemporary.entrySet()) {
      try {
        Files.move(file.getKey(), file.getValue(), StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw failure(file.getValue(), e, "");
      }
    }
    targetsByTemporary.clear();
  }

  /** Removes the files that were not renamed. */
  @Override
  public void close() {
    for (Path temporary : targetsByTemporary.keySet()) {
      try {
        Files.deleteIfExists(temporary);
      } catch (IOException e) {
        throw new UncheckedIOException("cannot remove " + temporary, e);
      }
    }
  }

  private static void write(Path file, Content content) throws IOException {
    // Unlike a channel, this stream still writes when the thread has been interrupted.
    try (FileOutputStream bytes = new FileOutputStream(file.toFile());
        Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
      content.writeTo(out);
      out.flush();
      bytes.getFD().sync();
    }
  }

  private static UncheckedIOException failure(Path target, IOException e, String outcome) {
    String reason = e.getMessage();
    if (e instanceof FileSystemException system) {
      reason = system.getReason() == null ? e.toString() : system.getReason();
    }
    return new UncheckedIOException("cannot write " + target + ": " + reason + outcome, e);
  }
}
