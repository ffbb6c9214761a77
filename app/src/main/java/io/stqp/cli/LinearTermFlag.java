package io.stqp.cli;

import io.stqp.scenario.VectorSource;
import io.stqp.scenario.internal.Words;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Reads the value of {@code --linear-term}. */
final class LinearTermFlag {
  private LinearTermFlag() {}

  /** Reads numbers between commas, perhaps in brackets. Any other text names a file. */
  static VectorSource parse(String text) {
    List<String> parts =
        Arrays.stream(text.replaceAll("^\\s*\\[|]\\s*$", "").split(",", -1))
            .map(String::strip)
            .toList();
    return parts.stream().allMatch(Words::isNumber)
        ? VectorSource.of(
            parts.stream().mapToDouble(part -> Words.number("--linear-term", part)).toArray())
        : VectorSource.file(Path.of(text));
  }
}
