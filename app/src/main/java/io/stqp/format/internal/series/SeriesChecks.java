package io.stqp.format.internal.series;

import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Source;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Checks that series can be prices or returns, and puts them on one calendar. */
final class SeriesChecks {
  private SeriesChecks() {}

  static Panel align(List<AssetSeries> series, SeriesKind kind, Reporter reporter) {
    series.forEach(one -> requirePossible(one, kind));
    warnOfDisorder(series);
    Panel panel = Panel.of(series, reporter);
    if (kind == SeriesKind.PRICES) {
      Set<String> declared =
          series.stream()
              .filter(AssetSeries::declared)
              .map(AssetSeries::label)
              .collect(Collectors.toSet());
      Map<String, String> mentions =
          series.stream()
              .collect(
                  Collectors.toMap(
                      AssetSeries::label, AssetSeries::mention, (first, again) -> first));
      IntFunction<String> names = column -> mentions.getOrDefault(panel.labels().get(column), "");
      Brackets.check(new Neighbours(panel, declared), names, reporter);
      Kinship.check(new Neighbours(panel, declared), names, reporter);
      Health.checkLevels(panel, reporter);
    }
    return panel;
  }

  private static void requirePossible(AssetSeries series, SeriesKind kind) {
    Timeline timeline = series.timeline();
    for (int row = 0; row < timeline.times().length; row++) {
      double value = series.values()[row];
      if (kind == SeriesKind.PRICES ? value <= 0 : value < -1) {
        String asset = Source.quote(series.label());
        long time = timeline.times()[row];
        String when =
            time == Timeline.NONE
                ? ""
                : (timeline.precision() == Timeline.Precision.NUMBER ? " in row " : " on ")
                    + timeline.precision().label(time);
        throw series
            .origin()
            .fault(
                series.line(row),
                kind == SeriesKind.PRICES
                    ? "the price of "
                        + asset
                        + when
                        + " is "
                        + value
                        + ", but must be positive; leave an unknown price empty, and give a table of returns as returns; if this is no asset, "
                        + ReadSetting.IGNORE_COLUMNS.remedy()
                        + ", or value-column if the columns are fields of one"
                    : asset
                        + " loses more than 100 %"
                        + when
                        + "; write returns as fractions, or in percent and "
                        + ReadSetting.PERCENT.remedy("true"));
      }
    }
  }

  /** A row out of place is as likely a mistyped date. */
  private static void warnOfDisorder(List<AssetSeries> series) {
    Set<Timeline> seen = new HashSet<>();
    for (AssetSeries one : series) {
      if (seen.add(one.timeline())) {
        if (one.timeline().isMonotone()) {
          continue;
        }
        Rhythm rhythm = Rhythm.of(one.timeline());
        long[] times = one.timeline().times();
        for (int row = 1; row < times.length && rhythm.reversals() > 0; row++) {
          if (times[row] != Timeline.NONE
              && times[row - 1] != Timeline.NONE
              && times[row] != times[row - 1]
              && times[row] < times[row - 1] != rhythm.backwards()) {
            one.origin()
                .warn(
                    "the rows are not in time order and were sorted: "
                        + one.timeline().precision().label(times[row])
                        + " follows "
                        + one.timeline().precision().label(times[row - 1]));
            return;
          }
        }
      }
    }
  }
}
