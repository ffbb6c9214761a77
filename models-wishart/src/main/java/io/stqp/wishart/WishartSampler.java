package io.stqp.wishart;

import io.stqp.model.MatrixAlgebra;
import io.stqp.model.RandomStreams;
import io.stqp.problem.SymmetricMatrix;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Draws YY' − ηI by Bartlett's decomposition. With Σ = LL' of rank r, YY' has the law of (LA)(LA)',
 * where A is lower triangular with min(p, r) columns, χ-distributed on its diagonal and normal
 * below it. So the cost of a draw stops growing with p at r.
 */
final class WishartSampler {
  private final SymmetricMatrix sigma;
  private final int degrees;
  private final double eta;
  private volatile double @Nullable [][] factor;

  WishartSampler(SymmetricMatrix sigma, int degrees, double eta) {
    this.sigma = sigma;
    this.degrees = degrees;
    this.eta = eta;
  }

  /** Refuses an indefinite Σ now, rather than at the first draw. */
  void requireSemidefinite() {
    factor();
  }

  /** Draws level·YY' − ηI. */
  SymmetricMatrix draw(RandomGenerator random, double level) {
    double[][] columns = factor();
    int count = Math.min(degrees, columns.length);
    // Σ = 0 has no columns, and one zero vector stands for them.
    double[][] vectors = new double[Math.max(1, count)][sigma.dimension()];
    for (int k = 0; k < count; k++) {
      double diagonal = Math.sqrt(RandomStreams.chiSquared(random, degrees - k));
      PivotedCholesky.addScaled(diagonal, columns[k], vectors[k]);
      for (int below = k + 1; below < columns.length; below++) {
        PivotedCholesky.addScaled(random.nextGaussian(), columns[below], vectors[k]);
      }
    }
    return MatrixAlgebra.outerProducts(vectors, level, -eta);
  }

  /** Threads may race to compute the factor. They get equal results. */
  private double[][] factor() {
    double[][] known = factor;
    if (known == null) {
      known = PivotedCholesky.columns(sigma);
      factor = known;
    }
    return known;
  }
}
