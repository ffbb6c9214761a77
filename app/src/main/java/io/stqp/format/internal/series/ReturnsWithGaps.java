package io.stqp.format.internal.series;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Turns a panel into returns in which an asset may have gaps, so that a short series costs no row.
 * Whether a row is kept depends on no later row.
 */
final class ReturnsWithGaps {
  /** An asset counts as traded for so many of the panel's rows after a value. */
  private static final int RECENT_ROWS = 4;

  private final Panel panel;
  private final Reporter reporter;
  private final int[] rows;

  /** With a benchmark, its column is the panel's last. */
  ReturnsWithGaps(Panel panel, boolean benchmark, SeriesKind kind, Reporter reporter) {
    this.panel = panel;
    this.reporter = reporter;
    int[] trading = tradingRows();
    double[] last = panel.columns().get(panel.columns().size() - 1);
    this.rows =
        Arrays.stream(trading).filter(row -> !benchmark || !Double.isNaN(last[row])).toArray();
    String spanned = kind == SeriesKind.PRICES ? "; the next return spans them" : "";
    if (trading.length < panel.rows()) {
      reporter.warn(
          "left out "
              + Phrases.count(panel.rows() - trading.length, "row")
              + " in which at most half of the assets then traded have a value"
              + spanned);
    }
    if (rows.length < trading.length) {
      reporter.warn(
          "left out "
              + Phrases.count(trading.length - rows.length, "row")
              + " in which the benchmark has no value");
    }
    if (rows.length < (kind == SeriesKind.PRICES ? 3 : 2)) {
      throw reporter.fault("a covariance needs at least 2 rows of returns, but there are fewer");
    }
  }

  /**
   * Overwrites the panel with the returns, each from the asset's last price before it.
   *
   * @return the row of the panel in which each return ends
   */
  int[] fromPrices() {
    int[] to = Arrays.copyOfRange(rows, 1, rows.length);
    Health.checkWeekdays(panel, reporter);
    Health.checkGaps(panel, Arrays.copyOf(rows, to.length), to, reporter);
    for (int asset = 0; asset < panel.labels().size(); asset++) {
      double[] column = panel.columns().get(asset);
      double before = column[rows[0]];
      for (int k = 0; k < to.length; k++) {
        double price = column[to[k]];
        column[k] = Returns.change(before, price, panel, asset, to[k], reporter);
        before = Double.isNaN(price) ? before : price;
      }
    }
    return to;
  }

  /** Works as {@link #fromPrices} on a panel of returns. */
  int[] fromReturns() {
    panel.moveToTop(rows);
    return rows;
  }

  /**
   * Returns the rows in which over half of the assets that are being traded have a value. That
   * leaves out the weekends of a few coins among stocks.
   */
  private int[] tradingRows() {
    int[] valued = new int[panel.rows()];
    int[] traded = new int[panel.rows()];
    for (double[] column : panel.columns()) {
      int last = -RECENT_ROWS - 1;
      for (int row = 0; row < valued.length; row++) {
        if (!Double.isNaN(column[row])) {
          valued[row]++;
          last = row;
        }
        traded[row] += row - last <= RECENT_ROWS ? 1 : 0;
      }
    }
    return IntStream.range(0, valued.length).filter(row -> 2 * valued[row] > traded[row]).toArray();
  }
}
