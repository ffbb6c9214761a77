package io.stqp.scenario.internal.form;

import io.stqp.scenario.internal.yaml.Field;
import io.stqp.scenario.internal.yaml.YamlWriter;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** How one kind of value stands in YAML. */
public interface Form<T> {
  /** Reads a value. It throws a fault, or records its faults and may then return nothing. */
  Optional<T> read(Field field);

  /** Returns the value as the plain data that {@link YamlWriter} takes. */
  Object write(T value);

  /** Returns the JSON Schema of what {@link #read} takes. */
  Map<String, Object> schema(Catalogue plugins);

  /** Returns a form whose reader stops at the first fault, and whose schema is fixed. */
  static <T> Form<T> of(
      Function<Field, T> reader, Function<T, Object> writer, Map<String, Object> schema) {
    return lenient(field -> Optional.of(reader.apply(field)), writer, plugins -> schema);
  }

  /** Returns a form whose reader may record faults and go on. */
  static <T> Form<T> lenient(
      Function<Field, Optional<T>> reader,
      Function<T, Object> writer,
      Function<Catalogue, Map<String, Object>> schema) {
    return new Form<>() {
      @Override
      public Optional<T> read(Field field) {
        return reader.apply(field);
      }

      @Override
      public Object write(T value) {
        return writer.apply(value);
      }

      @Override
      public Map<String, Object> schema(Catalogue plugins) {
        return schema.apply(plugins);
      }
    };
  }

  /**
   * Returns a form that is made on first use, so that a section left out costs no start-up time.
   */
  static <T> Form<T> deferred(Supplier<Form<T>> form) {
    return lenient(
        field -> form.get().read(field),
        value -> form.get().write(value),
        plugins -> form.get().schema(plugins));
  }

  /** Returns the form of values that stand in YAML as their equivalents in this form do. */
  default <U> Form<U> map(Function<T, U> to, Function<U, T> from) {
    return lenient(field -> read(field).map(to), value -> write(from.apply(value)), this::schema);
  }
}
