package io.stqp.scenario.internal.yaml;

import io.stqp.plugin.Parameter;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.Grid;
import io.stqp.scenario.internal.Globs;
import io.stqp.scenario.internal.Words;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A YAML value under its key. A fault thrown while a field is read is recorded at that field, and
 * reading goes on with the next, so that one pass finds them all.
 */
public final class Field {
  private final String key;
  private final String name;
  private final Node start;
  private final Node node;
  private final Origin origin;

  private Field(String key, String name, Node start, Node node, Origin origin) {
    this.key = key;
    this.name = name;
    this.start = start;
    this.node = node;
    this.origin = origin;
    origin.place(key, start);
  }

  /** Returns a whole document, which stands for the value at a key; a scenario's is empty. */
  public static Field root(String key, String name, Node document, Origin origin) {
    return new Field(key, name, document, document, origin);
  }

  public String key() {
    return key;
  }

  public String name() {
    return name;
  }

  public Node node() {
    return node;
  }

  public Origin origin() {
    return origin;
  }

  /** Returns what a reader makes of this field, or records the fault that it throws. */
  public <T> Optional<T> read(Function<Field, Optional<T>> reader) {
    if (origin.isFull()) {
      return Optional.empty();
    }
    try {
      return reader.apply(this);
    } catch (YamlException e) {
      origin.refuse(key, e.line(), e.column(), String.valueOf(e.getMessage()));
    } catch (InvalidInputException e) {
      refuse(key, String.valueOf(e.getMessage()));
    }
    return Optional.empty();
  }

  /** Records a fault at this field's place. It may concern another key, such as a missing one. */
  public void refuse(String faultyKey, String cause) {
    origin.refuse(faultyKey, start.line(), start.column(), cause);
  }

  public String keyOf(String child) {
    return key.isEmpty() ? child : key + "." + child;
  }

  public String text() {
    if (!(node instanceof Node.Scalar scalar)) {
      throw new InvalidInputException(name + " must be a single value, but is " + shape());
    }
    if (scalar.text().isEmpty()) {
      throw new InvalidInputException(name + " has no value");
    }
    return scalar.text();
  }

  public double number() {
    return Words.number(name, text());
  }

  /** Reads a path, which is relative to the scenario's folder. */
  public Path path() {
    try {
      return origin.folder().resolve(text());
    } catch (InvalidPathException e) {
      throw new InvalidInputException(Words.quote(text()) + " is not a valid path", e);
    }
  }

  /** Reads a path or a glob. */
  public List<Path> paths() {
    return Globs.isPattern(text(), path())
        ? Globs.expand(origin.folder(), text())
        : List.of(path());
  }

  /** Reads a whole number exactly, which a double could not do for every seed. */
  public long whole() {
    String digits = text().strip().replace("_", "");
    double rough = number();
    try {
      if (rough == Math.rint(rough) && digits.length() < 30) {
        return new BigDecimal(digits).longValueExact();
      }
    } catch (ArithmeticException | NumberFormatException e) {
      throw new InvalidInputException(name + " must be a whole number of at most 18 digits", e);
    }
    throw new InvalidInputException(
        name + " must be a whole number, but is " + Words.quote(text()));
  }

  public <T> T as(Parameter<T> parameter) {
    return switch (parameter.kind()) {
      case NUMBER, INTEGER -> parameter.check(number());
      case FLAG -> parameter.check(Words.flag(name, text()));
      default -> {
        if (!parameter.choices().contains(text())) {
          throw new InvalidInputException(Words.unknown(name, text(), parameter.choices()));
        }
        yield parameter.check(text());
      }
    };
  }

  public List<Field> items() {
    if (!(node instanceof Node.Sequence sequence)) {
      throw new InvalidInputException(name + " must be a list, but is " + shape());
    }
    if (sequence.items().size() > Grid.MOST_POINTS) {
      throw new InvalidInputException(name + " has more than 100,000 entries");
    }
    List<Field> items = new ArrayList<>();
    for (Node item : sequence.items()) {
      String itemKey = key + "[" + (items.size() + 1) + "]";
      items.add(new Field(itemKey, "an entry of " + name, item, item, origin));
    }
    return items;
  }

  /** Returns the entries of a list, or a single value as the only one. */
  public List<Field> oneOrMany() {
    return node instanceof Node.Scalar ? List.of(this) : items();
  }

  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (Field item : items()) {
      texts.add(item.text());
    }
    return texts;
  }

  /** Returns the entries of a map with any keys. A key with nothing after it is an empty map. */
  public FieldMap entries() {
    Map<String, Field> fields = new LinkedHashMap<>();
    if (node instanceof Node.Mapping mapping) {
      for (Node.Entry entry : mapping.entries().values()) {
        String child = entry.key().text();
        fields.put(child, new Field(keyOf(child), child, entry.key(), entry.value(), origin));
      }
    } else if (!(node instanceof Node.Scalar scalar && scalar.text().isEmpty())) {
      throw new InvalidInputException(name + " must be a map of keys to values, but is " + shape());
    }
    return new FieldMap(this, fields);
  }

  /** Returns the entries of a map, and refuses the keys that are not listed. */
  public FieldMap entries(Collection<String> allowed) {
    FieldMap section = entries();
    for (Field field : section.fields()) {
      if (!allowed.contains(field.name) && !origin.isFull()) {
        // Filed under the key that was probably meant, which then is not also called missing.
        String meant = Words.nearest(field.name, allowed).orElse(field.name);
        field.refuse(keyOf(meant), Words.unknown("key", field.name, allowed));
      }
    }
    return section;
  }

  private String shape() {
    if (node instanceof Node.Scalar scalar) {
      return scalar.text().isEmpty() ? "empty" : Words.quote(scalar.text());
    }
    return node instanceof Node.Sequence ? "a list" : "a map";
  }
}
