package io.stqp.format.internal.series;

import io.stqp.format.internal.series.Timeline.Precision;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.TimeOfDay;
import io.stqp.format.internal.text.WrittenDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a table that hold dates, by their cells, and gives them their role. */
final class DateColumns {
  /** Fewer numbers than this can run like dates by chance. */
  private static final int TELLING_ROWS = 5;

  private static final int SAMPLED_CELLS = 40;

  private final ColumnTable table;
  private final List<Column> found = new ArrayList<>();
  private final Map<Column, List<DateReading>> numeric = new HashMap<>();
  private final Map<Column, Timeline> timelines = new HashMap<>();
  private @Nullable Column main;

  DateColumns(ColumnTable table) {
    this.table = table;
    if (table.source().request().is(ReadSetting.DATE_COLUMN, "none")) {
      return;
    }
    Column chosen = table.chosen(ReadSetting.DATE_COLUMN);
    for (Column column : table.free()) {
      if (column.equals(chosen) || !column.isDeclared()) {
        consider(column, column.equals(chosen));
      }
    }
    main = chosen != null && found.contains(chosen) ? chosen : chosen == null ? finest() : null;
    if (chosen == null && (main == null || numeric.containsKey(main))) {
      Column joined = SplitDates.join(table, main == null ? 1 : main.variety());
      main = joined == null ? main : joined;
    }
    if (main != null) {
      Timeline timeline = read(main);
      timelines.put(main, withTimesOfDay(timeline));
      found.removeIf(column -> !column.equals(main) && isRisingPrice(column, timeline));
    }
    found.stream().filter(Column::isFree).forEach(column -> column.assign("left out: other dates"));
  }

  /** Returns when the rows are, or null if no column says. */
  @Nullable Timeline timeline() {
    return main == null ? null : timelines.get(main);
  }

  @Nullable Column main() {
    return main;
  }

  /**
   * Returns the column that dates each asset. That is its neighbour if dates and values alternate,
   * as add-ins for spreadsheets write them.
   */
  Map<Column, Column> datesOf(List<Column> assets) {
    Column shared = Objects.requireNonNull(main);
    boolean chosen = table.source().request().get(ReadSetting.DATE_COLUMN) != null;
    List<Column> keys = found.stream().filter(column -> !chosen && isKey(column)).toList();
    boolean datesLead = keys.isEmpty() || keys.get(0).number() < assets.get(0).number();
    Map<Column, Column> dates = new HashMap<>();
    for (Column asset : assets) {
      dates.put(
          asset,
          keys.stream()
              .filter(key -> datesLead == key.number() < asset.number())
              .min(Comparator.comparingInt(key -> Math.abs(key.number() - asset.number())))
              .orElse(shared));
    }
    if (new HashSet<>(dates.values()).size() == 1) {
      dates.replaceAll((asset, key) -> shared);
    }
    dates.values().forEach(this::timeline);
    return dates;
  }

  /** Warns of written dates that date no asset, since they might be the right ones. */
  void warnOfUnused() {
    List<Column> unused =
        found.stream()
            .filter(
                column ->
                    !timelines.containsKey(column)
                        && !numeric.containsKey(column)
                        && column.variety() > 1)
            .toList();
    if (main != null
        && !unused.isEmpty()
        && table.source().request().get(ReadSetting.DATE_COLUMN) == null) {
      table
          .source()
          .warn(
              "the rows are dated by "
                  + main.name()
                  + ", not by "
                  + Phrases.list(unused, Column::name)
                  + "; to choose, "
                  + ReadSetting.DATE_COLUMN.remedy());
    }
  }

  Timeline timeline(Column dates) {
    return timelines.computeIfAbsent(dates, this::read);
  }

  /** Tells whether most cells of a column are written dates. */
  static boolean isWritten(Column column) {
    int words = 0;
    int dates = 0;
    for (int row = 0; column.hasTexts() && row < column.size() && words < SAMPLED_CELLS; row++) {
      if (column.isWord(row)) {
        words++;
        dates += WrittenDate.isDate(column.text(row)) ? 1 : 0;
      }
    }
    boolean numbersFit =
        column.numbers() == 0
            || Arrays.stream(column.values(), 0, column.size())
                .allMatch(value -> Double.isNaN(value) || NumericDates.isPlainDate(value));
    return 2 * dates > words && (numbersFit || dates > column.numbers());
  }

  /** Returns the readings under which numbers run like dates, whatever their heading. */
  static List<DateReading> convincing(Column column, List<DateReading> readings) {
    return readings.stream().filter(reading -> isConvincing(column, reading)).toList();
  }

  private static boolean isConvincing(Column column, DateReading reading) {
    Rhythm rhythm = reading.rhythm();
    boolean leads = rhythm.steps() > 0 && rhythm.reversals() == 0 && column.number() == 1;
    if (NumericDates.isTelling(reading)) {
      return rhythm.steps() >= TELLING_ROWS || leads;
    }
    // Seconds apart is what a slowly rising price looks like, read as a time.
    boolean spaced =
        rhythm.spacing() == Spacing.INTRADAY
            ? rhythm.median() % 60 == 0 && rhythm.regularity() >= 0.8
            : rhythm.spacing() != Spacing.OTHER;
    boolean months =
        leads
            && (reading.timeline().precision() == Precision.MONTH
                || (reading.timeline().precision() == Precision.YEAR
                    && Headings.isUnnamed(column)));
    return (rhythm.steps() >= TELLING_ROWS - 1 || months)
        && spaced
        && rhythm.isSteady()
        && rhythm.regularity() >= 0.6
        && (rhythm.isInOrder() || isShuffled(reading.timeline()));
  }

