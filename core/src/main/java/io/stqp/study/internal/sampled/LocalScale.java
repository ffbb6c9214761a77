package io.stqp.study.internal.sampled;

import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Matrices;

/**
 * Fits a scale matrix S at a point x, so that y'Sy matches the standard deviation σ(y) of y'Q̃y to
 * second order around x. Where the law has a triple, that is its S, for F with variance 1.
 *
 * <p>With N = Q̃ − E[Q̃], let A = E[(x'Nx)·N]/σ and C = E[Nxx'N]. Then S = A + (2/σ)(C − Axx'A).
 */
final class LocalScale implements Noise.Observer {
  private final double[] x;
  private final double[] gradient;
  private final double[][] weightedNoise;
  private final double[][] gradientProducts;
  private int count;

  LocalScale(double[] x) {
    this.x = x;
    this.gradient = new double[x.length];
    this.weightedNoise = new double[x.length][x.length];
    this.gradientProducts = new double[x.length][x.length];
  }

  @Override
  public void accept(int index, double[][] rows, double share) {
    Noise.multiply(rows, x, gradient);
    double value = Matrices.dot(x, gradient);
    for (int i = 0; i < x.length; i++) {
      Matrices.addScaled(share * share * value, rows[i], weightedNoise[i]);
      Matrices.addScaled(share * share * gradient[i], gradient, gradientProducts[i]);
    }
    count++;
  }

  /**
   * Returns S, which is 0 if x'Q̃x is certain.
   *
   * @param mean the mean of the noise over the same draws
   */
  SymmetricMatrix scale(SymmetricMatrix mean) {
    int n = x.length;
    double[] meanGradient = Noise.times(mean, x);
    double meanValue = Matrices.dot(x, meanGradient);
    SymmetricMatrix covariances =
        SymmetricMatrix.generate(
            n, (i, j) -> weightedNoise[i][j] / count - meanValue * mean.get(i, j));
    double[] slope = Noise.times(covariances, x);
    double variance = Matrices.dot(x, slope);
    if (!(variance > 1e-12 * meanValue * meanValue)) {
      return SymmetricMatrix.generate(n, (i, j) -> 0);
    }
    double deviation = Math.sqrt(variance);
    return SymmetricMatrix.generate(
        n,
        (i, j) -> {
          double c = gradientProducts[i][j] / count - meanGradient[i] * meanGradient[j];
          return (covariances.get(i, j) + 2 * (c - slope[i] / deviation * (slope[j] / deviation)))
              / deviation;
        });
  }
}
