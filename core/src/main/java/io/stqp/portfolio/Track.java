package io.stqp.portfolio;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/** The record of one rule over consecutive periods. Without periods its figures are 0. */
public record Track(List<Period> periods) {
  /** Copies the periods. */
  public Track {
    periods = List.copyOf(periods);
  }

  /** Returns the mean return of a row. */
  public double meanReturn() {
    return rowReturns().average().orElse(0);
  }

  /** Returns the standard deviation of a row's return. */
  public double volatility() {
    return periods.isEmpty() ? 0 : new StandardDeviation().evaluate(rowReturns().toArray());
  }

  /** Returns the mean turnover of the periods after the first. */
  public double turnover() {
    return periods.stream().skip(1).mapToDouble(Period::turnover).average().orElse(0);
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

  private DoubleStream rowReturns() {
    return periods.stream().flatMapToDouble(period -> Arrays.stream(period.outcome().returns()));
  }
}
