package io.stqp.output.internal;

import io.stqp.problem.InvalidInputException;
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
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Replaces files so that a failure, such as a full disk, leaves all the earlier ones as they were.
 */
public final class OutputFolder {
  /** The text of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes the text. */
    void writeTo(Writer out) throws IOException;
  }

  private OutputFolder() {}

  /** Refuses a folder that could not be written to, without creating it. */
  public static void requireWritable(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      String cause = Files.isDirectory(existing) ? " is not writable" : " is not a folder";
      throw new InvalidInputException(
          "cannot write to " + folder + ": " + existing + cause + "; choose another with --out");
    }
  }

  /**
   * Writes every file beside its place, in UTF-8, and only then renames them, in the map's order.
   *
   * @param files contents by path within the folder
   * @throws UncheckedIOException with a message for the user
   */
  public static void replace(Path folder, Map<String, Content> files) {
    requireWritable(folder);
    Map<Path, Path> staged = new LinkedHashMap<>();
    String suffix = "." + Long.toHexString(System.nanoTime()) + ".tmp";
    try {
      for (Map.Entry<String, Content> file : files.entrySet()) {
        Path target = folder.resolve(file.getKey());
        Path temporary = target.resolveSibling("." + staged.size() + suffix);
        staged.put(temporary, target);
        stage(temporary, target, file.getValue());
      }
      for (Map.Entry<Path, Path> file : staged.entrySet()) {
        rename(file.getKey(), file.getValue());
      }
    } catch (RuntimeException | Error e) {
      for (Path temporary : staged.keySet()) {
        try {
          Files.deleteIfExists(temporary);
        } catch (IOException left) {
          e.addSuppressed(left);
        }
      }
      throw e;
    }
  }

  private static void stage(Path temporary, Path target, Content content) {
    try {
      if (Files.isDirectory(target)) {
        throw new IOException("a folder has that name");
      }
      Path parent = temporary.toAbsolutePath().getParent();
      if (parent != null && !Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      try (FileOutputStream bytes = new FileOutputStream(temporary.toFile());
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
        content.writeTo(out);
        out.flush();
        bytes.getFD().sync();
      }
    } catch (IOException e) {
      throw failure(target, e, "; earlier files are unchanged");
    } catch (UncheckedIOException e) {
      throw failure(target, Objects.requireNonNull(e.getCause()), "; earlier files are unchanged");
    }
  }

  private static void rename(Path temporary, Path target) {
    try {
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw failure(target, e, "");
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
