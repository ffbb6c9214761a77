package io.stqp.check;

import io.stqp.model.SampledModel;
import io.stqp.model.Samples;
import io.stqp.problem.SymmetricMatrix;

/** Compares the mean that a sampled model declares with its draws, entry by entry. */
final class MeanCheck {
  private static final String NAME = "mean";

  /** Far beyond chance for any number of entries, unless the law is extremely skewed. */
  private static final double MOST_STANDARD_ERRORS = 8;

  private static final double ROUNDING = 1e-12;

  private MeanCheck() {}

  static Finding of(SampledModel model, Samples draws) {
    if (!model.isMeanGiven()) {
      return new Finding(
          NAME,
          true,
          model.hasMean()
              ? "none is given, so it is estimated from draws; withMean makes it exact"
              : "none is given, and the tails are too heavy to estimate one");
    }
    SymmetricMatrix mean = model.mean();
    int n = mean.dimension();
    double[][] sums = new double[n][n];
    double[][] squares = new double[n][n];
    for (int k = 0; k < draws.count(); k++) {
      add(draws.get(k).plus(-1, mean), sums, squares);
    }
    for (int i = 0; i < n; i++) {
      for (int j = i; j < n; j++) {
        double error = sums[i][j] / draws.count();
        double variance = Math.max(0, squares[i][j] / draws.count() - error * error);
        double allowed = MOST_STANDARD_ERRORS * Math.sqrt(variance / draws.count());
        if (Math.abs(error) > allowed + ROUNDING * Math.abs(mean.get(i, j))) {
          return Finding.of(
              NAME,
              false,
              "in row %d, column %d it is given as %.5g, but %d draws average %.5g",
              i + 1,
              j + 1,
              mean.get(i, j),
              draws.count(),
              mean.get(i, j) + error);
        }
      }
    }
    return Finding.of(NAME, true, "every entry agrees with the average of %d draws", draws.count());
  }

  private static void add(SymmetricMatrix noise, double[][] sums, double[][] squares) {
    for (int i = 0; i < sums.length; i++) {
      for (int j = i; j < sums.length; j++) {
        sums[i][j] += noise.get(i, j);
        squares[i][j] += noise.get(i, j) * noise.get(i, j);
      }
    }
  }
}
