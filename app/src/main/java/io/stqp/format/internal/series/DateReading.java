package io.stqp.format.internal.series;

import io.stqp.format.internal.text.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * One way to read a whole column as dates.
 *
 * @param spelling words for it, such as "day, month, year" or "Unix seconds"
 * @param order the order of the parts, if the cells leave that open
 */
record DateReading(String spelling, @Nullable DateOrder order, Timeline timeline, Rhythm rhythm) {
  DateReading(String spelling, @Nullable DateOrder order, Timeline timeline) {
    this(spelling, order, timeline, Rhythm.of(timeline));
  }

  boolean startsWith(String setting) {
    return order != null && order.setting().equals(setting);
  }
}
