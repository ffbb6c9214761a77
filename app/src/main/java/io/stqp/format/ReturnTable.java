package io.stqp.format;

import java.util.Arrays;
import java.util.List;

/** Simple returns as fractions, oldest first, with a value for every asset in every row. */
public final class ReturnTable {
  private final List<String> labels;
  private final List<String> dates;
  private final double[][] returns;

  ReturnTable(List<String> labels, List<String> dates, double[][] returns) {
    this.labels = List.copyOf(labels);
    this.dates = List.copyOf(dates);
    this.returns = returns;
  }

  /** Returns the names of the assets; "1" to "n" if the file has none. */
  public List<String> labels() {
    return labels;
  }

  /**
   * Returns when each row's period ends, in ISO 8601 to the file's precision: 2024-01-31, or
   * 2024-01 for months. A file without dates gives the row numbers.
   */
  public List<String> dates() {
    return dates;
  }

  /** Returns a copy of the returns, indexed by row and then by asset. */
  public double[][] returns() {
    return Arrays.stream(returns).map(double[]::clone).toArray(double[][]::new);
  }
}
