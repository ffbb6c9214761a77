package io.stqp.portfolio;

import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Matrices;

/**
 * A covariance.
 *
 * @param intensity the weight of the shrinkage target in it
 */
record Estimate(SymmetricMatrix covariance, double intensity) {
  /** Estimates the covariance of rows that have their mean taken off. */
  static Estimate of(double[][] deviations, Shrinkage shrinkage) {
    SymmetricMatrix sample = Matrices.outerProducts(deviations, 1.0 / (deviations.length - 1), 0);
    if (!shrinkage.appliesTo(deviations.length, sample.dimension())) {
      return new Estimate(sample, 0);
    }
    double variance = Matrices.trace(sample) / sample.dimension();
    double intensity = ledoitWolf(deviations, sample, variance);
    return new Estimate(sample.times(1 - intensity).plusIdentity(intensity * variance), intensity);
  }

  /**
   * Returns the squared error of the sample covariance over its squared distance from the target,
   * at most 1. Both are for the divisor T, as Ledoit and Wolf define them.
   */
  private static double ledoitWolf(double[][] deviations, SymmetricMatrix sample, double variance) {
    double rows = deviations.length;
    double rescale = Math.pow((rows - 1) / rows, 2);
    double distance = rescale * Matrices.squaredNorm(sample.plusIdentity(-variance));
    double fourthPowers = 0;
    for (double[] row : deviations) {
      fourthPowers += Math.pow(Matrices.dot(row, row), 2);
    }
    double error = (fourthPowers / rows - rescale * Matrices.squaredNorm(sample)) / rows;
    return distance > 0 ? Math.max(0, Math.min(1, error / distance)) : 0;
  }
}
