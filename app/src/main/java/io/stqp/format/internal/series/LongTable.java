package io.stqp.format.internal.series;

import io.stqp.format.internal.Heap;
import io.stqp.format.internal.text.DecimalMark;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table with a row for each date and name. Dates that repeat beside a few names show it. */
final class LongTable {
  /** The rows of a table, grouped by the cells of one column or two. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Grouping(
      List<Column> columns, List<List<String>> names, int[] groups, int clashes) {}

  private final ColumnTable table;
  private final Timeline timeline;
  private final Grouping grouping;

  private LongTable(ColumnTable table, Timeline timeline, Grouping grouping) {
    this.table = table;
    this.timeline = timeline;
    this.grouping = grouping;
  }

  /** Returns null if the table has a column for each asset. */
  static @Nullable LongTable find(ColumnTable table, Timeline timeline) {
    if (table.source().request().is(ReadSetting.LAYOUT, "wide")) {
      return null;
    }
    Column chosen = table.chosen(ReadSetting.NAME_COLUMN);
    boolean asked = chosen != null || table.source().request().is(ReadSetting.LAYOUT, "long");
    // Closes at different times of one day repeat that day.
    int[] days = timeline.days().placesIn(timeline.days().distinct());
    int[] moments = timeline.placesIn(timeline.distinct());
    boolean exact = repeats(moments) > 0;
    int[] times = exact ? moments : days;
    int repeats = repeats(times);
    boolean many = 10 * repeats >= table.rows();
    List<Grouping> candidates = new ArrayList<>();
    for (Column column : chosen == null ? table.free() : List.of(chosen)) {
      boolean hinted =
          column.equals(chosen)
              || (Headings.suggestsNames(column) && (column.hasTexts() || column.isWhole()));
      if (hinted || (many && mayName(column))) {
        Grouping grouping = group(List.of(column), times);
        int names = grouping.names().size();
        boolean few = 2 * names <= table.rows();
        boolean separates = 2 * grouping.clashes() < repeats && (exact || grouping.clashes() == 0);
        if (column.equals(chosen)
            || (names > 1
                && (hinted
                    ? few || separates
                    : few
                        && (separates
                            || (exact
                                && column.firstWord() >= 0
                                && grouping.clashes() < repeats))))) {
          candidates.add(grouping);
        }
      }
    }
    if (candidates.isEmpty()) {
      if (asked) {
        throw table
            .source()
            .fault("no column names the assets; " + ReadSetting.NAME_COLUMN.remedy());
      }
      return null;
    }
    return new LongTable(table, timeline, best(candidates, times));
  }

  /** Hours and clock times also repeat on each date, so they need a heading that says otherwise. */
  private static boolean mayName(Column column) {
    if (column.isDeclared() || Headings.suggestsDates(column)) {
      return false;
    }
    return column.firstWord() >= 0
        || (column.isWhole()
            && !Arrays.stream(column.values(), 0, column.size())
                .allMatch(
                    value ->
                        value <= 24
                            || (value < 240_000 && value % 100 == 0)
                            || (value < 2400 && value % 5 == 0 && value % 100 < 60)));
  }

  private static Grouping best(List<Grouping> candidates, int[] times) {
    Comparator<Grouping> better =
        Comparator.comparingInt(Grouping::clashes)
            // A ticker may change where a code stays.
            .thenComparingInt(grouping -> grouping.names().size())
            .thenComparing(
                grouping -> !grouping.columns().get(0).heading().matches("(?i)ticker|symbol|tic"))
            .thenComparing(grouping -> grouping.columns().get(0).firstWord() < 0)
            .thenComparing(grouping -> !Headings.suggestsNames(grouping.columns().get(0)));
    Grouping first = candidates.stream().min(better).orElseThrow();
    List<Grouping> options = new ArrayList<>(List.of(first));
    for (Grouping second : candidates) {
      if (first.clashes() > 0 && !second.equals(first)) {
        Grouping pair = group(List.of(first.columns().get(0), second.columns().get(0)), times);
        if (pair.clashes() == 0) {
          options.add(pair);
        }
      }
    }
    return options.stream().min(better).orElseThrow();
  }

  private static int repeats(int[] times) {
    return (int) Arrays.stream(times).filter(time -> time >= 0).count()
        - (Arrays.stream(times).max().orElse(-1) + 1);
  }

  private static Grouping group(List<Column> columns, int[] times) {
    Map<List<String>, Integer> numbers = new LinkedHashMap<>();
    int[] groups = new int[times.length];
    long[] keys = new long[times.length];
    for (int row = 0; row < times.length; row++) {
      List<String> name =
          columns.size() == 1
              ? List.of(columns.get(0).text(row))
              : List.of(columns.get(0).text(row), columns.get(1).text(row));
      groups[row] = numbers.computeIfAbsent(name, key -> numbers.size());
      keys[row] = (long) times[row] << 32 | groups[row];
    }
    Arrays.sort(keys);
    int clashes =
        (int)
            IntStream.range(1, keys.length)
                .filter(i -> keys[i] >= 0 && keys[i] == keys[i - 1])
                .count();
    return new Grouping(columns, List.copyOf(numbers.keySet()), groups, clashes);
  }

