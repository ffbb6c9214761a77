package io.stqp.format.internal.text;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads a table's numbers under one decimal mark. The first cell that allows only one mark settles
 * it, and a cell like 1,234 is refused while nothing has, unless it is $1,234.
 */
public final class DecimalMark {
  private static final char UNKNOWN = '?';

  private static final Pattern DOLLARS_OR_POUNDS = Pattern.compile("[$\u00a3]\\d{1,3},\\d{3}");

  private final Source source;

  /** Semicolons come from locales in which 1.234 is over a thousand. */
  private final boolean pointMayGroup;

  private char mark;

  public DecimalMark(Source source, boolean pointMayGroup) {
    this.source = source;
    this.pointMayGroup = pointMayGroup;
    String chosen = source.request().get(ReadSetting.DECIMAL);
    this.mark = chosen == null ? UNKNOWN : chosen.equals("comma") ? ',' : '.';
  }

  /** Looks through rows of data for a cell that settles the mark. */
  public void learn(List<Row> rows) {
    for (Row row : rows) {
      for (int column = 0; column < row.size() && mark == UNKNOWN; column++) {
        learn(row, column);
      }
    }
  }

  private void learn(Row row, int column) {
    if (!row.isTyped(column) && hasMark(row, column)) {
      boolean point = !Double.isNaN(Numbers.styled(row.cell(column), '.'));
      boolean comma = !Double.isNaN(Numbers.styled(row.cell(column), ','));
      if (point != comma) {
        mark = point ? '.' : ',';
      }
    }
  }

  /** Returns a cell's number, or NaN if it holds none. */
  public double parse(Row row, int column) {
    if (mark == '.' || row.isTyped(column) || !hasMark(row, column)) {
      double value = Numbers.plain(row, column);
      if (!Double.isNaN(value) || row.isEmpty(column)) {
        return value;
      }
    }
    if (mark == UNKNOWN) {
      settle(row, column);
    }
    return Numbers.styled(row.cell(column), mark == ',' ? ',' : '.');
  }

  /** Tells a cell such as $1,234, whose sign suggests that the comma groups thousands. */
  public static boolean isDollarsOrPounds(String cell) {
    return DOLLARS_OR_POUNDS.matcher(cell).matches();
  }

  /** Returns the mark as a value of {@link ReadSetting#DECIMAL}. */
  public String word() {
    return mark == ',' ? "comma" : "point";
  }

  /** Says why {@link #parse} found no finite number in a cell, to follow "is". */
  public String complaint(String cell) {
    if (cell.isEmpty()) {
      return "empty";
    }
    if (Double.isFinite(Numbers.styled(cell, mark == ',' ? '.' : ','))) {
      return Source.quote(cell)
          + ", but the table is read with a decimal "
          + (mark == ',' ? "comma" : "point")
          + "; use one mark throughout, or "
          + ReadSetting.DECIMAL.remedy();
    }
    return Source.quote(cell) + ", not a finite number";
  }

  private void settle(Row row, int column) {
    learn(row, column);
    String cell = row.cell(column);
    if (mark != UNKNOWN || !hasMark(row, column) || !Numbers.isNumber(row, column)) {
      return;
    }
    if (!pointMayGroup && isDollarsOrPounds(cell)) {
      source.warn(
          "the comma in "
              + Source.quote(cell)
              + " is read as a thousands separator; otherwise "
              + ReadSetting.DECIMAL.remedy());
    } else if (pointMayGroup || cell.indexOf(',') >= 0) {
      throw source.fault(
          row,
          column,
          Source.quote(cell)
              + " may have a decimal mark or a thousands separator; "
              + ReadSetting.DECIMAL.remedy());
    }
    mark = '.';
  }

  private static boolean hasMark(Row row, int column) {
    if (row.isEmpty(column)) {
      return false;
    }
    for (int i = row.start(column); i < row.end(column); i++) {
      char c = row.text().charAt(i);
      if (c == '.' || c == ',') {
        return true;
      }
    }
    return false;
  }
}
