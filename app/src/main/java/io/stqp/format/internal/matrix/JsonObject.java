package io.stqp.format.internal.matrix;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.stqp.format.internal.text.Encodings;
import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Source;
import java.io.FilterInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * A JSON object whose members are arrays of numbers, perhaps beside a list of labels, or whose
 * members are the labelled columns of one matrix. pandas writes both.
 */
final class JsonObject implements MatrixFormat {
  private static final Pattern START = Pattern.compile("\\s*\\{\\s*\"");

  @Override
  public boolean recognises(MatrixInput input) {
    return START.matcher(BracketedText.head(input.source())).lookingAt();
  }

  @Override
  public RawMatrix read(MatrixInput input) throws IOException {
    Source source = input.source();
    source.note("form", "JSON");
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .build();
    try (JsonParser json = factory.createParser(new Watched(source))) {
      return new Members(input, json).read();
    } catch (JsonProcessingException e) {
      String cause = String.valueOf(e.getOriginalMessage()).replaceAll("(?s)[:(\\p{Cntrl}].*", "");
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      throw source.fault(line, "this is not valid JSON: " + cause.strip());
    }
  }

  /** Refuses endless white space, which the parser would skip without a word. */
  private static final class Watched extends FilterInputStream {
    private final Source source;
    private long idle;

    Watched(Source source) {
      super(Encodings.open(source));
      this.source = source;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int count = in.read(target, offset, length);
      for (int i = offset; i < offset + count; i++) {
        idle = target[i] >= '0' && target[i] <= '9' ? 0 : idle + 1;
      }
      if (idle > BracketScanner.MAX_IDLE_CHARACTERS) {
        throw BracketScanner.tooIdle(source);
      }
      return count;
    }
  }

  private static final class Members {
    private final Source source;
    private final JsonParser json;
    private final ArrayChoice arrays;
    private final Map<String, List<String>> lists = new HashMap<>();
    private final Map<String, double[]> columns = new LinkedHashMap<>();
    private final Map<String, Integer> rowPositions = new LinkedHashMap<>();
    private final Map<String, Double> scalars = new LinkedHashMap<>();
    private final boolean vector;
    private boolean hasArrays;

    Members(MatrixInput input, JsonParser json) {
      this.source = input.source();
      this.json = json;
      this.arrays = new ArrayChoice(input);
      this.vector = input.purpose() == Purpose.VECTOR;
    }

    RawMatrix read() throws IOException {
      json.nextToken();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        JsonToken token = json.nextToken();
        if (token == JsonToken.START_ARRAY) {
          readArray(name);
        } else if (token == JsonToken.START_OBJECT) {
          readColumn(name);
        } else {
          scalars.put(name, entry());
        }
      }
      if (json.nextToken() != null) {
        throw source.fault(line(), "the file goes on after its JSON object");
      }
      if (!hasArrays && !columns.isEmpty()) {
        return fromColumns();
      }
      if (!hasArrays && vector && !scalars.isEmpty()) {
        double[] values = scalars.values().stream().mapToDouble(value -> value).toArray();
        return RawMatrix.vector(values, List.copyOf(scalars.keySet()));
      }
      return label(arrays.chosen().rows());
    }

    private void readArray(String name) throws IOException {
      List<double[]> rows = new ArrayList<>();
      JsonToken token = json.nextToken();
      if (token == JsonToken.START_ARRAY) {
        for (; token == JsonToken.START_ARRAY; token = json.nextToken()) {
          json.nextToken();
          rows.add(row());
        }
        if (token != JsonToken.END_ARRAY) {
          throw source.fault(line(), Source.quote(name) + " mixes rows and single entries");
        }
      } else if (token == JsonToken.VALUE_STRING || name.matches("columns|index|labels")) {
        List<String> texts = new ArrayList<>();
        for (; token != JsonToken.END_ARRAY; token = json.nextToken()) {
          texts.add(json.getText());
          json.skipChildren();
        }
        lists.put(name, texts);
        return;
      } else {
        rows.add(row());
      }
      hasArrays = true;
      BracketedText.offer(source, arrays, name, rows);
    }

    /** Reads from the current token to the end of its array. */
    private double[] row() throws IOException {
      DoubleStream.Builder row = DoubleStream.builder();
      for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
        row.add(entry());
      }
      return row.build().toArray();
    }

    /** What is no number becomes NaN, and is refused if its array is the chosen one. */
    private double entry() throws IOException {
      json.skipChildren();
      return json.currentToken().isNumeric() ? json.getDoubleValue() : Double.NaN;
    }

    private void readColumn(String name) throws IOException {
      double[] column = {};
      for (String row = json.nextFieldName(); row != null; row = json.nextFieldName()) {
        json.nextToken();
        int position = rowPositions.computeIfAbsent(row, key -> rowPositions.size());
        if (position >= column.length) {
          int filled = column.length;
          column = Arrays.copyOf(column, Math.max(rowPositions.size(), 2 * filled));
          Arrays.fill(column, filled, column.length, Double.NaN);
        }
        column[position] = entry();
      }
      columns.put(name, column);
    }

    private RawMatrix fromColumns() {
      List<String> labels = List.copyOf(columns.keySet());
      int n = labels.size();
      if (rowPositions.size() != n || !rowPositions.keySet().containsAll(labels)) {
        throw source.fault("the inner objects must have the same keys as the outer one");
      }
      int[] positions = labels.stream().mapToInt(l -> rowPositions.getOrDefault(l, 0)).toArray();
      double[][] rows = columns.values().toArray(double[][]::new);
      columns.clear();
      for (int i = 0; i < n; i++) {
        double[] stored = rows[i];
        rows[i] =
            Arrays.stream(positions)
                .mapToDouble(at -> at < stored.length ? stored[at] : Double.NaN)
                .toArray();
      }
      return new RawMatrix(rows, labels);
    }

    private RawMatrix label(double[][] rows) {
      int n = Math.max(rows.length, rows[0].length);
      List<List<String>> fitting =
          lists.values().stream()
              .filter(labels -> labels.size() == n && !Labels.count(labels))
              .distinct()
              .toList();
      if (fitting.size() > 1) {
        throw source.fault("the file has several lists of labels, and they differ");
      }
      List<String> labels = fitting.isEmpty() ? List.of() : fitting.get(0);
      return new RawMatrix(rows, Labels.requireDistinct(labels, "row", source, 1));
    }

    private int line() {
      return json.currentLocation().getLineNr();
    }
  }
}
