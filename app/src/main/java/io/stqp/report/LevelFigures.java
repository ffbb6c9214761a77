package io.stqp.report;

import io.stqp.report.ChartSeries.Point;
import io.stqp.report.ChartSeries.Style;
import io.stqp.report.Figure.Axis;
import io.stqp.report.Figure.Mark;
import io.stqp.report.Figure.Scale;
import io.stqp.study.Finding;
import io.stqp.study.Score;
import io.stqp.study.Spread;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The figures that have the level α on their horizontal axis. */
final class LevelFigures {
  static final Axis LEVEL = new Axis("Promised level α", Scale.LINEAR);

  private final ComparisonView study;
  private final List<Measure> measures = new ArrayList<>();

  /** One way to score a decision's mean value, and the crossover that it gives. */
  private record Measure(
      String id,
      String where,
      String axis,
      Score score,
      @Nullable Finding baseline,
      Finding crossover) {}

  LevelFigures(ComparisonView study) {
    this.study = study;
    boolean priced = study.results().summary().finding(Finding.NOMINAL_OPTIMUM).isPresent();
    boolean optimum = study.canSubtract(Finding.NOMINAL_OPTIMUM);
    boolean foresight = study.canSubtract(Finding.WAIT_AND_SEE);
    measures.add(
        new Measure(
            "nominal",
            "on the mean matrix",
            priced ? "Expected value above the optimum" : "Expected value",
            priced ? Score.PRICE : Score.NOMINAL_VALUE,
            null,
            Finding.CROSSOVER_NOMINAL));
    measures.add(
        new Measure(
            "empirical",
            "on the realizations",
            foresight ? "Mean value above wait-and-see" : "Mean value",
            Score.EMPIRICAL_VALUE,
            foresight ? Finding.WAIT_AND_SEE : null,
            Finding.CROSSOVER_EMPIRICAL));
    measures.add(
        new Measure(
            "fresh",
            "on fresh draws",
            optimum ? "Mean value above the optimum" : "Mean value",
            Score.OUT_OF_SAMPLE_VALUE,
            optimum ? Finding.NOMINAL_OPTIMUM : null,
            Finding.CROSSOVER_OUT_OF_SAMPLE));
  }

  /** Returns the paper's figures 1 and 2, for every counterpart that has several levels. */
  List<Figure> prices() {
    List<Figure> figures = new ArrayList<>();
    for (Measure measure : measures.subList(0, 2)) {
      List<ChartSeries> series = new ArrayList<>();
      for (String counterpart : study.counterparts()) {
        addCurve(series, counterpart, counterpart, Style.LINE, measure.score(), measure.baseline());
      }
      if (!series.isEmpty()) {
        figures.add(
            new Figure(
                "price-" + measure.id(),
                "Price of protection " + measure.where(),
                priceCaption(measure) + bands(),
                LEVEL,
                new Axis(measure.axis(), Scale.LINEAR),
                series,
                thresholds()));
      }
    }
    return figures;
  }

  private static String priceCaption(Measure measure) {
    if (measure.score() == Score.PRICE) {
      return "How far the expected value of each decision lies above the least possible.";
    }
    if (measure.score() == Score.NOMINAL_VALUE) {
      return "The expected value of each decision.";
    }
    return measure.baseline() == null
        ? "The mean of x′Q̃x over the realizations."
        : "How far the mean over the realizations lies above what perfect foresight would reach.";
  }

