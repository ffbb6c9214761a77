package io.stqp.scenario.internal.form;

import io.stqp.scenario.internal.yaml.Field;
import io.stqp.scenario.internal.yaml.FieldMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** A rule about several keys of one map, for both the reader and the schema. */
public record Condition(Consumer<FieldMap> check, Function<Catalogue, Map<String, Object>> schema) {
  /** Requires exactly one of some keys. */
  public static Condition exactlyOne(List<String> names) {
    return new Condition(
        fields -> {
          if (names.stream().filter(fields::has).count() > 1
              || names.stream().allMatch(fields::lacks)) {
            Field owner = fields.owner();
            owner.refuse(
                owner.key(), owner.name() + " needs exactly one of " + String.join(", ", names));
          }
        },
        plugins -> Schemas.map("oneOf", names.stream().map(Schemas::has).toList()));
  }

  /** Requires at least one of some keys. */
  public static Condition atLeastOne(List<String> names, String cause) {
    return new Condition(
        fields -> {
          if (names.stream().allMatch(fields::lacks)) {
            fields.owner().refuse(fields.owner().key(), cause);
          }
        },
        plugins -> Schemas.map("anyOf", names.stream().map(Schemas::has).toList()));
  }

  /** Allows a key only beside another. */
  public static Condition onlyWith(String name, String other) {
    return new Condition(
        fields -> {
          if (fields.has(name) && fields.lacks(other)) {
            fields.refuse(name, name + " goes with " + other + " only");
          }
        },
        plugins -> Schemas.implies(Schemas.has(name), Schemas.has(other)));
  }

  /** Forbids a key where another has a certain value. */
  public static Condition notWith(String name, String other, String value) {
    return new Condition(
        fields -> {
          if (fields.has(name) && fields.says(other, value)) {
            fields.refuse(name, value + " takes no " + name);
          }
        },
        plugins -> Schemas.implies(Schemas.says(other, value), Schemas.not(Schemas.has(name))));
  }

  /**
   * Tells the schema of a rule that the engine checks, since it binds scenarios built in Java too.
   */
  public static Condition ofEngine(Function<Catalogue, Map<String, Object>> schema) {
    return new Condition(fields -> {}, schema);
  }
}
