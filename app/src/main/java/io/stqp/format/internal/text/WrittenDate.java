package io.stqp.format.internal.text;

import java.time.Month;
import java.time.Year;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a date as a cell spells them. One cell cannot tell what 01/02/03 means, so the order
 * of the parts is left to whoever sees the whole column.
 *
 * @param numbers the runs of digits, without the time of day
 * @param month the month if it is named, the last of a quarter, or 0
 * @param second the time of day, counted from midnight
 */
public record WrittenDate(List<String> numbers, int month, int second) {
  static final int MAX_LENGTH = 80;

  /**
   * What a date says under one order.
   *
   * @param year with two digits if it is written so; {@link #NO_YEAR} if it is not written
   * @param day 0 if the date is a month
   */
  public record Day(int year, int month, int day) {
    public static final int NO_YEAR = -1;

    /** Returns null for a day that no calendar has. */
    static @Nullable Day of(int year, int month, int day) {
      boolean leap = year == NO_YEAR || Year.isLeap(year);
      boolean exists = month >= 1 && month <= 12 && day <= Month.of(month).length(leap);
      return exists && (year < 100 || (year >= 1000 && year < 3000))
          ? new Day(year, month, day)
          : null;
    }
  }

  /** Tells whether a cell that is no number is a date under some order. */
  public static boolean isDate(String cell) {
    WrittenDate date = parse(cell);
    if (date != null) {
      for (DateOrder order : DateOrder.values()) {
        if (date.read(order) != null) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the parts of a cell, or null if it has not the shape of a date. */
  public static @Nullable WrittenDate parse(String cell) {
    if (cell.length() > MAX_LENGTH || cell.length() < 4) {
      return null;
    }
    if (cell.indexOf(':') < 0) {
      return new DateTokens(cell).date(0);
    }
    TimeOfDay time = TimeOfDay.find(cell);
    return time == null ? null : new DateTokens(time.rest()).date(time.second());
  }

  /** Returns the day meant under an order, or null if there is none. */
  public @Nullable Day read(DateOrder order) {
    int[] values = new int[numbers.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Integer.parseInt(numbers.get(i));
    }
    int last = values.length - 1;
    if (values.length + (month == 0 ? 0 : 1) == 2) {
      return ofTwoParts(order, values[0], values[last]);
    }
    if (isLong(0) || (!isLong(last) && order == DateOrder.YEAR_MONTH_DAY)) {
      int inMonth = month == 0 ? values[1] : month;
      return isYear(0) && !isLong(last) ? day(values[0], inMonth, values[last]) : null;
    }
    if (!isYear(last)) {
      return null;
    }
    boolean yearLast = order == DateOrder.DAY_MONTH_YEAR || order == DateOrder.MONTH_DAY_YEAR;
    if (month != 0) {
      return yearLast || isLong(last) ? day(values[last], month, values[0]) : null;
    }
    int dayAt = order == DateOrder.DAY_MONTH_YEAR ? 0 : 1;
    return yearLast ? day(values[last], values[1 - dayAt], values[dayAt]) : null;
  }

  /** Tells whether the spelling means the same under every order. */
  public boolean isPlain() {
    int last = numbers.size() - 1;
    return isLong(0) || (isLong(last) && (month != 0 || last == 1));
  }

  private @Nullable Day ofTwoParts(DateOrder order, int first, int second) {
    int last = numbers.size() - 1;
    if (isLong(0) || (!isLong(last) && order == DateOrder.YEAR_MONTH)) {
      return isYear(0) ? Day.of(first, month == 0 ? second : month, 0) : null;
    }
    if (isLong(last) || order == DateOrder.MONTH_YEAR) {
      return isYear(last) ? Day.of(second, month == 0 ? first : month, 0) : null;
    }
    return switch (order) {
      case DAY_MONTH -> day(Day.NO_YEAR, month == 0 ? second : month, first);
      case MONTH_DAY -> day(Day.NO_YEAR, month == 0 ? first : month, second);
      default -> null;
    };
  }

  private static @Nullable Day day(int year, int month, int day) {
    return day == 0 ? null : Day.of(year, month, day);
  }

  private boolean isLong(int index) {
    return numbers.get(index).length() == 4;
  }

  private boolean isYear(int index) {
    return numbers.get(index).length() == 2
        || (isLong(index) && numbers.get(index).charAt(0) != '0');
  }
}
