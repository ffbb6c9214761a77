package io.stqp.study.internal.sampled;

import io.stqp.problem.SymmetricMatrix;

/** The mean and the variance of each entry of the noise. */
final class EntryMoments implements Noise.Observer {
  private final double[][] sums;
  private final double[][] squares;
  private int count;
  private boolean outliers;

  EntryMoments(int dimension) {
    this.sums = new double[dimension][dimension];
    this.squares = new double[dimension][dimension];
  }

  @Override
  public void accept(int index, double[][] rows, double share) {
    count++;
    outliers |= share < 1;
    for (int i = 0; i < rows.length; i++) {
      add(rows[i], share, sums[i], squares[i]);
    }
  }

  /** Tells whether any draw was drawn in, which takes {@link #mean} away from the law's. */
  boolean sawOutliers() {
    return outliers;
  }

  SymmetricMatrix mean() {
    return SymmetricMatrix.generate(sums.length, (i, j) -> sums[i][j] / count);
  }

  SymmetricMatrix variances() {
    return SymmetricMatrix.generate(
        sums.length,
        (i, j) -> Math.max(0, squares[i][j] / count - sums[i][j] / count * (sums[i][j] / count)));
  }

  private static void add(double[] row, double share, double[] sum, double[] square) {
    for (int j = 0; j < row.length; j++) {
      double entry = share * row[j];
      sum[j] += entry;
      square[j] += entry * entry;
    }
  }
}
