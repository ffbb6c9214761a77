package io.stqp.format.internal.series;

import io.stqp.format.internal.series.DateReading.Form;
import io.stqp.format.internal.series.Timeline.Precision;
import io.stqp.format.internal.text.DateOrder;
import io.stqp.format.internal.text.ReadRequest;
import io.stqp.format.internal.text.WrittenDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Proposes the readings of a column of numbers as dates, the likelier first. */
final class NumericDates {
  /** A way to write a time as one number. The function gives {@link Timeline#NONE} for others. */
  private record Encoding(String name, Form form, Precision precision, DoubleToLongFunction time) {
    Encoding(String name, Precision precision, DoubleToLongFunction time) {
      this(name, Form.OTHER, precision, time);
    }

    static Encoding ofUnix(String unit, double perSecond) {
      return new Encoding(
          "Unix " + unit, Form.UNIX_TIME, Precision.DAY, value -> unix(value / perSecond));
    }
  }

  /** Day 0 of spreadsheet serial numbers, for dates from March 1900 on. */
  private static final long SERIAL_EPOCH = Timeline.of(1899, 12, 30);

  private static final List<Encoding> ENCODINGS =
      List.of(
          new Encoding("yyyymmdd", Form.EIGHT_DIGITS, Precision.DAY, NumericDates::compact),
          new Encoding("yyyymm", Precision.MONTH, value -> compact(100 * whole(value) + 1)),
          new Encoding("yyyymmddhhmm", Precision.DAY, value -> withClock(100 * whole(value))),
          new Encoding("yyyymmddhhmmss", Precision.DAY, NumericDates::withClock),
          new Encoding("spreadsheet serial numbers", Precision.DAY, NumericDates::serial),
          Encoding.ofUnix("seconds", 1),
          Encoding.ofUnix("milliseconds", 1e3),
          Encoding.ofUnix("microseconds", 1e6),
          Encoding.ofUnix("nanoseconds", 1e9),
          new Encoding("years", Precision.YEAR, value -> compact(10_000 * whole(value) + 101)),
          new Encoding("yyyy.mm", Precision.MONTH, NumericDates::yearPointMonth),
          new Encoding("years with fractions", Precision.DAY, NumericDates::fractionalYear));

  private NumericDates() {}

  /** Tells whether a number can stand for a day among written dates. */
  static boolean isPlainDate(double value) {
    return plain(value) != null;
  }

  /** Reads 20240131 or a serial number; null for any other. */
  static @Nullable WrittenDate plain(double value) {
    long time = compact(value) == Timeline.NONE ? serial(value) : compact(value);
    if (time == Timeline.NONE) {
      return null;
    }
    LocalDateTime at = Timeline.at(time);
    List<String> parts =
        List.of("" + at.getYear(), "" + at.getMonthValue(), "" + at.getDayOfMonth());
    return new WrittenDate(parts, 0, at.toLocalTime().toSecondOfDay());
  }

  /** Returns the readings under which every number is a date. */
  static List<DateReading> propose(Column column, ReadRequest request) {
    List<DateReading> readings = new ArrayList<>();
    // None of these is written with a leading zero.
    boolean padded =
        column.hasTexts()
            && IntStream.range(0, column.size()).anyMatch(row -> column.text(row).startsWith("0"));
    for (Encoding encoding : ENCODINGS) {
      Timeline timeline = padded ? null : read(column, encoding);
      if (timeline != null) {
        readings.add(new DateReading(encoding.name(), encoding.form(), null, timeline));
      }
    }
    boolean settled =
        readings.stream()
            .map(DateReading::rhythm)
            .anyMatch(
                rhythm -> rhythm.isInOrder() && rhythm.isSteady() && rhythm.regularity() >= 0.8);
    if (column.isWhole() && !settled) {
      readings.addAll(runTogether(column, 8, request));
      readings.addAll(runTogether(column, 6, request));
    }
    return readings;
  }

  /** Tells whether prices would hardly ever fit this reading, in whatever order they stand. */
  static boolean isTelling(DateReading reading) {
    boolean wholeHours =
        reading.form() == Form.UNIX_TIME
            && Arrays.stream(reading.timeline().times())
                .allMatch(time -> time == Timeline.NONE || time % 3600 == 0);
    return reading.form() == Form.EIGHT_DIGITS || (wholeHours && reading.rhythm().isSteady());
  }

