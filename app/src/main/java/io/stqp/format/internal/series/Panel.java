package io.stqp.format.internal.series;

import io.stqp.format.internal.Heap;
import io.stqp.format.internal.series.Timeline.Precision;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The values of all assets on one calendar, oldest first.
 *
 * @param columns one for each asset, with NaN where it has no value; each may be too long
 */
@SuppressWarnings("ArrayRecordComponent")
record Panel(List<String> labels, Timeline timeline, List<double[]> columns) {
  /**
   * Sorts series onto the union of their dates, and joins those of one label. Reuses the arrays.
   */
  static Panel of(List<AssetSeries> series, Reporter reporter) {
    Map<Timeline, Timeline> timelines = new HashMap<>();
    series.forEach(one -> timelines.computeIfAbsent(one.timeline(), Timeline::days));
    boolean daily =
        series.stream()
            .allMatch(one -> isDaily(one, Objects.requireNonNull(timelines.get(one.timeline()))));
    timelines.replaceAll((written, days) -> daily ? days : written);
    if (daily && closesDiffer(series)) {
      reporter.warn(
          "values at different times of one day share a row; the day is the one written, in whatever time zone");
    }
    Precision precision = precision(series, daily, reporter);
    long[] times =
        new Timeline(
                timelines.values().stream()
                    .flatMapToLong(one -> Arrays.stream(one.distinct()))
                    .toArray(),
                precision)
            .distinct();
    if (timelines.size() > 1) {
      Heap.require(
          8.0 * times.length * (double) series.stream().map(AssetSeries::label).distinct().count(),
          reporter.name() + ": a table of " + times.length + " dates");
    }
    Map<Timeline, int[]> places = new HashMap<>();
    timelines.forEach((written, used) -> places.put(written, used.placesIn(times)));
    Timeline calendar = new Timeline(times, precision);
    Map<String, double[]> columns = new LinkedHashMap<>();
    int repeated = 0;
    for (AssetSeries one : series) {
      repeated += place(one, Objects.requireNonNull(places.get(one.timeline())), calendar, columns);
    }
    if (repeated > 0) {
      reporter.warn(
          "left out "
              + Phrases.count(repeated, "value")
              + " that only repeat another of the same date");
    }
    return new Panel(List.copyOf(columns.keySet()), calendar, new ArrayList<>(columns.values()));
  }

  int rows() {
    return timeline.times().length;
  }

  String date(int row) {
    return timeline.precision() == Precision.YEARLESS
        ? Integer.toString(row + 1)
        : timeline.precision().label(timeline.times()[row]);
  }

  /** Overwrites the first rows of each column with these rows, which are in order. */
  void moveToTop(int[] kept) {
    for (double[] column : columns) {
      for (int k = 0; k < kept.length; k++) {
        column[k] = column[kept[k]];
      }
    }
  }

  /** Times of day matter only if they tell two values of one asset apart. */
  private static boolean isDaily(AssetSeries series, Timeline days) {
    if (series.timeline().precision() != Precision.SECOND) {
      return true;
    }
    long[] used =
        IntStream.range(0, days.times().length)
            .filter(row -> !Double.isNaN(series.values()[row]))
            .mapToLong(row -> days.times()[row])
            .toArray();
    return new Timeline(used, Precision.DAY).distinct().length == used.length;
  }

  /** Tells whether the first values of the assets have different times of day. */
  private static boolean closesDiffer(List<AssetSeries> series) {
    LongSummaryStatistics range =
        series.stream().mapToLong(Panel::firstTimeOfDay).summaryStatistics();
    // Summer time moves a close by an hour.
    return range.getMax() - range.getMin() > 3600;
  }

  private static long firstTimeOfDay(AssetSeries series) {
    long[] times = series.timeline().times();
    for (int row = 0;
        series.timeline().precision() == Precision.SECOND && row < times.length;
        row++) {
      if (!Double.isNaN(series.values()[row])) {
        return Math.floorMod(times[row], Timeline.DAY);
      }
    }
    return 0;
  }

