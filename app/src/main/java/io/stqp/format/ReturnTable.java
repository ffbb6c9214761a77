package io.stqp.format;

import io.stqp.format.internal.series.CompleteReturns;
import java.util.Arrays;
import java.util.List;

/** Simple returns as fractions, oldest first, with a value for every asset in every row. */
public final class ReturnTable {
  private final List<String> labels;
  private final List<String> dates;
  private final double[][] returns;

  ReturnTable(CompleteReturns read) {
    this.labels = List.copyOf(read.labels());
    this.dates = List.copyOf(read.dates());
    this.returns = read.returns();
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

  /** Says in one line what was read, as in "20 assets, 251 returns, 2024-01-03 to 2024-12-31". */
  public String description() {
    return labels.size()
        + " assets, "
        + dates.size()
        + " returns, "
        + dates.get(0)
        + " to "
        + dates.get(dates.size() - 1);
  }

  /** Returns a copy of the returns, indexed by row and then by asset. */
  public double[][] returns() {
    return Arrays.stream(returns).map(double[]::clone).toArray(double[][]::new);
  }
}
