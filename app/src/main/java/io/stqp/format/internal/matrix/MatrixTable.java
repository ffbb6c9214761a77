package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.DecimalMark;
import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import io.stqp.format.internal.text.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a square matrix from a table. Labels can be numbers, so only the final shape tells whether
 * the first row and column are data: all rows are parsed first, and faults in cells wait for it.
 */
final class MatrixTable {
  /** Below this width a matrix always fits, and the check would cost more than the row. */
  private static final int SMALL = 200;

  private static final int MAX_NOTES = 10_000;

  /** MATLAB displays a matrix below a common factor, as in "1.0e+03 *". */
  private static final Pattern FACTOR = Pattern.compile("(1\\.0+e[-+]\\d\\d?\\d?) *\\*");

  private final Source source;
  private final Table table;
  private final List<Row> above;
  private final DecimalMark decimalMark;
  private final List<Parsed> body = new ArrayList<>();
  private final double factor;
  private int width;

  /**
   * One row. A cell without a number is NaN.
   *
   * @param flawColumn the first column after the first whose text is no finite number, or -1
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Parsed(int line, String first, double[] values, int flawColumn, String flaw) {}

  private MatrixTable(Source source, Table table) {
    this.source = source;
    this.table = table;
    List<Row> preview = table.preview();
    int titles = 0;
    double common = 1;
    for (int k = 0; k < Math.min(3, preview.size() - 1); k++) {
      Row row = preview.get(k);
      Matcher found = FACTOR.matcher(String.join("", row.cells(0, Math.min(3, row.width()))));
      if (found.matches()) {
        titles = k + 1;
        common = Double.parseDouble(found.group(1));
        source.note("factor", found.group(1));
      }
    }
    int start = titles + MatrixLayout.firstDataRow(preview.subList(titles, preview.size()), source);
    this.factor = common;
    this.above = preview.subList(titles, start);
    this.decimalMark = table.startData(start);
  }

  static RawMatrix read(Source source, Table table) throws IOException {
    return new MatrixTable(source, table).read();
  }

  private RawMatrix read() throws IOException {
    Row top = table.preview().get(0);
    readBody();
    MatrixLayout layout =
        MatrixLayout.of(source, above, top, body.stream().map(Parsed::first).toList(), width);
    if (layout.topIsHeader()) {
      body.remove(0);
    }
    int skipped = layout.rowLabels().isEmpty() ? 0 : 1;
    int[] lines = body.stream().mapToInt(Parsed::line).toArray();
    double[][] rows = new double[body.size()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = entries(i, skipped);
    }
    List<String> labels = reconcile(layout, rows, lines);
    TriangularForms.complete(source, rows, lines, table.isSpaced());
    refusePrices(layout, rows);
    source.note("labels", describe(layout));
    for (int i = 0; factor != 1 && i < rows.length; i++) {
      double[] row = rows[i];
      Arrays.setAll(row, j -> factor * row[j]);
    }
    return Totals.without(source, new RawMatrix(rows, labels));
  }

  private static String describe(MatrixLayout layout) {
    if (layout.columnLabels().isEmpty()) {
      return layout.rowLabels().isEmpty() ? "none" : "the first column";
    }
    return "line "
        + layout.headerLine()
        + (layout.rowLabels().isEmpty() ? "" : " and the first column");
  }

  /** A table of prices is square when it happens to have as many dates as assets. */
  private void refusePrices(MatrixLayout layout, double[][] rows) {
    List<String> columns = layout.columnLabels();
    List<String> side = layout.rowLabels();
    boolean dated =
        side.isEmpty()
            ? !columns.isEmpty() && columns.get(0).matches("(?i)date|datum|time(stamp)?|day")
            : MatrixLayout.areDates(side) != (!columns.isEmpty() && MatrixLayout.areDates(columns));
    if (dated && Asymmetry.describe(rows).isPresent()) {
      throw source.fault("the table is square but not symmetric; " + MatrixLayout.NOT_PRICES);
    }
  }

  private void readBody() throws IOException {
    Row note = null;
    int notes = 0;
    for (Row row = table.next(); row != null; row = table.next()) {
      if (body.size() >= Math.max(1, width - 1) && isNote(row)) {
        note = note == null ? row : note;
        if (++notes > MAX_NOTES) {
          throw source.fault(note.line(), "more than " + MAX_NOTES + " lines of text start here");
        }
      } else if (note != null) {
        throw source.fault(
            note.line(),
            "text interrupts the numbers; a file holds one matrix and notes around it");
      } else {
        add(row);
      }
    }
    if (note != null) {
      source.note("left out", Source.count(notes, "line") + " of text from line " + note.line());
    }
  }

