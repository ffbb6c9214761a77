package io.stqp.portfolio;

import org.apache.commons.math3.special.Erf;

/**
 * How often a promise held, with Kupiec's proportion-of-failures test.
 *
 * @param level the promised probability α
 * @param periods the periods with a promise, at least 1
 * @param held those in which it held
 */
public record Coverage(double level, int periods, int held) {
  private static final double SIGNIFICANCE = 0.05;

  /** Returns the share of periods in which the promise held. */
  public double share() {
    return (double) held / periods;
  }

  /** Returns twice the log of the likelihood ratio of the observed share to α. */
  public double kupiecStatistic() {
    return Math.max(0, 2 * (term(held, level) + term(periods - held, 1 - level)));
  }

  /** Returns the chance of a share this far from α, on either side, by the χ² law of 1 degree. */
  public double pValue() {
    return Erf.erfc(Math.sqrt(kupiecStatistic() / 2));
  }

  /** Tells whether the promise held too rarely for chance: below α, with a p-value under 0.05. */
  public boolean failed() {
    return share() < level && pValue() < SIGNIFICANCE;
  }

  /**
   * Tells whether these many periods could show a breach at a level, and so correct its promise.
   */
  public static boolean canJudge(double level, int periods) {
    return (periods + 1) * (1 - level) >= 1;
  }

  private double term(int count, double probability) {
    return count == 0 ? 0 : count * Math.log(count / (periods * probability));
  }
}
