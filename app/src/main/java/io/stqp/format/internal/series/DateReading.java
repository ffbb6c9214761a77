package io.stqp.format.internal.series;

import io.stqp.format.internal.text.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * One way to read a whole column as dates.
 *
 * @param spelling words for it, such as "day, month, year" or "Unix seconds"
 * @param order the order of the parts, if the cells leave that open
 */
record DateReading(
    String spelling, Form form, @Nullable DateOrder order, Timeline timeline, Rhythm rhythm) {
  /** The forms of a date that prices are less likely to fit by chance than others. */
  enum Form {
    EIGHT_DIGITS,
    UNIX_TIME,
    OTHER
  }

  DateReading(String spelling, Form form, @Nullable DateOrder order, Timeline timeline) {
    this(spelling, form, order, timeline, Rhythm.of(timeline));
  }

  boolean isMonthFirst() {
    return order != null && order.isMonthFirst();
  }
}
