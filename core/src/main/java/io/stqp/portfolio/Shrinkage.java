package io.stqp.portfolio;

/** How a covariance is estimated from rows of returns. */
public enum Shrinkage {
  /** The sample covariance, with divisor T − 1. */
  NONE,
  /**
   * The sample covariance, moved towards the multiple of the identity that has its trace, with the
   * intensity of Ledoit and Wolf (2004).
   */
  LEDOIT_WOLF
}