  private static boolean isNote(Row row) {
    return Numbers.isWord(row.cell(0)) && !MatrixLayout.holdsData(row);
  }

  private void add(Row row) {
    if (row.width() > width) {
      width = row.width();
      if (width > SMALL) {
        source.requireHeap(width - body.size(), width);
      }
    }
    if (body.size() > width + SMALL) {
      throw source.fault(
          row.line(),
          "a matrix must be square, but this one has "
              + Source.count(width, "column")
              + " and more than "
              + body.size()
              + " rows"
              + MatrixLayout.advice(body.stream().map(Parsed::first).toList(), width));
    }
    double[] values = new double[row.width()];
    int flawColumn = -1;
    for (int column = 0; column < values.length; column++) {
      values[column] = decimalMark.parse(row, column);
      if (!Double.isFinite(values[column])
          && flawColumn < 0
          && column > 0
          && !row.isEmpty(column)) {
        flawColumn = column;
      }
    }
    String flaw = flawColumn < 0 ? "" : row.cell(flawColumn);
    body.add(new Parsed(row.line(), row.cell(0), values, flawColumn, flaw));
  }

  /**
   * Returns a row without its label, and lets go of the original so that memory does not double.
   */
  private double[] entries(int index, int skipped) {
    Parsed row = body.set(index, new Parsed(0, "", new double[0], -1, ""));
    String flaw = flaw(row, skipped);
    if (flaw != null) {
      throw source.fault(row.line(), "row " + (index + 1) + ", column " + flaw);
    }
    double[] values = row.values();
    return skipped == 0 ? values : Arrays.copyOfRange(values, skipped, values.length);
  }

  private @Nullable String flaw(Parsed row, int skipped) {
    if (skipped == 0 && !row.first().isEmpty() && !Double.isFinite(row.values()[0])) {
      return "1 is " + decimalMark.complaint(row.first());
    }
    return row.flawColumn() < 0
        ? null
        : (row.flawColumn() + 1 - skipped) + " is " + decimalMark.complaint(row.flaw());
  }

  /** Gives a column the position of the row that is spelled alike, unless spellings collide. */
  private static void addLooseMatches(
      Map<String, Integer> positions, List<String> names, List<String> columns) {
    Map<String, Integer> loose = Labels.positions(names.stream().map(Spellings::loose).toList());
    if (loose.size() == names.size()
        && columns.stream().map(Spellings::loose).distinct().count() == columns.size()) {
      for (String column : columns) {
        positions.computeIfAbsent(column, name -> loose.get(Spellings.loose(name)));
      }
    }
  }

  /** Picks the labels, and sorts the rows if they have the columns' labels in another order. */
  private List<String> reconcile(MatrixLayout layout, double[][] rows, int[] lines) {
    List<String> columns = layout.columnLabels();
    List<String> names = layout.rowLabels();
    Labels.requireDistinct(columns, "column", source, layout.headerLine());
    Labels.requireDistinct(names, "row", source, lines[0]);
    if (columns.isEmpty() || names.isEmpty() || columns.equals(names)) {
      return columns.isEmpty() ? names : columns;
    }
    Map<String, Integer> positions = Labels.positions(names);
    boolean same = positions.keySet().containsAll(columns);
    if (!same) {
      addLooseMatches(positions, names, columns);
    }
    if (positions.keySet().containsAll(columns)) {
      double[][] unsorted = rows.clone();
      int[] unsortedLines = lines.clone();
      for (int i = 0; i < rows.length; i++) {
        int position = positions.getOrDefault(columns.get(i), i);
        rows[i] = unsorted[position];
        lines[i] = unsortedLines[position];
      }
      return same
          ? columns
          : columns.stream().map(c -> names.get(positions.getOrDefault(c, 0))).toList();
    }
    if (Labels.areDefaults(names) || Labels.areDefaults(columns)) {
      return Labels.areDefaults(names) ? columns : names;
    }
    for (int i = 0; i < rows.length; i++) {
      if (positions.getOrDefault(columns.get(i), i) != i) {
        throw source.fault(
            layout.headerLine(),
            "rows and columns have different labels, and "
                + Source.quote(columns.get(i))
                + " stands at different places in them");
      }
    }
    source.warn("rows and columns have different labels; those of the rows are used");
    return names;
  }
}
