package io.stqp.scenario;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Where a number for each weight comes from. Later releases may add kinds. */
public sealed interface VectorSource {
  /** Returns these numbers, in the order of the weights. */
  static VectorSource of(double... values) {
    return new Inline(Arrays.stream(values).boxed().toList());
  }

  /** Returns these numbers by label, and 0 for the other weights. */
  static VectorSource of(Map<String, Double> values) {
    return new ByLabel(values);
  }

  /** Returns the row or column in a file, to be read when the scenario runs. */
  static VectorSource file(Path path) {
    return new File(path);
  }

  /** Numbers in the order of the weights. */
  record Inline(List<Double> values) implements VectorSource {
    /** Copies the numbers. */
    public Inline {
      values = List.copyOf(values);
    }
  }

  /** Numbers for some labels. */
  record ByLabel(Map<String, Double> values) implements VectorSource {
    /** Copies the numbers, sorted by label so that equal maps are written alike. */
    public ByLabel {
      values = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(values)));
    }
  }

  /** A vector in a file, with or without labels. */
  record File(Path path) implements VectorSource {}
}
