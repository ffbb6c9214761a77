package io.stqp.format.internal.series;

import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Source;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Turns a panel with gaps into complete rows of simple returns, and says what it leaves out. */
final class Returns {
  /** A return spans at most this many rows in which some asset has no price. */
  private static final int LONGEST_BRIDGE = 4;

  private final Reporter reporter;
  private final Panel panel;

  /** The rows with any value. */
  private final int[] rows;

  /** The places in {@link #rows} of those with every value. */
  private final int[] complete;

  Returns(Panel panel, Reporter reporter) {
    this.reporter = reporter;
    this.panel = panel;
    int[] values = new int[panel.rows()];
    for (double[] column : panel.columns()) {
      for (int row = 0; row < values.length; row++) {
        values[row] += Double.isNaN(column[row]) ? 0 : 1;
      }
    }
    this.rows = IntStream.range(0, values.length).filter(row -> values[row] > 0).toArray();
    this.complete =
        IntStream.range(0, rows.length)
            .filter(k -> values[rows[k]] == panel.labels().size())
            .toArray();
    if (rows.length < values.length) {
      reporter.warn(
          "left out " + Source.count(values.length - rows.length, "row") + " without any value");
    }
  }

  /**
   * A return runs from one row with every price to the next. Overwrites the panel, and returns the
   * row in which each return ends.
   */
  int[] fromPrices() {
    int[] ends =
        IntStream.range(1, complete.length)
            .filter(k -> complete[k] - complete[k - 1] - 1 <= LONGEST_BRIDGE)
            .toArray();
    if (complete.length < rows.length) {
      Health.checkWeekdays(panel, reporter);
    }
    int[] from = Arrays.stream(ends).map(k -> rows[complete[k - 1]]).toArray();
    int[] to = Arrays.stream(ends).map(k -> rows[complete[k]]).toArray();
    int bridged = Arrays.stream(ends).map(k -> complete[k] - complete[k - 1] - 1).sum();
    report(to, rows.length - 1, bridged, "price");
    Health.checkGaps(panel, from, to, reporter);
    for (int asset = 0; asset < panel.labels().size(); asset++) {
      double[] column = panel.columns().get(asset);
      // The k-th return starts in row k or later, so no price is overwritten before its use.
      for (int k = 0; k < to.length; k++) {
        column[k] = change(column[from[k]], column[to[k]], panel, asset, to[k], reporter);
      }
    }
    return to;
  }

  /** Returns the relative change of an asset's price, up to a row. */
  static double change(
      double before, double after, Panel panel, int asset, int row, Reporter reporter) {
    double change = after / before - 1;
    if (Double.isInfinite(change)) {
      throw reporter.fault(
          "on "
              + panel.date(row)
              + " the price of "
              + Source.quote(panel.labels().get(asset))
              + " changes by more than a number can hold");
    }
    return change;
  }

  /** Moves the rows with every return to the top of the panel, and returns where they were. */
  int[] fromReturns() {
    int[] kept = Arrays.stream(complete).map(k -> rows[k]).toArray();
    report(kept, rows.length, 0, "value");
    panel.moveToTop(kept);
    return kept;
  }

  private void report(int[] kept, int possible, int bridged, String value) {
    if (kept.length < 2) {
      throw reporter.fault(
          "a covariance needs at least 2 rows of returns with every asset, but there "
              + (kept.length == 1 ? "is 1" : "are none")
              + (complete.length == rows.length
                  ? ""
                  : "; missing: "
                      + culprits()
                      + "; to do without an asset, "
                      + ReadSetting.IGNORE_COLUMNS.remedy()));
    }
    int lost = possible - kept.length - bridged;
    if (lost + bridged > 0) {
      String spanned = "returns span " + Source.count(bridged, "row");
      reporter.warn(
          (lost == 0
                  ? spanned
                  : (bridged == 0 ? "" : spanned + " and ")
                      + "left out "
                      + lost
                      + " of "
                      + possible
                      + " rows")
              + " in which an asset has no "
              + value
              + ": "
              + culprits()
              + "; "
              + kept.length
              + " returns remain, from "
              + panel.date(kept[0])
              + " to "
              + panel.date(kept[kept.length - 1]));
    }
  }

  /** Names the assets with gaps, worst first, so that the user can drop them and keep the rows. */
  private String culprits() {
    long[] gaps =
        panel.columns().stream()
            .mapToLong(
                column -> Arrays.stream(rows).filter(row -> Double.isNaN(column[row])).count())
            .toArray();
    List<Integer> worst =
        IntStream.range(0, gaps.length)
            .filter(i -> gaps[i] > 0)
            .boxed()
            .sorted(Comparator.comparingLong(i -> -gaps[i]))
            .toList();
    return Phrases.list(worst, i -> Source.quote(panel.labels().get(i)) + " in " + gaps[i]);
  }
}
