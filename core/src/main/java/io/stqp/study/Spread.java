package io.stqp.study;

import java.util.Arrays;
import java.util.Optional;

/**
 * How a figure varies over replications. Quantiles interpolate linearly between order statistics.
 *
 * @param count the replications that have the figure
 * @param standardDeviation with divisor count − 1; 0 for a single value
 * @param low the 5 % quantile
 * @param high the 95 % quantile
 */
public record Spread(
    int count,
    double mean,
    double standardDeviation,
    double min,
    double low,
    double median,
    double high,
    double max) {
  /** Returns the spread of the values, if there are any. */
  public static Optional<Spread> of(double... values) {
    int count = values.length;
    if (count == 0) {
      return Optional.empty();
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double excess = 0;
    for (double value : sorted) {
      excess += value - sorted[0];
    }
    double mean = sorted[0] + excess / count;
    double squares = 0;
    for (double value : sorted) {
      squares += (value - mean) * (value - mean);
    }
    return Optional.of(
        new Spread(
            count,
            mean,
            Math.sqrt(squares / Math.max(1, count - 1)),
            sorted[0],
            quantile(sorted, 0.05),
            quantile(sorted, 0.5),
            quantile(sorted, 0.95),
            sorted[count - 1]));
  }

  private static double quantile(double[] sorted, double level) {
    double position = level * (sorted.length - 1);
    double below = sorted[(int) position];
    return below + (position - Math.floor(position)) * (sorted[(int) Math.ceil(position)] - below);
  }
}
