package io.stqp.portfolio;

/** How a covariance is estimated from rows of returns. */
public enum Shrinkage {
  /** The sample covariance, with divisor T − 1. */
  NONE,
  /**
   * The sample covariance, moved towards the multiple of the identity that has its trace, with the
   * intensity of Ledoit and Wolf (2004).
   */
  LEDOIT_WOLF,
  /**
   * {@link #LEDOIT_WOLF} for an estimate with fewer than 5 rows for each asset, else {@link #NONE}.
   */
  AUTO;

  private static final int FEWEST_ROWS_PER_ASSET = 5;

  /** Tells whether an estimate from this many rows of this many assets is shrunk. */
  public boolean appliesTo(int rows, int assets) {
    return this == LEDOIT_WOLF || (this == AUTO && rows < (long) FEWEST_ROWS_PER_ASSET * assets);
  }
}
