package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Lines;
import io.stqp.format.internal.text.Lines.Line;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Separator;
import io.stqp.format.internal.text.Source;
import io.stqp.format.internal.text.Table;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A matrix, a vector or an edge list as text with a separator between its cells. */
final class DelimitedText implements MatrixFormat {
  private static final int INSPECTED_LINES = 100;

  /** No edge takes a longer line, so a wide matrix is told from its first. */
  private static final int LONGEST_EDGE_LINE = 2000;

  @Override
  public boolean recognises(MatrixInput input) {
    return true;
  }

  @Override
  public RawMatrix read(MatrixInput input) throws IOException {
    Source source = input.source();
    Lines lines = input.lines();
    List<Line> start = EdgeListLayout.isPossible(input) ? start(lines) : List.of();
    if (!start.isEmpty()) {
      Separator separator = edgeSeparator(source, start);
      List<Row> rows = start.stream().map(separator::split).filter(r -> r.width() > 0).toList();
      if (EdgeListLayout.fits(input, rows)) {
        source.note("separator", separator.name().toLowerCase(Locale.ROOT));
        return EdgeList.read(
            input, new Table(source, new EdgeRows(source, lines, separator), separator));
      }
    }
    return readCells(input, Table.of(source, lines));
  }

  static RawMatrix readCells(MatrixInput input, Table table) throws IOException {
    return input.purpose() == Purpose.VECTOR
        ? VectorTable.read(input.source(), table)
        : MatrixTable.read(input.source(), table);
  }

  private static List<Line> start(Lines lines) throws IOException {
    boolean wide =
        lines.preview(1, DelimitedText::isFilled).stream()
            .anyMatch(line -> line.text().length() > LONGEST_EDGE_LINE);
    return wide ? List.of() : lines.preview(INSPECTED_LINES, DelimitedText::isFilled);
  }

  /** Edges between names hold no numbers, by which the separator of a table is found. */
  private static Separator edgeSeparator(Source source, List<Line> lines) {
    String chosen = source.request().get(ReadSetting.SEPARATOR);
    if (chosen != null) {
      return chosen.equals("space")
          ? Separator.SPACES
          : Separator.valueOf(chosen.toUpperCase(Locale.ROOT));
    }
    for (Separator separator : List.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR)) {
      if (most(lines, line -> separator.split(line).width() > 1)) {
        return separator;
      }
    }
    // In "a b 0,5" the comma is a decimal mark.
    return most(lines, line -> Separator.COMMA.split(line).width() > 1)
            && !most(lines, line -> line.text().matches("\\s*([^\\s,]+\\s+){2}(-?\\d+,\\d+|\\{.*)"))
        ? Separator.COMMA
        : Separator.SPACES;
  }

  private static boolean most(List<Line> lines, Predicate<Line> test) {
    return 2 * lines.stream().filter(test).count() > lines.size();
  }

  /** The lines that are no comments. A vertex named like #java makes its line one. */
  private static final class EdgeRows implements Table.Rows {
    private final Source source;
    private final Lines lines;
    private final Separator separator;
    private int width;
    private boolean warned;

    EdgeRows(Source source, Lines lines, Separator separator) {
      this.source = source;
      this.lines = lines;
      this.separator = separator;
    }

    @Override
    public @Nullable Row next() throws IOException {
      for (Line line = lines.next(); line != null; line = lines.next()) {
        Row row = separator.split(line);
        if (isFilled(line.text())) {
          width = row.width();
          return row;
        }
        if (!warned && row.width() == width && row.cell(0).matches("[#%]\\pL.*")) {
          warned = true;
          source.warn(
              "line "
                  + line.number()
                  + " was read as a comment; if it is an edge, put its first vertex in quotes");
        }
      }
      return null;
    }
  }

  private static boolean isFilled(String line) {
    return Stream.of("#", "%", "//", "sep=").noneMatch(line.stripLeading()::startsWith);
  }
}
