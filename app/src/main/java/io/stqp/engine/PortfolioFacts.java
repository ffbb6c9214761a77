package io.stqp.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What it takes to read the figures of a portfolio. Later releases may add components.
 *
 * @param horizon the rows that a promise is about
 * @param lookback the rows behind the decisions; 0 if only moments were given
 * @param asOf the date of the last row, or its number
 * @param rowsPerYear what annual figures are scaled by, if that is known
 * @param benchmark the column that returns and volatilities are relative to
 * @param linearTerm c of the objective, with a number for each label; empty if there is none
 */
public record PortfolioFacts(
    int horizon,
    int lookback,
    Optional<String> asOf,
    OptionalDouble rowsPerYear,
    Optional<String> benchmark,
    List<Double> linearTerm) {
  /** Copies the linear term. */
  public PortfolioFacts {
    linearTerm = List.copyOf(linearTerm);
  }

  /** Returns a mean return per row as one per year; NaN if the rows in a year are unknown. */
  public double annualReturn(double perRow) {
    return perRow * rowsPerYear.orElse(Double.NaN);
  }

  /** Returns a volatility per row as one per year; NaN if the rows in a year are unknown. */
  public double annualVolatility(double perRow) {
    return perRow * Math.sqrt(rowsPerYear.orElse(Double.NaN));
  }
}
