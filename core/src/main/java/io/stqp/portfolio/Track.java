package io.stqp.portfolio;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/**
 * The record of one rule over consecutive periods. Without periods its figures are 0. Those that
 * stored results lack are NaN.
 *
 * @param meanReturn the mean return of a row, less the benchmark's if there is one
 * @param volatility the standard deviation of that return; with a benchmark, the tracking error
 * @param turnover the mean turnover of the periods after the first
 * @param netReturn the mean return, less the trading costs per row
 * @param own what the portfolio itself did, whatever the benchmark
 */
public record Track(
    List<Period> periods,
    double meanReturn,
    double volatility,
    double turnover,
    double netReturn,
    Own own) {
  /**
   * Figures that are never relative to a benchmark.
   *
   * @param netReturn the mean return of a row, after trading costs
   * @param volatility the standard deviation of a row's return, before them
   * @param maxDrawdown the greatest share of its highest value so far that the portfolio had lost
   *     at the end of any row, after trading costs
   */
  public record Own(double netReturn, double volatility, double maxDrawdown) {}

  /** Copies the periods. */
  public Track {
    periods = List.copyOf(periods);
  }

  /** Creates a track of which only these figures are known. */
  public Track(List<Period> periods, double meanReturn, double volatility, double turnover) {
    this(
        periods,
        meanReturn,
        volatility,
        turnover,
        Double.NaN,
        new Own(Double.NaN, Double.NaN, Double.NaN));
  }

  /** Computes the figures from the periods. */
  public Track(List<Period> periods) {
    this(
        periods, rows(periods, Period.Outcome::returns), rows(periods, Period.Outcome::ownReturns));
  }

  private Track(List<Period> periods, double[] returns, double[] own) {
    this(
        periods,
        mean(returns),
        deviation(returns),
        periods.stream().skip(1).mapToDouble(Period::turnover).average().orElse(0),
        mean(returns) - costPerRow(periods, returns.length),
        new Own(mean(own) - costPerRow(periods, own.length), deviation(own), maxDrawdown(periods)));
  }

  /** Returns how often the rule's promise held, if it makes one. */
  public Optional<Coverage> coverage() {
    OptionalDouble level = periods.isEmpty() ? OptionalDouble.empty() : periods.get(0).level();
    if (level.isEmpty()) {
      return Optional.empty();
    }
    int held = (int) periods.stream().filter(period -> !period.breached()).count();
    return Optional.of(new Coverage(level.getAsDouble(), periods.size(), held));
  }

  private static double[] rows(List<Period> periods, Function<Period.Outcome, double[]> returns) {
    return periods.stream()
        .map(Period::outcome)
        .map(returns)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static double mean(double[] returns) {
    return Arrays.stream(returns).average().orElse(0);
  }

  private static double deviation(double[] returns) {
    return returns.length == 0 ? 0 : new StandardDeviation().evaluate(returns);
  }

  private static double costPerRow(List<Period> periods, int rows) {
    return periods.stream().mapToDouble(Period::cost).sum() / Math.max(1, rows);
  }

  private static double maxDrawdown(List<Period> periods) {
    double shareOfPeak = 1;
    double least = 1;
    for (Period period : periods) {
      for (double rowReturn : period.ownNetReturns()) {
        shareOfPeak = Math.min(1, shareOfPeak * (1 + rowReturn));
        least = Math.min(least, shareOfPeak);
      }
    }
    return 1 - least;
  }
}
