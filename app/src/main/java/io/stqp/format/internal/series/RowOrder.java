package io.stqp.format.internal.series;

import io.stqp.format.internal.series.Timeline.Precision;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Source;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Orders the rows of a table without dates, and refuses where time might run backwards. */
final class RowOrder {
  private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");

  private RowOrder() {}

  static Timeline of(ColumnTable table, SeriesKind kind) {
    String chosen = table.source().request().get(ReadSetting.ROW_ORDER);
    Timeline asWritten = Timeline.numbered(table.rows(), "newest-first".equals(chosen));
    List<Column> columns = table.free().stream().filter(column -> !column.isDeclared()).toList();
    if (chosen != null) {
      columns.stream()
          .filter(RowOrder::claimsDates)
          .forEach(column -> column.assign("left out: row names"));
      return asWritten;
    }
    Column named =
        table.source().request().is(ReadSetting.DATE_COLUMN, "none")
            ? null
            : table.chosen(ReadSetting.DATE_COLUMN);
    for (Column column : columns) {
      boolean claimed = named == null ? claimsDates(column) : column.equals(named);
      if (claimed && column.isWhole() && column.firstWord() < 0) {
        return numbered(table, column);
      }
      checkNames(table, column, claimed);
    }
    NonAssets counters = new NonAssets(table, kind, asWritten);
    for (Column column : columns) {
      if (column.isWhole() && column.numbers() == table.rows() && counters.isCounter(column)) {
        if (!Headings.isUnnamed(column)) {
          table
              .source()
              .warn(
                  column.name()
                      + " counts in steady steps and was read as the order of the rows; if it is an asset, "
                      + ReadSetting.ASSET_COLUMNS.remedy()
                      + "; if it counts back in time, "
                      + ReadSetting.ROW_ORDER.remedy());
        }
        return numbered(table, column);
      }
    }
    List<Column> names =
        columns.stream()
            .filter(
                column ->
                    column.firstWord() >= 0
                        && NonAssets.isText(column)
                        && 2 * column.variety() > table.rows())
            .toList();
    table.leaveOut(
        names,
        "naming the rows without dating them",
        "; the first row is taken as the oldest, or else "
            + ReadSetting.ROW_ORDER.remedy("newest-first"));
    return asWritten;
  }

  private static boolean claimsDates(Column column) {
    return column.headings().stream().anyMatch(Headings::insistsOnDates);
  }

  private static Timeline numbered(ColumnTable table, Column column) {
    long[] times =
        Arrays.stream(column.values(), 0, table.rows())
            .mapToLong(value -> Double.isNaN(value) ? Timeline.NONE : (long) value)
            .toArray();
    Timeline timeline = new Timeline(times, Precision.NUMBER);
    // One bad cell among 20240131 and its like must not turn the dates into mere numbers.
    int bad = 0;
    while (bad < times.length
        && (times[bad] == Timeline.NONE || NumericDates.isPlainDate((double) times[bad]))) {
      bad++;
    }
    long dates =
        Arrays.stream(times)
            .filter(time -> time > 1e7 && NumericDates.isPlainDate((double) time))
            .count();
    boolean digits = column.text(0).length() > 4 && !Rhythm.of(timeline).isInOrder();
    if (bad < times.length && (2 * dates > times.length || digits)) {
      throw table.fault(column, bad, DateReadings.complaint(column.text(bad)));
    }
    column.assign("the order of the rows");
    return timeline;
  }

  /** Names such as T1 and T2 may stay unread, but not dates in an unknown spelling. */
  private static void checkNames(ColumnTable table, Column column, boolean claimed) {
    int row = column.firstWord();
    if (row < 0 && !claimed) {
      return;
    }
    String cell = column.text(Math.max(0, row));
    List<Integer> first = numbersIn(cell);
    List<Integer> last = numbersIn(column.text(table.rows() - 1));
    boolean varied = 2 * column.variety() > table.rows();
    boolean falls = first.size() == 1 && last.size() == 1 && last.get(0) < first.get(0);
    if (claimed || (varied && NonAssets.isText(column) && (first.size() > 1 || falls))) {
      throw table.fault(
          column,
          Math.max(0, row),
          Source.quote(cell)
              + " is not a date, so the order of the rows is unknown; write it like 2024-01-31, or "
              + ReadSetting.ROW_ORDER.remedy());
    }
  }

  private static List<Integer> numbersIn(String text) {
    return DIGITS.matcher(text).results().map(MatchResult::group).map(Integer::valueOf).toList();
  }
}
