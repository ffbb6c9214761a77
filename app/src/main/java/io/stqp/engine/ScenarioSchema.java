package io.stqp.engine;

import io.stqp.format.ReadOptions;
import io.stqp.model.FittingModelProvider;
import io.stqp.plugin.Parameter;
import io.stqp.plugin.Plugin;
import io.stqp.plugin.Range;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.internal.Keys;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The JSON Schema (draft 7, which editors support best) of scenarios for a set of plugins. */
final class ScenarioSchema {
  private static final Map<String, Object> MATRIX = map("$ref", "#/definitions/matrix");
  private static final Map<String, Object> PATH =
      map("type", "string", "description", "A path, relative to the scenario.");
  private static final Map<String, Object> LABEL =
      map("type", List.of("string", "number", "boolean"));

  private ScenarioSchema() {}

  /** Returns the schema as nested maps and lists, ready for any JSON library. */
  static Map<String, Object> of(
      List<? extends Plugin> models,
      List<? extends Plugin> counterparts,
      List<? extends Plugin> solvers) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("version", map("const", Scenario.VERSION));
    keys.put("name", LABEL);
    keys.put("seed", map("type", "integer", "description", "The seed of every random number."));
    keys.putAll(properties(List.of(Keys.INSTANCES, Keys.REPLICATIONS)));
    keys.put("labels", list(LABEL));
    keys.put("model", choice(models, ScenarioSchema::model));
    keys.put("counterparts", list(choice(counterparts, ScenarioSchema::counterpart)));
    keys.put("evaluation", object(properties(Keys.EVALUATION), List.of()));
    keys.put("solver", choice(solvers, ScenarioSchema::solver));
    keys.put("portfolio", portfolio());
    keys.put("constraints", constraints());
    keys.put("backtest", object(properties(Keys.BACKTEST), List.of()));
    keys.put("read", readOptions());
    Map<String, Object> schema =
        map("$schema", "http://json-schema.org/draft-07/schema#", "title", "stqp scenario");
    schema.putAll(object(keys, List.of("model", "counterparts")));
    schema.put("definitions", map("matrix", matrix()));
    return schema;
  }

  private static Map<String, Object> choice(
      List<? extends Plugin> plugins, Function<Plugin, Map<String, Object>> form) {
    List<Object> forms = new ArrayList<>();
    for (Plugin plugin : plugins) {
      forms.add(form.apply(plugin));
    }
    forms.add(map("enum", plugins.stream().map(Plugin::name).toList()));
    return map("anyOf", forms);
  }

  private static Map<String, Object> model(Plugin plugin) {
    Map<String, Object> keys = properties(plugin.parameters());
    if (!(plugin instanceof FittingModelProvider)) {
      return typed(plugin.name(), plugin.description(), keys, required(plugin.parameters()));
    }
    keys.put("samples", map("anyOf", List.of(PATH, list(MATRIX))));
    return typed(plugin.name(), plugin.description(), keys, List.of());
  }

  private static Map<String, Object> counterpart(Plugin plugin) {
    Map<String, Object> keys = new LinkedHashMap<>();
    for (Parameter<?> parameter : plugin.parameters()) {
      keys.put(parameter.name(), isNumeric(parameter) ? grid(parameter) : value(parameter));
    }
    return typed(plugin.name(), plugin.description(), keys, required(plugin.parameters()));
  }

  private static Map<String, Object> solver(Plugin plugin) {
    Map<String, Object> keys = properties(plugin.parameters());
    keys.putAll(properties(List.of(Keys.GAP, Keys.TIME_LIMIT)));
    List<String> required = required(plugin.parameters());
    Map<String, Object> form = typed(plugin.name(), plugin.description(), keys, required);
    if (plugin.name().equals("auto")) {
      form.put("required", required);
    }
    return form;
  }

  private static Map<String, Object> portfolio() {
    Map<String, Object> keys = map("prices", PATH, "returns", PATH, "moments", PATH);
    keys.put("covariance", MATRIX);
    List<?> sources = keys.keySet().stream().map(key -> map("required", List.of(key))).toList();
    keys.put("mean", map("anyOf", List.of(PATH, list(map("type", "number")))));
    keys.put(Keys.RISK_AVERSION.name(), grid(Keys.RISK_AVERSION));
    keys.putAll(properties(List.of(Keys.OBJECTIVE, Keys.HORIZON, Keys.SHRINKAGE)));
    Map<String, Object> portfolio = object(keys, List.of());
    portfolio.put("oneOf", sources);
    return portfolio;
  }

  private static Map<String, Object> constraints() {
    Map<String, Object> keys = new LinkedHashMap<>();
    for (Parameter<?> side : List.of(Keys.MIN_WEIGHT, Keys.MAX_WEIGHT)) {
      Map<String, Object> byLabel = map("type", "object", "additionalProperties", value(side));
      keys.put(side.name(), map("anyOf", List.of(value(side), byLabel)));
    }
    Map<String, Object> group = map("name", LABEL, "members", list(LABEL));
    group.putAll(properties(List.of(Keys.GROUP_MIN, Keys.GROUP_MAX)));
    keys.put("groups", map("type", "array", "items", object(group, List.of("members"))));
    return object(keys, List.of());
  }

  private static Map<String, Object> readOptions() {
    Map<String, Object> keys = new LinkedHashMap<>();
    for (ReadOptions.Setting setting : ReadOptions.settings()) {
      Map<String, Object> value = map("description", setting.description());
      if (setting.choices().contains("true")) {
        value.put("type", "boolean");
      } else {
        value.putAll(setting.choices().isEmpty() ? LABEL : map("enum", setting.choices()));
      }
      keys.put(setting.key(), value);
    }
    return object(keys, List.of());
  }

  private static Map<String, Object> matrix() {
    List<Object> forms = new ArrayList<>(List.of(PATH, list(list(map("type", "number")))));
    for (String generator : Keys.GENERATOR.choices()) {
      List<Parameter<?>> parameters = Keys.ofGenerator(generator);
      forms.add(typed(generator, "A generator.", properties(parameters), required(parameters)));
    }
    return map("anyOf", forms);
  }

  private static Map<String, Object> grid(Parameter<?> parameter) {
    Map<String, Object> range = object(properties(Keys.RANGE), required(Keys.RANGE));
    return map(
        "description",
        parameter.description(),
        "anyOf",
        List.of(value(parameter), list(value(parameter)), range));
  }

  private static Map<String, Object> value(Parameter<?> parameter) {
    Map<String, Object> value = map("description", parameter.description());
    switch (parameter.kind()) {
      case NUMBER -> value.put("type", "number");
      case INTEGER -> value.put("type", "integer");
      case FLAG -> value.put("type", "boolean");
      case CHOICE -> value.put("enum", parameter.choices());
      case MATRIX -> value.put("allOf", List.of(MATRIX));
    }
    Range range = parameter.range();
    if (Double.isFinite(range.min())) {
      value.put(range.minIncluded() ? "minimum" : "exclusiveMinimum", range.min());
    }
    if (Double.isFinite(range.max())) {
      value.put(range.maxIncluded() ? "maximum" : "exclusiveMaximum", range.max());
    }
    if (parameter.kind() != Parameter.Kind.MATRIX) {
      parameter.defaultValue().ifPresent(fallback -> value.put("default", fallback));
    }
    return value;
  }

  private static boolean isNumeric(Parameter<?> parameter) {
    return parameter.kind() == Parameter.Kind.NUMBER || parameter.kind() == Parameter.Kind.INTEGER;
  }

  private static Map<String, Object> typed(
      String type, String description, Map<String, Object> keys, List<String> required) {
    Map<String, Object> all = map("type", map("const", type, "description", description));
    all.putAll(keys);
    List<String> needed = new ArrayList<>(List.of("type"));
    needed.addAll(required);
    return object(all, needed);
  }

  private static Map<String, Object> properties(List<Parameter<?>> parameters) {
    Map<String, Object> keys = new LinkedHashMap<>();
    for (Parameter<?> parameter : parameters) {
      keys.put(parameter.name(), value(parameter));
    }
    return keys;
  }

  private static List<String> required(List<Parameter<?>> parameters) {
    return parameters.stream().filter(Parameter::isRequired).map(Parameter::name).toList();
  }

  private static Map<String, Object> object(Map<String, Object> keys, List<String> required) {
    return map(
        "type", "object", "properties", keys, "required", required, "additionalProperties", false);
  }

  private static Map<String, Object> list(Map<String, Object> item) {
    return map("type", "array", "items", item, "minItems", 1);
  }

  private static Map<String, Object> map(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int k = 0; k < keysAndValues.length; k += 2) {
      map.put((String) keysAndValues[k], keysAndValues[k + 1]);
    }
    return map;
  }
}