  private static @Nullable Timeline read(Column column, Encoding encoding) {
    long[] times = null;
    for (int row = 0; row < column.size(); row++) {
      double value = column.values()[row];
      if (!Double.isNaN(value)) {
        long time = encoding.time().applyAsLong(value);
        if (time == Timeline.NONE) {
          return null;
        }
        if (times == null) {
          times = new long[column.size()];
          Arrays.fill(times, Timeline.NONE);
        }
        times[row] = time;
      }
    }
    return times == null
        ? null
        : encoding.precision() == Precision.DAY
            ? Timeline.ofMoments(times)
            : new Timeline(times, encoding.precision());
  }

  /** Reads ddmmyyyy, yymmdd and their kin, whose leading zero a spreadsheet may have dropped. */
  private static List<DateReading> runTogether(Column column, int digits, ReadRequest request) {
    @Nullable WrittenDate[] cells = new WrittenDate[column.size()];
    for (int row = 0; row < cells.length; row++) {
      double value = column.values()[row];
      if (!Double.isNaN(value)) {
        if (value < (digits == 8 ? 1e6 : 101) || value >= Math.pow(10, digits)) {
          return List.of();
        }
        String text = Long.toString((long) (value + Math.pow(10, digits))).substring(1);
        WrittenDate date =
            new WrittenDate(
                List.of(text.substring(0, 2), text.substring(2, 4), text.substring(4)), 0, 0);
        if (date.read(DateOrder.DAY_MONTH_YEAR) == null
            && date.read(DateOrder.MONTH_DAY_YEAR) == null
            && date.read(DateOrder.YEAR_MONTH_DAY) == null) {
          return List.of();
        }
        cells[row] = date;
      }
    }
    return new WrittenDates(cells, request)
        .propose().stream()
            .map(
                reading ->
                    new DateReading(
                        (digits == 8 ? "eight digits: " : "six digits: ") + reading.spelling(),
                        digits == 8 ? Form.EIGHT_DIGITS : Form.OTHER,
                        reading.order(),
                        reading.timeline(),
                        reading.rhythm()))
            .toList();
  }

  private static double whole(double value) {
    return value == Math.rint(value) ? value : Double.NaN;
  }

  private static long compact(double value) {
    if (!(whole(value) >= 1700_00_00 && value < 2200_00_00)) {
      return Timeline.NONE;
    }
    int year = (int) value / 10_000;
    int month = (int) value / 100 % 100;
    int day = (int) value % 100;
    boolean exists =
        month >= 1
            && month <= 12
            && day >= 1
            && day <= Year.of(year).atMonth(month).lengthOfMonth();
    return exists ? Timeline.of(year, month, day) : Timeline.NONE;
  }

  private static long withClock(double value) {
    long day = compact(Math.floor(whole(value) / 1e6));
    long clock = (long) value % 1_000_000;
    boolean valid =
        day != Timeline.NONE && clock < 240_000 && clock / 100 % 100 < 60 && clock % 100 < 60;
    return valid
        ? day + clock / 10_000 * 3600 + clock / 100 % 100 * 60 + clock % 100
        : Timeline.NONE;
  }

  private static long serial(double value) {
    return value >= 10_000 && value < 80_000
        ? SERIAL_EPOCH + Math.round(value * Timeline.DAY)
        : Timeline.NONE;
  }

  private static long unix(double seconds) {
    return seconds >= 1e8 && seconds < 5e9 ? (long) (seconds + 1e-4) : Timeline.NONE;
  }

  private static long yearPointMonth(double value) {
    double months = Math.rint(100 * value);
    return Math.abs(100 * value - months) < 1e-6 ? compact(100 * months + 1) : Timeline.NONE;
  }

  private static long fractionalYear(double value) {
    if (!(value >= 1700 && value < 2200)) {
      return Timeline.NONE;
    }
    int year = (int) value;
    return Timeline.of(year, 1, 1)
        + Math.round((value - year) * Year.of(year).length()) * Timeline.DAY;
  }
}
