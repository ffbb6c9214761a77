package io.stqp.model;

/**
 * The continuous law F of a location-scale triple. Implementations are thread-safe.
 *
 * <p>Only {@link #cdf} and {@link #quantile} are required. The moments default to numerical
 * integrals of the quantile function, which tell from the decay of each tail whether the moment
 * exists. Override them where a formula is known.
 *
 * @see Distributions#of
 */
public interface Distribution {
  /** Returns F(t). */
  double cdf(double t);

  /** Returns F⁻¹(p) for p in (0, 1). */
  double quantile(double p);

  /** Returns the mean m_F, or a value that is not finite if there is none. */
  default double mean() {
    return QuantileIntegral.mean(this);
  }

  /** Returns the standard deviation s_F, or a value that is not finite if there is none. */
  default double standardDeviation() {
    return QuantileIntegral.standardDeviation(this);
  }

  /** Returns the mean of F⁻¹ over (α, 1), or a value that is not finite if there is none. */
  default double expectedShortfall(double alpha) {
    return QuantileIntegral.expectedShortfall(this, alpha);
  }
}
