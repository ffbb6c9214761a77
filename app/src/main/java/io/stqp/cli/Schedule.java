package io.stqp.cli;

import io.stqp.problem.InvalidInputException;
import java.util.Optional;

/**
 * How {@code portfolio} divides a table's rows. The defaults follow from the spacing of the dates
 * and the number of rows, and from no price.
 *
 * @param periods how many periods a backtest would have
 */
record Schedule(int horizon, int lookback, int periods) {
  /** Fewer rows give no volatility worth the name. */
  private static final int SHORTEST_HORIZON = 3;

  private static final int SHORTEST_LOOKBACK = 60;

  /** The model learns its tails from the horizons within the lookback, and needs this many. */
  private static final int FEWEST_HORIZONS = 2;

  /** A default lookback holds at least this many horizons. */
  private static final int ENOUGH_HORIZONS = 6;

  /** Fills in a horizon of about a month, and a lookback of a year or of several. */
  static Schedule of(
      int rows,
      double rowsPerYear,
      Optional<Integer> givenHorizon,
      Optional<Integer> givenLookback) {
    long month = Math.max(SHORTEST_HORIZON, Math.round(rowsPerYear / 12));
    double least =
        Math.max(
            SHORTEST_LOOKBACK, ENOUGH_HORIZONS * givenHorizon.map(Long::valueOf).orElse(month));
    int lookback =
        givenLookback.orElse(
            (int) Math.min(rows, Math.round(Math.ceil(least / rowsPerYear) * rowsPerYear)));
    int usable = Math.min(rows, lookback);
    if (usable < FEWEST_HORIZONS * SHORTEST_HORIZON) {
      throw new InvalidInputException(
          "too little data to estimate risk: that takes at least "
              + FEWEST_HORIZONS * SHORTEST_HORIZON
              + " rows of returns, and better "
              + SHORTEST_LOOKBACK
              + ", but "
              + (lookback < rows ? "--lookback is " + lookback : "the table gives " + rows));
    }
    int horizon = givenHorizon.orElse((int) Math.min(month, usable / FEWEST_HORIZONS));
    if (usable / horizon < FEWEST_HORIZONS) {
      throw new InvalidInputException(
          "--horizon is "
              + horizon
              + ", which takes at least "
              + (long) FEWEST_HORIZONS * horizon
              + " rows of returns to fit on, but "
              + (lookback < rows ? "--lookback is " + lookback : "there are " + rows));
    }
    return new Schedule(horizon, lookback, (rows - usable) / horizon);
  }
}
