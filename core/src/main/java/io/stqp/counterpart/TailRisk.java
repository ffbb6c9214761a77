package io.stqp.counterpart;

import io.stqp.problem.InvalidInputException;

/**
 * A figure of the upper tail of x'Q̃x. Under a model without a triple, no one matrix gives it.
 *
 * @param alpha the level at which the tail starts, strictly between 0 and 1
 */
public record TailRisk(Measure measure, double alpha) {
  /** What is measured. */
  public enum Measure {
    /** The α-quantile, or Value-at-Risk. */
    QUANTILE,
    /** The mean beyond the α-quantile, or expected shortfall. */
    TAIL_MEAN
  }

  /** Checks the level. */
  public TailRisk {
    if (!(alpha > 0 && alpha < 1)) {
      throw new InvalidInputException("alpha must lie strictly between 0 and 1, but is " + alpha);
    }
  }
}
