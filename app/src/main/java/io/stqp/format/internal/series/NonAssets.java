package io.stqp.format.internal.series;

import io.stqp.format.internal.text.DecimalMark;
import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Source;
import java.time.LocalDateTime;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells the columns of numbers that keep the books from those of assets, whatever their headings. A
 * clock or a code has next to no variance, and so would take all the weight.
 */
final class NonAssets {
  private enum Kind {
    COUNTER("counting rows or time in steady steps"),
    CODE("holding a code that never changes"),
    CALENDAR("repeating a part of the date"),
    QUANTITY("swinging like a volume or a flag"),
    CHANGE("holding percentages among prices"),
    SIZE("holding a size, by its unit or its billions"),
    TOTAL("summing up the other columns");

    private final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  /** Fewer rows than this rise steadily or stand still by chance. */
  private static final int TELLING_ROWS = 5;

  private static final double LARGEST_PRICE = 1e9;

  private static final List<ToIntFunction<LocalDateTime>> DATE_PARTS =
      List.of(
          LocalDateTime::getYear,
          LocalDateTime::getMonthValue,
          LocalDateTime::getDayOfMonth,
          LocalDateTime::getDayOfYear,
          LocalDateTime::getHour,
          at -> at.getDayOfWeek().getValue(),
          at -> at.getDayOfWeek().getValue() % 7,
          at -> at.get(IsoFields.QUARTER_OF_YEAR),
          at -> at.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR),
          at -> 100 * at.getYear() + at.getMonthValue());

  private final ColumnTable table;
  private final SeriesKind kind;
  private final Timeline timeline;
  private final int[] timeOrder;
  private final int[] fileOrder;
  private final boolean dated;

  NonAssets(ColumnTable table, SeriesKind kind, Timeline timeline) {
    this.table = table;
    this.kind = kind;
    this.timeline = timeline;
    this.timeOrder = timeline.order();
    this.fileOrder = IntStream.range(0, table.rows()).toArray();
    this.dated = timeline.precision().isCalendar();
  }

  /** Leaves out the columns of text, and refuses a word among numbers. */
  static void leaveOutText(ColumnTable table, List<Column> columns, DecimalMark decimalMark) {
    List<Column> texts = new ArrayList<>();
    for (Column column : columns) {
      int row = column.firstWord();
      if (row >= 0 && isText(column) && !column.isDeclared()) {
        texts.add(column);
      } else if (row >= 0) {
        String name = column.heading().isEmpty() ? column.name() : Source.quote(column.heading());
        throw table.fault(
            column, row, "the value of " + name + " is " + decimalMark.complaint(column.text(row)));
      } else if (column.numbers() == 0
          && (Headings.isUnnamed(column) || column.headings().isEmpty())) {
        column.assign("left out: empty");
      }
    }
    table.leaveOut(texts, "holding text", "");
  }

  /** An asset that says "not listed" in most rows is no column of text. */
  static boolean isText(Column column) {
    List<String> words =
        IntStream.range(0, column.size()).filter(column::isWord).mapToObj(column::text).toList();
    boolean otherMark = words.stream().limit(20).allMatch(Numbers::isNumber);
    return !otherMark
        && (column.numbers() == 0
            || (words.size() > column.numbers() && words.stream().distinct().count() > 2));
  }

  /** Leaves out the columns that are no assets, unless that would be all of them. */
  void leaveOut(List<Column> columns) {
    Map<Kind, List<Column>> left = new EnumMap<>(Kind.class);
    List<Column> doubtful = new ArrayList<>();
    for (Column column : columns) {
      Kind found = column.isDeclared() || column.numbers() == 0 ? null : classify(column, doubtful);
      found = found == null && isTotal(column, columns) ? Kind.TOTAL : found;
      if (found == Kind.COUNTER && Headings.isUnnamed(column)) {
        column.assign("left out: row numbers");
      } else if (found != null) {
        left.computeIfAbsent(found, key -> new ArrayList<>()).add(column);
      }
    }
    long others =
        columns.stream().filter(Column::isFree).count()
            - left.values().stream().mapToInt(List::size).sum();
    if (others == 0) {
      // These stand out only beside proper prices.
      left.remove(Kind.QUANTITY);
      left.remove(Kind.CHANGE);
      left.remove(Kind.SIZE);
    }
    left.forEach(
        (found, group) ->
            table.leaveOut(
                group, found.words, "; to keep an asset, " + ReadSetting.ASSET_COLUMNS.remedy()));
    if (!doubtful.isEmpty()) {
      table
          .source()
          .warn(
              "read as cash, which has next to no risk: "
                  + Phrases.list(doubtful, Column::name)
                  + "; to leave out a code or a clock, "
                  + ReadSetting.IGNORE_COLUMNS.remedy());
    }
  }

