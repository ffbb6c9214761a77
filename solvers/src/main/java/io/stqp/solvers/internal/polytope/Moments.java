package io.stqp.solvers.internal.polytope;

import java.util.SplittableRandom;

/**
 * A semidefinite matrix X = Σ vv' that stands in for zz', read as the moments of a random z. Where
 * z does not vary, the relaxation is exact.
 *
 * @param vectors the v
 * @param first z₀
 */
@SuppressWarnings("ArrayRecordComponent")
record Moments(double[][] vectors, double first) {
  double mean(int a) {
    return product(0, a) / first;
  }

  double covariance(int a, int b) {
    return product(a, b) - mean(a) * mean(b);
  }

  /** Returns the mean of z plus a normal deviation with its covariance, times a spread. */
  double[] draw(int size, double spread, SplittableRandom random) {
    double[] z = new double[size];
    for (double[] vector : vectors) {
      double weight = spread * random.nextGaussian();
      for (int a = 0; a < size; a++) {
        z[a] += weight * vector[a];
      }
    }
    double share = 1 - z[0] / first;
    for (int a = 0; a < size; a++) {
      z[a] += share * mean(a);
    }
    return z;
  }

  double product(int a, int b) {
    double sum = 0;
    for (double[] vector : vectors) {
      sum += vector[a] * vector[b];
    }
    return sum;
  }
}
