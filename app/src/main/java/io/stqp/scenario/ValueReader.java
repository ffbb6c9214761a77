package io.stqp.scenario;

import io.stqp.format.MatrixFiles;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.internal.Keys;
import io.stqp.scenario.internal.Node;
import io.stqp.scenario.internal.Words;
import io.stqp.scenario.internal.YamlException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the values that occur all over a scenario. Empty means that a fault has been recorded. */
final class ValueReader {
  private ValueReader() {}

  /** Reads {@code name} or {@code {type: name, ...}}, without the keys that the caller reads. */
  static PluginSpec plugin(Field field, String defaultType, Set<String> reserved) {
    if (field.node() instanceof Node.Scalar) {
      return PluginSpec.of(field.text());
    }
    Section section = field.entries();
    Map<String, Object> values = new LinkedHashMap<>();
    for (Field entry : section.fields()) {
      String name = entry.name();
      if (!section.has("type") && Words.nearest(name, Set.of("type")).isPresent()) {
        entry.refuse(field.keyOf("type"), Words.unknown("key", name, Set.of("type")));
      } else if (!name.equals("type") && !reserved.contains(name)) {
        entry.read(value -> argument(value).ifPresent(read -> values.put(name, read)));
      }
    }
    if (defaultType.isEmpty()) {
      section.require("type");
    }
    String type = section.optional("type", name -> Optional.of(name.text())).orElse(defaultType);
    return new PluginSpec(type, values);
  }

  /** Only the plugin knows what a scalar means, so that stays text. The rest shows by its shape. */
  private static Optional<?> argument(Field field) {
    if (field.node() instanceof Node.Sequence list) {
      boolean rows = !list.items().isEmpty() && list.items().get(0) instanceof Node.Sequence;
      return rows ? matrix(field) : grid(field);
    }
    if (field.node() instanceof Node.Mapping map) {
      Set<String> keys = map.entries().keySet();
      return keys.contains("type") || keys.contains("dimension") ? matrix(field) : grid(field);
    }
    return Optional.of(field.text());
  }

  static Optional<Grid> grid(Field field) {
    if (field.node() instanceof Node.Scalar) {
      return Optional.of(Grid.of(field.number()));
    }
    if (field.node() instanceof Node.Sequence list) {
      return Optional.of(Grid.of(numbers(list, field.name() + ", entry ")));
    }
    Section range = field.entries(Keys.names(Keys.RANGE));
    Optional<Double> from = range.required(Keys.FROM);
    Optional<Double> to = range.required(Keys.TO);
    Optional<Double> step = range.required(Keys.STEP);
    return from.isPresent() && to.isPresent() && step.isPresent()
        ? Optional.of(Grid.range(from.get(), to.get(), step.get()))
        : Optional.empty();
  }

  static Optional<MatrixSource> matrix(Field field) {
    if (field.node() instanceof Node.Scalar) {
      return Optional.of(MatrixSource.file(path(field)));
    }
    if (field.node() instanceof Node.Sequence list) {
      double[][] rows = rows(list.items());
      return Optional.of(
          MatrixSource.of(MatrixFiles.symmetricPart(rows, field.key(), field.origin()::warn)));
    }
    return generator(field);
  }

  private static double[][] rows(List<Node> items) {
    double[][] rows = new double[items.size()][];
    for (int i = 0; i < rows.length; i++) {
      if (!(items.get(i) instanceof Node.Sequence row)) {
        throw new YamlException(items.get(i), "row " + (i + 1) + " must be a list of numbers");
      }
      int size = row.items().size();
      if (size != rows.length) {
        throw new YamlException(
            row,
            "row "
                + (i + 1)
                + ", column "
                + (Math.min(size, rows.length) + 1)
                + ": the row has "
                + size
                + " entries, but there are "
                + rows.length
                + " rows");
      }
      rows[i] = numbers(row, "row " + (i + 1) + ", column ");
    }
    return rows;
  }

  /** Reads a list of numbers. Messages call each by the prefix and its place in the list. */
  static double[] numbers(Node.Sequence list, String prefix) {
    double[] numbers = new double[list.items().size()];
    for (int k = 0; k < numbers.length; k++) {
      Node item = list.items().get(k);
      if (!(item instanceof Node.Scalar scalar)) {
        throw new YamlException(item, prefix + (k + 1) + " must be a number");
      }
      try {
        numbers[k] = Words.number(prefix + (k + 1), scalar.text());
      } catch (InvalidInputException e) {
        throw new YamlException(item, String.valueOf(e.getMessage()));
      }
    }
    return numbers;
  }

  private static Optional<MatrixSource> generator(Field field) {
    Optional<String> type = field.entries().required(Keys.GENERATOR);
    if (type.isEmpty()) {
      return Optional.empty();
    }
    List<String> keys = new ArrayList<>(Keys.names(Keys.ofGenerator(type.get())));
    keys.add("type");
    Section section = field.entries(keys);
    Optional<Integer> dimension = section.required(Keys.DIMENSION);
    if (!type.get().equals("nowak")) {
      return type.get().equals("uniform")
          ? dimension.map(MatrixSource::uniform)
          : dimension.map(MatrixSource::identity);
    }
    Optional<Double> density = section.required(Keys.DENSITY);
    Optional<Integer> seed = section.optional(Keys.NOWAK_SEED);
    if (dimension.isEmpty() || density.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        seed.isPresent()
            ? MatrixSource.nowak(dimension.get(), density.get(), seed.get())
            : MatrixSource.nowak(dimension.get(), density.get()));
  }

  /** Reads a path, which is relative to the scenario's folder. */
  static Path path(Field field) {
    try {
      return folder(field).resolve(field.text());
    } catch (InvalidPathException e) {
      throw new InvalidInputException(Words.quote(field.text()) + " is not a valid path", e);
    }
  }

  static Path folder(Field field) {
    return field.origin().file().map(Path::getParent).orElse(Path.of(""));
  }
}
