package io.stqp.scenario.internal.yaml;

import io.stqp.scenario.Fault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a scenario's values stand, and what reading them turned up. Only the reader changes it. */
public final class Origin {
  private record Position(int line, int column) {}

  private final @Nullable Path file;
  private final Path folder;
  private final String name;
  private final Map<String, Position> positions = new HashMap<>();
  private final List<Fault> faults = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private Origin(@Nullable Path file, Path folder, String name) {
    this.file = file;
    this.folder = folder;
    this.name = name;
  }

  public static Origin ofFile(Path file) {
    return new Origin(
        file, Objects.requireNonNullElse(file.getParent(), Path.of("")), file.toString());
  }

  public static Origin ofText(Path folder) {
    return new Origin(null, folder, "<text>");
  }

  public static Origin ofBuilder() {
    return new Origin(null, Path.of(""), "");
  }

  /** Returns the folder that relative paths start from. */
  public Path folder() {
    return folder;
  }

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  public void place(String key, Node start) {
    positions.put(key, new Position(start.line(), start.column()));
  }

  /** Places a fault at its key or, if that was not written, at the nearest key around it. */
  public Fault fault(String key, String cause) {
    String written = key;
    while (!written.isEmpty() && !positions.containsKey(written)) {
      int end = Math.max(written.lastIndexOf('.'), written.lastIndexOf('['));
      written = written.substring(0, Math.max(0, end));
    }
    Position position = positions.getOrDefault(written, new Position(0, 0));
    return new Fault(key, name, position.line(), position.column(), cause);
  }

  public void refuse(String key, int line, int column, String cause) {
    if (faults.size() < Fault.MOST_REPORTED) {
      faults.add(new Fault(key, name, line, column, cause));
    }
  }

  /** Tells whether so many faults are known that looking for more is of no use. */
  public boolean isFull() {
    return faults.size() >= Fault.MOST_REPORTED;
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  public List<Fault> faults() {
    return List.copyOf(faults);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
