package io.stqp.scenario.internal.form;

import io.stqp.plugin.Parameter;
import io.stqp.plugin.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Pieces of a JSON Schema (draft 7, which editors support best), as nested maps and lists. */
public final class Schemas {
  /** Any single value, since its key decides what it means. */
  public static final Map<String, Object> TEXT =
      Collections.unmodifiableMap(
          map("type", List.of("string", "number", "boolean"), "minLength", 1));

  public static final Map<String, Object> PATH =
      Collections.unmodifiableMap(
          map(
              "type",
              "string",
              "minLength",
              1,
              "description",
              "A path, relative to the scenario."));

  /** The reader takes a number in quotes too, and some YAML parsers see text in 1e-6. */
  private static final String NUMBER_AS_TEXT =
      "^[-+]?(\\d[\\d_]*\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?$";

  private Schemas() {}

  public static Map<String, Object> of(Parameter<?> parameter) {
    Map<String, Object> value = map("description", parameter.description());
    value.putAll(
        switch (parameter.kind()) {
          case NUMBER -> number("number");
          case INTEGER -> number("integer");
          case FLAG -> words(List.of("true", "false", "yes", "no", "on", "off"));
          case CHOICE -> map("enum", parameter.choices());
          case MATRIX ->
              parameter.isMatrixOrNumber()
                  ? anyOf(List.of(MatrixForm.REFERENCE, number("number")))
                  : map("allOf", List.of(MatrixForm.REFERENCE));
        });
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

  /** Returns the schema of a "number" or an "integer". */
  public static Map<String, Object> number(String type) {
    return map("type", List.of(type, "string"), "pattern", NUMBER_AS_TEXT);
  }

  /** Returns the schema of one of some words in any case. The list lets editors offer them. */
  public static Map<String, Object> words(List<String> words) {
    List<Object> offered = new ArrayList<>();
    List<String> patterns = new ArrayList<>();
    for (String word : words) {
      offered.add(word.matches("true|false") ? Boolean.valueOf(word) : word);
      patterns.add(word.chars().mapToObj(Schemas::anyCase).collect(Collectors.joining()));
    }
    String pattern = "^(" + String.join("|", patterns) + ")$";
    return anyOf(List.of(map("enum", offered), map("type", "string", "pattern", pattern)));
  }

  private static String anyCase(int letter) {
    return "["
        + Character.toString(letter)
        + Character.toString(Character.toUpperCase(letter))
        + "]";
  }

  public static Map<String, Object> object(Map<String, Object> keys, List<String> required) {
    return map(
        "type", "object", "properties", keys, "required", required, "additionalProperties", false);
  }

  public static Map<String, Object> list(Map<String, Object> item, int fewest) {
    return map("type", "array", "items", item, "minItems", fewest);
  }

  /** Returns the schema of a list of texts without repeats. */
  public static Map<String, Object> distinctTexts(int fewest) {
    Map<String, Object> list = list(TEXT, fewest);
    list.put("uniqueItems", true);
    return list;
  }

  public static Map<String, Object> anyOf(List<Map<String, Object>> forms) {
    return map("anyOf", forms);
  }

  public static Map<String, Object> not(Map<String, Object> schema) {
    return map("not", schema);
  }

  public static Map<String, Object> implies(
      Map<String, Object> premise, Map<String, Object> consequence) {
    return map("if", premise, "then", consequence);
  }

  /** Returns the schema of a map with a key. */
  public static Map<String, Object> has(String key) {
    return map("type", "object", "required", List.of(key));
  }

  /** Returns the schema of a map with a key whose value has a schema. */
  public static Map<String, Object> has(String key, Map<String, Object> value) {
    return map("type", "object", "required", List.of(key), "properties", map(key, value));
  }

  /** Returns the schema of a map with a key of a certain value. */
  public static Map<String, Object> says(String key, String value) {
    return has(key, map("const", value));
  }

  /** Returns a new map that keeps its order. */
  public static Map<String, Object> map(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int k = 0; k < keysAndValues.length; k += 2) {
      map.put((String) keysAndValues[k], keysAndValues[k + 1]);
    }
    return map;
  }
}
