package io.stqp.report;

import io.stqp.engine.Results;
import io.stqp.study.Comparison;
import io.stqp.study.Finding;
import io.stqp.study.Replication;
import io.stqp.study.Score;
import io.stqp.study.Spread;
import io.stqp.study.Variant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The comparison as the report looks at it: the rows of the first risk aversion, by counterpart,
 * each with its spread over the replications. A row is an index into {@link Results#comparison()}.
 */
final class ComparisonView {
  /** More points than a chart has pixels only cost memory, here and in the browser. */
  private static final int MOST_POINTS = 1000;

  private final Results results;
  private final Map<String, List<Integer>> rows = new LinkedHashMap<>();
  private final Map<String, List<Integer>> curves = new HashMap<>();
  private final List<String> colours = new ArrayList<>(List.of("cce", "box"));

  ComparisonView(Results results) {
    this.results = results;
    for (int row = 0; row < results.comparison().size(); row++) {
      Variant variant = variant(row);
      if (variant.riskAversion().equals(variant(0).riskAversion())) {
        rows.putIfAbsent(variant.counterpart(), new ArrayList<>());
        rows(variant.counterpart()).add(row);
        if (!colours.contains(variant.counterpart())) {
          colours.add(variant.counterpart());
        }
      }
    }
  }

  Results results() {
    return results;
  }

  boolean isReplicated() {
    return results.replications().size() > 1;
  }

  /** Returns the counterparts in the scenario's order. */
  List<String> counterparts() {
    return List.copyOf(rows.keySet());
  }

  /** Returns a counterpart's colour, which is the same in every figure. */
  int colour(String counterpart) {
    return colours.indexOf(counterpart);
  }

  List<Integer> rows(String counterpart) {
    return rows.getOrDefault(counterpart, List.of());
  }

  Variant variant(int row) {
    return results.comparison().get(row).variant();
  }

  double level(int row) {
    return variant(row).level().orElseThrow();
  }

  /**
   * Returns the first row at each of a counterpart's levels, ascending; none if there is just one.
   * A very fine grid is {@linkplain #thinned thinned}.
   */
  List<Integer> curve(String counterpart) {
    return curves.computeIfAbsent(counterpart, name -> thinned(levels(name)));
  }

  /** Returns the rows to draw for a counterpart: by level, if each row has a level of its own. */
  List<Integer> path(String counterpart) {
    List<Integer> all = rows(counterpart);
    return levels(counterpart).size() == all.size() ? curve(counterpart) : thinned(all);
  }

  /** Returns a sentence on the rows that the figures leave out, if they leave out any. */
  Optional<String> thinning() {
    boolean thinned = rows.values().stream().anyMatch(all -> all.size() > MOST_POINTS);
    return thinned
        ? Optional.of(
            "The figures draw at most "
                + Prose.count(MOST_POINTS, "evenly spaced point")
                + " of a counterpart; comparison.csv has all.")
        : Optional.empty();
  }

  /** Returns as many items as a line can show: the first, the last and evenly spaced others. */
  static <T> List<T> thinned(List<T> items) {
    if (items.size() <= MOST_POINTS) {
      return items;
    }
    List<T> kept = new ArrayList<>();
    for (long k = 0; k < MOST_POINTS; k++) {
      kept.add(items.get((int) (k * (items.size() - 1) / (MOST_POINTS - 1))));
    }
    return kept;
  }

  private List<Integer> levels(String counterpart) {
    Map<Double, Integer> byLevel = new TreeMap<>();
    for (int row : rows(counterpart)) {
      if (variant(row).level().isPresent()) {
        byLevel.putIfAbsent(level(row), row);
      }
    }
    return byLevel.size() < 2 ? List.of() : List.copyOf(byLevel.values());
  }

  /** Returns the counterpart that stands for those with a curve: {@code cce} if it has one. */
  Optional<String> leadingCurve() {
    for (String counterpart : colours) {
      if (!curve(counterpart).isEmpty()) {
        return Optional.of(counterpart);
      }
    }
    return Optional.empty();
  }

  /** Returns the median of a score over the replications. */
  OptionalDouble median(int row, Score score) {
    Optional<Spread> spread = spread(row, score, null);
    return spread.isPresent() ? OptionalDouble.of(spread.get().median()) : OptionalDouble.empty();
  }

  /** Tells whether a finding can serve as a baseline, which takes each replication's own scores. */
  boolean canSubtract(Finding baseline) {
    return results.summary().finding(baseline).isPresent() && results.storedSpreads().isEmpty();
  }

  /** Returns the spread of a score, less each replication's own baseline if one is named. */
  Optional<Spread> spread(int row, Score score, @Nullable Finding baseline) {
    if (baseline == null) {
      return results.spread(row, score);
    }
    double[] values = new double[results.replications().size()];
    int count = 0;
    for (Replication replication : results.replications()) {
      List<Comparison> comparison = replication.comparison();
      double value =
          row < comparison.size()
              ? comparison.get(row).score(score).orElse(Double.NaN)
              : Double.NaN;
      value -= replication.summary().finding(baseline).orElse(Double.NaN);
      if (!Double.isNaN(value)) {
        values[count++] = value;
      }
    }
    return Spread.of(Arrays.copyOf(values, count));
  }

  /** Returns a row's counterpart and parameters. */
  String label(int row) {
    return variant(row).label().replace("alpha=", "α=");
  }
}
