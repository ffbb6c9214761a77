package io.stqp.scenario.internal.form;

import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.VectorSource;
import io.stqp.scenario.internal.Words;
import io.stqp.scenario.internal.yaml.Field;
import io.stqp.scenario.internal.yaml.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A number for each weight: a list, a map by label, or a file. */
public final class VectorForm implements Form<VectorSource> {
  public static final VectorForm INSTANCE = new VectorForm();

  private VectorForm() {}

  @Override
  public Optional<VectorSource> read(Field field) {
    if (field.node() instanceof Node.Sequence list) {
      requireAny(field, list.items().size());
      return Optional.of(VectorSource.of(Forms.numbers(list, field.name() + ", entry ")));
    }
    if (field.node() instanceof Node.Scalar) {
      if (Words.isNumber(field.text())) {
        throw new InvalidInputException(
            field.name() + " must be a list, a map by label or a file, but is one number");
      }
      return Optional.of(VectorSource.file(field.path()));
    }
    requireAny(field, field.entries().fields().size());
    Map<String, Double> values = new HashMap<>();
    for (Field entry : field.entries().fields()) {
      entry
          .read(value -> Optional.of(value.number()))
          .ifPresent(number -> values.put(entry.name(), number));
    }
    return Optional.of(VectorSource.of(values));
  }

  private static void requireAny(Field field, int count) {
    if (count == 0) {
      throw new InvalidInputException(field.name() + " is empty; give at least one");
    }
  }

  @Override
  public Object write(VectorSource source) {
    if (source instanceof VectorSource.Inline inline) {
      return inline.values();
    }
    return source instanceof VectorSource.ByLabel byLabel
        ? byLabel.values()
        : ((VectorSource.File) source).path();
  }

  @Override
  public Map<String, Object> schema(Catalogue plugins) {
    Map<String, Object> number = Schemas.number("number");
    return Schemas.anyOf(
        List.of(
            Schemas.list(number, 1),
            Schemas.map("type", "object", "additionalProperties", number, "minProperties", 1),
            Schemas.PATH));
  }
}