  /** Returns the times of the rows that {@link #widen} makes. */
  Timeline wideTimeline() {
    return new Timeline(timeline.distinct(), timeline.precision());
  }

  /**
   * Returns the same values with a column for each name.
   *
   * @param strangers columns that the headings have ruled out as the values
   */
  ColumnTable widen(SeriesKind kind, List<Column> strangers, DecimalMark decimalMark) {
    grouping.columns().forEach(column -> column.assign("names of the assets"));
    Column values = valueColumn(kind, strangers);
    NonAssets.leaveOutText(table, List.of(values), decimalMark);
    Units.requireOneUnit(table, values);
    table
        .free()
        .forEach(
            column ->
                column.assign(column.equals(values) ? "values" : "left out: beside the values"));
    long[] times = timeline.distinct();
    int names = grouping.names().size();
    Heap.require(
        20.0 * names * times.length,
        table.source().name() + ": a table of " + names + " names and " + times.length + " dates");
    int[][] rows = rowsByNameAndTime(values, timeline.placesIn(times), times.length);
    List<Column> columns = new ArrayList<>();
    for (int name = 0; name < names; name++) {
      Column column = new Column(name + 1, grouping.names().get(name));
      for (int row : rows[name]) {
        column.add(row < 0 ? Double.NaN : values.values()[row], values.isInPercent());
      }
      columns.add(column);
    }
    List<String> titles = new ArrayList<>(table.titles());
    titles.add(values.heading().contains("%") ? "in %" : values.heading());
    return new ColumnTable(table.source(), titles, columns, times.length, new int[0]);
  }

  private int[][] rowsByNameAndTime(Column values, int[] places, int times) {
    int[][] rows = new int[grouping.names().size()][times];
    Arrays.stream(rows).forEach(ofName -> Arrays.fill(ofName, -1));
    for (int row = 0; row < places.length; row++) {
      if (Double.isNaN(values.values()[row])) {
        continue;
      }
      List<String> name = grouping.names().get(grouping.groups()[row]);
      if (places[row] < 0 || name.contains("")) {
        throw table.fault(
            grouping.columns().get(0),
            row,
            places[row] < 0 ? "the date is missing" : "the name is missing");
      }
      int earlier = rows[grouping.groups()[row]][places[row]];
      if (earlier >= 0 && values.values()[earlier] != values.values()[row]) {
        throw table.fault(
            values,
            row,
            Source.quote(String.join(" ", name))
                + " has another value for the date "
                + timeline.precision().label(timeline.times()[row])
                + (table.isRearranged() ? "" : " in line " + table.lines()[earlier])
                + "; if other names tell the rows apart, "
                + ReadSetting.NAME_COLUMN.remedy());
      }
      rows[grouping.groups()[row]][places[row]] = row;
    }
    return rows;
  }

  private Column valueColumn(SeriesKind kind, List<Column> strangers) {
    List<Column> numeric =
        table.free().stream()
            .filter(
                column ->
                    column.numbers() > 0
                        && !strangers.contains(column)
                        && (column.firstWord() < 0 || !NonAssets.isText(column)))
            .toList();
    for (QuoteField field : QuoteField.wanted(kind)) {
      List<Column> named =
          numeric.stream().filter(column -> QuoteField.named(column.heading()) == field).toList();
      if (named.size() == 1 && field != QuoteField.LEVEL) {
        return named.get(0);
      }
    }
    int[] dates = timeline.placesIn(timeline.distinct());
    NonAssets counters = new NonAssets(table, kind, Timeline.numbered(table.rows(), false));
    List<Column> varying =
        numeric.stream()
            .filter(
                column ->
                    numeric.size() == 1
                        || (!counters.isCounter(column)
                            && !isFixedBy(grouping.groups(), column)
                            && !isFixedBy(dates, column)))
            .toList();
    if (varying.size() != 1) {
      throw table
          .source()
          .fault(
              "the table has a row for each date and name, but "
                  + (varying.isEmpty()
                      ? "no column of values"
                      : "its values may be in " + Phrases.list(varying, Column::name))
                  + "; "
                  + ReadSetting.VALUE_COLUMN.remedy()
                  + ", or if the columns are assets "
                  + ReadSetting.LAYOUT.remedy("wide"));
    }
    return varying.get(0);
  }

  /** Tells whether a column's number follows from the name alone, or from the date alone. */
  private static boolean isFixedBy(int[] keys, Column column) {
    Map<Integer, Double> firsts = new HashMap<>();
    for (int row = 0; row < keys.length; row++) {
      Double value = column.values()[row];
      if (!value.isNaN() && !value.equals(firsts.computeIfAbsent(keys[row], key -> value))) {
        return false;
      }
    }
    return firsts.size() < column.numbers();
  }
}
