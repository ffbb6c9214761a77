package io.stqp.wishart;

import io.stqp.model.Distribution;
import io.stqp.model.Distributions;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Gamma;

/** The law Gamma(k, 1). All of a model's scale is in S, so quantiles scale with Σ exactly. */
final class UnitGamma implements Distribution {
  private final double shape;
  private final Distribution adapted;

  UnitGamma(double shape) {
    this.shape = shape;
    this.adapted = Distributions.of(new GammaDistribution(null, shape, 1));
  }

  @Override
  public double cdf(double t) {
    return adapted.cdf(t);
  }

  @Override
  public double quantile(double p) {
    return adapted.quantile(p);
  }

  @Override
  public double mean() {
    return shape;
  }

  @Override
  public double standardDeviation() {
    return Math.sqrt(shape);
  }

  /** t times the density of Gamma(k, 1) is k times the density of Gamma(k + 1, 1). */
  @Override
  public double expectedShortfall(double alpha) {
    return shape * Gamma.regularizedGammaQ(shape + 1, quantile(alpha)) / (1 - alpha);
  }
}
