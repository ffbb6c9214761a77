package io.stqp.report;

import io.stqp.engine.BacktestRun;
import io.stqp.engine.PortfolioFacts;
import io.stqp.engine.Results;
import io.stqp.output.internal.AdviceWords;
import io.stqp.output.internal.BacktestFigures;
import io.stqp.output.internal.RowWords;
import io.stqp.portfolio.BacktestResult;
import io.stqp.portfolio.Calibrated;
import io.stqp.portfolio.Coverage;
import io.stqp.portfolio.Outlook;
import io.stqp.portfolio.Period;
import io.stqp.portfolio.Strategy;
import io.stqp.portfolio.Track;
import io.stqp.report.ChartSeries.Point;
import io.stqp.report.ChartSeries.Style;
import io.stqp.report.Figure.Axis;
import io.stqp.report.Figure.Scale;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The backtest: a table of every rule, and figures for the first risk aversion. */
final class BacktestSection {
  private static final int MOST_PROMISES = 3;
  private static final int MOST_GROWTH_LINES = 6;
  private static final int PROMISE_COLOUR = 0;
  private static final int BREACH_COLOUR = 1;

  private final BacktestResult backtest;
  private final Optional<PortfolioFacts> facts;

  /** Whether the objective is a variance, and so can be drawn as a year's volatility. */
  private final boolean asVolatility;

  private final Axis dates;
  private final List<Figure> figures = new ArrayList<>();

  private BacktestSection(BacktestRun run, Optional<PortfolioFacts> facts) {
    this.backtest = run.result();
    this.facts = facts;
    this.asVolatility =
        run.riskAversion().isEmpty()
            && facts
                .filter(known -> known.rowsPerYear().isPresent() && known.linearTerm().isEmpty())
                .isPresent();
    List<String> ends = new ArrayList<>();
    for (Period period : backtest.strategies().get(0).track().periods()) {
      ends.add(period.to());
    }
    this.dates = new Axis("End of period", Scale.DATES, ends);
  }

  static PageSection of(Results results) {
    if (results.backtests().isEmpty() || periods(results.backtests().get(0).result()) == 0) {
      return new PageSection("backtest", "", "", List.of(), List.of());
    }
    BacktestResult first = results.backtests().get(0).result();
    BacktestSection section = new BacktestSection(results.backtests().get(0), results.portfolio());
    List<Strategy> promising = promising(first);
    for (int k = 0; k < Math.min(promising.size(), MOST_PROMISES); k++) {
      section.addPromises(promising.get(k), k == 0 ? "" : "-" + (k + 1));
    }
    section.addGrowth(new ComparisonView(results));
    if (AdviceWords.of(results).flatMap(words -> words.advice().tested()).isEmpty()) {
      section.addOutlook(promising, results.labels());
    }
    return new PageSection(
        "backtest",
        "The backtest",
        "Each decision saw only the "
            + results
                .portfolio()
                .map(known -> RowWords.span(first.window(), known))
                .orElse(Prose.count(first.window(), "row"))
            + " before it and was held for the next "
            + first.horizon()
            + ". A breach is a period that turned out worse than its promise. "
            + new BacktestFigures(results.portfolio()).legend(first).replace(" %", "\u00a0%")
            + (results.backtests().size() > 1 ? " The figures show the first risk aversion." : "")
            + (promising.size() > MOST_PROMISES
                ? " The first " + MOST_PROMISES + " promises are drawn."
                : ""),
        section.figures,
        List.of(BacktestTable.of(results)));
  }

  private static int periods(BacktestResult backtest) {
    return backtest.strategies().get(0).track().periods().size();
  }

  /** Returns the strategies that made a promise, with the failed ones first. */
  static List<Strategy> promising(BacktestResult backtest) {
    List<Strategy> failed = new ArrayList<>();
    List<Strategy> kept = new ArrayList<>();
    for (Strategy strategy : backtest.strategies()) {
      Optional<Coverage> coverage = strategy.track().coverage();
      if (coverage.isPresent()) {
        (coverage.get().failed() ? failed : kept).add(strategy);
      }
    }
    failed.addAll(kept);
    return failed;
  }

  static String label(Strategy strategy) {
    return strategy.label().replace("alpha=", "α=");
  }

  private void addPromises(Strategy strategy, String suffix) {
    addBreaches(
        "breaches" + suffix, "Promise and outcome of " + label(strategy), strategy.track(), 0);
    if (strategy.calibrated().isPresent()) {
      Track track = strategy.calibrated().get().track();
      addBreaches(
          "breaches-calibrated" + suffix,
          "Promise and outcome of " + label(strategy) + ", calibrated",
          track,
          periods(backtest) - track.periods().size());
    }
  }

