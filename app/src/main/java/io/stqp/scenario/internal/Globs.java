package io.stqp.scenario.internal;

import io.stqp.problem.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Comparator;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Finds the files that a pattern names. */
public final class Globs {
  private static final int DEEPEST = 16;

  private Globs() {}

  /** Tells whether a text is a pattern. A file's name is none, whatever characters it has. */
  public static boolean isPattern(String text, Path literal) {
    return firstWildcard(text) >= 0 && !Files.exists(literal);
  }

  /** Returns the place of the first wildcard in a text, or −1. */
  private static int firstWildcard(String text) {
    for (int i = 0; i < text.length(); i++) {
      if ("*?[{".indexOf(text.charAt(i)) >= 0) {
        return i;
      }
    }
    return -1;
  }

  /** As in a shell, a wildcard does not match hidden files, such as those that editors leave. */
  public static List<Path> expand(Path folder, String glob) {
    int wildcard = firstWildcard(glob);
    int split = glob.lastIndexOf('/', wildcard < 0 ? glob.length() : wildcard) + 1;
    Path base = folder.resolve(glob.substring(0, split));
    String pattern = glob.substring(split);
    int depth = pattern.contains("**") ? DEEPEST : pattern.split("/", -1).length;
    List<Path> files = List.of();
    if (Files.isDirectory(base)) {
      try (Stream<Path> found = Files.walk(base, depth, FileVisitOption.FOLLOW_LINKS)) {
        PathMatcher matcher = base.getFileSystem().getPathMatcher("glob:" + pattern);
        files =
            found
                .filter(file -> Files.isRegularFile(file) && matcher.matches(base.relativize(file)))
                .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                .sorted(Comparator.comparing(Path::toString))
                .toList();
      } catch (IOException | UncheckedIOException | PatternSyntaxException e) {
        throw new InvalidInputException("cannot list the files " + Words.quote(glob), e);
      }
    }
    if (files.isEmpty()) {
      throw new InvalidInputException("no file matches " + base.resolve(pattern));
    }
    return files;
  }
}
