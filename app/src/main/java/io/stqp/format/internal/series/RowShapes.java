package io.stqp.format.internal.series;

import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import io.stqp.format.internal.text.WrittenDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What a row of data looks like in one table, learnt from its first rows. */
final class RowShapes {
  enum Content {
    EMPTY,
    NUMBER,
    DATE,
    TEXT
  }

  /** The first cells tell a header from data as well as all do. */
  private static final int INSPECTED_CELLS = 200;

  /** A row with this many numbers is no title, however many more it has. */
  private static final int TELLING_NUMBERS = 30;

  private final Content[] usual;
  private final int[] dateColumns;
  private final int size;

  RowShapes(Source source, List<Row> rows) {
    Map<Integer, Integer> valuesBySize = new HashMap<>();
    for (Row row : rows) {
      valuesBySize.merge(sizeClass(row), values(row), Integer::sum);
    }
    int most = Collections.max(valuesBySize.values());
    if (most == 0) {
      throw source.fault("no rows of numbers were found");
    }
    int usualSize =
        rows.stream()
            .map(RowShapes::sizeClass)
            .filter(key -> valuesBySize.getOrDefault(key, 0) == most)
            .reduce(0, (first, last) -> last);
    List<Row> typical =
        rows.stream().filter(row -> sizeClass(row) == usualSize && values(row) > 0).toList();
    this.size = typical.stream().mapToInt(Row::width).max().orElse(0);
    this.usual = new Content[size];
    Arrays.setAll(usual, column -> usualContent(typical, column));
    this.dateColumns =
        IntStream.range(0, size).filter(column -> usual[column] == Content.DATE).toArray();
  }

  /** Returns the number of cells in the fullest row of data. */
  int width() {
    return size;
  }

  Content usual(int column) {
    return column < size ? usual[column] : Content.EMPTY;
  }

  boolean isDated() {
    return dateColumns.length > 0;
  }

  /** Returns the column that tells rows apart: that of the dates, or else the first. */
  int keyColumn() {
    return isDated() ? dateColumns[0] : 0;
  }

  /** Tells whether a row has a date where the others do. */
  boolean hasDate(Row row) {
    for (int column : dateColumns) {
      String cell = row.cell(column);
      if (WrittenDate.isDate(cell) || NumericDates.isPlainDate(Numbers.plain(row, column))) {
        return true;
      }
    }
    return false;
  }

  /** Counts the cells with this content in the columns that hold values. */
  int count(Row row, Content content) {
    int count = 0;
    for (int column = 0; column < Math.min(row.size(), INSPECTED_CELLS); column++) {
      if (holdsValues(column)) {
        Content found = content(row, column);
        count += (found == Content.DATE ? Content.TEXT : found) == content ? 1 : 0;
      }
    }
    return count;
  }

  /** Tells whether any column of values holds a number in this row. */
  boolean hasNumber(Row row) {
    for (int column = 0; column < row.size(); column++) {
      if (holdsValues(column) && Numbers.isNumber(row, column)) {
        return true;
      }
    }
    return false;
  }

  boolean holdsValues(int column) {
    return usual(column) == Content.NUMBER || usual(column) == Content.EMPTY;
  }

  static Content content(Row row, int column) {
    if (row.isEmpty(column)) {
      return Content.EMPTY;
    }
    if (Numbers.isNumber(row, column)) {
      return Content.NUMBER;
    }
    String cell = row.cell(column);
    return Numbers.isAbsent(cell)
        ? Content.EMPTY
        : WrittenDate.isDate(cell) ? Content.DATE : Content.TEXT;
  }

  /** A sheet stores no empty cells at the end of a row, so its rows have no telling size. */
  private static int sizeClass(Row row) {
    return row.isFromSheet() ? 0 : row.size();
  }

  private static int values(Row row) {
    int numbers = 0;
    int dates = 0;
    for (int column = 0; column < row.size() && numbers < TELLING_NUMBERS; column++) {
      Content content = content(row, column);
      numbers += content == Content.NUMBER ? 1 : 0;
      dates += content == Content.DATE ? 1 : 0;
    }
    boolean summary = dates == 0 && Labels.isSummary(row.cell(0));
    // A row with many dates and no number heads a table whose dates run across.
    return summary
        ? 0
        : numbers
            + (numbers > 0 || (dates == 1 && content(row, 0) == Content.DATE)
                ? Math.min(dates, 1)
                : 0);
  }

  private static Content usualContent(List<Row> rows, int column) {
    List<Content> sample = new ArrayList<>();
    // Some twenty rows from all over the preview show it, and the last is never a header.
    for (int i = rows.size() - 1; i >= 0; i -= Math.max(1, rows.size() / 20)) {
      sample.add(content(rows.get(i), column));
    }
    int numbers = Collections.frequency(sample, Content.NUMBER);
    int dates = Collections.frequency(sample, Content.DATE);
    int texts = Collections.frequency(sample, Content.TEXT);
    if (dates > 0 && 2 * dates >= numbers + texts && (dates > 1 || numbers == 0)) {
      return Content.DATE;
    }
    // A lone word is a heading above a column that starts later.
    return texts > Math.max(numbers, rows.size() > 2 ? 1 : 0)
        ? Content.TEXT
        : numbers > 0 ? Content.NUMBER : Content.EMPTY;
  }
}
