package io.stqp.format.internal.text;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The digits, words and signs of a date without its time. */
final class DateTokens {
  private final List<String> numbers = new ArrayList<>(3);
  private final List<String> words = new ArrayList<>(0);
  private final StringBuilder between = new StringBuilder(2);
  private boolean foreign;

  DateTokens(String text) {
    for (int from = 0, to; from < text.length() && !foreign; from = to) {
      char c = text.charAt(from);
      to = from + 1;
      if (isDigit(c)) {
        while (to < text.length() && isDigit(text.charAt(to))) {
          to++;
        }
        numbers.add(text.substring(from, to));
      } else if (Character.isLetter(c)) {
        while (to < text.length() && Character.isLetter(text.charAt(to))) {
          to++;
        }
        words.add(text.substring(from, to));
      } else if ("-/.,_".indexOf(c) >= 0) {
        between.append(c);
        foreign = from == 0;
      } else {
        foreign =
            !Character.isSpaceChar(c)
                && "'’()".indexOf(c) < 0
                && Character.getType(c) != Character.FORMAT;
      }
    }
  }

  @Nullable WrittenDate date(int second) {
    if (foreign || numbers.isEmpty() || numbers.size() > 3) {
      return null;
    }
    if (numbers.get(0).length() == 8) {
      return compact(second);
    }
    for (String digits : numbers) {
      if (digits.length() == 3 || digits.length() > 4) {
        return null;
      }
    }
    if (words.size() == 1 && words.get(0).length() == 1 && numbers.size() == 2) {
      WrittenDate period = period(words.get(0).toUpperCase(Locale.ROOT).charAt(0));
      if (period != null) {
        return period;
      }
    }
    if (numbers.size() == 3 && words.equals(List.of("M", "D"))) {
      return new WrittenDate(numbers, 0, second);
    }
    int month = 0;
    for (String word : words) {
      int named = CalendarWords.month(word);
      if (named == 0 && !CalendarWords.isFiller(word)) {
        return null;
      }
      // In "mar. 3 janv." the first word is a weekday.
      month = named == 0 ? month : named;
    }
    boolean shaped = month == 0 ? isNumericDate() : numbers.size() <= 2;
    return shaped ? new WrittenDate(numbers, month, second) : null;
  }

  /** Reads 20240131 with a time after it. Alone it is a number. */
  private @Nullable WrittenDate compact(int second) {
    String digits = numbers.get(0);
    int time = second;
    if (numbers.size() == 2 && numbers.get(1).matches("([01]\\d|2[0-3])([0-5]\\d){1,2}")) {
      int clock = Integer.parseInt((numbers.get(1) + "00").substring(0, 6));
      time = clock / 10_000 * 3600 + clock / 100 % 100 * 60 + clock % 100;
    } else if (numbers.size() > 1) {
      return null;
    }
    List<String> parts =
        List.of(digits.substring(0, 4), digits.substring(4, 6), digits.substring(6));
    boolean bare = words.stream().allMatch(word -> word.equals("T") || word.equals("Z"));
    return bare && between.indexOf(",") < 0 ? new WrittenDate(parts, 0, time) : null;
  }

  /** Reads 2024M01, 2024Q1, Q1 2024, 1Q24 and 2024-W05. A week becomes its Sunday. */
  private @Nullable WrittenDate period(char kind) {
    int yearAt = numbers.get(0).length() >= numbers.get(1).length() ? 0 : 1;
    String year = numbers.get(yearAt);
    int count = Integer.parseInt(numbers.get(1 - yearAt));
    if (kind == 'Q' && count >= 1 && count <= 4 && year.length() > 1) {
      int number = Integer.parseInt(year);
      return new WrittenDate(
          List.of(year.length() == 4 ? year : String.valueOf(number + (number < 50 ? 2000 : 1900))),
          3 * count,
          0);
    }
    if (kind == 'W' && year.length() == 4 && count >= 1 && count <= 53) {
      LocalDate monday = LocalDate.of(Integer.parseInt(year), 1, 4).with(DayOfWeek.MONDAY);
      return WrittenDate.parse(monday.plusDays(7L * count - 1).toString());
    }
    return kind == 'M' && year.length() == 4 ? new WrittenDate(numbers, 0, 0) : null;
  }

  /** Tells a date from several numbers, as in "1 0 3" or "2,50.3". */
  private boolean isNumericDate() {
    if (numbers.size() == 1) {
      return false;
    }
    if (!words.isEmpty() && words.stream().anyMatch(CalendarWords::isSign)) {
      return true;
    }
    String signs = between.toString();
    // A weekday brings its own point or comma.
    signs = words.isEmpty() ? signs : signs.replaceAll("^\\.?,|,$", "");
    if (signs.isEmpty()) {
      return numbers.size() == 3 && numbers.get(0).length() == 4 && numbers.get(1).length() == 2;
    }
    char sign = signs.charAt(signs.length() - 1);
    boolean pair = numbers.size() == 2;
    boolean alike = (pair || signs.indexOf(sign) < signs.length() - 1) && signs.indexOf(',') < 0;
    return alike
        && (sign == '.' ? !pair || signs.length() > 1 : signs.length() == numbers.size() - 1)
        && (!pair || numbers.get(0).length() + numbers.get(1).length() > 2);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
