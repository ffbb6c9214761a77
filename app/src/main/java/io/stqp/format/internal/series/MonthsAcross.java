package io.stqp.format.internal.series;

import io.stqp.format.internal.text.DateOrder;
import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Source;
import io.stqp.format.internal.text.WrittenDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A fact sheet's table, with a row for each year and a column for each month or quarter. */
final class MonthsAcross {
  private static final Pattern PERIOD = Pattern.compile("[\\p{L}.]{3,}|Q\\d|\\d\\d?[月월]");

  private MonthsAcross() {}

  /** Returns the table with a row for each period, or null if it is of another kind. */
  static @Nullable ColumnTable unstack(ColumnTable table) {
    List<Column> counted =
        table.free().stream().anyMatch(MonthsAcross::holdsYears) ? countedMonths(table) : List.of();
    ToIntFunction<Column> month =
        column -> counted.isEmpty() ? month(column) : counted.indexOf(column) + 1;
    List<Column> parts =
        table.free().stream().filter(column -> month.applyAsInt(column) > 0).toList();
    // Beside months, quarters are totals.
    List<Column> periods =
        parts.stream()
            .filter(column -> parts.size() <= 4 || !column.heading().startsWith("Q"))
            .toList();
    long months = periods.stream().mapToInt(month).distinct().count();
    boolean quarters =
        months == 4 && periods.stream().allMatch(column -> column.heading().length() == 2);
    Column years =
        table.free().stream()
            .filter(column -> !periods.contains(column) && holdsYears(column))
            .findFirst()
            .orElse(null);
    if (years == null
        || table.source().request().is(ReadSetting.LAYOUT, "wide")
        || months != periods.size()
        || !(months >= 6 || quarters)) {
      return null;
    }
    if (!counted.isEmpty() && !counted.get(0).heading().equals("J")) {
      table
          .source()
          .warn(
              "the numbers 1 to 12 were read as the months of each year; if they are assets, "
                  + ReadSetting.LAYOUT.remedy("wide"));
    }
    int step = Integer.signum(month.applyAsInt(periods.get(1)) - month.applyAsInt(periods.get(0)));
    if (IntStream.range(1, periods.size())
        .anyMatch(
            k ->
                Integer.signum(
                        month.applyAsInt(periods.get(k)) - month.applyAsInt(periods.get(k - 1)))
                    != step)) {
      throw table
          .source()
          .fault(
              "the year starts in "
                  + Source.quote(periods.get(0).heading())
                  + ", so its number does not date its months; write one row for each date like 2024-01-31");
    }
    table.source().note("layout", "a row for each year, with its parts across");
    List<Column> others =
        table.free().stream()
            .filter(column -> !periods.contains(column) && !column.equals(years))
            .toList();
    List<Column> names = others.stream().filter(column -> column.firstWord() >= 0).toList();
    table.leaveOut(
        others.stream().filter(column -> !names.contains(column) && column.numbers() > 0).toList(),
        "being no part of a year",
        "");
    Column dates = new Column(1, List.of(years.heading()));
    Column values = new Column(2, List.of(""));
    List<Column> columns = new ArrayList<>(List.of(dates, values));
    names.forEach(column -> columns.add(new Column(columns.size() + 1, List.of(column.heading()))));
    boolean newestFirst = years.values()[0] > years.values()[table.rows() - 1];
    for (int k = 0; k < table.rows(); k++) {
      int row = newestFirst ? table.rows() - 1 - k : k;
      for (Column period : periods) {
        if (period.isWord(row) || !Double.isNaN(period.values()[row])) {
          dates.add(Double.NaN, years.text(row) + "-" + month.applyAsInt(period));
          values.add(period, row);
          for (int name = 0; name < names.size(); name++) {
            columns.get(2 + name).add(names.get(name), row);
          }
        }
      }
    }
    return new ColumnTable(table.source(), table.titles(), columns, dates.size(), new int[0]);
  }

  /**
   * Returns twelve neighbours that are headed 1 to 12 or J to D, unless a 0 or a 13 is there too.
   */
  private static List<Column> countedMonths(ColumnTable table) {
    List<Column> columns = table.free();
    List<String> headings =
        columns.stream()
            .map(column -> column.heading().replaceFirst("^(M0?|0)(?=\\d)", ""))
            .toList();
    int first =
        Math.max(
            Collections.indexOfSubList(headings, Labels.numbers(12)),
            Collections.indexOfSubList(headings, List.of("JFMAMJJASOND".split(""))));
    return first < 0 || headings.contains("0") || headings.contains("13")
        ? List.of()
        : columns.subList(first, first + 12);
  }

  /** Refuses any other calendar, such as one with the days down and the months across. */
  static void refuseAsAssets(ColumnTable table, List<Column> assets) {
    long months =
        assets.stream()
            .filter(column -> !column.isDeclared())
            .map(MonthsAcross::month)
            .filter(month -> month > 0)
            .distinct()
            .count();
    if (months >= 3 && 2 * months >= assets.size()) {
      throw table
          .source()
          .fault(
              Phrases.list(assets, column -> Source.quote(column.heading()))
                  + " are parts of a year, not assets; write one row for each date like 2024-01-31, or if they are assets "
                  + ReadSetting.ASSET_COLUMNS.remedy());
    }
  }

  private static int month(Column column) {
    return month(column.heading());
  }

  /** Returns the month that a heading names, the last of a quarter, or 0. */
  static int month(String heading) {
    WrittenDate date =
        PERIOD.matcher(heading).matches() ? WrittenDate.parse("2000 " + heading) : null;
    WrittenDate.Day day = date == null ? null : date.read(DateOrder.YEAR_MONTH);
    return day == null ? 0 : day.month();
  }

  private static boolean holdsYears(Column column) {
    return column.isWhole()
        && Arrays.stream(column.values(), 0, column.size())
            .allMatch(value -> value >= 1700 && value < 2200);
  }
}
