package io.stqp.scenario.internal.yaml;

import io.stqp.scenario.internal.Words;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** How a written document spells the files that a scenario names. */
public interface PathSpelling {
  String of(Path path);

  /** Returns the new spelling of a plugin's text, if that names a file and must change. */
  Optional<String> ofText(String text);

  /** Spells paths that start from one folder so that they start from another. */
  static PathSpelling between(Path source, Path target) {
    return new Rebased(source.toAbsolutePath(), target.toAbsolutePath());
  }

  /** Spells each file as its copy. The files are given as a scenario in a folder names them. */
  static PathSpelling ofCopies(Path source, Map<Path, String> copies) {
    return new Copied(source, copies);
  }

  private static Optional<Path> resolve(Path folder, String text) {
    try {
      return Words.isNumber(text) ? Optional.empty() : Optional.of(folder.resolve(text));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** See {@link #between}. */
  record Rebased(Path source, Path target) implements PathSpelling {
    /** A path outside the target is absolute, since a link could lead ".." astray. */
    @Override
    public String of(Path path) {
      Path whole = path.toAbsolutePath();
      if (!whole.startsWith(target) || whole.equals(target)) {
        return whole.toString();
      }
      String relative = whole.subpath(target.getNameCount(), whole.getNameCount()).toString();
      return Words.isNumber(relative) ? "./" + relative : relative;
    }

    @Override
    public Optional<String> ofText(String text) {
      return source.equals(target)
          ? Optional.empty()
          : resolve(source, text).filter(Files::isRegularFile).map(this::of);
    }
  }

  /** See {@link #ofCopies}. */
  record Copied(Path source, Map<Path, String> copies) implements PathSpelling {
    @Override
    public String of(Path path) {
      return copies.getOrDefault(path, path.toString());
    }

    @Override
    public Optional<String> ofText(String text) {
      return resolve(source, text).map(copies::get);
    }
  }
}
