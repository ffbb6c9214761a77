package io.stqp.wishart;

import io.stqp.model.Distribution;
import io.stqp.model.Distributions;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/** Fisher's law F(p, ν). A moment that does not exist is infinite. */
final class Fisher implements Distribution {
  private final double p;
  private final double nu;
  private final Distribution adapted;

  Fisher(double p, double nu) {
    this.p = p;
    this.nu = nu;
    this.adapted = Distributions.of(new WithFarTail(p, nu));
  }

  @Override
  public double cdf(double t) {
    return adapted.cdf(t);
  }

  @Override
  public double quantile(double level) {
    return adapted.quantile(level);
  }

  @Override
  public double mean() {
    return nu > 2 ? nu / (nu - 2) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double standardDeviation() {
    return nu > 4 ? adapted.standardDeviation() : Double.POSITIVE_INFINITY;
  }

  /** ν/(pF + ν) follows Beta(ν/2, p/2). Weighted by F, it follows Beta(ν/2 − 1, p/2 + 1). */
  @Override
  public double expectedShortfall(double alpha) {
    if (nu <= 2) {
      return Double.POSITIVE_INFINITY;
    }
    double end = nu / (p * quantile(alpha) + nu);
    return mean() * Beta.regularizedBeta(end, nu / 2 - 1, p / 2 + 1) / (1 - alpha);
  }

  /** Returns the mean of log F. */
  double meanOfLog() {
    return Gamma.digamma(p / 2) - Gamma.digamma(nu / 2) + Math.log(nu / p);
  }

  /** Commons Math takes pt/(pt + ν), which rounds to 1 where a heavy tail still has weight. */
  private static final class WithFarTail extends FDistribution {
    private static final long serialVersionUID = 1L;

    WithFarTail(double p, double nu) {
      super(null, p, nu);
    }

    @Override
    public double cumulativeProbability(double t) {
      double p = getNumeratorDegreesOfFreedom();
      double nu = getDenominatorDegreesOfFreedom();
      double rest = nu / (p * t + nu);
      return t > 1 && rest < 1e-4
          ? 1 - Beta.regularizedBeta(rest, nu / 2, p / 2)
          : super.cumulativeProbability(t);
    }
  }
}
