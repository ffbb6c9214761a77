package io.stqp.output.internal;

import io.stqp.engine.BacktestRun;
import io.stqp.engine.PortfolioFacts;
import io.stqp.engine.Results;
import io.stqp.output.internal.folder.Content;
import io.stqp.portfolio.Calibrated;
import io.stqp.portfolio.Coverage;
import io.stqp.portfolio.Outlook;
import io.stqp.portfolio.Period;
import io.stqp.portfolio.Strategy;
import io.stqp.portfolio.Track;
import io.stqp.scenario.Scenario;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The CSV tables of a backtest. A calibrated strategy has rows of its own. */
final class BacktestTables {
  private static final String STRATEGIES = "backtest.csv";
  private static final String PERIODS = "backtest-periods.csv";
  private static final String NEXT_PERIOD = "next-period.csv";
  private static final List<String> KEY_HEADER = List.of("strategy", "riskAversion", "calibrated");

  private record Line(List<Object> key, Track track, Optional<Outlook> next) {}

  private final List<String> labels;
  private final Optional<PortfolioFacts> facts;
  private final List<Line> lines = new ArrayList<>();

  private BacktestTables(Results results) {
    this.labels = results.labels();
    this.facts = results.portfolio();
    for (BacktestRun run : results.backtests()) {
      for (Strategy strategy : run.result().strategies()) {
        String label = strategy.label();
        lines.add(
            new Line(
                List.of(label, run.riskAversion(), false),
                strategy.track(),
                strategy.next().filter(next -> strategy.calibrated().isEmpty())));
        if (strategy.calibrated().isPresent()) {
          Calibrated calibrated = strategy.calibrated().get();
          lines.add(
              new Line(
                  List.of(label, run.riskAversion(), true), calibrated.track(), calibrated.next()));
        }
      }
    }
  }

  static Map<String, Content> of(Results results) {
    Map<String, Content> files = new LinkedHashMap<>();
    if (!results.backtests().isEmpty()) {
      BacktestTables tables = new BacktestTables(results);
      files.put(STRATEGIES, tables::strategies);
      files.put(PERIODS, tables::periods);
      if (tables.lines.stream().anyMatch(line -> line.next().isPresent())) {
        files.put(NEXT_PERIOD, tables::nextPeriod);
      }
    }
    return files;
  }

  static List<String> possibleNames(Scenario scenario) {
    return scenario.backtestWindow().isEmpty()
        ? List.of()
        : List.of(STRATEGIES, PERIODS, NEXT_PERIOD);
  }

  private void strategies(Writer out) {
    Optional<String> benchmark = facts.flatMap(PortfolioFacts::benchmark);
    Rows rows = new Rows(out);
    rows.write(
        KEY_HEADER,
        List.of("periods", "meanReturn", "volatility", "turnover"),
        List.of("level", "coverage", "kupiecPValue", "failed"),
        List.of("netReturn", "annualReturn", "annualVolatility", "maxDrawdown"),
        benchmark.isPresent()
            ? List.of("relativeTo", "ownAnnualReturn", "ownAnnualVolatility")
            : List.of());
    for (Line line : lines) {
      Track track = line.track();
      Optional<Coverage> coverage = track.coverage();
      rows.write(
          line.key(),
          List.of(track.periods().size(), track.meanReturn(), track.volatility(), track.turnover()),
          coverage.map(Coverage::level),
          coverage.map(Coverage::share),
          coverage.map(Coverage::pValue),
          coverage.map(Coverage::failed),
          track.netReturn(),
          annual(track.netReturn(), track.volatility()),
          track.own().maxDrawdown(),
          benchmark.isPresent()
              ? List.of(benchmark, annual(track.own().netReturn(), track.own().volatility()))
              : List.of());
    }
  }

  private List<Optional<Double>> annual(double mean, double volatility) {
    return List.of(
        facts.map(known -> known.annualReturn(mean)),
        facts.map(known -> known.annualVolatility(volatility)));
  }

  private void periods(Writer out) {
    Rows rows = new Rows(out);
    rows.write(
        KEY_HEADER,
        List.of("from", "to", "promise", "realised", "breached"),
        List.of("return", "volatility", "turnover"),
        labels);
    for (Line line : lines) {
      for (Period period : line.track().periods()) {
        rows.write(
            line.key(),
            List.of(
                period.from(), period.to(), period.promise(), period.realised(), period.breached()),
            List.of(period.periodReturn(), period.volatility(), period.turnover()),
            weightsOrBlanks(period));
      }
    }
  }

  /** Results that release 0.1.0 stored lack the weights. */
  private Object weightsOrBlanks(Period period) {
    double[] weights = period.weights();
    return weights.length > 0 ? weights : Collections.nCopies(labels.size(), Double.NaN);
  }

  private void nextPeriod(Writer out) {
    Rows rows = new Rows(out);
    rows.write(KEY_HEADER, "promise", labels);
    for (Line line : lines) {
      line.next()
          .ifPresent(next -> rows.write(line.key(), next.solution().value(), next.solution().x()));
    }
  }
}
