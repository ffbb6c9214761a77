package io.stqp.scenario;

import io.stqp.plugin.Parameter;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;

/** The fields of one YAML map. Each is read under {@link Field#read}. */
final class Section {
  private final Field owner;
  private final Map<String, Field> fields;

  Section(Field owner, Map<String, Field> fields) {
    this.owner = owner;
    this.fields = fields;
  }

  Collection<Field> fields() {
    return fields.values();
  }

  boolean has(String name) {
    return fields.containsKey(name);
  }

  void ifPresent(String name, Consumer<Field> reader) {
    Field field = fields.get(name);
    if (field != null) {
      field.read(reader);
    }
  }

  <T> void ifPresent(Parameter<T> parameter, Consumer<T> setter) {
    ifPresent(parameter.name(), field -> setter.accept(field.as(parameter)));
  }

  /** Returns a value, unless it is left out or faulty. */
  <T> Optional<T> optional(String name, Function<Field, Optional<T>> reader) {
    AtomicReference<Optional<T>> value = new AtomicReference<>(Optional.empty());
    ifPresent(name, field -> value.set(reader.apply(field)));
    return Objects.requireNonNull(value.get());
  }

  <T> Optional<T> optional(Parameter<T> parameter) {
    return optional(parameter.name(), field -> Optional.of(field.as(parameter)));
  }

  /** Returns a value, unless it is faulty; being left out is a fault. */
  <T> Optional<T> required(Parameter<T> parameter) {
    require(parameter.name());
    return optional(parameter);
  }

  /** Records a fault for each of the keys that is left out and was not merely misspelt. */
  void require(String... names) {
    for (String name : names) {
      String key = owner.keyOf(name);
      if (!has(name) && owner.origin().faults().stream().noneMatch(f -> f.key().equals(key))) {
        owner.refuse(key, owner.name() + " needs the key '" + name + "'");
      }
    }
  }
}
