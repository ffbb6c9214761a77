package io.stqp.model;

/** The continuous law F of a location-scale triple. Implementations are thread-safe. */
public interface Distribution {
  /** Returns F(t). */
  double cdf(double t);

  /** Returns F⁻¹(p) for p in (0, 1). */
  double quantile(double p);

  /** Returns the mean m_F, or a value that is not finite if there is none. */
  double mean();

  /** Returns the standard deviation s_F, or a value that is not finite if there is none. */
  double standardDeviation();

  /** Returns the mean of F⁻¹ over (α, 1), or a value that is not finite if there is none. */
  double expectedShortfall(double alpha);
}
