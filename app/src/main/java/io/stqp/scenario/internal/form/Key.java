package io.stqp.scenario.internal.form;

import io.stqp.plugin.Parameter;
import io.stqp.scenario.internal.yaml.Field;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * One key of a YAML map, declared once for the reader, the writer, the schema and the fingerprint.
 *
 * @param <O> what the map is written from
 * @param <B> what it is read into: a builder, or a value of which each key returns a changed copy
 * @param reader returns nothing after a fault
 * @param writer returns nothing if the key is to be left out
 */
public record Key<O, B>(
    String name,
    boolean isRequired,
    BiFunction<Field, B, Optional<B>> reader,
    Function<O, Optional<?>> writer,
    Function<Catalogue, Map<String, Object>> schema) {
  /** Declares a key. It is written if the getter has a value. */
  public static <O, B, T> Key<O, B> of(
      String name, Form<T> form, Function<O, Optional<T>> getter, BiFunction<B, T, B> setter) {
    return new Key<>(
        name,
        false,
        (field, target) -> form.read(field).map(value -> setter.apply(target, value)),
        owner -> getter.apply(owner).map(form::write),
        form::schema);
  }

  /** Declares a key with a single value. It is written unless that is the default. */
  public static <O, B, T> Key<O, B> of(
      Parameter<T> parameter, Function<O, T> getter, BiFunction<B, T, B> setter) {
    Optional<T> usual = parameter.defaultValue();
    return optional(
        parameter,
        owner ->
            Optional.of(getter.apply(owner)).filter(value -> !usual.equals(Optional.of(value))),
        setter);
  }

  /** Declares a key with a single value. It is written if the getter has one. */
  public static <O, B, T> Key<O, B> optional(
      Parameter<T> parameter, Function<O, Optional<T>> getter, BiFunction<B, T, B> setter) {
    Key<O, B> key = of(parameter.name(), Forms.scalar(parameter), getter, setter);
    return parameter.isRequired() ? key.required() : key;
  }

  /** Declares a key that holds further keys of the same owner. */
  public static <O, B> Key<O, B> section(String name, KeySet<O, B> keys) {
    return new Key<>(
        name,
        false,
        (field, target) -> Optional.of(keys.read(field, target)),
        owner -> Optional.of(keys.write(owner)).filter(written -> !written.isEmpty()),
        keys::schema);
  }

  /** Returns this key as one that must be given. */
  public Key<O, B> required() {
    return new Key<>(name, true, reader, writer, schema);
  }

  /** Returns this key as one that may change between a run and its resumption. */
  public Key<O, B> cosmetic() {
    return new Key<>(
        name, isRequired, reader, owner -> writer.apply(owner).map(Cosmetic::new), schema);
  }
}
