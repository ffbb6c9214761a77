package io.stqp.format.internal.series;

import java.time.DayOfWeek;
import java.util.Arrays;

/**
 * How a reading of dates runs through a file. Files are written in time order at a steady spacing,
 * so this tells a right reading from a wrong one, and dates from prices.
 *
 * @param steps how often the time changes from one row to the next
 * @param reversals how many of these steps go against the main direction
 * @param median the usual distance of neighbouring times, once sorted, in seconds
 * @param fill the share of the whole span that this spacing accounts for
 * @param regularity the share of the distances that are the usual one, or a weekend
 */
record Rhythm(
    int steps, int reversals, boolean backwards, long median, double fill, double regularity) {
  static Rhythm of(Timeline timeline) {
    int forwards = 0;
    int backwards = 0;
    long previous = Timeline.NONE;
    for (long time : timeline.times()) {
      if (time != Timeline.NONE) {
        forwards += previous != Timeline.NONE && time > previous ? 1 : 0;
        backwards += time < previous ? 1 : 0;
        previous = time;
      }
    }
    long[] sorted = timeline.distinct();
    long median = medianStep(sorted);
    int regular = 0;
    for (int i = 1; i < sorted.length; i++) {
      regular += isRegular(timeline, sorted[i - 1], sorted[i], median) ? 1 : 0;
    }
    // Nights are no gaps.
    long[] days = Spacing.of(median) == Spacing.INTRADAY ? timeline.days().distinct() : sorted;
    double fill =
        days.length < 2
            ? 1
            : (days.length - 1.0)
                * (double) medianStep(days)
                / (double) (days[days.length - 1] - days[0]);
    return new Rhythm(
        forwards + backwards,
        Math.min(forwards, backwards),
        backwards > forwards,
        median,
        fill,
        regular / Math.max(1.0, sorted.length - 1));
  }

  /** Returns the median distance of sorted times, or 0 if there is only one. */
  static long medianStep(long[] sorted) {
    long[] steps = new long[Math.max(0, sorted.length - 1)];
    Arrays.setAll(steps, i -> sorted[i + 1] - sorted[i]);
    Arrays.sort(steps);
    return steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
  }

  /** Allows for a long table, in which time starts again with each name. */
  boolean isInOrder() {
    return 5 * reversals <= steps;
  }

  boolean isSteady() {
    return fill >= 0.5;
  }

  Spacing spacing() {
    return Spacing.of(median);
  }

  private static boolean isRegular(Timeline timeline, long from, long to, long median) {
    Spacing spacing = Spacing.of(median);
    if (spacing == Spacing.INTRADAY || spacing == Spacing.OTHER) {
      return to - from == median;
    }
    boolean weekend =
        spacing == Spacing.DAILY
            && Math.round((double) (to - from) / Timeline.DAY) == 3
            && (timeline.precision() == Timeline.Precision.YEARLESS
                || Timeline.at(from).getDayOfWeek().compareTo(DayOfWeek.THURSDAY) >= 0);
    return weekend || Spacing.of(to - from) == spacing;
  }
}