  /** Returns the paper's figures 3 and 4, and the same comparison on fresh draws. */
  List<Figure> crossovers() {
    List<Figure> figures = new ArrayList<>();
    for (Measure measure : measures) {
      List<ChartSeries> series = new ArrayList<>();
      addCurve(series, "cce", "cce", Style.LINE, measure.score(), measure.baseline());
      if (series.isEmpty() || study.rows("box").isEmpty()) {
        continue;
      }
      int box = study.rows("box").get(0);
      Optional<Spread> value = study.spread(box, measure.score(), measure.baseline());
      if (value.isEmpty()) {
        continue;
      }
      List<Point> flat = new ArrayList<>();
      for (Point point : series.get(0).points()) {
        flat.add(point(point.x(), value.get()));
      }
      series.add(new ChartSeries(study.label(box), Style.DASHED, study.colour("box"), flat));
      List<Mark> marks = thresholds();
      addMark(marks, measure.crossover(), "crossover ", true);
      figures.add(
          new Figure(
              "crossover-" + measure.id(),
              "cce against box " + measure.where(),
              Crossovers.sentence(study, measure.crossover(), "Here") + bands(),
              LEVEL,
              new Axis(measure.axis(), Scale.LINEAR),
              series,
              marks));
    }
    return figures;
  }

  List<Figure> coverage() {
    Optional<String> leading = study.leadingCurve();
    if (leading.isEmpty()) {
      return List.of();
    }
    List<ChartSeries> series = new ArrayList<>();
    for (String name : study.counterparts()) {
      int before = series.size();
      addCurve(
          series, name, name + ", fresh draws", Style.LINE, Score.OUT_OF_SAMPLE_COVERAGE, null);
      if (name.equals(leading.get()) || series.size() == before) {
        addCurve(series, name, name + ", realizations", Style.PATH, Score.COVERAGE, null);
      }
      if (series.size() == before) {
        addCurve(series, name, name + ", by the model", Style.LINE, Score.MODEL_COVERAGE, null);
      }
    }
    if (series.isEmpty()) {
      return List.of();
    }
    List<Point> diagonal = new ArrayList<>();
    for (int row : study.curve(leading.get())) {
      diagonal.add(new Point(study.level(row), study.level(row)));
    }
    series.add(new ChartSeries("promised", Style.DASHED, ChartSeries.GREY, diagonal));
    return List.of(
        new Figure(
            "coverage",
            "Coverage against α",
            "The share of outcomes that stayed at or below the promised value. On or above the"
                + " dashed line, the promise held."
                + bands(),
            LEVEL,
            new Axis("Coverage", Scale.PERCENT),
            series,
            List.of()));
  }

  private void addCurve(
      List<ChartSeries> series,
      String counterpart,
      String name,
      Style style,
      Score score,
      @Nullable Finding baseline) {
    List<Point> points = new ArrayList<>();
    for (int row : study.curve(counterpart)) {
      Optional<Spread> spread = study.spread(row, score, baseline);
      if (spread.isPresent()) {
        points.add(point(study.level(row), spread.get()));
      }
    }
    if (!points.isEmpty()) {
      series.add(new ChartSeries(name, style, study.colour(counterpart), points));
    }
  }

  private Point point(double level, Spread spread) {
    return study.isReplicated()
        ? new Point(level, spread.median(), spread.low(), spread.high(), "")
        : new Point(level, spread.median());
  }

  private List<Mark> thresholds() {
    List<Mark> marks = new ArrayList<>();
    addMark(marks, Finding.CONVEXITY_THRESHOLD, "convex from ", false);
    addMark(marks, Finding.PSD_THRESHOLD, "PSD from ", false);
    return marks;
  }

  /** Marks a finding if it lies within the levels of {@code cce}, which it is about. */
  private void addMark(List<Mark> marks, Finding finding, String label, boolean emphasised) {
    List<Integer> curve = study.curve("cce");
    Optional<Spread> spread = study.results().spread(finding);
    if (curve.isEmpty() || spread.isEmpty()) {
      return;
    }
    double at = spread.get().median();
    if (at >= study.level(curve.get(0)) && at <= study.level(curve.get(curve.size() - 1))) {
      marks.add(
          new Mark(
              label + Prose.level(at),
              at,
              emphasised ? spread.get().low() : at,
              emphasised ? spread.get().high() : at,
              emphasised));
    }
  }

  private String bands() {
    return study.isReplicated() ? " Lines are medians; bands hold the middle 90\u00a0%." : "";
  }
}
