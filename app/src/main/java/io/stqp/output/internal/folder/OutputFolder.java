package io.stqp.output.internal.folder;

import io.stqp.problem.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The folder that a command writes to. A file in it is replaced or removed only if stqp wrote it,
 * nobody has changed it since, the command does not read it, and no link leads to it. Files are
 * named by their path within the folder, with {@code /} between its parts.
 */
public final class OutputFolder {
  /** The name of the file in which a run keeps its finished work. */
  public static final String CHECKPOINT = "checkpoint.bin";

  private static final String REMEDY = "; move it away, or write to another folder";

  private final Path path;
  private final Set<Path> inputs = new HashSet<>();
  private final Ledger ledger;
  private final UnloggedFiles unlogged;

  private OutputFolder(Path path) {
    this.path = path;
    this.ledger = Ledger.read(path);
    this.unlogged = new UnloggedFiles(path, ledger);
  }

  /**
   * Looks at a folder as it is now, without creating it.
   *
   * @param inputs the files that the command reads, wherever they are
   * @throws InvalidInputException if the folder could not be written to
   */
  public static OutputFolder open(Path path, Collection<Path> inputs) {
    requireWritable(path);
    OutputFolder folder = new OutputFolder(path);
    inputs.forEach(input -> folder.inputs.add(realPath(input)));
    return folder;
  }

  /** Refuses a folder that could not be written to, without creating it. */
  public static void requireWritable(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      String cause = Files.isDirectory(existing) ? " is not writable" : " is not a folder";
      throw new InvalidInputException(
          "cannot write to " + folder + ": " + existing + cause + "; choose another with --out");
    }
  }

  /** Refuses a name under which something stands that must not be replaced. */
  public void requireReplaceable(String name) {
    Optional<String> obstacle = obstacle(name);
    if (obstacle.isPresent()) {
      throw new InvalidInputException(
          "cannot write " + path.resolve(name) + ": " + obstacle.get() + REMEDY);
    }
  }

  /** Starts a set of files that replace the earlier ones together. */
  public StagedFiles stage() {
    return new StagedFiles(this, path, ledger);
  }

  /** Returns the names under which stqp has written here, whatever stands there now. */
  public Set<String> knownNames() {
    Set<String> names = new TreeSet<>(ledger.names());
    names.addAll(unlogged.listed());
    return names;
  }

  /** Removes a file, unless it must stay. */
  public void removeIfAllowed(String name) {
    if (obstacle(name).isEmpty()) {
      try {
        Files.deleteIfExists(path.resolve(name));
      } catch (IOException e) {
        throw new UncheckedIOException("cannot remove the outdated " + path.resolve(name), e);
      }
    }
  }

  private Optional<String> obstacle(String name) {
    Path within = path.getFileSystem().getPath(name).normalize();
    if (within.getRoot() != null || within.startsWith("..")) {
      return Optional.of("it lies outside " + path);
    }
    Path file = path.resolve(within);
    for (Path part = within.getParent(); part != null; part = part.getParent()) {
      Path parent = path.resolve(part);
      if (exists(parent) && !Files.isDirectory(parent, LinkOption.NOFOLLOW_LINKS)) {
        return Optional.of(
            parent + (Files.isSymbolicLink(parent) ? " is a link" : " is not a folder"));
      }
    }
    if (!exists(file)) {
      return Optional.empty();
    }
    if (inputs.contains(realPath(file))) {
      return Optional.of("it is also an input");
    }
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.of(Files.isSymbolicLink(file) ? "it is a link" : "it is not a plain file");
    }
    if (ledger.holds(name) || unlogged.isOurs(name)) {
      return Optional.empty();
    }
    if (name.equals(CHECKPOINT)) {
      return Optional.of("it is damaged, or is no checkpoint of stqp");
    }
    return Optional.of(
        knownNames().contains(name)
            ? "it has changed since stqp wrote it"
            : "a file that stqp did not write has that name");
  }

  private static boolean exists(Path file) {
    return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
  }

  private static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException absent) {
      return file.toAbsolutePath().normalize();
    }
  }
}
