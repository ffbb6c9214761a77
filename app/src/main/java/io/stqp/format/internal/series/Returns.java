package io.stqp.format.internal.series;

import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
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

  Returns(Panel all, Reporter reporter) {
    this.reporter = reporter;
    this.panel = withoutEmptyAssets(all, reporter);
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

  /** A return runs from one row with every price to the next. Overwrites the panel. */
  CompleteReturns fromPrices() {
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
        column[k] = column[to[k]] / column[from[k]] - 1;
        if (Double.isInfinite(column[k])) {
          throw reporter.fault(
              "on "
                  + panel.date(to[k])
                  + " the price of "
                  + Source.quote(panel.labels().get(asset))
                  + " changes by more than a number can hold");
        }
      }
    }
    return finish(to);
  }

  /** Keeps the rows with every return. Overwrites the panel. */
  CompleteReturns fromReturns() {
    int[] kept = Arrays.stream(complete).map(k -> rows[k]).toArray();
    report(kept, rows.length, 0, "value");
    for (double[] column : panel.columns()) {
      for (int k = 0; k < kept.length; k++) {
        column[k] = column[kept[k]];
      }
    }
    return finish(kept);
  }

  private CompleteReturns finish(int[] kept) {
    List<String> dates = Arrays.stream(kept).mapToObj(panel::date).toList();
    Timeline.Precision precision = panel.timeline().precision();
    long step =
        Rhythm.medianStep(
            Arrays.stream(kept).mapToLong(row -> panel.timeline().times()[row]).toArray());
    boolean timed = precision != Timeline.Precision.NUMBER;
    String spacing = timed ? Spacing.of(step).adjective() : "";
    String description =
        Phrases.count(panel.labels().size(), "asset")
            + ", "
            + Phrases.count(kept.length, (spacing + " return").strip())
            + ", "
            + (precision.isCalendar()
                ? dates.get(0) + " to " + dates.get(dates.size() - 1)
                : "without dates");
    reporter.note(
        "spacing",
        !timed
            ? "unknown; the rows have no dates"
            : spacing.isEmpty() ? "every " + step / Timeline.DAY + " days" : spacing);
    return new CompleteReturns(
        panel.labels(),
        dates,
        panel.columns(),
        timed ? OptionalDouble.of((double) step / Timeline.DAY) : OptionalDouble.empty(),
        description);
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

  private static Panel withoutEmptyAssets(Panel panel, Reporter reporter) {
    List<String> labels = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    List<String> empty = new ArrayList<>();
    for (int asset = 0; asset < panel.labels().size(); asset++) {
      double[] column = panel.columns().get(asset);
      if (Double.isNaN(column[0])
          && Arrays.stream(column, 0, panel.rows()).allMatch(Double::isNaN)) {
        empty.add(panel.labels().get(asset));
      } else {
        labels.add(panel.labels().get(asset));
        columns.add(column);
      }
    }
    if (!empty.isEmpty()) {
      reporter.warn(
          "left out "
              + Source.count(empty.size(), "asset")
              + " without any value: "
              + Phrases.list(empty, Source::quote));
    }
    return new Panel(labels, panel.timeline(), columns);
  }
}
