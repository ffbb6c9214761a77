package io.stqp.format.internal.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Locale;
import java.util.Set;

/** The spellings of a number, and of its absence. Parsers return NaN for anything else. */
public final class Numbers {
  private static final Set<String> ABSENT =
      Set.of(
          "", "na", "n/a", "n.a.", "<na>", "nan", "-nan", "null", "none", "missing", "nd", ".",
          "..", "...", "…", ":", "n.a", "n/e", "n/d", "n.d.", "s/d", "k.a.", "-", "--", "–", "—");

  private static final Set<String> INFINITE =
      Set.of("inf", "+inf", "-inf", "infinity", "+infinity", "-infinity", "∞", "-∞");

  /** Longer than any double needs, and short enough that no digit string takes long to round. */
  private static final int MAX_LENGTH = 1100;

  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14
  };

  private Numbers() {}

  /** Tells whether a cell is empty, or says that it has no value, as NA and #DIV/0! do. */
  public static boolean isAbsent(String cell) {
    return ABSENT.contains(cell.toLowerCase(Locale.ROOT)) || isSpreadsheetError(cell);
  }

  public static boolean isSpreadsheetError(String text) {
    return text.startsWith("#")
        && (text.startsWith("#N/A")
            || text.startsWith("#NV")
            || text.startsWith("#NAME?")
            || text.matches("(?s)#[A-Z/0]{3,8}!.*"));
  }

  /** Tells whether a cell is text, as opposed to a number or a failed attempt at one. */
  public static boolean isWord(String cell) {
    return !isAbsent(cell) && !INFINITE.contains(cell.toLowerCase(Locale.ROOT)) && !isNumber(cell);
  }

  /** Tells whether a cell is a number under either decimal mark. */
  public static boolean isNumber(Row row, int column) {
    return !Double.isNaN(plain(row, column)) || isNumber(row.cell(column));
  }

  public static boolean isNumber(String cell) {
    return !Double.isNaN(styled(cell, '.')) || !Double.isNaN(styled(cell, ','));
  }

  /** Parses a cell as programs write numbers: digits, a decimal point and an exponent. */
  public static double plain(Row row, int column) {
    return row.isEmpty(column)
        ? Double.NaN
        : plain(row.bytes(), row.start(column), row.end(column));
  }

  public static double plain(String text) {
    return plain(Row.narrow(text), 0, text.length());
  }

  private static double plain(byte[] text, int start, int end) {
    double value = end - start <= EXACT_DIGITS ? shortDecimal(text, start, end) : Double.NaN;
    if (!Double.isNaN(value)
        || end == start
        || end - start > MAX_LENGTH
        || !isPlain(text, start, end)) {
      return value;
    }
    try {
      return JavaDoubleParser.parseDouble(text, start, end - start);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /**
   * Parses the likes of -12.34 in one pass. The digits and the power of ten are both exact as
   * doubles, so their quotient is rounded correctly.
   */
  private static double shortDecimal(byte[] text, int start, int end) {
    boolean negative = start < end && text[start] == '-';
    int first = negative ? start + 1 : start;
    long digits = 0;
    int point = -1;
    for (int i = first; i < end; i++) {
      byte c = text[i];
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
      } else if (c == '.' && point < 0) {
        point = i;
      } else {
        return Double.NaN;
      }
    }
    if (end - first == (point < 0 ? 0 : 1)) {
      return Double.NaN;
    }
    double size = point < 0 ? (double) digits : (double) digits / POWERS_OF_TEN[end - point - 1];
    return negative ? -size : size;
  }

  /** Keeps out Java's own forms, such as 1f and 0x1p3, and spares most text an exception. */
  private static boolean isPlain(byte[] text, int start, int end) {
    int points = 0;
    for (int i = start; i < end; i++) {
      byte c = text[i];
      if (c == '.') {
        points++;
      } else if ((c < '0' || c > '9') && (c | ' ') != 'e') {
        boolean sign = c == '-' || c == '+';
        if (!sign || (i > start && (text[i - 1] | ' ') != 'e')) {
          return false;
        }
      }
    }
    return points <= 1;
  }

  /** Rules out most names and dates at a glance. */
  private static boolean mayBeNumber(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      boolean letter = (c | ' ') >= 'a' && (c | ' ') <= 'z' && (c | ' ') != 'e' && c != 'D';
      if (letter || c == '/' || (c == '-' && i > 0 && Character.isDigit(cell.charAt(i - 1)))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Parses a number as people write it: with thousands separators, a currency or percent sign,
   * brackets for a negative amount, or Fortran's D for an exponent.
   */
  public static double styled(String cell, char decimalMark) {
    if (cell.length() > MAX_LENGTH || !mayBeNumber(cell)) {
      return Double.NaN;
    }
    String text = withoutOrnaments(cell);
    boolean bracketed = text.startsWith("(") && text.endsWith(")");
    text = bracketed ? "-" + text.substring(1, text.length() - 1) : text;
    boolean percent = text.endsWith("%");
    text = ungroup(percent ? text.substring(0, text.length() - 1).strip() : text, decimalMark);
    double value = plain(text);
    return percent ? value / 100 : value;
  }

  private static String withoutOrnaments(String cell) {
    StringBuilder text = new StringBuilder(cell.length());
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      boolean outer =
          i == cell.length() - 1
              || text.length() == 0
              || (i == 1 && "-(".indexOf(cell.charAt(0)) >= 0);
      if (c >= '！' && c <= '～') {
        text.append((char) (c - '！' + '!'));
      } else if (c == '−' || c == '–') {
        text.append('-');
      } else if (Character.isSpaceChar(c)) {
        text.append(' ');
      } else if (!(outer && Character.getType(c) == Character.CURRENCY_SYMBOL)) {
        text.append(c);
      }
    }
    return text.toString().strip();
  }

  /** Rewrites a number in plain form, or returns "" if its digits are grouped wrongly. */
  private static String ungroup(String text, char decimalMark) {
    StringBuilder plain = new StringBuilder(text.length());
    int digits = 0;
    boolean grouped = false;
    int i = 0;
    for (; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        plain.append(c);
        digits++;
      } else if (i == 0 && (c == '-' || c == '+')) {
        plain.append(c);
      } else if (c != decimalMark && ".,'’ ".indexOf(c) >= 0) {
        // Inner groups of two are the Indian way: 1,23,456.
        if (digits < (grouped ? 2 : 1)
            || digits > 3
            || (!grouped && text.charAt(i - digits) == '0')) {
          return "";
        }
        grouped = true;
        digits = 0;
      } else {
        break;
      }
    }
    String rest = text.substring(i);
    if ((grouped && digits != 3) || (decimalMark == ',' && rest.indexOf('.') >= 0)) {
      return "";
    }
    boolean fortran = rest.indexOf(decimalMark) >= 0;
    return plain + (fortran ? rest.replace(decimalMark, '.').replace('D', 'e') : rest);
  }
}
