package io.stqp.problem;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The limit min ≤ coefficients'x ≤ max, of which a side may be infinite. It is immutable. */
public final class LinearRow {
  private static final double HARMLESS_ROUNDING = 1e-12;

  private final String name;
  private final double[] coefficients;
  private final double min;
  private final double max;

  LinearRow(String name, double[] coefficients, double min, double max) {
    this.name = name;
    this.coefficients = coefficients;
    this.min = min;
    this.max = max;
  }

  /** Returns the name that messages use. */
  public String name() {
    return name;
  }

  /** Returns a copy of the coefficients, one for each weight. */
  public double[] coefficients() {
    return coefficients.clone();
  }

  /** Returns one coefficient. */
  public double coefficient(int index) {
    return coefficients[index];
  }

  /** Returns the least value allowed, or negative infinity. */
  public double min() {
    return min;
  }

  /** Returns the greatest value allowed, or infinity. */
  public double max() {
    return max;
  }

  /** Returns coefficients'x. */
  public double value(double[] x) {
    double sum = 0;
    for (int i = 0; i < coefficients.length; i++) {
      sum += coefficients[i] * x[i];
    }
    return sum;
  }

  /**
   * Returns the same limit on the simplex, with a largest coefficient between 1 and 2 in size and
   * with finite sides. Nothing is rounded: an offset goes only if all coefficients lie within a
   * factor 2 of it, and the scale is a power of 2.
   *
   * <p>Taking off an offset magnifies the rounding of the numbers as they were typed, such as
   * 1.00001. Where that matters, the sides move out by one unit in their last place.
   */
  LinearRow normalised() {
    DoubleSummaryStatistics range = Arrays.stream(coefficients).summaryStatistics();
    double low = range.getMin();
    double high = range.getMax();
    double offset = low > 0 && high <= 2 * low ? low : high < 0 && low >= 2 * high ? high : 0;
    double size = Math.max(Math.abs(low - offset), Math.abs(high - offset));
    int exponent = Math.getExponent(size > 0 ? size : offset != 0 ? offset : 1);
    double[] scaled =
        Arrays.stream(coefficients).map(a -> Math.scalb(a - offset, -exponent)).toArray();
    double lastPlace = Math.scalb(Math.ulp(Math.max(-low, high)), -exponent);
    double doubt = lastPlace > HARMLESS_ROUNDING && hasRoundedNumber() ? lastPlace : 0;
    // No point of the simplex reaches a side at ±4.
    return new LinearRow(
        name,
        scaled,
        Math.max(-4, Math.min(4, Math.scalb(min - offset, -exponent) - doubt)),
        Math.max(-4, Math.min(4, Math.scalb(max - offset, -exponent) + doubt)));
  }

  /** A whole number or a short binary fraction leaves the last bits of its double at 0. */
  private boolean hasRoundedNumber() {
    return DoubleStream.concat(Arrays.stream(coefficients), DoubleStream.of(min, max))
        .anyMatch(number -> (Double.doubleToLongBits(number) & 0xFF) != 0);
  }
}
