package io.stqp.cli;

import io.stqp.engine.BacktestRun;
import io.stqp.portfolio.Calibrated;
import io.stqp.portfolio.Coverage;
import io.stqp.portfolio.Outlook;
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
      return track.coverage().map(one -> one.failed() ? "FAILED" : "held").orElse(NumberText.NONE);
    }
  }

  private BacktestText() {}

  static void print(BacktestRun run, List<String> labels, PrintWriter out) {
    List<Row> rows = new ArrayList<>();
    for (Strategy strategy : run.result().strategies()) {
      rows.add(new Row(strategy.label(), strategy.track()));
      strategy.calibrated().ifPresent(one -> rows.add(new Row("  calibrated", one.track())));
    }
    out.println();
    out.print("Backtest: window " + run.result().window() + ", horizon " + run.result().horizon());
    run.riskAversion()
        .ifPresent(one -> out.print(", risk aversion " + NumberText.significant(one, 6)));
    out.println(". Return and volatility are per row, turnover per period.");
    new TextTable<>(rows)
        .text("strategy", Row::label)
        .figures("periods", row -> Integer.toString(row.track().periods().size()))
        .shares("return", 4, row -> row.track().meanReturn())
        .shares("volatility", 4, row -> row.track().volatility())
        .shares("turnover", 1, row -> row.track().turnover())
        .shares("promised", 1, row -> row.of(Coverage::level))
        .shares("coverage", 1, row -> row.of(Coverage::share))
        .figures("Kupiec p", row -> NumberText.significant(row.of(Coverage::pValue), 2))
        .text("promise", Row::verdict)
        .print(out);
    for (Strategy strategy : run.result().strategies()) {
      strategy
          .calibrated()
          .flatMap(Calibrated::next)
          .ifPresent(next -> printNext(strategy, next, labels, out));
    }
  }

  private static void printNext(
      Strategy strategy, Outlook next, List<String> labels, PrintWriter out) {
    out.println();
    out.println(
        "Next period, calibrated "
            + strategy.label()
            + ": the promise is "
            + NumberText.significant(next.solution().value(), 6));
    WeightsText.print(
        out, labels, List.of("weight"), List.of(next.solution().x()), "next-period.csv has all");
  }
}
