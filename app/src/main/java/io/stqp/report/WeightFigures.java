package io.stqp.report;

import io.stqp.report.ChartSeries.Point;
import io.stqp.report.ChartSeries.Style;
import io.stqp.report.Figure.Axis;
import io.stqp.report.Figure.Scale;
import io.stqp.study.Decision;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The figures that show decisions weight by weight. */
final class WeightFigures {
  /** As many as the palette can tell apart. */
  private static final int MOST_LAYERS = 7;

  private static final int MOST_BARS = 15;
  private static final int MOST_DECISIONS = 4;
  private static final double NEGLIGIBLE = 1e-6;
  private static final Axis WEIGHT = new Axis("Weight", Scale.PERCENT);

  private WeightFigures() {}

  /** Returns the first instance's weights: against α if there are several levels, else as bars. */
  static List<Figure> of(ComparisonView study) {
    List<Decision> decisions = study.results().decisions();
    Optional<String> leading = study.leadingCurve();
    List<Integer> rows = new ArrayList<>();
    if (leading.isPresent()) {
      rows.addAll(study.curve(leading.get()));
    } else {
      for (String counterpart : study.counterparts()) {
        rows.addAll(study.rows(counterpart));
      }
      rows = rows.subList(0, Math.min(rows.size(), MOST_DECISIONS));
    }
    // The first instance's decisions come first, in the order of the comparison.
    List<double[]> weights = new ArrayList<>();
    List<String> names = new ArrayList<>();
    List<Integer> colours = new ArrayList<>();
    for (int row : rows) {
      if (row >= decisions.size() || decisions.get(row).instance() != decisions.get(0).instance()) {
        return List.of();
      }
      weights.add(decisions.get(row).solution().x());
      names.add(study.label(row));
      boolean distinct = rows.size() == study.counterparts().size();
      colours.add(distinct ? study.colour(study.variant(row).counterpart()) : colours.size());
    }
    if (rows.isEmpty()) {
      return List.of();
    }
    boolean several =
        decisions.size() > study.results().comparison().size() || study.isReplicated();
    String scope = several ? " on the first instance" : "";
    List<String> labels = study.results().labels();
    return List.of(
        leading.isPresent()
            ? layers(study, leading.get(), scope, rows, weights)
            : bars(
                "weights",
                "Weights",
                "The largest weights of each decision" + scope + ".",
                labels,
                names,
                colours,
                weights));
  }

  private static Figure layers(
      ComparisonView study,
      String counterpart,
      String scope,
      List<Integer> rows,
      List<double[]> weights) {
    List<String> labels = study.results().labels();
    List<Integer> largest = largest(weights, MOST_LAYERS);
    List<ChartSeries> series = new ArrayList<>();
    for (int index : largest) {
      List<Point> points = new ArrayList<>();
      for (int k = 0; k < rows.size(); k++) {
        points.add(new Point(study.level(rows.get(k)), weights.get(k)[index]));
      }
      series.add(new ChartSeries(name(labels, index), Style.STACKED, series.size(), points));
    }
    List<Point> others = new ArrayList<>();
    double most = 0;
    for (int k = 0; k < rows.size(); k++) {
      others.add(new Point(study.level(rows.get(k)), rest(weights.get(k), largest)));
      most = Math.max(most, others.get(k).y());
    }
    if (most > NEGLIGIBLE) {
      series.add(new ChartSeries(others(labels, largest), Style.STACKED, ChartSeries.GREY, others));
    }
    return new Figure(
        "weights",
        "Weights against α",
        "The " + counterpart + " decisions" + scope + ", with the largest weights named.",
        LevelFigures.LEVEL,
        WEIGHT,
        series,
        List.of());
  }

  /** Compares some decisions, given by their names, colours and weights, on the largest weights. */
  static Figure bars(
      String id,
      String title,
      String caption,
      List<String> labels,
      List<String> names,
      List<Integer> colours,
      List<double[]> weights) {
    List<Integer> largest = largest(weights, MOST_BARS);
    List<String> categories = new ArrayList<>();
    for (int index : largest) {
      categories.add(name(labels, index));
    }
    boolean more = largest(weights, MOST_BARS + 1).size() > MOST_BARS;
    if (more) {
      categories.add(others(labels, largest));
    }
    List<ChartSeries> series = new ArrayList<>();
    for (double[] x : weights) {
      List<Point> points = new ArrayList<>();
      for (int index : largest) {
        points.add(new Point(points.size(), x[index]));
      }
      if (more) {
        points.add(new Point(points.size(), rest(x, largest)));
      }
      series.add(
          new ChartSeries(
              names.get(series.size()), Style.BARS, colours.get(series.size()), points));
    }
    return new Figure(
        id,
        title,
        caption + (more || largest.size() == labels.size() ? "" : " The other weights are 0."),
        new Axis("Name", Scale.NAMES, categories),
        WEIGHT,
        series,
        List.of());
  }

  /** Returns the indices that reach the greatest weights in any decision, greatest first. */
  private static List<Integer> largest(List<double[]> weights, int limit) {
    double[] peaks = new double[weights.get(0).length];
    for (double[] x : weights) {
      for (int i = 0; i < x.length; i++) {
        peaks[i] = Math.max(peaks[i], x[i]);
      }
    }
    List<Integer> largest = new ArrayList<>();
    while (largest.size() < limit) {
      int best = 0;
      for (int i = 1; i < peaks.length; i++) {
        best = peaks[i] > peaks[best] ? i : best;
      }
      if (peaks[best] <= NEGLIGIBLE) {
        break;
      }
      largest.add(best);
      peaks[best] = 0;
    }
    return largest;
  }

  private static double rest(double[] x, List<Integer> named) {
    double rest = 1;
    for (int index : named) {
      rest -= x[index];
    }
    return Math.max(0, rest);
  }

  private static String others(List<String> labels, List<Integer> named) {
    return Prose.count(labels.size() - named.size(), "other");
  }

  private static String name(List<String> labels, int index) {
    String label = labels.get(index);
    return label.equals(Integer.toString(index + 1)) ? "x" + label : label;
  }
}
