package io.stqp.output.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Writes JSON as a stream, with the same bytes on every system and JDK. */
public final class Json {
  /** Jackson's own double writer gives the shortest digits, which JDK 17 does not always do. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  /** Writes the fields of an object that is already open. */
  @FunctionalInterface
  public interface Body {
    /** Writes the fields. */
    void write(JsonGenerator json) throws IOException;
  }

  private Json() {}

  /** Writes an object on one line. */
  public static void line(Writer out, Body body) throws IOException {
    write(FACTORY.createGenerator(out), body);
  }

  /** Writes an indented object. */
  public static void document(Writer out, Body body) throws IOException {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n"));
    write(FACTORY.createGenerator(out).setPrettyPrinter(printer), body);
  }

  private static void write(JsonGenerator generator, Body body) throws IOException {
    try (JsonGenerator json = generator) {
      value(json, body);
      json.writeRaw('\n');
    }
  }

  /** Writes a field. See {@link #value} for the types. */
  public static void field(JsonGenerator json, String name, @Nullable Object value)
      throws IOException {
    json.writeFieldName(name);
    value(json, value);
  }

  /** Writes each entry of a map as a field. */
  public static void fields(JsonGenerator json, Map<?, ?> map) throws IOException {
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      field(json, String.valueOf(entry.getKey()), entry.getValue());
    }
  }

  /**
   * Writes a text, number, flag, enum, optional, array of doubles, matrix, collection, map or
   * {@link Body}. What is absent or not finite becomes null.
   */
  public static void value(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value == null) {
      json.writeNull();
    } else if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Double number) {
      number(json, number);
    } else if (value instanceof OptionalDouble number) {
      number(json, number.orElse(Double.NaN));
    } else if (value instanceof Number whole) {
      json.writeNumber(whole.longValue());
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof Enum<?> constant) {
      json.writeString(word(constant));
    } else if (value instanceof Optional<?> optional) {
      value(json, optional.orElse(null));
    } else if (value instanceof Body body) {
      json.writeStartObject();
      body.write(json);
      json.writeEndObject();
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      fields(json, map);
      json.writeEndObject();
    } else {
      array(json, value);
    }
  }

  /** Writes the fields of a solution. For a maximum, it is that of the negated matrix. */
  public static void solution(
      JsonGenerator json, Solution solution, List<String> labels, boolean maximum)
      throws IOException {
    solution(json, solution, maximum);
    field(json, "labels", labels);
  }

  static void solution(JsonGenerator json, Solution solution, boolean maximum) throws IOException {
    field(json, "status", solution.status());
    field(json, "stopReason", solution.stopReason());
    field(json, "value", maximum ? -solution.value() : solution.value());
    field(
        json,
        maximum ? "upperBound" : "lowerBound",
        maximum ? -solution.lowerBound() : solution.lowerBound());
    field(json, "x", solution.x());
  }

  /** Returns a constant as users see it, such as {@code time-limit}. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static void array(JsonGenerator json, Object value) throws IOException {
    json.writeStartArray();
    if (value instanceof double[] numbers) {
      for (double number : numbers) {
        number(json, number);
      }
    } else if (value instanceof SymmetricMatrix matrix) {
      double[] row = new double[matrix.dimension()];
      for (int i = 0; i < row.length; i++) {
        matrix.copyRow(i, row);
        array(json, row);
      }
    } else {
      for (Object item : (Collection<?>) value) {
        value(json, item);
      }
    }
    json.writeEndArray();
  }

  private static void number(JsonGenerator json, double number) throws IOException {
    if (Double.isFinite(number)) {
      // Adding 0 turns −0 into 0.
      json.writeNumber(number + 0.0);
    } else {
      json.writeNull();
    }
  }
}
