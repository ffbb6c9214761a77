package io.stqp.output.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A part of a JSON document that knows its place, such as {@code decisions[3].x}. Asking it for a
 * type that it does not have is an {@link InvalidInputException} that names the place.
 */
final class JsonValue {
  private final String place;
  private final @Nullable Object value;

  /** Wraps a map, list, text, number or flag. Null also stands for a field that is missing. */
  JsonValue(String place, @Nullable Object value) {
    this.place = place;
    this.value = value;
  }

  /** Reads the value that starts at the parser's current token, in the form that this wraps. */
  static @Nullable Object parse(JsonParser json) throws IOException {
    switch (json.currentToken()) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
          String name = json.currentName();
          json.nextToken();
          fields.put(name, parse(json));
        }
        return fields;
      }
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          items.add(parse(json));
        }
        return items;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> {
        return json.getNumberValue();
      }
      case VALUE_TRUE, VALUE_FALSE -> {
        return json.getBooleanValue();
      }
      default -> {
        return json.getValueAsString();
      }
    }
  }

  InvalidInputException fault(String cause) {
    return new InvalidInputException(place + " " + cause);
  }

  JsonValue get(String name) {
    return new JsonValue(
        place.isEmpty() ? name : place + "." + name, as(Map.class, "an object").get(name));
  }

  /** Reads this value, unless it is null or missing. */
  <T> Optional<T> optional(Function<JsonValue, T> reader) {
    return value == null ? Optional.empty() : Optional.of(reader.apply(this));
  }

  <T> List<T> list(Function<JsonValue, T> reader) {
    List<T> items = new ArrayList<>();
    for (Object item : as(List.class, "a list")) {
      items.add(reader.apply(new JsonValue(place + "[" + items.size() + "]", item)));
    }
    return items;
  }

  String text() {
    return as(String.class, "a text");
  }

  List<String> texts() {
    return list(JsonValue::text);
  }

  boolean flag() {
    return as(Boolean.class, "true or false");
  }

  double number() {
    double number = as(Number.class, "a number").doubleValue();
    if (!Double.isFinite(number)) {
      throw fault("is too large");
    }
    return number;
  }

  OptionalDouble optionalNumber() {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(number());
  }

  /** Reads a figure, for which the writer puts null if it is not finite. */
  double numberOrNaN() {
    return value == null ? Double.NaN : number();
  }

  double[] numbers() {
    return list(JsonValue::number).stream().mapToDouble(Double::doubleValue).toArray();
  }

  long whole() {
    Number number = as(Number.class, "a whole number");
    if (number.doubleValue() != (double) number.longValue()) {
      throw fault("must be a whole number");
    }
    return number.longValue();
  }

  int count() {
    long count = whole();
    if (count < 0 || count > Integer.MAX_VALUE) {
      throw fault("must be a count");
    }
    return (int) count;
  }

  <E extends Enum<E>> E word(Class<E> type) {
    for (E constant : type.getEnumConstants()) {
      if (Json.word(constant).equals(text())) {
        return constant;
      }
    }
    throw fault("has a value that this release does not know");
  }

  /** Reads a plugin's parameters. One that was not stored becomes an empty {@link Optional}. */
  Map<String, Object> parameters() {
    Map<String, Object> parameters = new LinkedHashMap<>();
    for (Object name : as(Map.class, "an object").keySet()) {
      parameters.put(name.toString(), get(name.toString()).parameter());
    }
    return parameters;
  }

  private Object parameter() {
    if (value instanceof List<?>) {
      double[][] rows = list(JsonValue::numbers).toArray(double[][]::new);
      try {
        return SymmetricMatrix.adopt(rows);
      } catch (InvalidInputException e) {
        throw fault("must be a symmetric matrix");
      }
    }
    if (value instanceof Map<?, ?>) {
      throw fault("must be a number, a flag, a word or a matrix");
    }
    return value == null ? Optional.empty() : value;
  }

  private <T> T as(Class<T> type, String description) {
    if (!type.isInstance(value)) {
      throw fault(value == null ? "is missing" : "must be " + description);
    }
    return type.cast(value);
  }
}
