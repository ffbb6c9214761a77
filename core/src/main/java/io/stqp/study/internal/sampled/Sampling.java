package io.stqp.study.internal.sampled;

import io.stqp.model.RandomStreams;

/**
 * How a decision uses draws.
 *
 * @param draws how many choose the point. As many others then measure it.
 * @param confidence the probability that a promise made on draws is true
 */
public record Sampling(long seed, int draws, double confidence) {
  public static final int DEFAULT_DRAWS = 10_000;
  public static final double DEFAULT_CONFIDENCE = 0.95;

  /** Returns these settings with draws of their own, for one step of a longer run. */
  public Sampling at(long step) {
    return new Sampling(RandomStreams.derive(seed, step), draws, confidence);
  }
}