  private static Precision precision(List<AssetSeries> series, boolean daily, Reporter reporter) {
    List<Precision> found =
        series.stream()
            .map(one -> one.timeline().precision())
            .map(
                one ->
                    one == Precision.SECOND || one == Precision.DAY
                        ? (daily ? Precision.DAY : Precision.SECOND)
                        : one)
            .toList();
    for (int i = 1; i < found.size(); i++) {
      if (found.get(i) != found.get(0)) {
        throw reporter.fault(
            "the dates of "
                + Source.quote(series.get(0).label())
                + " and "
                + Source.quote(series.get(i).label())
                + " are of different kinds; write all like 2024-01-31");
      }
    }
    return found.get(0);
  }

  /** Adds a series to its column, and returns how many of its values were there already. */
  private static int place(
      AssetSeries series, int[] places, Timeline calendar, Map<String, double[]> columns) {
    int rows = calendar.times().length;
    double[] values = series.values();
    double[] column = columns.get(series.label());
    if (column == null && Arrays.equals(series.timeline().times(), calendar.times())) {
      columns.put(series.label(), values);
      return 0;
    }
    if (column == null) {
      column = values.length >= rows ? values : new double[rows];
      values = Arrays.copyOf(values, places.length);
      Arrays.fill(column, Double.NaN);
      columns.put(series.label(), column);
    }
    int repeated = 0;
    for (int row = 0; row < places.length; row++) {
      if (Double.isNaN(values[row])) {
        continue;
      }
      if (places[row] < 0) {
        throw series
            .origin()
            .fault(series.line(row), "the date of " + Source.quote(series.label()) + " is missing");
      }
      double earlier = column[places[row]];
      if (!Double.isNaN(earlier) && earlier != values[row]) {
        throw series.origin().fault(series.line(row), clash(series, places, row, calendar));
      }
      repeated += Double.isNaN(earlier) ? 0 : 1;
      column[places[row]] = values[row];
    }
    return repeated;
  }

  private static String clash(AssetSeries series, int[] places, int row, Timeline calendar) {
    int first = 0;
    while (places[first] != places[row]) {
      first++;
    }
    String date = "the date " + calendar.precision().label(calendar.times()[places[row]]);
    if (first == row) {
      return "another file gives "
          + Source.quote(series.label())
          + " another value for "
          + date
          + "; if that is a field, "
          + ReadSetting.VALUE_COLUMN.remedy();
    }
    return date
        + (series.line(first) == 0 ? " occurs twice" : " also stands in line " + series.line(first))
        + ", with another value of "
        + Source.quote(series.label())
        + (calendar.precision() == Precision.SECOND
            ? "; across a change of the clocks, write the times in UTC"
            : "")
        + (calendar.precision() == Precision.YEAR
            ? "; if other columns hold the rest of the dates, join them like 2024-01-31"
            : "")
        + "; if a column names the assets, "
        + ReadSetting.NAME_COLUMN.remedy();
  }

  /** Returns the assets that have any value, and warns of the others. */
  Panel withoutEmptyAssets(Reporter reporter) {
    List<String> kept = new ArrayList<>();
    List<double[]> values = new ArrayList<>();
    List<String> empty = new ArrayList<>();
    for (int asset = 0; asset < labels.size(); asset++) {
      double[] column = columns.get(asset);
      if (Double.isNaN(column[0]) && Arrays.stream(column, 0, rows()).allMatch(Double::isNaN)) {
        empty.add(labels.get(asset));
      } else {
        kept.add(labels.get(asset));
        values.add(column);
      }
    }
    if (!empty.isEmpty()) {
      reporter.warn(
          "left out "
              + Source.count(empty.size(), "asset")
              + " without any value: "
              + Phrases.list(empty, Source::quote));
    }
    return new Panel(kept, timeline, values);
  }
}
