package io.stqp.scenario;

import io.stqp.scenario.internal.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a scenario's values stand, and what reading them turned up. Only the reader changes it. */
final class Origin {
  private record Position(int line, int column) {}

  private final @Nullable Path file;
  private final Map<String, Position> positions = new HashMap<>();
  private final List<Fault> faults = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  Origin(@Nullable Path file) {
    this.file = file;
  }

  Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  void place(String key, Node start) {
    positions.put(key, new Position(start.line(), start.column()));
  }

  /** Places a fault at its key or, if that was not written, at the nearest key around it. */
  Fault fault(String key, String cause) {
    String written = key;
    while (!written.isEmpty() && !positions.containsKey(written)) {
      int end = Math.max(written.lastIndexOf('.'), written.lastIndexOf('['));
      written = written.substring(0, Math.max(0, end));
    }
    Position position = positions.getOrDefault(written, new Position(0, 0));
    return new Fault(key, fileName(), position.line(), position.column(), cause);
  }

  void refuse(String key, int line, int column, String cause) {
    if (faults.size() < Fault.MOST_REPORTED) {
      faults.add(new Fault(key, fileName(), line, column, cause));
    }
  }

  /** Tells whether so many faults are known that looking for more is of no use. */
  boolean isFull() {
    return faults.size() >= Fault.MOST_REPORTED;
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  List<Fault> faults() {
    return List.copyOf(faults);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  private String fileName() {
    return file == null ? "" : file.toString();
  }
}
