package io.stqp.format.internal.series;

import io.stqp.format.internal.Heap;
import io.stqp.format.internal.series.RowShapes.Content;
import io.stqp.format.internal.text.DecimalMark;
import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import io.stqp.format.internal.text.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the rows of the first table in a file into its columns. Every line is a row or a note. */
final class TableBody {
  /** What a row takes beside its values: its date, and the objects that hold that. */
  private static final int ROW_OVERHEAD = 200;

  /** In the first columns NA may be a name, so marks of absence are kept there as written. */
  private static final int NAME_COLUMNS = 8;

  private final Source source;
  private final RowShapes shapes;
  private final TableTop top;
  private final DecimalMark decimalMark;
  private final List<Column> columns;
  private final int[] kept;
  private final Map<String, String> spellings = new HashMap<>();
  private final List<Row> pending = new ArrayList<>();
  private int[] lines = new int[16];
  private int rows;
  private long characters;
  private @Nullable Row firstRow;
  private @Nullable Row firstNote;

  /** Prepares to fill those of the columns that have no role yet. */
  TableBody(
      Source source,
      RowShapes shapes,
      TableTop top,
      DecimalMark decimalMark,
      List<Column> columns) {
    this.source = source;
    this.shapes = shapes;
    this.top = top;
    this.decimalMark = decimalMark;
    this.columns = columns;
    this.kept = IntStream.range(0, columns.size()).filter(i -> columns.get(i).isFree()).toArray();
  }

  ColumnTable read(Table table) throws IOException {
    for (Row row = table.next(); row != null; row = table.next()) {
      if (isNote(row)) {
        note(row);
      } else if (startsAnotherTable(row)) {
        source.warn(
            "the file holds several tables; only the first is used, up to line " + lines[rows - 1]);
        return finish();
      } else {
        settleNotes(true);
        add(row);
      }
    }
    settleNotes(false);
    return finish();
  }

  private ColumnTable finish() {
    if (rows == 0) {
      throw source.fault("no rows of numbers were found");
    }
    if (firstNote != null) {
      source.warn(
          "lines that hold no data were left out, the first being line "
              + firstNote.line()
              + ": "
              + Source.quote(String.join(" ", firstNote.cells(0, firstNote.width()))));
    }
    return new ColumnTable(source, top.titles(), columns, rows, lines);
  }

  private boolean isNote(Row row) {
    int key = shapes.keyColumn();
    boolean startsWithDigit =
        !row.isEmpty(key) && Character.isDigit(row.text().charAt(row.start(key)));
    if (startsWithDigit && shapes.hasNumber(row)) {
      return false;
    }
    if (shapes.hasDate(row) && (row.width() > 1 || row.size() > 1 || row.isFromSheet())) {
      // A line such as "Feb 10, 2023 | 0.24 Dividend" stands among the quotes.
      return row.width() == 2
          && columns.size() > 3
          && !shapes.hasNumber(row)
          && shapes.count(row, Content.TEXT) == 1;
    }
    if (isSummary(row) || repeatsHeader(row)) {
      return true;
    }
    int numbers = shapes.count(row, Content.NUMBER);
    int words = shapes.count(row, Content.TEXT);
    if (shapes.isDated()) {
      String cell = row.cell(key);
      return words >= numbers
          || (Numbers.isWord(cell) && cell.chars().noneMatch(Character::isDigit));
    }
    String first = row.cell(0);
    boolean wordForDate =
        shapes.usual(0) == Content.NUMBER
            && Numbers.isWord(first)
            && first.chars().noneMatch(Character::isDigit);
    return words > numbers
        || wordForDate
        || (numbers == 0
            && row.size() < columns.size()
            && !shapes.hasNumber(row)
            && Numbers.isWord(row.cell(0)));
  }

  /** Where names fill the first column, MAX is a ticker if the next cell is a date. */
  private boolean isSummary(Row row) {
    boolean nextIsDate =
        shapes.usual(0) == Content.TEXT && NumericDates.isPlainDate(Numbers.plain(row, 1));
    return (Labels.isSummary(row.cell(0)) && !nextIsDate)
        || Labels.isSummary(row.cell(shapes.keyColumn()));
  }

  private boolean repeatsHeader(Row row) {
    return top.header().stream()
        .anyMatch(
            above ->
                above.cell(0).equals(row.cell(0))
                    && above.cells(0, above.width()).equals(row.cells(0, row.width())));
  }

