package io.stqp.format.internal.series;

import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.ReadRequest;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.WrittenDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table with a column for each date and a row for each asset. */
final class DatesAcross {
  private static final ReadRequest NO_SETTINGS =
      new ReadRequest(Map.of(), warning -> {}, (aspect, choice) -> {});

  /** The last date of a heading: in digits, or with the word before them, which may be a month. */
  private static final Pattern INNER_DATE =
      Pattern.compile("((?:\\p{L}{3,}\\.? ?)?(\\d[\\d./_Qm-]{2,}\\d))\\D*$");

  private DatesAcross() {}

  /** Tells whether the cells of a row are dates, after a few that head the names. */
  static boolean areDates(List<String> cells) {
    return dateCells(cells).size() > 0;
  }

  /** Returns the table turned so that the dates run down, or null if they do not run across. */
  static @Nullable ColumnTable turn(ColumnTable table) {
    String layout = table.source().request().get(ReadSetting.LAYOUT);
    boolean asked = "dates-across".equals(layout);
    List<Column> columns = table.free();
    for (int row = columns.isEmpty() ? -1 : columns.get(0).headings().size() - 1;
        row >= 0 && (asked || layout == null);
        row--) {
      Map<Column, String> cells = headingsAsDates(table, row);
      List<Column> dated =
          dateCells(columns.stream().map(column -> cells.getOrDefault(column, "")).toList())
              .stream()
              .map(columns::get)
              .toList();
      if (!dated.isEmpty() && (asked || !hasDatesDown(table, columns, dated))) {
        return turn(table, cells, dated);
      }
    }
    if (asked) {
      throw table.source().fault("layout is dates-across, but no row of the header holds dates");
    }
    return null;
  }

  /** Futures are named by their months, and funds are listed with the day of their launch. */
  private static boolean hasDatesDown(ColumnTable table, List<Column> columns, List<Column> dated) {
    for (Column column : columns) {
      boolean months = table.rows() == 12 && Steps.countsRows(column);
      if (!months && !dated.contains(column) && 2 * column.variety() > table.rows()) {
        boolean dates =
            DateColumns.isWritten(column)
                || !DateColumns.convincing(column, NumericDates.propose(column, NO_SETTINGS))
                    .isEmpty();
        boolean names =
            columns.stream()
                .anyMatch(
                    other ->
                        other.firstWord() >= 0
                            && !DateColumns.isWritten(other)
                            && other.variety() == table.rows());
        if (dates && names) {
          throw table
              .source()
              .fault(
                  "dates run both across and down the table; "
                      + ReadSetting.LAYOUT.remedy("wide or dates-across"));
        }
        if (dates || (Headings.insistsOnDates(column.heading()) && column.firstWord() < 0)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the last date inside a heading such as "Return 2024-01-31 USD", or the heading. */
  private static String dateIn(String heading) {
    Matcher inner = INNER_DATE.matcher(heading);
    if (heading.length() < 5
        || heading.length() > 200
        || WrittenDate.isDate(heading)
        || !inner.find()) {
      return heading;
    }
    return WrittenDate.isDate(inner.group(1)) ? inner.group(1) : inner.group(2);
  }

  /** Returns the places of the dates in a row, or none if it is no row of dates. */
  private static List<Integer> dateCells(List<String> cells) {
    List<Integer> written =
        IntStream.range(0, cells.size())
            .filter(i -> !Numbers.isNumber(cells.get(i)) && WrittenDate.isDate(cells.get(i)))
            .boxed()
            .toList();
    if (written.size() >= 3
        && written.stream().map(cells::get).distinct().count() * 2 > written.size()) {
      // A mistyped date among them must be refused, not taken for a column of names.
      int first = written.get(0);
      int last = written.get(written.size() - 1);
      return 2 * written.size() > last - first + 1
          ? IntStream.rangeClosed(first, last).boxed().toList()
          : List.of();
    }
    List<Integer> numeric =
        IntStream.range(0, cells.size())
            .filter(i -> cells.get(i).matches("\\d{4,19}"))
            .boxed()
            .toList();
    Column numbers = new Column(1, List.of());
    numeric.forEach(i -> add(numbers, cells.get(i)));
    boolean dates =
        numeric.size() >= 3
            && !DateColumns.convincing(numbers, NumericDates.propose(numbers, NO_SETTINGS))
                .isEmpty();
    Steps steps = Steps.of(numbers, IntStream.range(0, numbers.size()).toArray());
    boolean years =
        steps.count() > 0
            && steps.first() >= 1900
            && steps.first() < 2100
            && Arrays.stream(steps.changes()).allMatch(step -> Math.abs(step) <= 1)
            && !steps.isConstant();
    return dates || years ? numeric : List.of();
  }

  /** Returns a row of the header, in which the name of a month takes the year above it. */
  private static Map<Column, String> headingsAsDates(ColumnTable table, int row) {
    Map<Column, String> above =
        row == 0 ? Map.of() : new HeaderRows(table, List.of()).merged(row - 1);
    Map<Column, String> cells = new HashMap<>();
    for (Column column : table.columns()) {
      String heading = column.headings().get(row);
      String year = above.getOrDefault(column, "");
      boolean part = year.length() == 4 && year.matches("\\d+") && MonthsAcross.month(heading) > 0;
      cells.put(column, part ? year + "-" + MonthsAcross.month(heading) : dateIn(heading));
    }
    return cells;
  }

  private static void add(Column dates, String heading) {
    dates.add(heading.matches("\\d+") ? Double.parseDouble(heading) : Double.NaN, heading);
  }

  private static ColumnTable turn(
      ColumnTable table, Map<Column, String> cells, List<Column> dated) {
    Column chosen = table.chosen(ReadSetting.NAME_COLUMN);
    int firstDate = dated.get(0).number();
    List<Column> names =
        chosen != null
            ? List.of(chosen)
            : table.free().stream()
                .filter(
                    column ->
                        column.number() < firstDate
                            && (column.firstWord() >= 0 || column.isWhole()))
                .toList();
    // The lowest of equally good rows of a header names the assets, and here the first column
    // should.
    List<Column> headings = new ArrayList<>(names);
    Collections.reverse(headings);
    table.source().note("layout", "a row for each asset, with the dates across");
    Set<Column> taken = Set.copyOf(dated);
    List<Column> after =
        table.free().stream()
            .filter(
                column ->
                    column.number() > firstDate && column.numbers() > 0 && !taken.contains(column))
            .toList();
    table.leaveOut(after, "having no date", "");
    Column dates =
        new Column(
            1,
            headings.stream()
                .map(
                    column -> column.heading().matches("(?i)ticker|symbol") ? column.heading() : "")
                .toList());
    for (Column column : dated) {
      add(dates, cells.getOrDefault(column, ""));
    }
    List<Column> columns = new ArrayList<>(List.of(dates));
    for (int row = 0; row < table.rows(); row++) {
      int at = row;
      Column asset = new Column(row + 2, headings.stream().map(column -> column.text(at)).toList());
      dated.forEach(column -> asset.add(column, at));
      columns.add(asset);
    }
    return new ColumnTable(table.source(), table.titles(), columns, dated.size(), new int[0]);
  }
}
