package io.stqp.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for people, the same in every locale. */
final class NumberText {
  /** Stands for a figure that does not exist. */
  static final String NONE = "-";

  private NumberText() {}

  /** Rounds to some significant digits, without trailing zeros. */
  static String significant(double number, int digits) {
    if (!Double.isFinite(number)) {
      return NONE;
    }
    BigDecimal rounded = new BigDecimal(number).round(new MathContext(digits)).stripTrailingZeros();
    boolean plain = number == 0 || (Math.abs(number) >= 1e-4 && Math.abs(number) < 1e12);
    return plain ? rounded.toPlainString() : scientific(rounded, rounded.precision());
  }

  /** Rounds to some decimals. */
  static String fixed(double number, int decimals) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : NONE;
  }

  /** Writes a share in percent. */
  static String percent(double share, int decimals) {
    return Double.isFinite(share) ? fixed(100 * share, decimals) + "%" : NONE;
  }

  /** Writes a number so that it lines up with the others of a column whose largest is given. */
  static String inColumn(double number, double largest) {
    if (!Double.isFinite(number)) {
      return NONE;
    }
    if (largest == 0 || (largest >= 0.01 && largest < 1e12)) {
      return fixed(number, largest >= 1000 ? 2 : largest >= 0.1 ? 4 : 5);
    }
    return number == 0 ? "0" : scientific(new BigDecimal(number).round(new MathContext(5)), 5);
  }

  private static String scientific(BigDecimal rounded, int digits) {
    int exponent = rounded.precision() - rounded.scale() - 1;
    BigDecimal mantissa =
        rounded.movePointLeft(exponent).setScale(digits - 1, RoundingMode.HALF_UP);
    return mantissa.toPlainString() + "e" + exponent;
  }
}