  private void note(Row row) {
    // A few tell what the notes are, however many follow.
    if (pending.size() < 100) {
      pending.add(row);
    }
  }

  /** A header that is repeated on each page, or by joining files, does not end the table. */
  private boolean startsAnotherTable(Row next) {
    if (rows == 0 || pending.isEmpty()) {
      return false;
    }
    if (pending.stream().allMatch(this::repeatsHeader)) {
      return keys(next).equals(keys(Objects.requireNonNull(firstRow)));
    }
    return pending.stream()
        .anyMatch(
            row ->
                !isSummary(row)
                    && row.width() >= Math.max(2, columns.size() - 1)
                    && shapes.count(row, Content.TEXT) > 0);
  }

  private List<String> keys(Row row) {
    List<String> keys = new ArrayList<>();
    for (int column = 0; column < columns.size(); column++) {
      if (column == 0 || !shapes.holdsValues(column)) {
        keys.add(row.cell(column));
      }
    }
    return keys;
  }

  /** Numbers under a word, such as "Std. dev.", may follow a table but not interrupt it. */
  private void settleNotes(boolean dataFollow) {
    for (Row row : pending) {
      boolean values =
          shapes.count(row, Content.NUMBER) >= Math.max(1, shapes.count(row, Content.TEXT));
      String key = row.cell(shapes.keyColumn());
      if (dataFollow && values && !isSummary(row) && !repeatsHeader(row)) {
        throw source.fault(
            row,
            shapes.keyColumn(),
            shapes.isDated()
                ? DateReadings.complaint(key)
                : Source.quote(key) + " stands where the other rows have a number");
      }
      firstNote = firstNote == null ? row : firstNote;
    }
    pending.clear();
  }

  private void add(Row row) {
    int width = columns.size();
    // A sheet stores no empty cells at the end of a row. In text, a short row has lost a cell.
    if (row.width() > width || (row.size() < width && !row.isFromSheet())) {
      throw source.fault(
          row.line(),
          "the row has "
              + Source.count(Math.max(row.width(), Math.min(row.size(), width)), "cell")
              + ", but the table has "
              + Source.count(width, "column"));
    }
    if (rows == lines.length) {
      grow(row);
    }
    for (int index : kept) {
      addCell(row, index, columns.get(index));
    }
    firstRow = rows == 0 ? row : firstRow;
    lines[rows++] = row.line();
    characters += row.text().length() + 1;
  }

  /** Makes room for as many rows as the size of the file suggests, since copying is costly. */
  private void grow(Row row) {
    double left = (double) (source.size() - characters) / (row.text().length() + 1);
    boolean known = source.size() < Long.MAX_VALUE && !row.isFromSheet();
    int capacity =
        rows + (int) (known ? Math.min(7.0 * rows, Math.max(rows / 8.0, 1.03 * left)) : rows / 2.0);
    // The rows that are made of the columns need room too.
    Heap.require(
        (capacity - rows) * 8.0 * kept.length + capacity * (4.0 * kept.length + ROW_OVERHEAD),
        source.name() + ": a table of over " + rows + " rows");
    lines = Arrays.copyOf(lines, capacity);
    for (int index : kept) {
      columns.get(index).reserve(capacity);
    }
  }

  private void addCell(Row row, int index, Column column) {
    if (row.isEmpty(index)) {
      column.add(Double.NaN, false);
      return;
    }
    double value =
        shapes.holdsValues(index) || Numbers.isNumber(row, index)
            ? decimalMark.parse(row, index)
            : Double.NaN;
    if (value == -99.99 || value == -999) {
      column.add(Double.NaN, false);
    } else if (Double.isFinite(value) && !(value >= 1 && row.startsWithZero(index))) {
      column.add(value, row.isPercent(index));
    } else if (Double.isFinite(value)) {
      column.add(value, spellings.computeIfAbsent(row.cell(index), text -> text));
    } else if (index >= NAME_COLUMNS
        && shapes.holdsValues(index)
        && Numbers.isAbsent(row.cell(index))) {
      column.add(Double.NaN, false);
    } else {
      column.add(Double.NaN, spellings.computeIfAbsent(row.cell(index), text -> text));
    }
  }
}
