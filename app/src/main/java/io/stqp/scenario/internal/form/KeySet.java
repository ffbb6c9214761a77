package io.stqp.scenario.internal.form;

import io.stqp.scenario.internal.yaml.Field;
import io.stqp.scenario.internal.yaml.FieldMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The keys of one YAML map, in the order in which they are read and written. */
public record KeySet<O, B>(List<Key<O, B>> keys, List<Condition> conditions) {
  public static <O, B> KeySet<O, B> of(List<Key<O, B>> keys, Condition... conditions) {
    return new KeySet<>(keys, List.of(conditions));
  }

  public List<String> names() {
    return keys.stream().map(Key::name).toList();
  }

  /** Reads a map that has no other keys. */
  public B read(Field field, B target) {
    return read(field.entries(names()), target);
  }

  /** Reads these keys from a map. A faulty one leaves the target as it was. */
  B read(FieldMap fields, B target) {
    conditions.forEach(condition -> condition.check().accept(fields));
    B result = target;
    for (Key<O, B> key : keys) {
      if (key.isRequired()) {
        fields.require(key.name());
      }
      B before = result;
      result = fields.read(key.name(), field -> key.reader().apply(field, before)).orElse(before);
    }
    return result;
  }

  public Map<String, Object> write(O owner) {
    Map<String, Object> written = new LinkedHashMap<>();
    for (Key<O, B> key : keys) {
      key.writer().apply(owner).ifPresent(value -> written.put(key.name(), value));
    }
    return written;
  }

  public Map<String, Object> schema(Catalogue plugins) {
    List<String> required = keys.stream().filter(Key::isRequired).map(Key::name).toList();
    Map<String, Object> schema = Schemas.object(properties(plugins), required);
    if (!conditions.isEmpty()) {
      schema.put("allOf", conditions.stream().map(one -> one.schema().apply(plugins)).toList());
    } else if (required.isEmpty()) {
      // A key with nothing after it is an empty map.
      schema.put("type", List.of("object", "null"));
    }
    return schema;
  }

  Map<String, Object> properties(Catalogue plugins) {
    Map<String, Object> properties = new LinkedHashMap<>();
    keys.forEach(key -> properties.put(key.name(), key.schema().apply(plugins)));
    return properties;
  }

  /** Returns the form of an immutable value that the keys change one by one. A fault voids it. */
  public static <T> Form<T> form(KeySet<T, T> keys, T blank) {
    return Form.lenient(
        field -> {
          int before = field.origin().faults().size();
          T value = keys.read(field, blank);
          return Optional.of(value).filter(read -> field.origin().faults().size() == before);
        },
        keys::write,
        keys::schema);
  }
}