  private void addBreaches(String id, String title, Track track, int offset) {
    if (track.coverage().isEmpty()) {
      return;
    }
    List<Point> promises = new ArrayList<>();
    List<Point> outcomes = new ArrayList<>();
    List<Point> breaches = new ArrayList<>();
    boolean positive = true;
    for (Period period : track.periods()) {
      int position = offset + outcomes.size();
      double promise = drawn(period.promise().orElseThrow());
      double outcome = drawn(period.realised());
      promises.add(new Point(position, promise));
      outcomes.add(new Point(position, outcome));
      if (period.breached()) {
        breaches.add(new Point(position, outcome));
      }
      positive &= promise > 0 && outcome > 0;
    }
    Coverage coverage = track.coverage().get();
    figures.add(
        new Figure(
            id,
            title,
            "The promise was breached in "
                + breaches.size()
                + " of "
                + Prose.count(coverage.periods(), "period")
                + ", where its level allows about "
                + Math.round((1 - coverage.level()) * coverage.periods())
                + ".",
            dates,
            outcomeAxis(positive),
            List.of(
                new ChartSeries("outcome", Style.THIN, ChartSeries.GREY, outcomes),
                new ChartSeries("promise", Style.LINE, PROMISE_COLOUR, promises),
                new ChartSeries("breach", Style.BREACHES, BREACH_COLOUR, breaches)),
            List.of()));
  }

  private double drawn(double objective) {
    return asVolatility
        ? facts.orElseThrow().annualVolatility(Math.sqrt(Math.max(0, objective)))
        : objective;
  }

  private Axis outcomeAxis(boolean positive) {
    if (asVolatility) {
      return new Axis(
          facts.flatMap(PortfolioFacts::benchmark).isPresent()
              ? "Tracking error a year"
              : "Volatility a year",
          Scale.PERCENT);
    }
    return positive
        ? new Axis("Objective, log scale", Scale.LOG)
        : new Axis("Objective", Scale.LINEAR);
  }

  private static List<Point> wealth(Track track, ToDoubleFunction<Period.Account> gain) {
    List<Point> points = new ArrayList<>();
    double wealth = 1;
    for (Period period : track.periods()) {
      wealth *= 1 + gain.applyAsDouble(period.account());
      points.add(new Point(points.size(), wealth));
    }
    return points;
  }

  private void addGrowth(ComparisonView study) {
    List<Strategy> all = backtest.strategies();
    List<Strategy> shown =
        new ArrayList<>(all.subList(0, Math.min(all.size(), MOST_GROWTH_LINES) - 1));
    shown.add(all.get(all.size() - 1));
    boolean distinct = all.size() == study.counterparts().size() + 1;
    List<ChartSeries> series = new ArrayList<>();
    for (Strategy strategy : shown) {
      List<Point> points = wealth(strategy.track(), Period.Account::gain);
      int colour = distinct ? study.colour(strategy.counterpart()) : series.size();
      boolean baseline = strategy.counterpart().equals(Strategy.EQUAL_WEIGHTS);
      series.add(
          new ChartSeries(
              label(strategy),
              series.size() % 2 == 1 && !baseline ? Style.DASHED : Style.LINE,
              baseline ? ChartSeries.GREY : colour,
              points));
    }
    facts
        .flatMap(PortfolioFacts::benchmark)
        .ifPresent(
            name ->
                series.add(
                    new ChartSeries(
                        name,
                        Style.DASHED,
                        ChartSeries.GREY,
                        wealth(all.get(0).track(), account -> account.benchmarkGain().orElse(0)))));
    DoubleSummaryStatistics range =
        series.stream()
            .flatMap(line -> line.points().stream())
            .mapToDouble(Point::y)
            .summaryStatistics();
    // A log axis spans whole powers of ten, which would flatten a narrow range.
    boolean wide = range.getMin() > 0 && range.getMax() > 10 * range.getMin();
    figures.add(
        new Figure(
            "growth",
            "Growth of one unit",
            "The portfolios’ own returns, compounded at constant weights within each period, "
                + (backtest.tradingCost() > 0 ? "after" : "without")
                + " trading costs. Rules that decide alike lie on top of each other."
                + (shown.size() < all.size()
                    ? " Shown: " + shown.size() + " of " + all.size() + " rules."
                    : ""),
            dates,
            wide ? new Axis("Wealth, log scale", Scale.LOG) : new Axis("Wealth", Scale.LINEAR),
            series,
            List.of()));
  }

  private void addOutlook(List<Strategy> promising, List<String> labels) {
    Optional<Outlook> next =
        promising.isEmpty()
            ? Optional.empty()
            : promising.get(0).calibrated().flatMap(Calibrated::next);
    if (next.isPresent()) {
      figures.add(
          WeightFigures.bars(
              "next-period",
              "Calibrated weights for the next period",
              "Their promise is an objective of at most "
                  + Prose.number(next.get().solution().value())
                  + ".",
              labels,
              List.of(label(promising.get(0)) + ", calibrated"),
              List.of(PROMISE_COLOUR),
              List.of(next.get().solution().x())));
    }
  }
}
