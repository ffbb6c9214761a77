package io.stqp.study.internal.sampled;

import io.stqp.counterpart.TailRisk;
import java.util.Arrays;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.util.KthSelector;

/** What sorted values of x'Q̃x say about its upper tail. */
final class OrderStatistics {
  private OrderStatistics() {}

  /** Returns the fewest draws whose greatest value is a promise: the least N with 1 − α^N ≥ c. */
  static long fewestForPromise(double alpha, double confidence) {
    return (long) Math.max(1, Math.ceil(Math.log1p(-confidence) / Math.log(alpha) - 1e-9));
  }

  /**
   * Returns the k-th least value, for the least k with P[Binomial(N, α) ≤ k − 1] ≥ confidence. It
   * lies below the α-quantile only if k draws do, each with a chance of at most α, whatever the
   * law. There must be {@link #fewestForPromise} values.
   */
  static double promise(double[] sorted, double alpha, double confidence) {
    return sorted[promiseRank(sorted.length, alpha, confidence) - 1];
  }

  /** Returns the k of a {@link #promise} from that many draws. */
  static int promiseRank(int draws, double alpha, double confidence) {
    int below =
        new BinomialDistribution(null, draws, alpha).inverseCumulativeProbability(confidence);
    return Math.min(below + 1, draws);
  }

  /**
   * Estimates a risk. A quantile is the mean over a band of levels around α, whose noise differs
   * less between nearby points than that of a single order statistic.
   */
  static double estimate(double[] sorted, TailRisk risk) {
    boolean quantile = risk.measure() == TailRisk.Measure.QUANTILE;
    return meanBetween(
        sorted, risk.alpha() - reach(risk), quantile ? risk.alpha() + reach(risk) : 1);
  }

  /** Works as {@link #estimate} on values in any order, of which it sorts only the upper tail. */
  static double estimateUnsorted(double[] values, TailRisk risk) {
    int first = Math.min((int) ((risk.alpha() - reach(risk)) * values.length), values.length - 1);
    new KthSelector().select(values, null, first);
    Arrays.sort(values, first, values.length);
    return estimate(values, risk);
  }

  private static double reach(TailRisk risk) {
    return risk.measure() == TailRisk.Measure.QUANTILE
        ? Math.min(risk.alpha(), 1 - risk.alpha()) / 3
        : 0;
  }

  /** Returns the rough standard error of a quantile: how far its rank's own would move it. */
  static double standardError(double[] sorted, double alpha) {
    double ranks = 3 * Math.sqrt(sorted.length * alpha * (1 - alpha));
    int low = (int) Math.max(0, alpha * sorted.length - ranks);
    int high = (int) Math.min(sorted.length - 1, alpha * sorted.length + ranks);
    return (sorted[high] - sorted[low]) / 6;
  }

  /** Returns the mean of the empirical quantile function between two levels. */
  static double meanBetween(double[] sorted, double low, double high) {
    double from = low * sorted.length;
    double to = high * sorted.length;
    int first = Math.min((int) from, sorted.length - 1);
    double excess = 0;
    for (int k = first + 1; k < to; k++) {
      excess += (Math.min(to, k + 1) - k) * (sorted[k] - sorted[first]);
    }
    return excess == 0 ? sorted[first] : sorted[first] + excess / (to - from);
  }
}
