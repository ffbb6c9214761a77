package io.stqp.scenario.internal.yaml;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The fields of one YAML map. */
public final class FieldMap {
  private final Field owner;
  private final Map<String, Field> fields;

  FieldMap(Field owner, Map<String, Field> fields) {
    this.owner = owner;
    this.fields = fields;
  }

  public Field owner() {
    return owner;
  }

  public Collection<Field> fields() {
    return fields.values();
  }

  public boolean has(String name) {
    return fields.containsKey(name);
  }

  /** Tells whether a key is written with this value. */
  public boolean says(String name, String value) {
    Field field = fields.get(name);
    return field != null
        && field.node() instanceof Node.Scalar scalar
        && scalar.text().equals(value);
  }

  /** Returns a value, unless it is left out or faulty. */
  public <T> Optional<T> read(String name, Function<Field, Optional<T>> reader) {
    Field field = fields.get(name);
    return field == null ? Optional.empty() : field.read(reader);
  }

  /** Records a fault at a key, or at the map if the key is not written. */
  public void refuse(String name, String cause) {
    fields.getOrDefault(name, owner).refuse(owner.keyOf(name), cause);
  }

  /** Tells whether a key is left out, and not merely misspelt. */
  public boolean lacks(String name) {
    String key = owner.keyOf(name);
    return !has(name) && owner.origin().faults().stream().noneMatch(f -> f.key().equals(key));
  }

  /** Records a fault if a key is left out. */
  public void require(String name) {
    if (lacks(name)) {
      refuse(name, owner.name() + " needs the key '" + name + "'");
    }
  }
}