  /** Tells whether a column numbers the rows or the time. */
  boolean isCounter(Column column) {
    if (column.numbers() == 0
        || !(column.isWhole() || Steps.isMostlyMonotone(column) || isMonotoneInTime(column))) {
      return false;
    }
    if (column.isWhole() && (Headings.isUnnamed(column) || Headings.suggestsRowNumbers(column))) {
      if (Steps.countsRows(column) || (Headings.isUnnamed(column) && column.number() == 1)) {
        return true;
      }
    }
    return column.numbers() >= TELLING_ROWS
        && !Headings.suggestsCash(column.heading())
        && (Steps.countsRows(column)
            || counts(column, Steps.of(column, fileOrder))
            || counts(column, Steps.of(column, timeOrder))
            || followsClock(column));
  }

  private @Nullable Kind classify(Column column, List<Column> doubtful) {
    if (isCounter(column)) {
      return Kind.COUNTER;
    }
    // A serial key has more digits than a price, and changes only in the last of them.
    if (column.isWhole()
        && column.values()[0] >= LARGEST_PRICE
        && Arrays.stream(column.values(), 0, column.size())
            .noneMatch(value -> Math.abs(value / column.values()[0] - 1) > 1e-4)) {
      return Kind.COUNTER;
    }
    if (Headings.suggestsSize(column)
        || (kind == SeriesKind.PRICES && column.values()[column.size() - 1] >= LARGEST_PRICE)) {
      return Kind.SIZE;
    }
    if (kind == SeriesKind.PRICES && column.isInPercent()) {
      return Kind.CHANGE;
    }
    if (column.numbers() < TELLING_ROWS
        || Headings.suggestsCash(column.heading())
        || !(column.isWhole() || isMonotoneInTime(column))) {
      return null;
    }
    Steps steps = Steps.of(column, timeOrder);
    if (column.isWhole()
        && (Headings.suggestsDates(column)
            ? steps.first() < 2200 && isCalendarRange(column)
            : !steps.isConstant() && isDatePart(column))) {
      return Kind.CALENDAR;
    }
    if (steps.isConstant() && column.isWhole() && !isPar(steps.first())) {
      return Kind.CODE;
    }
    if (column.isWhole() && !steps.isConstant() && swings(column)) {
      return Kind.QUANTITY;
    }
    boolean even =
        steps.isConstant()
            || (steps.isStrict()
                && (!dated || steps.steadiness() == 1)
                && steps.steadiness() >= 0.6);
    if (even && (kind == SeriesKind.PRICES || !steps.isConstant())) {
      doubtful.add(column);
    }
    return null;
  }

  /** Tells whether the last column is the sum of the others, or among prices their mean. */
  private boolean isTotal(Column column, List<Column> all) {
    if (all.size() < 3
        || column.isDeclared()
        || table.source().request().spared().filter(column.heading()::equalsIgnoreCase).isPresent()
        || column.numbers() < TELLING_ROWS
        || !column.equals(all.get(all.size() - 1))) {
      return false;
    }
    boolean sum = true;
    boolean mean = kind == SeriesKind.PRICES || Labels.isSummary(column.heading());
    for (int row = 0; row < table.rows() && (sum || mean); row++) {
      int at = row;
      DoubleSummaryStatistics others =
          all.subList(0, all.size() - 1).stream()
              .mapToDouble(other -> other.values()[at])
              .filter(value -> !Double.isNaN(value))
              .summaryStatistics();
      double value = column.values()[row];
      double rounding = 1e-4 * Math.abs(value) + 1e-12;
      sum &= Double.isNaN(value) || Math.abs(value - others.getSum()) <= rounding;
      mean &= Double.isNaN(value) || Math.abs(value - others.getAverage()) <= rounding;
    }
    return sum || mean;
  }

