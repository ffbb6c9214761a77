package io.stqp.report;

import java.util.List;

/**
 * One entry of a figure's legend.
 *
 * @param colour a place in the page's palette, or {@link #GREY}
 */
record ChartSeries(String name, Style style, int colour, List<Point> points) {
  static final int GREY = -1;

  /** How the points are drawn. */
  enum Style {
    LINE,
    DASHED,
    THIN,
    /** A line with a symbol at each point. */
    PATH,
    POINTS,
    BREACHES,
    STACKED,
    BARS
  }

  /**
   * A point, within a band unless {@code low} and {@code high} are NaN.
   *
   * @param note what the point stands for, if its series and its place do not say
   */
  record Point(double x, double y, double low, double high, String note) {
    Point(double x, double y) {
      this(x, y, Double.NaN, Double.NaN, "");
    }

    boolean hasBand() {
      return !Double.isNaN(low);
    }
  }
}
