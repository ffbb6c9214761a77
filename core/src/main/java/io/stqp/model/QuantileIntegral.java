package io.stqp.model;

import io.stqp.plugin.Range;
import io.stqp.problem.InvalidInputException;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Moments as integrals of a quantile function.
 *
 * <p>A tail is cut into pieces of probability u/2, u/4, and so on. Where F⁻¹ grows as a power, the
 * pieces' integrals form a geometric series. Its ratio tells whether the moment exists, and its sum
 * supplies the part of the tail that doubles cannot resolve.
 */
final class QuantileIntegral {
  /** Beyond this tail probability, 1 − u keeps too few digits of u. */
  private static final double DEEPEST = 0x1p-32;

  /** The ratio of the series is measured across this many pieces, to damp rounding. */
  private static final int RATIO_SPAN = 4;

  /** The series of a moment that just fails to exist has the ratio 1, less rounding. */
  private static final double DIVERGENT_RATIO = 0.9999;

  /** Kinks, as in mixtures, lie in the body. Refining further out would only chase rounding. */
  private static final double BODY = 0x1p-10;

  private static final int REFINEMENTS = 10;
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);

  private QuantileIntegral() {}

  static double mean(Distribution law) {
    double median = law.quantile(0.5);
    return median
        + tail(u -> upperQuantile(law, u) - median, 0.5)
        - tail(u -> median - law.quantile(u), 0.5);
  }

  static double standardDeviation(Distribution law) {
    double mean = law.mean();
    if (!Double.isFinite(mean)) {
      return Double.NaN;
    }
    return Math.sqrt(
        tail(u -> square(upperQuantile(law, u) - mean), 0.5)
            + tail(u -> square(law.quantile(u) - mean), 0.5));
  }

  static double expectedShortfall(Distribution law, double alpha) {
    double start = Math.max(requireProbability(alpha), 0.5);
    double base = law.quantile(start);
    double excess = tail(u -> upperQuantile(law, u) - base, 1 - start);
    for (double low = alpha; low < start; low *= 2) {
      excess += piece(p -> law.quantile(p) - base, low, Math.min(2 * low, start));
    }
    return base + excess / (1 - alpha);
  }

  static double requireProbability(double p) {
    if (!Range.PROBABILITY.contains(p)) {
      throw new InvalidInputException("a level must be " + Range.PROBABILITY + ", but is " + p);
    }
    return p;
  }

  /** Integrates a function that is not negative over (0, width); infinite if that diverges. */
  private static double tail(DoubleUnaryOperator integrand, double width) {
    int halvings = Math.getExponent(width / DEEPEST);
    double[] pieces = new double[Math.max(halvings, 3 * RATIO_SPAN)];
    double sum = 0;
    for (int k = 0; k < pieces.length; k++) {
      pieces[k] = piece(integrand, Math.scalb(width, -k - 1), Math.scalb(width, -k));
      sum += pieces[k];
    }
    double last = pieces[pieces.length - 1];
    if (Math.abs(last) <= 1e-15 * sum) {
      return sum;
    }
    double ratio = Math.pow(last / pieces[pieces.length - 1 - RATIO_SPAN], 1.0 / RATIO_SPAN);
    return ratio < DIVERGENT_RATIO ? sum + last * ratio / (1 - ratio) : Double.POSITIVE_INFINITY;
  }

  private static double piece(DoubleUnaryOperator integrand, double low, double high) {
    double whole = gauss(integrand, low, high);
    return low < BODY
        ? whole
        : refine(integrand, low, high, whole, 1e-9 * Math.abs(whole), REFINEMENTS);
  }

  private static double refine(
      DoubleUnaryOperator integrand,
      double low,
      double high,
      double whole,
      double tolerance,
      int depth) {
    double middle = 0.5 * (low + high);
    double left = gauss(integrand, low, middle);
    double right = gauss(integrand, middle, high);
    if (depth > 0 && Math.abs(left + right - whole) > tolerance) {
      return refine(integrand, low, middle, left, tolerance, depth - 1)
          + refine(integrand, middle, high, right, tolerance, depth - 1);
    }
    return left + right;
  }

  private static double gauss(DoubleUnaryOperator integrand, double low, double high) {
    double radius = 0.5 * (high - low);
    return radius * RULE.integrate(t -> integrand.applyAsDouble(low + radius * (1 + t)));
  }

  private static double upperQuantile(Distribution law, double tailProbability) {
    return law.quantile(Math.min(1 - tailProbability, Math.nextDown(1.0)));
  }

  private static double square(double value) {
    return value * value;
  }
}