  /** Cash is priced at 1, 10 or 100, and returns nothing. */
  private boolean isPar(double value) {
    return kind == SeriesKind.RETURNS
        ? value == 0
        : value == 1 || value == 10 || value == 100 || value == 1000 || value == 10_000;
  }

  private static boolean counts(Column column, Steps steps) {
    if (!steps.isStrict()) {
      return false;
    }
    if (column.isWhole()) {
      return steps.steadiness() >= 0.6 || steps.count() >= 25;
    }
    // Interest compounds from a price; a clock starts from nothing, or runs down to it.
    double least = Math.min(Math.abs(steps.first()), Math.abs(steps.last()));
    return steps.steadiness() >= 0.6 && least <= 2 * Math.abs(steps.median());
  }

  /** Tells whether a column gains or loses one for each day or year of the dates. */
  private boolean followsClock(Column column) {
    if (!dated) {
      return false;
    }
    int[] rows =
        Arrays.stream(timeOrder).filter(row -> !Double.isNaN(column.values()[row])).toArray();
    double[] values = column.values();
    for (double unit : new double[] {1, -1, 1 / 365.25, -1 / 365.25}) {
      boolean years = Math.abs(unit) < 1;
      boolean follows = rows.length > 1 && values[rows[0]] != values[rows[rows.length - 1]];
      for (int i = 1; i < rows.length && follows; i++) {
        double days =
            (double) (timeline.times()[rows[i]] - timeline.times()[rows[0]]) / Timeline.DAY;
        follows =
            Math.abs(values[rows[i]] - values[rows[0]] - unit * days)
                <= (years ? 0.001 + Math.min(0.01, days * 2e-5) : 1e-4);
      }
      // Cash at 100 that earns 1 % also gains one in a year.
      if (follows
          && !(unit > 0 && years && isPar(Math.rint(values[rows[0]])) && values[rows[0]] > 2)) {
        return true;
      }
    }
    return false;
  }

  private boolean isMonotoneInTime(Column column) {
    double[] values = column.values();
    boolean up = false;
    boolean down = false;
    for (int i = 1; i < timeOrder.length && !(up && down); i++) {
      up |= values[timeOrder[i]] > values[timeOrder[i - 1]];
      down |= values[timeOrder[i]] < values[timeOrder[i - 1]];
    }
    return !(up && down);
  }

  private static boolean isCalendarRange(Column column) {
    return Arrays.stream(column.values(), 0, column.size())
        .noneMatch(value -> value > 366 && value < 1700);
  }

  private boolean isDatePart(Column column) {
    for (ToIntFunction<LocalDateTime> part :
        dated ? DATE_PARTS : List.<ToIntFunction<LocalDateTime>>of()) {
      for (int offset = -1; offset <= 1; offset++) {
        int shift = offset;
        if (Arrays.stream(timeOrder)
            .allMatch(
                row ->
                    column.values()[row]
                        == part.applyAsInt(Timeline.at(timeline.times()[row])) + shift)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A price moves on from where it was. A volume is drawn afresh around its mean. */
  private boolean swings(Column column) {
    double[] values =
        Arrays.stream(timeOrder)
            .mapToDouble(row -> column.values()[row])
            .filter(value -> !Double.isNaN(value))
            .toArray();
    if (values.length < 2 * TELLING_ROWS - 2) {
      return false;
    }
    if (kind == SeriesKind.RETURNS) {
      return Arrays.stream(values).allMatch(value -> value >= 0)
          && table.free().stream().anyMatch(other -> other.numbers() > 0 && !other.isWhole());
    }
    double[] moves = new double[values.length - 1];
    Arrays.setAll(
        moves,
        i ->
            values[i] == values[i + 1]
                ? 0
                : Math.abs(values[i + 1] - values[i])
                    / Math.max(Math.abs(values[i]), Math.abs(values[i + 1])));
    Arrays.sort(moves);
    double days = dated ? (double) Rhythm.medianStep(timeline.distinct()) / Timeline.DAY : 1;
    boolean flag = Arrays.stream(values).allMatch(value -> value == 0 || value == 1);
    return flag
        || moves[moves.length / 2] > Math.min(0.45, 0.08 * Math.pow(Math.max(1, days), 0.28));
  }
}
