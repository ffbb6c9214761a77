package io.stqp.engine.internal.plan;

import io.stqp.engine.InstalledPlugin;
import io.stqp.engine.PluginKind;
import io.stqp.engine.internal.plugin.PluginRegistry;
import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.Grid;
import io.stqp.scenario.MatrixSource;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.internal.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The values that a scenario gives one plugin, checked against what the plugin declares. */
final class GivenArguments {
  private final InstalledPlugin plugin;
  private final String key;

  /** Each is a checked value, a {@link Grid} of them, or an {@link Inputs.RandomMatrix}. */
  private final Map<String, Object> values = new LinkedHashMap<>();

  private GivenArguments(InstalledPlugin plugin, String key) {
    this.plugin = plugin;
    this.key = key;
  }

  /** Checks each value, and records the faults under {@code key}. */
  static GivenArguments of(
      InstalledPlugin plugin, PluginSpec spec, String key, Inputs inputs, Faults faults) {
    Map<String, Parameter<?>> declared = new LinkedHashMap<>();
    for (Parameter<?> parameter : plugin.plugin().parameters()) {
      declared.put(parameter.name(), parameter);
    }
    GivenArguments given = new GivenArguments(plugin, key);
    for (Map.Entry<String, Object> entry : spec.values().entrySet()) {
      String name = entry.getKey();
      String place = key + "." + name;
      Parameter<?> parameter = declared.get(name);
      if (parameter == null) {
        given.refuseUnknown(name, new ArrayList<>(declared.keySet()), faults);
      } else if (parameter.kind() != Parameter.Kind.MATRIX || !faults.touch("read", "labels")) {
        faults
            .attempt(place, () -> given.convert(parameter, entry.getValue(), inputs))
            .ifPresent(value -> given.values.put(name, value));
      }
    }
    return given;
  }

  InstalledPlugin plugin() {
    return plugin;
  }

  /** Records a fault for each required parameter that the scenario does not mention. */
  void requireAll(PluginSpec spec, Faults faults) {
    for (Parameter<?> parameter : plugin.plugin().parameters()) {
      String place = key + "." + parameter.name();
      if (parameter.isRequired()
          && !spec.values().containsKey(parameter.name())
          && !faults.touch(place)) {
        faults.add(
            place,
            plugin.name()
                + " needs the key '"
                + parameter.name()
                + "': "
                + parameter.description());
      }
    }
  }

  /** Tells whether the instances differ. */
  boolean isRandom() {
    for (Object value : values.values()) {
      if (value instanceof Inputs.RandomMatrix) {
        return true;
      }
    }
    return false;
  }

  /** Returns the arguments of a model or a solver. */
  Arguments draw(long seed, int instance) {
    Map<String, Object> drawn = new LinkedHashMap<>(values);
    drawn.replaceAll(
        (name, value) ->
            value instanceof Inputs.RandomMatrix random ? random.draw(seed, instance) : value);
    return Arguments.of(plugin.plugin(), drawn);
  }

  /** Returns every combination of a counterpart's grids. The last one written varies fastest. */
  List<Arguments> combinations(int room) {
    double count = 1;
    for (Object value : values.values()) {
      count *= value instanceof Grid grid ? grid.values().size() : 1;
    }
    if (count > room) {
      throw new InvalidInputException(
          "the counterparts' grids have more than 100,000 points together; take larger steps");
    }
    List<Arguments> combinations = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      Map<String, Object> point = new LinkedHashMap<>(values);
      int stride = (int) count;
      for (Map.Entry<String, Object> entry : point.entrySet()) {
        if (entry.getValue() instanceof Grid grid) {
          stride /= grid.values().size();
          entry.setValue(grid.values().get(index / stride % grid.values().size()));
        }
      }
      combinations.add(Arguments.of(plugin.plugin(), point));
    }
    return combinations;
  }

  private void refuseUnknown(String name, List<String> valid, Faults faults) {
    valid.addAll(PluginRegistry.keysBeside(plugin.kind()));
    String cause =
        valid.contains(name)
            ? name + " is not a parameter of " + plugin.name() + "; it has a setting of its own"
            : Words.unknown("key of " + plugin.name(), name, valid);
    faults.add(key + "." + Words.nearest(name, valid).orElse(name), key + "." + name, cause);
  }

  private Object convert(Parameter<?> parameter, Object value, Inputs inputs) {
    String name = parameter.name();
    if (parameter.isMatrixOrNumber() && isNumber(value)) {
      return parameter.check(value instanceof String text ? Words.number(name, text) : value);
    }
    if (parameter.kind() == Parameter.Kind.MATRIX) {
      MatrixSource source = source(parameter, value, inputs);
      String place = key + "." + name;
      return plugin.kind() == PluginKind.MODEL
          ? inputs.load(source, place)
          : inputs.loadOnce(source, place);
    }
    if (value instanceof MatrixSource) {
      throw new InvalidInputException(name + " must be a single value, but is a matrix");
    }
    if (value instanceof Grid grid) {
      if (plugin.kind() != PluginKind.COUNTERPART) {
        throw new InvalidInputException(
            name + " must be a single value; only a counterpart takes a list or a range");
      }
      grid.values().forEach(parameter::check);
      return grid;
    }
    return parameter.check(value instanceof String text ? parse(parameter, text) : value);
  }

  private static boolean isNumber(Object value) {
    return value instanceof Number || (value instanceof String text && Words.isNumber(text));
  }

  private static MatrixSource source(Parameter<?> parameter, Object value, Inputs inputs) {
    String name = parameter.name();
    if (value instanceof MatrixSource source) {
      return source;
    }
    if (value instanceof String path && !Words.isNumber(path)) {
      return MatrixSource.file(inputs.resolve(path));
    }
    throw new InvalidInputException(
        name
            + " must be "
            + (parameter.isMatrixOrNumber() ? "a number or " : "")
            + "a matrix: rows such as [[1, 0], [0, 1]], a file or a generator");
  }

  private static Object parse(Parameter<?> parameter, String text) {
    return switch (parameter.kind()) {
      case NUMBER, INTEGER -> Words.number(parameter.name(), text);
      case FLAG -> Words.flag(parameter.name(), text);
      default -> text;
    };
  }
}
