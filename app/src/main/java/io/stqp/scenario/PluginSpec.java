package io.stqp.scenario;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A plugin by name, with values for its parameters. The engine checks them against what the plugin
 * declares. Immutable: each {@code with} method returns a changed copy.
 */
public final class PluginSpec {
  private final String type;
  private final Map<String, Object> values;

  PluginSpec(String type, Map<String, Object> values) {
    this.type = type;
    this.values = Collections.unmodifiableMap(values);
  }

  /** Names a plugin, such as {@code goe}, {@code cce} or {@code auto}. */
  public static PluginSpec of(String type) {
    return new PluginSpec(type, Map.of());
  }

  /** Sets a number. */
  public PluginSpec with(String parameter, double value) {
    return set(parameter, value);
  }

  /** Sets a switch. */
  public PluginSpec with(String parameter, boolean value) {
    return set(parameter, value);
  }

  /**
   * Sets a value as text, which the parameter's kind makes a word, a number, a switch or a path.
   */
  public PluginSpec with(String parameter, String value) {
    return set(parameter, value);
  }

  /** Sets the values that a counterpart's number runs through. */
  public PluginSpec with(String parameter, Grid values) {
    return set(parameter, values);
  }

  /** Sets a matrix. */
  public PluginSpec with(String parameter, MatrixSource matrix) {
    return set(parameter, matrix);
  }

  /** Sets a matrix to the symmetric part of these rows. */
  public PluginSpec with(String parameter, double[][] rows) {
    return with(parameter, MatrixSource.of(rows));
  }

  /** Returns the plugin's name. */
  public String type() {
    return type;
  }

  /** Returns the values by parameter, in the order in which they were set. */
  public Map<String, Object> values() {
    return values;
  }

  private PluginSpec set(String parameter, Object value) {
    Map<String, Object> changed = new LinkedHashMap<>(values);
    changed.put(parameter, value);
    return new PluginSpec(type, changed);
  }

  @Override
  public String toString() {
    return values.isEmpty() ? type : type + values;
  }
}
