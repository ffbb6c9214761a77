package io.stqp.scenario.internal;

import io.stqp.problem.InvalidInputException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns what users type into values, and guesses what they meant where it is misspelt. */
public final class Words {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(\\d[\\d_]*+\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");
  private static final int LONGEST_QUOTE = 60;
  private static final int MOST_NAMES_LISTED = 20;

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
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
  }

  /** Says that a name is unknown, with the nearest valid one or else with the valid ones. */
  public static String unknown(String what, String name, Collection<String> valid) {
    String cause = "unknown " + what + " " + quote(name);
    Optional<String> nearest = nearest(name, valid);
    if (nearest.isPresent()) {
      return cause + "; did you mean '" + nearest.get() + "'?";
    }
    if (valid.isEmpty() || valid.size() > MOST_NAMES_LISTED) {
      return valid.isEmpty() ? cause + "; there are none to choose from" : cause;
    }
    return cause + "; choose from " + String.join(", ", valid);
  }

  /** Returns the valid name that is a few slips away from a given one, if any is. */
  public static Optional<String> nearest(String name, Collection<String> valid) {
    if (name.length() > LONGEST_QUOTE) {
      return Optional.empty();
    }
    String typed = name.toLowerCase(Locale.ROOT);
    String best = null;
    int least = Math.max(1, (name.length() + 1) / 3) + 1;
    for (String candidate : valid) {
      int distance = distance(typed, candidate.toLowerCase(Locale.ROOT));
      if (distance < least) {
        least = distance;
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
