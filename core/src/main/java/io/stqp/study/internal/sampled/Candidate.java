package io.stqp.study.internal.sampled;

import io.stqp.counterpart.TailRisk;
import io.stqp.problem.internal.Matrices;
import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * A point, with its risk on the draws that choose, written as mean + k·deviation. Moments are far
 * less noisy than a figure of the tail, so a k that chance can explain gives way to the usual one.
 */
final class Candidate implements Noise.Observer {
  /** How many standard errors of k are put down to chance. */
  private static final double CHANCE = 2;

  private final double[] x;
  private final double[] gradient;
  private final TailRisk risk;
  private final SummaryStatistics drawnIn = new SummaryStatistics();

  /** x'Nx for each draw's noise N, until all are in. */
  private double[] values;

  /** How far the risk lies above the mean. */
  private double premium = Double.NaN;

  private double standardError = Double.NaN;

  Candidate(double[] x, TailRisk risk, int draws) {
    this.x = x;
    this.gradient = new double[x.length];
    this.risk = risk;
    this.values = new double[draws];
  }

  @Override
  public void accept(int index, double[][] rows, double share) {
    Noise.multiply(rows, x, gradient);
    values[index] = Matrices.dot(x, gradient);
    drawnIn.addValue(share * values[index]);
    if (index == values.length - 1) {
      Arrays.sort(values);
      premium = OrderStatistics.estimate(values, risk) - drawnIn.getMean();
      standardError = OrderStatistics.standardError(values, risk.alpha());
      values = new double[0];
    }
  }

  double[] x() {
    return x;
  }

  /** Returns the rough standard error of the risk, once the draws have passed. */
  double standardError() {
    return standardError;
  }

  /** Returns the standard deviation of x'Q̃x, with outliers drawn in. */
  double deviation() {
    return Math.sqrt(drawnIn.getPopulationVariance());
  }

  /** Returns k as the draws give it, or 0 where x'Q̃x is certain. */
  double multiple() {
    return deviation() > 0 ? premium / deviation() : 0;
  }

  /** Returns k, moved towards the usual one by as much as chance explains. */
  double multiple(double usual) {
    double chance =
        deviation() > 0 ? CHANCE * standardError / deviation() : Double.POSITIVE_INFINITY;
    return Math.max(multiple() - chance, Math.min(multiple() + chance, usual));
  }

  /** Tells whether k is so far from the usual one that the law's shape must change with x. */
  boolean departsFrom(double usual) {
    return Math.abs(premium - usual * deviation()) > 2 * CHANCE * standardError;
  }

  /** Returns the share of the weight that differs from another point. */
  double distanceTo(double[] other) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += Math.abs(x[i] - other[i]);
    }
    return sum / 2;
  }
}
