package io.stqp.format.internal.series;

import io.stqp.format.internal.series.Series.Entry;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Source;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the common spellings of dates in ISO 8601, in which they sort as text. A time zone is
 * dropped: the date meant is the one written.
 */
public final class Dates {
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)[ T]+(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:\\.\\d+)?)? ?([AP]M)?"
              + " ?(?:Z|UTC|GMT|[+-]\\d\\d:?(?:\\d\\d)?)?$");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})(?:([-/.])(\\d{1,2})\\2(\\d{1,2})|[-/M](\\d{1,2}))");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d\\d)");
  private static final Pattern MONTH_YEAR = Pattern.compile("(\\d{1,2})[-/](\\d{4})");
  private static final Pattern QUARTER = Pattern.compile("(\\d{4})[- ]?Q([1-4])");
  private static final Pattern MONTH_NAME =
      Pattern.compile(
          "(?:[A-Za-z]+day,? )?(?:(\\d{1,2})\\.?[- /]?)?([A-Za-z]{3,9})\\.?[- /]?"
              + "(?:(\\d{1,2})(?:, ?|[- /]))?(\\d{4}|\\d\\d)");
  private static final Pattern DIGITS = Pattern.compile("\\d{1,8}");
  private static final List<String> MONTHS =
      List.of(
          "january",
          "february",
          "march",
          "april",
          "may",
          "june",
          "july",
          "august",
          "september",
          "october",
          "november",
          "december");

  /** Day 0 of spreadsheet serial numbers, for dates from March 1900 on. */
  private static final LocalDate SERIAL_EPOCH = LocalDate.of(1899, 12, 30);

  /** Two-digit years from here on lie in the 1900s. */
  private static final int CENTURY_PIVOT = 50;

  private static final int MAX_LENGTH = 48;

  private Dates() {}

  /** Tells whether a cell is a date that cannot be taken for a number. */
  public static boolean isWritten(String cell) {
    return written(cell, true) != null || written(cell, false) != null;
  }

  public static boolean isDigits(String cell) {
    return DIGITS.matcher(cell).matches();
  }

  /** Reads 20240131, 202401 or a spreadsheet's serial number; null for any other number. */
  public static @Nullable String compact(String cell) {
    if (!isDigits(cell)) {
      return null;
    }
    int number = Integer.parseInt(cell);
    if (number >= 10_000 && number < 80_000) {
      return SERIAL_EPOCH.plusDays(number).toString();
    }
    if (number >= 1700_00 && number < 2200_00) {
      return iso(number / 100, number % 100, null);
    }
    return number >= 1700_00_00 && number < 2200_00_00
        ? iso(number / 10_000, number / 100 % 100, cell.substring(6))
        : null;
  }

  /** Rewrites a column of dates. Numbers that are no dates, such as years, stay as they are. */
  public static List<Entry> normalise(Source source, List<Entry> entries) {
    boolean numbers = entries.stream().allMatch(entry -> isDigits(entry.date()));
    if (numbers && compact(entries.get(0).date()) == null) {
      return entries;
    }
    boolean dayFirst = isDayFirst(source, entries);
    List<Entry> dated = new ArrayList<>();
    for (Entry entry : entries) {
      String date =
          isDigits(entry.date()) ? compact(entry.date()) : written(entry.date(), dayFirst);
      if (date == null) {
        String order = dayFirst ? " with the day first" : " with the month first";
        throw source.fault(
            entry.line(),
            Source.quote(entry.date()) + " is not a date" + (isWritten(entry.date()) ? order : ""));
      }
      dated.add(new Entry(entry.line(), date, entry.values()));
    }
    // Times of day matter only if they tell rows apart.
    if (dated.stream().map(entry -> day(entry.date())).distinct().count() == dated.size()) {
      dated.replaceAll(entry -> new Entry(entry.line(), day(entry.date()), entry.values()));
    }
    return dated;
  }

  private static String day(String date) {
    return date.length() > 10 ? date.substring(0, 10) : date;
  }

  private static boolean isDayFirst(Source source, List<Entry> entries) {
    String chosen = source.request().get(ReadSetting.DATE_ORDER);
    if (chosen != null) {
      return chosen.equals("day-first");
    }
    Entry ambiguous = null;
    for (Entry entry : entries) {
      Matcher date = YEAR_LAST.matcher(entry.date());
      if (date.lookingAt()) {
        int first = Integer.parseInt(date.group(1));
        int second = Integer.parseInt(date.group(3));
        // Nobody puts the month first between points.
        if (first > 12 || second > 12 || date.group(2).equals(".")) {
          return second <= 12;
        }
        ambiguous = ambiguous == null && first != second ? entry : ambiguous;
      }
    }
    if (ambiguous != null) {
      throw source.fault(
          ambiguous.line(),
          "no date shows whether "
              + Source.quote(ambiguous.date())
              + " starts with the day or the month; "
              + ReadSetting.DATE_ORDER.remedy());
    }
    return true;
  }

  private static @Nullable String written(String cell, boolean dayFirst) {
    if (cell.length() > MAX_LENGTH) {
      return null;
    }
    Matcher time = TIME.matcher(cell);
    if (cell.indexOf(':') < 0 || !time.find()) {
      return calendar(cell, dayFirst);
    }
    String day = calendar(cell.substring(0, time.start()), dayFirst);
    int hour = Integer.parseInt(time.group(1));
    if (time.group(4) != null) {
      hour = hour % 12 + (time.group(4).equalsIgnoreCase("PM") ? 12 : 0);
    }
    int minute = Integer.parseInt(time.group(2));
    int second = time.group(3) == null ? 0 : Integer.parseInt(time.group(3));
    boolean valid = day != null && hour < 24 && minute < 60 && second < 60;
    return valid ? day + "T" + LocalTime.of(hour, minute, second) : null;
  }

  private static @Nullable String calendar(String text, boolean dayFirst) {
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.matches()) {
      String month = date.group(3) == null ? date.group(5) : date.group(3);
      return iso(year(date.group(1)), Integer.parseInt(month), date.group(4));
    }
    if (date.usePattern(YEAR_LAST).matches()) {
      int month = Integer.parseInt(date.group(dayFirst ? 3 : 1));
      return iso(year(date.group(4)), month, date.group(dayFirst ? 1 : 3));
    }
    if (date.usePattern(MONTH_YEAR).matches()) {
      return iso(year(date.group(2)), Integer.parseInt(date.group(1)), null);
    }
    if (date.usePattern(QUARTER).matches()) {
      return iso(year(date.group(1)), 3 * Integer.parseInt(date.group(2)), null);
    }
    if (date.usePattern(MONTH_NAME).matches()) {
      String day = date.group(1) == null ? date.group(3) : date.group(1);
      return iso(year(date.group(4)), month(date.group(2)), day);
    }
    return null;
  }

  private static int year(String digits) {
    int year = Integer.parseInt(digits);
    return digits.length() == 4 ? year : year + (year < CENTURY_PIVOT ? 2000 : 1900);
  }

  /** Returns the month that a name abbreviates, or 0. */
  private static int month(String name) {
    for (int i = 0; i < MONTHS.size(); i++) {
      if (MONTHS.get(i).startsWith(name.toLowerCase(Locale.ROOT))) {
        return i + 1;
      }
    }
    return 0;
  }

  private static @Nullable String iso(int year, int month, @Nullable String day) {
    try {
      return day == null
          ? YearMonth.of(year, month).toString()
          : LocalDate.of(year, month, Integer.parseInt(day)).toString();
    } catch (DateTimeException e) {
      return null;
    }
  }
}
