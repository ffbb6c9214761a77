package io.stqp.study.internal.sampled;

import io.stqp.counterpart.TailRisk;
import io.stqp.problem.internal.Matrices;
import java.util.Arrays;

/** A point, with its risk on the draws that choose. */
final class Candidate implements Noise.Observer {
  private final double[] x;
  private final double[] gradient;
  private final double offset;
  private final TailRisk risk;

  /** x'Nx for each draw's noise N, until all are in. */
  private double[] values;

  private double drawnInSum;
  private double noiseRisk = Double.NaN;
  private double noiseMean = Double.NaN;

  /** Takes a point whose objective is the offset where the noise is 0. */
  Candidate(double[] x, double offset, TailRisk risk, int draws) {
    this.x = x;
    this.gradient = new double[x.length];
    this.offset = offset;
    this.risk = risk;
    this.values = new double[draws];
  }

  @Override
  public void accept(int index, double[][] rows, double share) {
    Arrays.fill(gradient, 0);
    for (int i = 0; i < x.length; i++) {
      if (x[i] != 0) {
        Matrices.addScaled(x[i], rows[i], gradient);
      }
    }
    values[index] = Matrices.dot(x, gradient);
    drawnInSum += share * values[index];
    if (index == values.length - 1) {
      Arrays.sort(values);
      noiseRisk = OrderStatistics.estimate(values, risk);
      noiseMean = drawnInSum / values.length;
      values = new double[0];
    }
  }

  double[] x() {
    return x;
  }

  /** Returns the risk of the objective, once the draws have passed. */
  double risk() {
    return offset + noiseRisk;
  }

  /** Returns how far the risk lies above the mean. */
  double premium() {
    return noiseRisk - noiseMean;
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
