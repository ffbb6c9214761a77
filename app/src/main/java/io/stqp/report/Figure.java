package io.stqp.report;

import java.util.List;

/**
 * What one chart shows. The page's script draws it, and the same data make its CSV file.
 *
 * @param id names the figure in links and file names
 */
record Figure(
    String id,
    String title,
    String caption,
    Axis x,
    Axis y,
    List<ChartSeries> series,
    List<Mark> marks) {

  /** How an axis places and prints its values. */
  enum Scale {
    LINEAR,
    LOG,
    PERCENT,
    /** Positions 0, 1, … that stand for dates. */
    DATES,
    /** Positions 0, 1, … that stand for names. They are drawn down the side, to be readable. */
    NAMES
  }

  /** An axis; {@code categories} is empty unless positions stand for dates or names. */
  record Axis(String title, Scale scale, List<String> categories) {
    Axis(String title, Scale scale) {
      this(title, scale, List.of());
    }
  }

  /** A labelled vertical line, within a shaded range if {@code low < high}. */
  record Mark(String label, double at, double low, double high, boolean emphasised) {}

  /** A series over time needs the width of the page. */
  boolean isWide() {
    return x.scale() == Scale.DATES;
  }
}
