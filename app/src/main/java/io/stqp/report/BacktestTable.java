package io.stqp.report;

import io.stqp.engine.BacktestRun;
import io.stqp.engine.Results;
import io.stqp.output.internal.BacktestFigures;
import io.stqp.portfolio.Coverage;
import io.stqp.portfolio.Strategy;
import io.stqp.portfolio.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The table that compares the rules of a backtest. */
final class BacktestTable {
  private BacktestTable() {}

  static PageTable of(Results results) {
    BacktestFigures figures = new BacktestFigures(results.portfolio());
    List<List<String>> rows = new ArrayList<>();
    for (BacktestRun run : results.backtests()) {
      for (Strategy strategy : run.result().strategies()) {
        String label = BacktestSection.label(strategy);
        rows.add(row(label, run, strategy.track(), figures));
        strategy
            .calibrated()
            .ifPresent(one -> rows.add(row(label + ", calibrated", run, one.track(), figures)));
      }
    }
    List<String> headings =
        new ArrayList<>(List.of("Rule", "Risk aversion", "Promise held", "Periods", "From"));
    for (BacktestFigures.Measure measure : figures.returnsAndRisks()) {
      headings.add(
          measure.heading().substring(0, 1).toUpperCase(Locale.ROOT)
              + measure.heading().substring(1));
    }
    headings.addAll(List.of("Greatest drawdown", "Turnover", "Kupiec’s p", "Verdict"));
    return new PageTable("Rules compared", headings, rows);
  }

  private static List<String> row(
      String name, BacktestRun run, Track track, BacktestFigures figures) {
    Optional<Coverage> coverage = track.coverage();
    List<String> cells =
        new ArrayList<>(
            List.of(
                name,
                Prose.number(run.riskAversion()),
                coverage.map(held -> Prose.share(held.share())).orElse(""),
                Integer.toString(track.periods().size()),
                BacktestFigures.start(track, run.result()).orElse("")));
    for (BacktestFigures.Measure measure : figures.returnsAndRisks()) {
      cells.add(Prose.share(measure.figure().applyAsDouble(track), figures.areAnnual() ? 1 : 4));
    }
    cells.add(Prose.share(track.own().maxDrawdown(), 1));
    cells.add(Prose.share(track.turnover(), 1));
    cells.add(coverage.map(held -> Prose.number(held.pValue())).orElse(""));
    cells.add(coverage.map(BacktestFigures::verdict).orElse(""));
    return cells;
  }
}
