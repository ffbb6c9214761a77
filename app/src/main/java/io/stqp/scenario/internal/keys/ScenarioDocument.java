package io.stqp.scenario.internal.keys;

import io.stqp.format.TextFiles;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.ScenarioBuilder;
import io.stqp.scenario.WeightLimit;
import io.stqp.scenario.internal.form.Catalogue;
import io.stqp.scenario.internal.form.Cosmetic;
import io.stqp.scenario.internal.form.MatrixForm;
import io.stqp.scenario.internal.form.Schemas;
import io.stqp.scenario.internal.yaml.Field;
import io.stqp.scenario.internal.yaml.Node;
import io.stqp.scenario.internal.yaml.Origin;
import io.stqp.scenario.internal.yaml.PathSpelling;
import io.stqp.scenario.internal.yaml.YamlException;
import io.stqp.scenario.internal.yaml.YamlTree;
import io.stqp.scenario.internal.yaml.YamlWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** The four uses of the declared keys: reading, writing, the schema and the fingerprint. */
public final class ScenarioDocument {
  private static final int MOST_BYTES = 32 << 20;

  private ScenarioDocument() {}

  /** Returns the text of a YAML file. */
  public static String text(Path file, Origin origin) {
    return TextFiles.read(file, MOST_BYTES, origin::warn);
  }

  /** Reads what makes sense into a builder, and leaves every fault with the origin. */
  public static void read(Supplier<String> text, Origin origin, ScenarioBuilder builder) {
    parse(
        text,
        "the scenario is empty; it needs model and counterparts",
        origin,
        document ->
            Field.root("", "a scenario", document, origin)
                .read(
                    root -> {
                      requireVersion(root);
                      return Optional.of(ScenarioKeys.ALL.read(root, builder));
                    }));
  }

  /** Reads a file that is the section {@code constraints} alone. Throws its first fault. */
  public static List<WeightLimit> readLimits(Path file, Origin origin, Consumer<String> warnings) {
    Optional<List<WeightLimit>> limits =
        parse(
            () -> text(file, origin),
            "the file is empty; it needs a limit such as max-weight",
            origin,
            document ->
                Field.root(ScenarioKeys.CONSTRAINTS, "a file of constraints", document, origin)
                    .read(ScenarioDocument::readLimits));
    origin.warnings().forEach(warnings);
    if (!origin.faults().isEmpty()) {
      throw new InvalidInputException(origin.faults().get(0).message());
    }
    return limits.orElse(List.of());
  }

  /** Returns the key under {@code constraints} that holds a limit. */
  public static String keyOf(WeightLimit limit) {
    return String.valueOf(
        ((Map<?, ?>) ConstraintKeys.FORM.write(List.of(limit))).keySet().iterator().next());
  }

  private static Optional<List<WeightLimit>> readLimits(Field root) {
    if (root.entries().has(ScenarioKeys.CONSTRAINTS)) {
      throw new InvalidInputException(
          "a file of constraints has keys such as max-weight at its top, not under 'constraints'");
    }
    return ConstraintKeys.FORM.read(root);
  }

  private static <T> Optional<T> parse(
      Supplier<String> text, String whenEmpty, Origin origin, Function<Node, Optional<T>> reader) {
    try {
      return reader.apply(
          YamlTree.parse(
              text.get(),
              whenEmpty,
              e -> origin.refuse("yaml", e.line(), e.column(), String.valueOf(e.getMessage()))));
    } catch (YamlException e) {
      origin.refuse("", e.line(), e.column(), String.valueOf(e.getMessage()));
    } catch (InvalidInputException e) {
      origin.refuse("", 0, 0, String.valueOf(e.getMessage()));
    }
    return Optional.empty();
  }

  /** Returns YAML whose paths start from a folder. */
  public static String write(Scenario scenario, Path folder) {
    return write(scenario, PathSpelling.between(scenario.folder(), folder));
  }

  /** Returns YAML that names copies of the scenario's files. */
  public static String write(Scenario scenario, Map<Path, String> copies) {
    return write(scenario, PathSpelling.ofCopies(scenario.folder(), copies));
  }

  private static String write(Scenario scenario, PathSpelling paths) {
    return YamlWriter.write(entries(ScenarioKeys.ALL.write(scenario), true), paths);
  }

  /** Returns what a run's work depends on, as the plain data that {@link YamlWriter} takes. */
  public static Map<?, ?> essence(Scenario scenario) {
    return entries(ScenarioKeys.ALL.write(scenario), false);
  }

  /** Returns the JSON Schema as nested maps and lists, ready for any JSON library. */
  public static Map<String, Object> schema(Catalogue plugins) {
    Map<String, Object> schema =
        Schemas.map("$schema", "http://json-schema.org/draft-07/schema#", "title", "stqp scenario");
    schema.putAll(ScenarioKeys.ALL.schema(plugins));
    schema.put("definitions", Schemas.map("matrix", MatrixForm.definition(plugins)));
    return schema;
  }

  /** A later version may have other keys, so nothing else is judged before the version. */
  private static void requireVersion(Field root) {
    for (Field field : root.entries().fields()) {
      boolean known =
          field.node() instanceof Node.Scalar scalar && scalar.text().matches("1(\\.0)?");
      if (field.name().equals(ScenarioKeys.VERSION) && !known) {
        throw new YamlException(
            field.node(),
            "this release reads scenarios of version 1 only; a later version needs a later stqp");
      }
    }
  }

  /** Unwraps or drops the cosmetic values, and drops a section that had only those. */
  private static Map<?, ?> entries(Map<?, ?> written, boolean withCosmetic) {
    Map<Object, Object> kept = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : written.entrySet()) {
      if (entry.getValue() instanceof Map<?, ?> section) {
        Map<?, ?> inner = entries(section, withCosmetic);
        if (!inner.isEmpty() || section.isEmpty()) {
          kept.put(entry.getKey(), inner);
        }
      } else if (!(entry.getValue() instanceof Cosmetic cosmetic)) {
        kept.put(entry.getKey(), entry.getValue());
      } else if (withCosmetic) {
        kept.put(entry.getKey(), cosmetic.value());
      }
    }
    return kept;
  }
}
