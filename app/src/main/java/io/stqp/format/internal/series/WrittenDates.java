package io.stqp.format.internal.series;

import io.stqp.format.internal.series.DateReading.Form;
import io.stqp.format.internal.series.Timeline.Precision;
import io.stqp.format.internal.text.DateOrder;
import io.stqp.format.internal.text.ReadRequest;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.WrittenDate;
import io.stqp.format.internal.text.WrittenDate.Day;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Proposes the readings of a column of dates: each order of the parts, and each century. */
final class WrittenDates {
  private static final int DEFAULT_FIRST_YEAR = 1950;

  /** Dates without a year are placed in leap years from this one on. */
  private static final int FIRST_LEAP_YEAR = 2000;

  private final @Nullable WrittenDate[] cells;
  private final @Nullable String chosenOrder;
  private final @Nullable String firstYear;
  private int furthestRow;

  /** Takes a date for each row, or null for an empty cell. */
  WrittenDates(@Nullable WrittenDate[] cells, ReadRequest request) {
    this.cells = cells;
    this.chosenOrder = request.get(ReadSetting.DATE_ORDER);
    this.firstYear = request.get(ReadSetting.FIRST_YEAR);
  }

  /** Returns the readings under which every cell is a date. */
  List<DateReading> propose() {
    List<DateReading> readings = new ArrayList<>();
    if (Arrays.stream(cells).filter(Objects::nonNull).allMatch(WrittenDate::isPlain)) {
      add(readings, DateOrder.YEAR_MONTH_DAY, null);
      return readings;
    }
    for (DateOrder order : DateOrder.values()) {
      if (chosenOrder == null || order.setting().equals(chosenOrder)) {
        add(readings, order, order);
      }
    }
    return readings;
  }

  /** Returns the row at which the most lasting of the readings failed. */
  int furthestRow() {
    return furthestRow;
  }

  private void add(List<DateReading> readings, DateOrder order, @Nullable DateOrder open) {
    @Nullable Day[] days = new Day[cells.length];
    Day first = null;
    for (int row = 0; row < cells.length; row++) {
      WrittenDate cell = cells[row];
      Day day = cell == null ? null : cell.read(order);
      first = first == null ? day : first;
      if (cell != null && (day == null || first == null || precision(day) != precision(first))) {
        furthestRow = Math.max(furthestRow, row);
        return;
      }
      days[row] = day;
    }
    if (first == null) {
      return;
    }
    Precision precision = precision(first);
    String spelling = open == null ? "unambiguous" : open.words();
    boolean shortYears =
        open != null && Arrays.stream(days).anyMatch(day -> day != null && day.year() < 100);
    if (precision != Precision.YEARLESS) {
      readings.add(
          new DateReading(spelling, Form.OTHER, open, timeline(days, pivoted(days), precision)));
    }
    if (precision == Precision.YEARLESS || (shortYears && firstYear == null)) {
      int[] years = precision == Precision.YEARLESS ? implied(days) : continued(days);
      readings.add(new DateReading(spelling, Form.OTHER, open, timeline(days, years, precision)));
    }
  }

  private static Precision precision(Day day) {
    return day.year() == Day.NO_YEAR
        ? Precision.YEARLESS
        : day.day() == 0 ? Precision.MONTH : Precision.DAY;
  }

  /** Places years of two digits in the century that starts with the first year. */
  private int[] pivoted(@Nullable Day[] days) {
    int from = firstYear == null ? DEFAULT_FIRST_YEAR : Integer.parseInt(firstYear);
    int[] years = new int[days.length];
    for (int row = 0; row < days.length; row++) {
      Day day = days[row];
      years[row] =
          day == null
              ? 0
              : day.year() >= 100 ? day.year() : from + Math.floorMod(day.year() - from, 100);
    }
    return years;
  }

  /** Places each year next to that of the row above, so that 49 and 50 are neighbours. */
  private int[] continued(@Nullable Day[] days) {
    int[] years = pivoted(days);
    int previous = 0;
    for (int row = 0; row < years.length; row++) {
      if (years[row] != 0) {
        years[row] += previous == 0 ? 0 : 100 * Math.round((previous - years[row]) / 100f);
        previous = years[row];
      }
    }
    int latest = Arrays.stream(years).max().orElse(0);
    int excess = 100 * Math.floorDiv(latest - DEFAULT_FIRST_YEAR, 100);
    return Arrays.stream(years).map(year -> year == 0 ? 0 : year - excess).toArray();
  }

  /** Starts another year wherever the months jump by more than half of one. */
  private static int[] implied(@Nullable Day[] days) {
    int[] years = new int[days.length];
    Day previous = null;
    int year = FIRST_LEAP_YEAR;
    for (int row = 0; row < days.length; row++) {
      Day day = days[row];
      if (day != null) {
        year += previous == null ? 0 : (previous.month() - day.month()) / 7;
        years[row] = year;
        previous = day;
      }
    }
    return years;
  }

  private Timeline timeline(@Nullable Day[] days, int[] years, Precision precision) {
    long[] times = new long[days.length];
    for (int row = 0; row < days.length; row++) {
      Day day = days[row];
      WrittenDate cell = cells[row];
      if (day == null || cell == null) {
        times[row] = Timeline.NONE;
      } else {
        // The year is a guess, so 29 February goes between its neighbours where it does not exist.
        boolean extra = day.month() == 2 && day.day() == 29 && !Year.isLeap(years[row]);
        times[row] =
            Timeline.of(years[row], day.month(), extra ? 28 : Math.max(1, day.day()))
                + (extra ? Timeline.DAY - 1 : cell.second());
      }
    }
    return precision == Precision.DAY ? Timeline.ofMoments(times) : new Timeline(times, precision);
  }
}
