package io.stqp.plugin;

import io.stqp.problem.InvalidInputException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checked values for a plugin's parameters. Immutable. */
public final class Arguments {
  private final Map<String, Object> values;

  private Arguments(Map<String, Object> values) {
    this.values = Collections.unmodifiableMap(values);
  }

  /** Returns no values, so that every default applies. */
  public static Arguments none() {
    return new Arguments(Map.of());
  }

  /**
   * Checks values against a plugin's declarations. A required parameter may still be missing, since
   * a fit can supply it.
   *
   * @throws InvalidInputException for an unknown name or a bad value
   */
  public static Arguments of(Plugin plugin, Map<String, ?> values) {
    List<String> names = plugin.parameters().stream().map(Parameter::name).toList();
    for (String name : values.keySet()) {
      if (!names.contains(name)) {
        throw new InvalidInputException(
            "%s has no parameter '%s'; it takes %s"
                .formatted(
                    plugin.name(), name, names.isEmpty() ? "none" : String.join(", ", names)));
      }
    }
    Map<String, Object> checked = new LinkedHashMap<>();
    for (Parameter<?> parameter : plugin.parameters()) {
      Object value = values.get(parameter.name());
      if (value != null) {
        checked.put(parameter.name(), parameter.check(value));
      }
    }
    return new Arguments(checked);
  }

  /** Returns these arguments with one value set. */
  public <T> Arguments with(Parameter<T> parameter, T value) {
    Map<String, Object> changed = new LinkedHashMap<>(values);
    changed.put(parameter.name(), parameter.check(value));
    return new Arguments(changed);
  }

  /**
   * Returns the given value, or else the default.
   *
   * @throws InvalidInputException if there is neither
   */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter)
        .orElseThrow(() -> new InvalidInputException(parameter.name() + " is missing"));
  }

  /** Returns the given value, or else the default, if there is either. */
  public <T> Optional<T> find(Parameter<T> parameter) {
    Object value = values.get(parameter.name());
    return value == null ? parameter.defaultValue() : Optional.of(parameter.check(value));
  }

  /** Tells whether a value was given. A default does not count. */
  public boolean has(Parameter<?> parameter) {
    return values.containsKey(parameter.name());
  }

  /** Returns the given values by name, in a repeatable order. */
  public Map<String, Object> asMap() {
    return values;
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
