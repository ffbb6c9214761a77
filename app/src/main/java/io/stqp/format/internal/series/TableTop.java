package io.stqp.format.internal.series;

import io.stqp.format.internal.series.RowShapes.Content;
import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Divides the first rows of a table into titles, the header and the data. A row of numbers is never
 * passed over in silence.
 */
final class TableTop {
  /** No price or return is this many times all the later ones, or so much smaller. */
  private static final double FAR = 3;

  private final Source source;
  private final List<Row> rows;
  private final RowShapes shapes;
  private final int start;
  private final List<Row> header = new ArrayList<>();
  private final List<String> titles = new ArrayList<>();
  private int shift;

  TableTop(Source source, List<Row> rows, RowShapes shapes) {
    this.source = source;
    this.rows = rows;
    this.shapes = shapes;
    int first = firstDataRow();
    int below = first + (headsWithNumbers(first) ? 1 : 0);
    // A header of numbers may have a row of words under it.
    this.start =
        below > first
                && below + 1 < rows.size()
                && !shapes.hasNumber(rows.get(below))
                && isWordHeader(rows.get(below))
            ? below + 1
            : below;
    checkRowsAbove(first);
    divideRowsAbove();
  }

  /** Returns the number of rows above the data. */
  int start() {
    return start;
  }

  List<String> titles() {
    return titles;
  }

  List<Row> header() {
    return header;
  }

