package io.stqp.output.internal;

import io.stqp.engine.PortfolioFacts;
import io.stqp.portfolio.Backtest;
import io.stqp.portfolio.BacktestResult;
import io.stqp.portfolio.Coverage;
import io.stqp.portfolio.Period;
import io.stqp.portfolio.Track;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The figures by which people compare the rules of a backtest: a year's if its length is known, and
 * with a benchmark both the portfolio's own and the relative ones.
 */
public record BacktestFigures(Optional<PortfolioFacts> facts) {
  /** A figure of each track, which is a share. */
  public record Measure(String heading, ToDoubleFunction<Track> figure) {}

  /** Tells whether returns and volatilities are a year's, and not a row's. */
  public boolean areAnnual() {
    return facts.filter(known -> known.rowsPerYear().isPresent()).isPresent();
  }

  /** Returns the returns and volatilities, each with a heading in lower case. */
  public List<Measure> returnsAndRisks() {
    List<Measure> measures = new ArrayList<>();
    measures.add(new Measure("return", track -> mean(track.own().netReturn())));
    measures.add(new Measure("volatility", track -> deviation(track.own().volatility())));
    if (benchmark().isPresent()) {
      measures.add(new Measure("excess return", track -> mean(track.netReturn())));
      measures.add(new Measure("tracking error", track -> deviation(track.volatility())));
    }
    return measures;
  }

  /** Returns the first date of a track, where the rules of a backtest differ in it. */
  public static Optional<String> start(Track track, BacktestResult backtest) {
    return track.periods().stream()
        .findFirst()
        .filter(first -> isCalibrated(backtest))
        .map(Period::from);
  }

  /** Says in a word or three what a promise's record shows. */
  public static String verdict(Coverage coverage) {
    if (coverage.failed()) {
      return "FAILED";
    }
    if (!Coverage.canJudge(coverage.level(), coverage.periods())) {
      return "too few periods";
    }
    return coverage.share() < coverage.level() ? "not rejected" : "held";
  }

  private static boolean isCalibrated(BacktestResult backtest) {
    return backtest.strategies().stream().anyMatch(rule -> rule.calibrated().isPresent());
  }

  /** Says what the figures are. */
  public String legend(BacktestResult backtest) {
    return "Returns and volatilities are "
        + (areAnnual() ? "per year" : "per row")
        + ", turnover is per period. "
        + (backtest.tradingCost() > 0
            ? "Returns and drawdowns are after trading costs of "
                + BigDecimal.valueOf(backtest.tradingCost())
                    .movePointRight(2)
                    .stripTrailingZeros()
                    .toPlainString()
                + " %."
            : "No trading costs are charged.")
        + (isCalibrated(backtest)
            ? " A calibrated rule starts "
                + Backtest.WARM_UP
                + " periods later, so its returns do not compare with the others."
            : "")
        + (backtest.strategies().stream().anyMatch(rule -> rule.track().coverage().isPresent())
            ? " Kupiec's p is the chance that a true promise strays this far from its level; below 0.05, a shortfall is a failure."
            : "")
        + benchmark()
            .map(
                name ->
                    " Excess return, tracking error and the promise are relative to "
                        + name
                        + "; the other figures are the portfolio's own.")
            .orElse("");
  }

  private Optional<String> benchmark() {
    return facts.flatMap(PortfolioFacts::benchmark);
  }

  private double mean(double perRow) {
    return areAnnual() ? facts.orElseThrow().annualReturn(perRow) : perRow;
  }

  private double deviation(double perRow) {
    return areAnnual() ? facts.orElseThrow().annualVolatility(perRow) : perRow;
  }
}
