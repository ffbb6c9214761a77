package io.stqp.report;

import io.stqp.report.ChartSeries.Point;
import io.stqp.report.ChartSeries.Style;
import io.stqp.report.Figure.Axis;
import io.stqp.report.Figure.Scale;
import io.stqp.study.Comparison;
import io.stqp.study.Score;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** The figures that set what a decision yields against its risk. */
final class TradeOffFigures {
  private static final int MOST_FRONTIERS = 6;

  private TradeOffFigures() {}

  /** Returns expected value against each risk measure in which the decisions differ. */
  static List<Figure> risks(ComparisonView study) {
    List<Figure> figures = new ArrayList<>();
    String level = Prose.percent(study.results().riskLevel());
    addRisk(
        figures,
        study,
        Score.VALUE_AT_RISK,
        "Value-at-Risk",
        "the value that x′Q̃x stays below with probability " + level);
    addRisk(
        figures,
        study,
        Score.EXPECTED_SHORTFALL,
        "expected shortfall",
        "the mean of x′Q̃x beyond its " + level + " quantile");
    return figures;
  }

  private static void addRisk(
      List<Figure> figures, ComparisonView study, Score risk, String name, String meaning) {
    List<ChartSeries> series = new ArrayList<>();

    for (String counterpart : study.counterparts()) {
      List<Point> points = new ArrayList<>();
      for (int row : study.path(counterpart)) {
        OptionalDouble x = study.median(row, risk);
        OptionalDouble y = study.median(row, Score.NOMINAL_VALUE);
        if (x.isPresent() && y.isPresent()) {
          points.add(
              new Point(
                  x.getAsDouble(), y.getAsDouble(), Double.NaN, Double.NaN, study.label(row)));
        }
      }
      if (!points.isEmpty()) {
        Style style = points.size() > 1 ? Style.PATH : Style.POINTS;
        series.add(new ChartSeries(counterpart, style, study.colour(counterpart), points));
      }
    }
    if (differ(series)) {
      figures.add(
          new Figure(
              risk == Score.VALUE_AT_RISK ? "value-at-risk" : "expected-shortfall",
              "Expected value against " + name,
              "Each point is a decision, and its risk is "
                  + meaning
                  + " under the model. Lower and further left is better."
                  + (study.isReplicated() ? " Points are medians." : ""),
              new Axis(
                  Character.toUpperCase(name.charAt(0))
                      + name.substring(1)
                      + " at "
                      + Prose.percent(study.results().riskLevel()),
                  Scale.LINEAR),
              new Axis("Expected value", Scale.LINEAR),
              series,
              List.of()));
    }
  }

  /** Counterparts often decide alike, and a single spot makes no figure. */
  private static boolean differ(List<ChartSeries> series) {
    for (ChartSeries one : series) {
      double first = series.get(0).points().get(0).x();
      for (Point point : one.points()) {
        if (Math.abs(point.x() - first) > 1e-6 * Math.abs(first)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns each counterpart's portfolios across the risk aversions, if there are several. */
  static List<Figure> frontier(ComparisonView study) {
    List<Comparison> rows = study.results().comparison();
    Set<OptionalDouble> aversions = new HashSet<>();
    for (Comparison row : rows) {
      aversions.add(row.variant().riskAversion());
    }
    if (aversions.size() < 2) {
      return List.of();
    }
    // The comparison repeats the same counterparts in the same order for each risk aversion.
    int variants = 0;
    for (String counterpart : study.counterparts()) {
      variants += study.rows(counterpart).size();
    }
    int shown = Math.min(variants, MOST_FRONTIERS);
    List<ChartSeries> series = new ArrayList<>();
    for (int k = 0; k < shown; k++) {
      int first = shown == 1 ? 0 : k * (variants - 1) / (shown - 1);
      List<Point> points = new ArrayList<>();
      for (int row = first; row < rows.size(); row += variants) {
        addPortfolio(points, rows.get(row));
      }
      points.sort(Comparator.comparingDouble(Point::x));
      String name = study.variant(first).counterpart();
      boolean alone = study.rows(name).size() == 1;
      series.add(
          new ChartSeries(
              alone ? name : study.label(first),
              Style.PATH,
              variants == study.counterparts().size() ? study.colour(name) : k,
              ComparisonView.thinned(points)));
    }
    return List.of(
        new Figure(
            "frontier",
            "The frontier",
            "Each point is the portfolio at one risk aversion. Figures are per row of the data, not"
                + " per year."
                + (shown < variants
                    ? " Shown: " + shown + " of " + variants + " counterparts."
                    : ""),
            new Axis("Volatility", Scale.PERCENT),
            new Axis("Expected return", Scale.PERCENT),
            series,
            List.of()));
  }

  private static void addPortfolio(List<Point> points, Comparison row) {
    OptionalDouble volatility = row.score(Score.VOLATILITY);
    OptionalDouble mean = row.score(Score.EXPECTED_RETURN);
    if (volatility.isPresent() && mean.isPresent()) {
      String note = "risk aversion " + Prose.number(row.variant().riskAversion());
      points.add(
          new Point(volatility.getAsDouble(), mean.getAsDouble(), Double.NaN, Double.NaN, note));
    }
  }
}
