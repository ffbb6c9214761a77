package io.stqp.format.internal.series;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Arrays;

/**
 * When each row of a table is, in the order of the file.
 *
 * @param times seconds since 1970 by the clock that the file uses, or {@link #NONE}; for {@link
 *     Precision#NUMBER}, the rows' numbers
 */
@SuppressWarnings("ArrayRecordComponent")
record Timeline(long[] times, Precision precision) {
  static final long NONE = Long.MIN_VALUE;
  static final long DAY = 86_400;

  enum Precision {
    SECOND,
    DAY,
    MONTH,
    YEAR,
    /** Days and months without a year, which order the rows and cannot label them. */
    YEARLESS,
    NUMBER;

    boolean isCalendar() {
      return this != YEARLESS && this != NUMBER;
    }

    /** Writes a time in ISO 8601. */
    String label(long time) {
      return switch (this) {
        case SECOND -> at(time).toString();
        case DAY -> at(time).toLocalDate().toString();
        case MONTH -> YearMonth.from(at(time)).toString();
        case YEAR -> Integer.toString(at(time).getYear());
        case YEARLESS -> "-" + at(time).toLocalDate().toString().substring(4);
        case NUMBER -> Long.toString(time);
      };
    }
  }

  /** Numbers the rows from 1, or down to 1. */
  static Timeline numbered(int rows, boolean newestFirst) {
    long[] times = new long[rows];
    Arrays.setAll(times, row -> newestFirst ? rows - row : row + 1);
    return new Timeline(times, Precision.NUMBER);
  }

  /** Takes times to the second only if any is not midnight. */
  static Timeline ofMoments(long[] times) {
    boolean timed = Arrays.stream(times).anyMatch(time -> time != NONE && time % DAY != 0);
    return new Timeline(times, timed ? Precision.SECOND : Precision.DAY);
  }

  static long of(int year, int month, int day) {
    return LocalDate.of(year, month, day).toEpochDay() * DAY;
  }

  static LocalDateTime at(long time) {
    return LocalDateTime.ofEpochSecond(time, 0, ZoneOffset.UTC);
  }

  /** Returns the last day of the period that a row stands for. */
  LocalDate lastDay(int row) {
    LocalDate day = at(times[row]).toLocalDate();
    return switch (precision) {
      case MONTH -> YearMonth.from(day).atEndOfMonth();
      case YEAR -> day.withDayOfYear(day.lengthOfYear());
      default -> day;
    };
  }

  /** Returns the same without the times of day. */
  Timeline days() {
    if (precision != Precision.SECOND) {
      return this;
    }
    return new Timeline(
        Arrays.stream(times)
            .map(time -> time == NONE ? NONE : time - Math.floorMod(time, DAY))
            .toArray(),
        Precision.DAY);
  }

  /** Tells whether the times only rise or only fall. */
  boolean isMonotone() {
    boolean rises = true;
    boolean falls = true;
    for (int row = 1; row < times.length; row++) {
      rises &= times[row] >= times[row - 1];
      falls &= times[row] <= times[row - 1];
    }
    return rises || falls;
  }

  /** Returns the times that occur, in order and once each. */
  long[] distinct() {
    long[] sorted = times.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (long time : sorted) {
      if (time != NONE && (count == 0 || time != sorted[count - 1])) {
        sorted[count++] = time;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  /** Returns each row's place among sorted times that include its own, or −1 if it has none. */
  int[] placesIn(long[] sorted) {
    int[] places = new int[times.length];
    int place = -1;
    for (int row = 0; row < times.length; row++) {
      if (times[row] == NONE) {
        places[row] = -1;
      } else {
        boolean next = place + 1 < sorted.length && sorted[place + 1] == times[row];
        place = next ? place + 1 : Arrays.binarySearch(sorted, times[row]);
        places[row] = place;
      }
    }
    return places;
  }

  /** Returns the rows that have a time, oldest first. */
  int[] order() {
    long[] distinct = distinct();
    int[] places = placesIn(distinct);
    int[] starts = new int[distinct.length + 2];
    for (int place : places) {
      starts[place + 2] += place < 0 ? 0 : 1;
    }
    for (int place = 2; place < starts.length; place++) {
      starts[place] += starts[place - 1];
    }
    int[] order = new int[starts[starts.length - 1]];
    for (int row = 0; row < places.length; row++) {
      if (places[row] >= 0) {
        order[starts[places[row] + 1]++] = row;
      }
    }
    return order;
  }
}
