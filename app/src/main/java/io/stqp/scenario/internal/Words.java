package io.stqp.scenario.internal;

import io.stqp.format.internal.text.Spelling;
import io.stqp.problem.InvalidInputException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns what users type into values, and guesses what they meant where it is misspelt. */
public final class Words {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(\\d[\\d_]*+\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");

  private Words() {}

  /** Tells whether a text is a decimal number. */
  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** Reads a finite number. Messages call it by {@code name}. */
  public static double number(String name, String text) {
    String plain = text.strip().replace('−', '-');
    double number = isNumber(plain) ? Double.parseDouble(plain.replace("_", "")) : Double.NaN;
    if (Double.isFinite(number)) {
      return number;
    }
    throw new InvalidInputException(
        name + " must be a finite number, but is " + quote(text) + numberHint(plain));
  }

  private static String numberHint(String text) {
    if (text.matches("\\d{1,3}(\\.\\d{1,9})? ?%")) {
      BigDecimal share = new BigDecimal(text.replace("%", "").strip()).movePointLeft(2);
      return "; write " + share.stripTrailingZeros().toPlainString();
    }
    return isNumber(text.replace(',', '.'))
        ? "; write a decimal point, no thousands separator, and a list in [brackets]"
        : "";
  }

  /** Reads a switch. Messages call it by {@code name}. */
  public static boolean flag(String name, String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default ->
          throw new InvalidInputException(name + " must be true or false, but is " + quote(text));
    };
  }

  /** Returns a user's text in quotes, on one line and of bounded length. */
  public static String quote(String text) {
    return Spelling.quote(text);
  }

  /** Says that a name is unknown, with the nearest valid one or else with the valid ones. */
  public static String unknown(String what, String name, Collection<String> valid) {
    return Spelling.unknown(what, name, valid);
  }

  /** Returns the valid name that is a few slips away from a given one, if any is. */
  public static Optional<String> nearest(String name, Collection<String> valid) {
    return Spelling.nearest(name, valid);
  }

  /** Reads a day, a month or a year in ISO 8601, and returns its first day or its last. */
  public static LocalDate day(String name, String text, boolean last) {
    try {
      if (text.matches("\\d{4}(-\\d\\d)?")) {
        YearMonth month = YearMonth.parse(text.length() > 4 ? text : text + (last ? "-12" : "-01"));
        return last ? month.atEndOfMonth() : month.atDay(1);
      }
      return LocalDate.parse(text);
    } catch (DateTimeException e) {
      throw new InvalidInputException(
          name + " must be a date like 2015-01-31, 2015-01 or 2015, but is " + quote(text), e);
    }
  }
}
