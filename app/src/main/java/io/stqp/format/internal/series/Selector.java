package io.stqp.format.internal.series;

import io.stqp.format.TableSelection;
import io.stqp.format.internal.text.Spelling;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Applies a {@link TableSelection} to the series of a table, before they are aligned. */
final class Selector {
  private final TableSelection selection;
  private final List<String> labels;
  private final Reporter reporter;

  Selector(TableSelection selection, List<AssetSeries> series, Reporter reporter) {
    this.selection = selection;
    this.labels = series.stream().map(AssetSeries::label).distinct().toList();
    this.reporter = reporter;
  }

  /** Returns every name in the table. */
  List<String> labels() {
    return labels;
  }

  /** Returns the benchmark's name as the table spells it. */
  Optional<String> benchmark() {
    return selection.benchmark().map(name -> find("benchmark", name));
  }

  /** Returns the selected assets in their order, and then the benchmark, on the selected dates. */
  List<AssetSeries> select(List<AssetSeries> series) {
    Set<String> kept = new LinkedHashSet<>(selection.assets().isEmpty() ? labels : List.of());
    selection.assets().forEach(name -> kept.add(find("assets", name)));
    selection.exclude().forEach(name -> kept.remove(find("exclude", name)));
    benchmark().ifPresent(kept::remove);
    if (kept.isEmpty()) {
      throw reporter.fault(
          "no asset is left after " + (selection.exclude().isEmpty() ? "benchmark" : "exclude"));
    }
    benchmark().ifPresent(kept::add);
    Map<String, List<AssetSeries>> byLabel =
        series.stream().collect(Collectors.groupingBy(AssetSeries::label));
    List<AssetSeries> chosen =
        kept.stream().flatMap(label -> byLabel.getOrDefault(label, List.of()).stream()).toList();
    // An index moves as one with the funds that follow it, which is no sign of a misreading.
    List<AssetSeries> vouched =
        chosen.stream()
            .map(one -> benchmark().equals(Optional.of(one.label())) ? one.declaredAsset() : one)
            .toList();
    return selection.from().isEmpty() && selection.to().isEmpty() ? vouched : withinDates(vouched);
  }

  private String find(String key, String name) {
    return new Spelling(labels)
        .find(name)
        .orElseThrow(() -> reporter.fault(key + ": " + Spelling.unknown("asset", name, labels)));
  }

  private List<AssetSeries> withinDates(List<AssetSeries> series) {
    Map<Timeline, int[]> rows = new HashMap<>();
    Map<Timeline, Timeline> shortened = new HashMap<>();
    List<AssetSeries> within = new ArrayList<>();
    for (AssetSeries one : series) {
      int[] kept = rows.computeIfAbsent(one.timeline(), this::rowsWithinDates);
      Timeline timeline =
          shortened.computeIfAbsent(
              one.timeline(),
              all ->
                  new Timeline(
                      Arrays.stream(kept).mapToLong(row -> all.times()[row]).toArray(),
                      all.precision()));
      within.add(one.inRows(kept, timeline));
    }
    if (rows.values().stream().allMatch(kept -> kept.length == 0)) {
      Timeline first = series.get(0).timeline();
      long[] times = first.distinct();
      throw reporter.fault(
          "no row lies within from and to; the table runs from "
              + first.precision().label(times[0])
              + " to "
              + first.precision().label(times[times.length - 1]));
    }
    return within;
  }

  /** A row without a date stays, to be refused later if it has a value. */
  private int[] rowsWithinDates(Timeline timeline) {
    if (!timeline.precision().isCalendar()) {
      throw reporter.fault("from and to need rows with full dates, which this table lacks");
    }
    LocalDate from = selection.from().orElse(LocalDate.MIN);
    LocalDate to = selection.to().orElse(LocalDate.MAX);
    return IntStream.range(0, timeline.times().length)
        .filter(
            row -> {
              if (timeline.times()[row] == Timeline.NONE) {
                return true;
              }
              LocalDate day = timeline.lastDay(row);
              return !day.isBefore(from) && !day.isAfter(to);
            })
        .toArray();
  }
}
