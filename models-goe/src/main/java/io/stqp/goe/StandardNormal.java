package io.stqp.goe;

import io.stqp.model.Distribution;
import io.stqp.model.Distributions;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Erf;

/** The law Φ. */
final class StandardNormal implements Distribution {
  /** Below this level, 2p − 1 drops digits of p that the quantile needs. */
  private static final double LOWER_TAIL = 1e-3;

  private final NormalDistribution normal = new NormalDistribution(null, 0, 1);
  private final Distribution adapted = Distributions.of(normal);

  @Override
  public double cdf(double t) {
    return adapted.cdf(t);
  }

  @Override
  public double quantile(double p) {
    return p >= LOWER_TAIL && p < 1 ? Math.sqrt(2) * Erf.erfInv(2 * p - 1) : adapted.quantile(p);
  }

  @Override
  public double mean() {
    return 0;
  }

  @Override
  public double standardDeviation() {
    return 1;
  }

  @Override
  public double expectedShortfall(double alpha) {
    return normal.density(quantile(alpha)) / (1 - alpha);
  }
}
