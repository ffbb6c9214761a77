package io.stqp.format.internal.series;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;

/** Tells how many rows make a year, by the conventions of finance where the spacing has one. */
final class YearLength {
  private static final int TRADING_DAYS = 252;
  private static final int CALENDAR_DAYS = 365;

  private YearLength() {}

  /** Takes at least two times, in order. */
  static double inRows(long[] times) {
    long step = Rhythm.medianStep(times);
    return switch (Spacing.of(step)) {
      case INTRADAY -> {
        long[] days = new Timeline(times, Timeline.Precision.SECOND).days().distinct();
        yield Math.rint((double) times.length / days.length) * daysWithRows(days);
      }
      case DAILY -> daysWithRows(times);
      case WEEKLY -> 52;
      case FORTNIGHTLY -> 26;
      case MONTHLY -> 12;
      case QUARTERLY -> 4;
      case HALF_YEARLY -> 2;
      case YEARLY -> 1;
      case OTHER ->
          365.25
              * Timeline.DAY
              * (times.length - 1)
              / (double) (times[times.length - 1] - times[0]);
    };
  }

  /** A market that is open on Sundays, but not on Saturdays too, still has five days a week. */
  private static int daysWithRows(long[] days) {
    for (DayOfWeek weekday : List.of(DayOfWeek.FRIDAY, DayOfWeek.SATURDAY, DayOfWeek.SUNDAY)) {
      if (14 * Arrays.stream(days).filter(day -> Timeline.at(day).getDayOfWeek() == weekday).count()
          < days.length) {
        return TRADING_DAYS;
      }
    }
    return CALENDAR_DAYS;
  }
}
