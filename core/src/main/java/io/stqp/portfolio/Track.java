package io.stqp.portfolio;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/**
 * The record of one rule over consecutive periods. Without periods its figures are 0.
 *
 * @param meanReturn the mean return of a row
 * @param volatility the standard deviation of a row's return
 * @param turnover the mean turnover of the periods after the first
 */
public record Track(List<Period> periods, double meanReturn, double volatility, double turnover) {
  /** Copies the periods. */
  public Track {
    periods = List.copyOf(periods);
  }

  /** Computes the figures from the periods. */
  public Track(List<Period> periods) {
    this(
        periods,
        rowReturns(periods).average().orElse(0),
        periods.isEmpty() ? 0 : new StandardDeviation().evaluate(rowReturns(periods).toArray()),
        periods.stream().skip(1).mapToDouble(Period::turnover).average().orElse(0));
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

  private static DoubleStream rowReturns(List<Period> periods) {
    return periods.stream().flatMapToDouble(period -> Arrays.stream(period.outcome().returns()));
  }
}