  /** Shuffled times leap across their whole range. Whole prices near 45,000 creep through it. */
  private static boolean isShuffled(Timeline timeline) {
    long[] times = Arrays.stream(timeline.times()).filter(time -> time != Timeline.NONE).toArray();
    long[] distinct = timeline.distinct();
    double travel = 0;
    for (int row = 1; row < times.length; row++) {
      travel += (double) Math.abs(times[row] - times[row - 1]);
    }
    return distinct.length >= 8
        && 6 * travel >= (double) (distinct[distinct.length - 1] - distinct[0]) * times.length;
  }

  private void consider(Column column, boolean chosen) {
    if (isWritten(column)) {
      found.add(column);
      return;
    }
    boolean hinted =
        chosen
            || Headings.suggestsDates(column)
            || (Headings.isUnnamed(column) && column.number() == 1);
    if (column.numbers() == 0 || !(column.isWhole() || hinted || Steps.isMostlyMonotone(column))) {
      return;
    }
    List<DateReading> readings = NumericDates.propose(column, table.source().request());
    List<DateReading> fitting = convincing(column, readings);
    boolean insists = chosen || column.headings().stream().anyMatch(Headings::insistsOnDates);
    if (fitting.isEmpty() && hinted && (column.isWhole() || insists)) {
      // A count such as 101, 102 is a date in yymmdd, so that needs more than a heading.
      fitting =
          readings.stream()
              .filter(reading -> reading.order() == null || column.text(0).length() > 4)
              .toList();
    }
    if (!fitting.isEmpty() && !Steps.countsRows(column)) {
      if (column.firstWord() >= 0) {
        throw table.fault(
            column, column.firstWord(), DateReadings.complaint(column.text(column.firstWord())));
      }
      found.add(column);
      numeric.put(column, fitting);
    }
  }

  /** Prefers the column that tells the most rows apart, then written dates, then the first. */
  private @Nullable Column finest() {
    if (found.size() <= 1) {
      return found.isEmpty() ? null : found.get(0);
    }
    List<Column> sure = found.stream().filter(this::isSure).toList();
    List<Column> rivals = sure.isEmpty() ? found : sure;

    int most = rivals.stream().mapToInt(Column::variety).max().orElse(0);
    return rivals.stream()
        .filter(column -> column.variety() == most)
        .min(
            Comparator.comparing((Column column) -> numeric.containsKey(column))
                .thenComparing(column -> !Headings.suggestsDates(column))
                .thenComparing(
                    column ->
                        numeric.containsKey(column)
                            && !NumericDates.isTelling(numeric.get(column).get(0))))
        .orElse(null);
  }

  /** Volumes and the price of cash can pass for serial numbers, so other dates go first. */
  private boolean isSure(Column column) {
    List<DateReading> readings = numeric.get(column);
    if (readings == null) {
      // A key such as 20240131_7203 starts like a date.
      boolean hinted = Headings.suggestsDates(column);
      return column.variety() > 1
          && IntStream.range(0, column.size())
              .allMatch(
                  row -> hinted || !column.isWord(row) || WrittenDate.isDate(column.text(row)));
    }
    if (NumericDates.isTelling(readings.get(0))) {
      return column.variety() > 1;
    }
    return column.isWhole()
        && (Headings.suggestsDates(column) || readings.get(0).rhythm().isInOrder());
  }

  private boolean isKey(Column column) {
    if (found.size() == 1) {
      return false;
    }
    long filled =
        IntStream.range(0, column.size())
            .filter(row -> column.isWord(row) || !Double.isNaN(column.values()[row]))
            .count();
    return filled > 1 && 2L * column.variety() > filled;
  }

  /** A money-market fund at 45,000 rises like a serial number, but not with the dates. */
  private boolean isRisingPrice(Column column, Timeline dates) {
    List<DateReading> readings = numeric.get(column);
    if (readings == null
        || (column.isWhole() && (Headings.suggestsDates(column) || Headings.isUnnamed(column)))) {
      return false;
    }
    long slack = column.isWhole() ? 366 * Timeline.DAY : 32 * Timeline.DAY;
    return readings.stream()
        .noneMatch(
            reading -> {
              long[] times = reading.timeline().times();
              return IntStream.range(0, times.length)
                  .allMatch(
                      row ->
                          times[row] == Timeline.NONE
                              || dates.times()[row] == Timeline.NONE
                              || Math.abs(times[row] - dates.times()[row]) <= slack);
            });
  }

  private Timeline read(Column column) {
    DateReadings readings = new DateReadings(table, column);
    List<DateReading> proposed = numeric.get(column);
    DateReading reading = proposed == null ? readings.written() : readings.choose(proposed);
    Rhythm rhythm = reading.rhythm();
    String order =
        !rhythm.isInOrder() ? "in no order" : rhythm.backwards() ? "newest first" : "oldest first";
    column.assign("dates (" + reading.spelling() + "), " + order);
    if (reading.timeline().precision() == Precision.YEARLESS) {
      table
          .source()
          .warn(
              "the dates in "
                  + column.name()
                  + " have no year, so they only put the rows in order");
    }
    return reading.timeline();
  }

  private Timeline withTimesOfDay(Timeline dates) {
    for (Column column : table.free()) {
      if (dates.precision() == Precision.DAY
          && column.firstWord() >= 0
          && TimeOfDay.alone(column.text(column.firstWord())) >= 0) {
        long[] times = dates.times().clone();
        for (int row = 0; row < times.length; row++) {
          times[row] +=
              times[row] == Timeline.NONE ? 0 : Math.max(0, TimeOfDay.alone(column.text(row)));
        }
        column.assign("times of day");
        return Timeline.ofMoments(times);
      }
    }
    return dates;
  }
}
