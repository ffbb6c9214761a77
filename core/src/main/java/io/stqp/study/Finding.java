package io.stqp.study;

/**
 * A figure about a whole study. A crossover is the last α of a grid of two or more up to which the
 * chance-constrained decisions have a lower mean value than the first worst-case one. A {@link
 * io.stqp.counterpart.Role} says which counterpart is which.
 */
public enum Finding {
  /** The least expected value, as a mean over the instances. */
  NOMINAL_OPTIMUM("nominalOptimum"),
  /** The mean of the realizations' own minima: what perfect foresight would reach. */
  WAIT_AND_SEE("waitAndSee"),
  /** The crossover on E[Q̃]. */
  CROSSOVER_NOMINAL("crossover.nominal"),
  /** The crossover on the realizations. */
  CROSSOVER_EMPIRICAL("crossover.empirical"),
  /** The crossover on fresh draws. */
  CROSSOVER_OUT_OF_SAMPLE("crossover.outOfSample"),
  /** The α from which the {@code cce} matrix of every instance is positive semidefinite. */
  PSD_THRESHOLD("psdThreshold"),
  /** The α from which the {@code cce} problem of every instance is convex on the simplex. */
  CONVEXITY_THRESHOLD("convexityThreshold");

  private final String key;

  Finding(String key) {
    this.key = key;
  }

  /** Returns the path in the JSON summary, which is also the name in CSV files. */
  public String key() {
    return key;
  }
}
