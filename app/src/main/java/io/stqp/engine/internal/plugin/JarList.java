package io.stqp.engine.internal.plugin;

import io.stqp.problem.InvalidInputException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** Finds the jars behind a folder of plugins. */
public final class JarList {
  /** In a packed workload, this file lists the jars, a relative path on each line. */
  public static final String ORDER = "stqp-jars.txt";

  private JarList() {}

  static List<Path> in(Path directory) {
    if (Files.isRegularFile(directory)) {
      return List.of(directory.normalize());
    }
    try (Stream<Path> files = Files.list(directory)) {
      if (Files.isRegularFile(directory.resolve(ORDER))) {
        return Files.readAllLines(directory.resolve(ORDER)).stream()
            .map(directory::resolve)
            .toList();
      }
      return files
          .filter(file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.jar"))
          .filter(file -> !file.toString().matches(".*-(sources|javadoc)\\.jar"))
          .map(Path::normalize)
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InvalidInputException(directory + ": there is no readable folder of plugins", e);
    }
  }

  /** Adds after each jar those that its manifest names, as a class loader does. */
  static List<Path> withClassPaths(List<Path> jars) {
    Set<Path> all = new LinkedHashSet<>();
    jars.forEach(jar -> add(jar.toAbsolutePath().normalize(), all));
    return List.copyOf(all);
  }

  private static void add(Path jar, Set<Path> all) {
    String named;
    try (JarFile open = new JarFile(jar.toFile())) {
      Manifest manifest = open.getManifest();
      named =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
    } catch (IOException noJar) {
      return; // A class loader passes over it too.
    }
    if (all.add(jar) && named != null) {
      for (String entry : named.strip().split("\\s+", -1)) {
        resolve(jar, entry).ifPresent(library -> add(library, all));
      }
    }
  }

  private static Optional<Path> resolve(Path jar, String entry) {
    try {
      URI place = jar.toUri().resolve(entry);
      return "file".equals(place.getScheme()) ? Optional.of(Path.of(place)) : Optional.empty();
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }
}
