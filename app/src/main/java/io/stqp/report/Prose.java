package io.stqp.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;

/** Prints numbers for sentences and tables, alike in every locale. */
final class Prose {
  private static final MathContext DIGITS = new MathContext(4);

  private Prose() {}

  /** Returns four significant digits. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    String text =
        exponent >= -4 && exponent < 7
            ? rounded.toPlainString()
            : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    return text.replace('-', '−');
  }

  static String number(OptionalDouble value) {
    return number(value.orElse(Double.NaN));
  }

  /** Returns a level with two decimals, or three if it needs them. */
  static String level(double level) {
    BigDecimal rounded =
        BigDecimal.valueOf(level).setScale(3, RoundingMode.HALF_EVEN).stripTrailingZeros();
    return rounded.setScale(Math.max(2, rounded.scale()), RoundingMode.UNNECESSARY).toPlainString();
  }

  /** Returns an observed share to a tenth of a percent. */
  static String share(double share) {
    return BigDecimal.valueOf(100 * share).setScale(1, RoundingMode.HALF_EVEN) + "\u00a0%";
  }

  /** Returns a share with some decimals of a percent; nothing if it is unknown. */
  static String share(double share, int decimals) {
    return Double.isFinite(share)
        ? BigDecimal.valueOf(100 * share)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString()
                .replace('-', '−')
            + "\u00a0%"
        : "";
  }

  static String weight(double weight) {
    return share(weight, 2);
  }

  static String share(OptionalDouble share) {
    return share.isPresent() ? share(share.getAsDouble()) : "";
  }

  /** Returns a chosen level or a return in percent, without idle zeros. */
  static String percent(double fraction) {
    return number(100 * fraction) + "\u00a0%";
  }

  static String percent(OptionalDouble fraction) {
    return fraction.isPresent() ? percent(fraction.getAsDouble()) : "";
  }

  /** Returns "1 solve" or "1,470 solves". */
  static String count(long count, String noun) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int i = digits.length() - 3; i > 0; i -= 3) {
      digits.insert(i, ',');
    }
    return digits + " " + noun + (count == 1 ? "" : "s");
  }
}
