package io.stqp.study.internal.sampled;

import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Matrices;

/** The mean of the draws, and the standard deviation of x'Q̃x at each vertex. */
final class EntryMoments implements Noise.Observer {
  private final Noise noise;
  private final double[][] sum;
  private final double[] diagonalSquares;
  private boolean outliers;

  EntryMoments(Noise noise) {
    int n = noise.centre().dimension();
    this.noise = noise;
    this.sum = new double[n][n];
    this.diagonalSquares = new double[n];
  }

  @Override
  public void accept(int index, double[][] rows, double share) {
    outliers |= share < 1;
    for (int i = 0; i < rows.length; i++) {
      Matrices.addScaled(share, rows[i], sum[i]);
      diagonalSquares[i] += share * rows[i][i] * share * rows[i][i];
    }
  }

  /** Tells whether any draw was drawn in, which takes {@link #mean} away from the law's. */
  boolean sawOutliers() {
    return outliers;
  }

  /** Returns the mean of the noise. */
  SymmetricMatrix mean() {
    return SymmetricMatrix.generate(sum.length, (i, j) -> sum[i][j] / noise.count());
  }

  /** Returns the diagonal matrix of the vertices' deviations. */
  SymmetricMatrix vertexScale() {
    return SymmetricMatrix.generate(sum.length, (i, j) -> i == j ? deviation(i) : 0);
  }

  private double deviation(int vertex) {
    double mean = sum[vertex][vertex] / noise.count();
    return Math.sqrt(Math.max(0, diagonalSquares[vertex] / noise.count() - mean * mean));
  }
}
