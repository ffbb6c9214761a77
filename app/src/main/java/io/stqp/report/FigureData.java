package io.stqp.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import io.stqp.format.internal.CsvWriter;
import io.stqp.report.ChartSeries.Point;
import io.stqp.report.Figure.Axis;
import io.stqp.report.Figure.Mark;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** Writes a figure as JSON for the page's script, and as CSV for its reader. */
final class FigureData {
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private FigureData() {}

  /** Returns one row for each point, and then one for each mark. */
  static String csv(Figure figure) {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text);
    csv.row("series", figure.x().title(), figure.y().title(), "low", "high", "note");
    List<String> categories = figure.x().categories();
    for (ChartSeries series : figure.series()) {
      for (Point point : series.points()) {
        Object x =
            categories.isEmpty() ? Double.valueOf(point.x()) : categories.get((int) point.x());
        csv.row(series.name(), x, point.y(), point.low(), point.high(), point.note());
      }
    }
    for (Mark mark : figure.marks()) {
      csv.row(mark.label(), mark.at(), null, null, null, "vertical line");
    }
    return text.toString();
  }

  static String json(Figure figure) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      json.writeStartObject();
      json.writeStringField("title", figure.title());
      write(json, "x", figure.x());
      write(json, "y", figure.y());
      json.writeArrayFieldStart("series");
      for (ChartSeries series : figure.series()) {
        write(json, series);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("marks");
      for (Mark mark : figure.marks()) {
        write(json, mark);
      }
      json.writeEndArray();
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(JsonGenerator json, String name, Axis axis) throws IOException {
    json.writeObjectFieldStart(name);
    json.writeStringField("title", axis.title());
    json.writeStringField("scale", axis.scale().name());
    json.writeArrayFieldStart("categories");
    for (String category : axis.categories()) {
      json.writeString(category);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** A point is [x, y, note], followed by the ends of its band if it has one. */
  private static void write(JsonGenerator json, ChartSeries series) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", series.name());
    json.writeStringField("style", series.style().name());
    json.writeNumberField("colour", series.colour());
    json.writeArrayFieldStart("points");
    for (Point point : series.points()) {
      json.writeStartArray();
      json.writeNumber(point.x());
      json.writeNumber(point.y());
      json.writeString(point.note());
      if (point.hasBand()) {
        json.writeNumber(point.low());
        json.writeNumber(point.high());
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, Mark mark) throws IOException {
    json.writeStartObject();
    json.writeStringField("label", mark.label());
    json.writeNumberField("at", mark.at());
    json.writeNumberField("low", mark.low());
    json.writeNumberField("high", mark.high());
    json.writeBooleanField("emphasised", mark.emphasised());
    json.writeEndObject();
  }
}
