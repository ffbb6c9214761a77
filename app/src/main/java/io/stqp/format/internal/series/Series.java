package io.stqp.format.internal.series;

import java.util.List;

/**
 * A table of prices or returns as the file gives it, oldest row first.
 *
 * @param percentSigns whether cells carry a percent sign, and so are already scaled
 * @param titledPercent whether the text around the table shows that it is in percent
 */
public record Series(
    List<String> labels, List<Series.Entry> entries, boolean percentSigns, boolean titledPercent) {

  /** One row, with NaN for each missing value. */
  @SuppressWarnings("ArrayRecordComponent")
  record Entry(int line, String date, double[] values) {}
}
