package io.stqp.plugin;

import java.math.BigDecimal;

/** An interval of finite numbers. An infinite end means no limit on that side. */
public record Range(double min, boolean minIncluded, double max, boolean maxIncluded) {
  /** Every finite number. */
  public static final Range ANY = above(Double.NEGATIVE_INFINITY);

  /** The open interval (0, 1). */
  public static final Range PROBABILITY = above(0).below(1);

  /** Returns the numbers greater than min. */
  public static Range above(double min) {
    return new Range(min, false, Double.POSITIVE_INFINITY, false);
  }

  /** Returns the numbers from min on. */
  public static Range atLeast(double min) {
    return new Range(min, true, Double.POSITIVE_INFINITY, false);
  }

  /** Returns the part of this range that is less than a limit. */
  public Range below(double limit) {
    return new Range(min, minIncluded, limit, false);
  }

  /** Returns the part of this range up to a limit. */
  public Range atMost(double limit) {
    return new Range(min, minIncluded, limit, true);
  }

  /** Tells whether a number is in the range. NaN and the infinities never are. */
  public boolean contains(double value) {
    return Double.isFinite(value)
        && (minIncluded ? value >= min : value > min)
        && (maxIncluded ? value <= max : value < max);
  }

  /** Returns the range in words, such as "above 0 and at most 1". */
  @Override
  public String toString() {
    String lower = Double.isFinite(min) ? (minIncluded ? "at least " : "above ") + text(min) : "";
    String upper = Double.isFinite(max) ? (maxIncluded ? "at most " : "below ") + text(max) : "";
    if (lower.isEmpty() && upper.isEmpty()) {
      return "finite";
    }
    return lower.isEmpty() || upper.isEmpty() ? lower + upper : lower + " and " + upper;
  }

  static String text(double value) {
    boolean plain = value == 0 || (Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15);
    return plain
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
