package io.stqp.format.internal.series;

import io.stqp.format.TableSelection;
import io.stqp.format.internal.text.Source;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The way from the series of a table to the returns that were selected, on one calendar. */
final class Alignment {
  /** So many of the last rows are compared with all, to see whether the spacing has changed. */
  private static final int RECENT_ROWS = 60;

  private final Selector selector;
  private final Reporter reporter;
  private final Panel panel;

  private Alignment(Selector selector, Panel panel, Reporter reporter) {
    this.selector = selector;
    this.panel = panel;
    this.reporter = reporter;
  }

  static AlignedReturns of(
      List<AssetSeries> all, SeriesKind kind, TableSelection selection, Reporter reporter) {
    Selector selector = new Selector(selection, all, reporter);
    List<AssetSeries> series = selector.select(all);
    Panel panel = SeriesChecks.align(series, kind, reporter).withoutEmptyAssets(reporter);
    Optional<String> benchmark = selector.benchmark();
    if (benchmark.isPresent() && !panel.labels().contains(benchmark.get())) {
      throw reporter.fault("the benchmark " + Source.quote(benchmark.get()) + " has no value");
    }
    if (benchmark.isPresent() && panel.labels().size() == 1) {
      throw reporter.fault("only the benchmark has values");
    }
    boolean prices = kind == SeriesKind.PRICES;
    int[] ends;
    if (selection.keepsGaps() && !panel.labels().isEmpty()) {
      ReturnsWithGaps rows = new ReturnsWithGaps(panel, benchmark.isPresent(), kind, reporter);
      ends = prices ? rows.fromPrices() : rows.fromReturns();
    } else {
      Returns rows = new Returns(panel, reporter);
      ends = prices ? rows.fromPrices() : rows.fromReturns();
    }
    AlignedReturns returns = new Alignment(selector, panel, reporter).finish(ends);
    Health.check(returns, kind, selection.keepsGaps(), reporter);
    return returns;
  }

  private AlignedReturns finish(int[] ends) {
    List<String> dates = Arrays.stream(ends).mapToObj(panel::date).toList();
    Timeline.Precision precision = panel.timeline().precision();
    long[] times = Arrays.stream(ends).mapToLong(row -> panel.timeline().times()[row]).toArray();
    long step = Rhythm.medianStep(times);
    boolean timed = precision != Timeline.Precision.NUMBER;
    String spacing = timed ? Spacing.of(step).adjective() : "";
    Optional<String> benchmark = selector.benchmark();
    int assets = panel.labels().size() - (benchmark.isPresent() ? 1 : 0);
    String description =
        Phrases.count(assets, "asset")
            + benchmark.map(name -> " and the benchmark " + Source.quote(name)).orElse("")
            + ", "
            + Phrases.count(ends.length, (spacing + " return").strip())
            + ", "
            + (precision.isCalendar()
                ? dates.get(0) + " to " + dates.get(dates.size() - 1)
                : "without dates");
    reporter.note(
        "spacing",
        !timed
            ? "unknown; the rows have no dates"
            : spacing.isEmpty() ? "every " + step / Timeline.DAY + " days" : spacing);
    if (timed) {
      warnOfChangedSpacing(times, Spacing.of(step));
    }
    return new AlignedReturns(
        panel.labels().subList(0, assets),
        dates,
        panel.columns().subList(0, assets),
        benchmark.map(name -> Map.entry(name, panel.columns().get(assets))),
        selector.labels(),
        timed ? OptionalDouble.of((double) step / Timeline.DAY) : OptionalDouble.empty(),
        timed ? OptionalDouble.of(YearLength.inRows(times)) : OptionalDouble.empty(),
        description);
  }

  private void warnOfChangedSpacing(long[] times, Spacing usual) {
    Spacing recent =
        Spacing.of(
            Rhythm.medianStep(
                Arrays.copyOfRange(times, Math.max(0, times.length - RECENT_ROWS), times.length)));
    if (recent != usual && recent != Spacing.OTHER && usual != Spacing.OTHER) {
      reporter.warn(
          "most rows are "
              + usual.adjective()
              + ", but the last are "
              + recent.adjective()
              + "; use from or to for a stretch of one spacing");
    }
  }
}
