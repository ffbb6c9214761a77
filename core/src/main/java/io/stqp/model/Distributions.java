package io.stqp.model;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.GumbelDistribution;
import org.apache.commons.math3.distribution.LogisticDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.special.Gamma;

/** Lets any continuous distribution of Commons Math serve as F. */
public final class Distributions {
  private Distributions() {}

  /**
   * Adapts a distribution. Its quantiles are found anew from its cumulative probabilities, to a
   * relative tolerance: Commons Math's own have an absolute one, and lose every digit below 1e-9.
   * The distribution's random generator is never used.
   */
  public static Distribution of(RealDistribution distribution) {
    return new Adapter(distribution);
  }

  /** Commons Math 3.6.1 takes π/(2e) for Euler's constant in the mean of Gumbel's law. */
  private static double meanOf(RealDistribution source) {
    return source instanceof GumbelDistribution gumbel
        ? gumbel.getLocation() + Gamma.GAMMA * gumbel.getScale()
        : source.getNumericalMean();
  }

  /** Commons Math 3.6.1 divides by the square of the logistic law's scale. */
  private static double varianceOf(RealDistribution source) {
    return source instanceof LogisticDistribution logistic
        ? Math.pow(Math.PI * logistic.getScale(), 2) / 3
        : source.getNumericalVariance();
  }

  private static final class Adapter implements Distribution {
    private static final int MAX_EVALUATIONS = 10_000;

    private final RealDistribution source;
    private final double mean;
    private final double variance;

    Adapter(RealDistribution source) {
      this.source = source;
      // Some distributions cache their moments without a lock, so they are asked before sharing.
      this.mean = meanOf(source);
      this.variance = varianceOf(source);
    }

    @Override
    public double cdf(double t) {
      if (t <= source.getSupportLowerBound()) {
        return 0;
      }
      return t >= source.getSupportUpperBound() ? 1 : source.cumulativeProbability(t);
    }

    @Override
    public double quantile(double p) {
      QuantileIntegral.requireProbability(p);
      double sign = Math.signum(p - cdf(0));
      return sign == 0 ? 0 : sign * positiveRoot(size -> sign * (cdf(sign * size) / p - 1));
    }

    @Override
    public double mean() {
      return mean;
    }

    @Override
    public double standardDeviation() {
      return Math.sqrt(variance);
    }

    /** Finds the root of a rising function that is negative at 0, first its binary exponent. */
    private static double positiveRoot(UnivariateFunction rising) {
      double high = 1;
      while (rising.value(high) < 0) {
        high *= 2;
      }
      while (Double.isFinite(high) && rising.value(high / 2) >= 0) {
        high /= 2;
      }
      if (high < Double.MIN_NORMAL || Double.isInfinite(high)) {
        return high;
      }
      return new BrentSolver(0x1p-52, Double.MIN_VALUE, 0)
          .solve(MAX_EVALUATIONS, rising, high / 2, high);
    }
  }
}