  /** Returns an empty column for each of the table's. */
  List<Column> columns() {
    int width =
        Math.max(shapes.width(), header.stream().mapToInt(Row::width).max().orElse(0) + shift);
    int margin = rows.get(start).margin();
    List<Column> columns = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      int at = column - shift;
      columns.add(
          new Column(
              margin + column + 1,
              header.stream().map(row -> at < 0 ? "" : row.cell(at)).toList()));
    }
    return columns;
  }

  private int firstDataRow() {
    int first = 0;
    while (first < rows.size()
        && !(isData(rows.get(first)) && shapes.hasNumber(rows.get(first)) && !introduces(first))) {
      first++;
    }
    // Dates may come before the first value.
    while (shapes.isDated()
        && first > 0
        && isData(rows.get(first - 1))
        && !shapes.hasNumber(rows.get(first - 1))) {
      first--;
    }
    if (first == rows.size()) {
      throw source.fault("no rows of numbers were found");
    }
    return first;
  }

  private boolean isData(Row row) {
    int words = shapes.count(row, Content.TEXT);
    if (shapes.isDated()) {
      return shapes.hasDate(row) && (words == 0 || shapes.hasNumber(row));
    }
    boolean wordForNumber = shapes.usual(0) == Content.NUMBER && Numbers.isWord(row.cell(0));
    return !wordForNumber && words < Math.max(1, shapes.count(row, Content.NUMBER));
  }

  /** Tells lines such as "Rows,3" above a header from a short first table. */
  private boolean introduces(int first) {
    for (int i = first; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (!isData(row)) {
        return rows.size() - i > i - first + 1
            && shapes.count(row, Content.TEXT) > 0
            && row.width() >= shapes.width() - 1;
      }
      if (!Numbers.isWord(row.cell(0))
          || shapes.count(row, Content.NUMBER) > 1
          || shapes.hasDate(row)) {
        return false;
      }
    }
    return false;
  }

  /** Tells whether what looks like the first row of data is a header of codes or dates. */
  private boolean headsWithNumbers(int first) {
    Row top = rows.get(first);
    if (first + 1 == rows.size()
        || shapes.isDated()
        || source.request().is(ReadSetting.HEADER, "false")) {
      return false;
    }
    if (rows.subList(0, first).stream().anyMatch(this::isWordHeader)) {
      return false;
    }
    List<Integer> columns = numberColumns(top);
    List<String> cells = columns.stream().map(top::cell).toList();
    if (source.request().is(ReadSetting.HEADER, "true")
        || (cells.size() > 1 && Labels.count(cells))
        || DatesAcross.areDates(top.cells(0, top.width()))) {
      return true;
    }
    long far =
        columns.stream()
            .filter(column -> isFar(top, column, rows.subList(first + 1, rows.size())))
            .count();
    boolean codes =
        cells.stream().allMatch(cell -> cell.matches("\\d+"))
            && cells.stream().distinct().count() == cells.size();
    if (!codes || far == 0 || 2 * far < cells.size() || rows.size() - first < 4) {
      return false;
    }
    source.warn(
        "line "
            + top.line()
            + " is far from all later rows and was read as the header; if it is not, "
            + ReadSetting.HEADER.remedy("false"));
    return true;
  }

  private boolean isWordHeader(Row row) {
    int words = shapes.count(row, Content.TEXT);
    return words > 0
        && row.width() >= shapes.width() - 1
        && (row.width() > 1 || shapes.width() == 1);
  }

  private static boolean isFar(Row top, int column, List<Row> later) {
    double[] sizes =
        later.stream()
            .limit(20)
            .mapToDouble(row -> size(row, column))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double size = size(top, column);
    return sizes.length > 0 && (size > FAR * sizes[sizes.length - 1] || FAR * size < sizes[0]);
  }

  private static double size(Row row, int column) {
    double point = Numbers.styled(row.cell(column), '.');
    return Math.abs(Double.isNaN(point) ? Numbers.styled(row.cell(column), ',') : point);
  }

  private List<Integer> numberColumns(Row row) {
    return IntStream.range(0, row.width())
        .filter(column -> shapes.holdsValues(column) && Numbers.isNumber(row, column))
        .boxed()
        .toList();
  }

  /** Refuses a row of data with a bad date or a bad first cell, and warns of other numbers. */
  private void checkRowsAbove(int first) {
    boolean adjoining = true;
    Row passedOver = null;
    for (int i = first - 1; i >= 0; i--) {
      Row row = rows.get(i);
      List<Integer> columns = numberColumns(row);
      adjoining &= !columns.isEmpty() && shapes.count(row, Content.TEXT) <= columns.size();
      List<Row> data = rows.subList(first, rows.size());
      boolean values =
          columns.stream().anyMatch(column -> !row.cell(column).matches("\\d+"))
              || (!Labels.count(columns.stream().map(row::cell).toList())
                  && columns.stream().noneMatch(column -> isFar(row, column, data)));
      if (columns.isEmpty()
          || !values
          || (i == 0 && source.request().is(ReadSetting.HEADER, "true"))) {
        continue;
      }
      int key = shapes.keyColumn();
      String cell = row.cell(key);
      boolean named = Numbers.isWord(cell) && cell.chars().noneMatch(Character::isDigit);
      if (adjoining
          && !Headings.suggestsDates(cell)
          && (!named || !shapes.isDated())
          && row.width() >= shapes.width() - 1) {
        throw source.fault(
            row,
            key,
            shapes.isDated()
                ? DateReadings.complaint(cell)
                : "the row holds both words and numbers; if it is the header, "
                    + ReadSetting.HEADER.remedy("true"));
      }
      boolean mayHead = adjoining && rows.subList(0, i).stream().noneMatch(this::isWordHeader);
      passedOver =
          !mayHead && (columns.size() > 1 || adjoining || shapes.hasDate(row)) ? row : passedOver;
    }
    if (passedOver != null) {
      source.warn("numbers above the table were left out, the first in line " + passedOver.line());
    }
  }

  private void divideRowsAbove() {
    List<Row> above = rows.subList(0, start);
    int width = shapes.width();
    int room =
        Math.max(width, rows.get(start).isFromSheet() ? Integer.MAX_VALUE : rows.get(start).size());
    boolean denied = source.request().is(ReadSetting.HEADER, "false");
    // pandas prints the name of its index on a line of its own.
    boolean indexName =
        start > 1
            && width > 2
            && above.get(start - 1).size() == 1
            && Headings.suggestsDates(above.get(start - 1).cell(0));
    Row lowest = above.isEmpty() || denied ? null : above.get(start - (indexName ? 2 : 1));
    boolean full = above.stream().anyMatch(row -> row.width() >= width && row.width() <= room);
    // R leaves out the heading of the row names.
    boolean lacksOne =
        lowest != null
            && !full
            && lowest.width() == width - 1
            && (lowest.width() > 1 || lowest.size() == 1);
    if (lowest != null
        && !full
        && lowest.width() > 1
        && lowest.size() < width
        && !lowest.isFromSheet()
        && (lowest.isEmpty(0) || Headings.suggestsDates(lowest.cell(0)))) {
      throw source.fault(
          lowest.line(),
          "the header has "
              + lowest.width()
              + " cells, but the rows below have "
              + width
              + "; add the missing heading, or quote the cells that hold the separator");
    }
    shift =
        lacksOne
                && lowest != null
                && lowest.size() < width
                && !lowest.isEmpty(0)
                && !Headings.suggestsDates(lowest.cell(0))
            ? 1
            : 0;
    for (Row row : above) {
      boolean title = row.width() == 1 && width > 1;
      boolean fits =
          shift == 1
              ? row.equals(lowest)
              : !title && (row.width() <= room || (row.equals(lowest) && !full));
      boolean detail = shift == 0 && !full && !row.isFromSheet() && row.size() < width;
      if (fits && !detail && !denied) {
        header.add(row);
      }
      if (!fits || detail || denied || row.width() < width) {
        titles.add(String.join(" ", row.cells(0, row.width())));
      }
    }
  }
}
