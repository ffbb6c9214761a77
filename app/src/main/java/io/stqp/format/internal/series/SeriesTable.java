package io.stqp.format.internal.series;

import io.stqp.format.internal.Heap;
import io.stqp.format.internal.series.Series.Entry;
import io.stqp.format.internal.text.CellCounts;
import io.stqp.format.internal.text.DecimalMark;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import io.stqp.format.internal.text.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the first table of prices or returns in a file, and sorts it by date. */
public final class SeriesTable {
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(grand )?total|sum|average|mean|median|min|max|count");

  /** Kenneth French's files name their source or their missing-value code, but not their unit. */
  private static final Pattern PERCENT_TITLE =
      Pattern.compile("(?i)CRSP|-99\\.99|This file was created|in per ?cent|in %|\\(%\\)");

  /** What a row takes beside its values: its date, and the objects that hold both. */
  private static final int ROW_OVERHEAD = 200;

  private final Source source;
  private final Table table;
  private final SeriesLayout layout;
  private final DecimalMark decimalMark;
  private final int[] columns;
  private final List<Entry> entries = new ArrayList<>();
  private boolean percentSigns;

  private SeriesTable(Source source, Table table) {
    this.source = source;
    this.table = table;
    this.layout = new SeriesLayout(source, table.preview());
    this.decimalMark = table.startData(layout.above().size());
    this.columns = layout.columns().stream().mapToInt(Integer::intValue).toArray();
  }

  public static Series read(Source source, Table table) throws IOException {
    return new SeriesTable(source, table).read();
  }

  /** Tells whether a row is a total or the like, which spreadsheets put below the data. */
  public static boolean isSummary(Row row) {
    return SUMMARY.matcher(row.cell(0)).matches();
  }

  private Series read() throws IOException {
    readRows();
    if (entries.isEmpty()) {
      throw source.fault("no rows of numbers were found");
    }
    boolean titledPercent =
        layout.above().stream()
            .anyMatch(
                row -> PERCENT_TITLE.matcher(String.join(" ", row.cells(0, row.width()))).find());
    boolean dated = layout.dateColumn() != SeriesLayout.NO_DATES;
    return new Series(layout.labels(), dated ? sorted() : entries, percentSigns, titledPercent);
  }

  private void readRows() throws IOException {
    List<Row> notes = new ArrayList<>();
    boolean newHeader = false;
    for (Row row = table.next(); row != null; row = table.next()) {
      if (isNote(row)) {
        newHeader |= !isSummary(row) && row.width() >= Math.max(2, layout.width() - 1);
        if (notes.isEmpty()) {
          notes.add(row);
        }
      } else if (newHeader) {
        source.warn(
            "the file holds several tables; only the first is used, up to line "
                + entries.get(entries.size() - 1).line());
        return;
      } else {
        add(row);
      }
      newHeader &= !entries.isEmpty();
    }
    for (Row note : notes) {
      source.warn(
          "lines that hold no data were left out, the first being line "
              + note.line()
              + ": "
              + Source.quote(String.join(" ", note.cells(0, note.width()))));
    }
  }

  private boolean isNote(Row row) {
    boolean dated = layout.dateColumn() != SeriesLayout.NO_DATES;
    String key = row.cell(dated ? layout.dateColumn() : columns[0]);
    if (dated ? Dates.isDigits(key) || Dates.isWritten(key) : Numbers.isNumber(row, columns[0])) {
      return false;
    }
    CellCounts census = CellCounts.of(row, 0);
    if (isSummary(row) || (census.words() > census.numbers() && !startsWithDigit(key))) {
      return true;
    }
    if (dated) {
      throw source.fault(
          row,
          layout.dateColumn(),
          key.isEmpty()
              ? "the date is missing"
              : Source.quote(key) + " is not a date; write it like 2024-01-31");
    }
    return false;
  }

  private static boolean startsWithDigit(String text) {
    return !text.isEmpty() && Character.isDigit(text.charAt(0));
  }

  private void add(Row row) {
    // A sheet stores no empty cells at the end of a row. In text, a short row has lost a cell.
    if (row.width() > layout.width() || (row.size() < layout.width() && !row.isFromSheet())) {
      throw source.fault(
          row.line(),
          "the row has "
              + Source.count(Math.max(row.width(), Math.min(row.size(), layout.width())), "cell")
              + ", but the table has "
              + Source.count(layout.width(), "column"));
    }
    double[] values = new double[columns.length];
    for (int asset = 0; asset < columns.length; asset++) {
      values[asset] = value(row, asset);
    }
    int dateColumn = layout.dateColumn();
    String date =
        dateColumn == SeriesLayout.NO_DATES
            ? Integer.toString(entries.size() + 1)
            : row.cell(dateColumn);
    entries.add(new Entry(row.line(), date, values));
    if (entries.size() % 256 == 0) {
      // The returns will take as much again.
      Heap.require(
          entries.size() * (8.0 * columns.length + ROW_OVERHEAD),
          source.name() + ": a table of over " + entries.size() + " rows");
    }
  }

  private double value(Row row, int asset) {
    int column = columns[asset];
    double value = decimalMark.parse(row, column);
    if (Double.isFinite(value)) {
      percentSigns |= row.text().charAt(row.end(column) - 1) == '%';
      return value == -99.99 || value == -999 ? Double.NaN : value;
    }
    if (Numbers.isAbsent(row.cell(column))) {
      return Double.NaN;
    }
    throw source.fault(
        row,
        column,
        "the value of "
            + Source.quote(layout.labels().get(asset))
            + " is "
            + decimalMark.complaint(row.cell(column)));
  }

  private List<Entry> sorted() {
    List<Entry> dated = new ArrayList<>(Dates.normalise(source, entries));
    boolean numbers = dated.stream().allMatch(entry -> Dates.isDigits(entry.date()));
    dated.sort(
        numbers
            ? Comparator.comparingInt(entry -> Integer.parseInt(entry.date()))
            : Comparator.comparing(Entry::date));
    for (int i = 1; i < dated.size(); i++) {
      Entry entry = dated.get(i);
      if (entry.date().equals(dated.get(i - 1).date())) {
        throw source.fault(
            entry.line(),
            "the date "
                + entry.date()
                + " also stands in line "
                + dated.get(i - 1).line()
                + "; a table has one row for each date and one column for each asset");
      }
    }
    return dated;
  }
}
