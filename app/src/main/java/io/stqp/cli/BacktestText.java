package io.stqp.cli;

import io.stqp.engine.BacktestRun;
import io.stqp.engine.Results;
import io.stqp.output.internal.BacktestFigures;
import io.stqp.portfolio.Coverage;
import io.stqp.portfolio.Period;
import io.stqp.portfolio.Strategy;
import io.stqp.portfolio.Track;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Prints a backtest for people. */
final class BacktestText {
  private record Row(String label, Track track) {
    double of(Function<Coverage, Double> figure) {
      return track.coverage().map(figure).orElse(Double.NaN);
    }

    String verdict() {
      return track.coverage().map(BacktestFigures::verdict).orElse(NumberText.NONE);
    }
  }

  private BacktestText() {}

  static void print(BacktestRun run, Results results, PrintWriter out) {
    List<Row> rows = new ArrayList<>();
    for (Strategy strategy : run.result().strategies()) {
      rows.add(new Row(strategy.label(), strategy.track()));
      strategy.calibrated().ifPresent(one -> rows.add(new Row("  calibrated", one.track())));
    }
    out.println();
    out.print("Backtest: window " + run.result().window() + ", horizon " + run.result().horizon());
    run.riskAversion()
        .ifPresent(one -> out.print(", risk aversion " + NumberText.significant(one, 6)));
    List<Period> periods = rows.get(0).track().periods();
    out.println(
        periods.isEmpty()
            ? ""
            : ", " + periods.get(0).from() + " to " + periods.get(periods.size() - 1).to());
    BacktestFigures figures = new BacktestFigures(results.portfolio());
    TextTable<Row> table =
        new TextTable<>(rows)
            .text("strategy", Row::label)
            .text(
                "from",
                row -> BacktestFigures.start(row.track(), run.result()).orElse(NumberText.NONE))
            .figures("periods", row -> Integer.toString(row.track().periods().size()));
    for (BacktestFigures.Measure measure : figures.returnsAndRisks()) {
      table.shares(
          measure.heading(),
          figures.areAnnual() ? 1 : 4,
          row -> measure.figure().applyAsDouble(row.track()));
    }
    table
        .shares("drawdown", 1, row -> row.track().own().maxDrawdown())
        .shares("turnover", 1, row -> row.track().turnover())
        .shares("coverage", 1, row -> row.of(Coverage::share))
        .figures("Kupiec p", row -> NumberText.significant(row.of(Coverage::pValue), 2))
        .text("promise", Row::verdict)
        .print(out);
    out.println(Terminal.printable(figures.legend(run.result())));
  }
}
