package io.stqp.format.internal.series;

import io.stqp.format.internal.series.Timeline.Precision;
import io.stqp.format.internal.text.DateOrder;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Source;
import io.stqp.format.internal.text.WrittenDate;
import io.stqp.problem.InvalidInputException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the readings of one column of dates: the one that keeps the file in time order at a
 * steady spacing. It refuses if two that order the rows differently do.
 */
final class DateReadings {
  private final ColumnTable table;
  private final Column column;

  DateReadings(ColumnTable table, Column column) {
    this.table = table;
    this.column = column;
  }

  /** Says what is wrong with a cell that should be a date. */
  static String complaint(String cell) {
    return cell.isEmpty()
        ? "the date is missing"
        : Source.quote(cell)
            + " is not a date; write it like 2024-01-31, or remove its row if that is a total, a note or of another spacing";
  }

  /** Reads a column of written dates, or refuses its first bad cell. */
  DateReading written() {
    // In a long table each date comes many times.
    Map<String, WrittenDate> parsed = new HashMap<>();
    @Nullable WrittenDate[] cells = new WrittenDate[column.size()];
    for (int row = 0; row < cells.length; row++) {
      double number = column.values()[row];
      if (column.isWord(row) || !Double.isNaN(number)) {
        cells[row] =
            Double.isNaN(number)
                ? parsed.computeIfAbsent(column.text(row), WrittenDate::parse)
                : NumericDates.plain(number);
        if (cells[row] == null) {
          throw table.fault(column, row, complaint(column.text(row)));
        }
      }
    }
    WrittenDates dates = new WrittenDates(cells, table.source().request());
    List<DateReading> readings = dates.propose();
    if (readings.isEmpty()) {
      String cell = column.text(dates.furthestRow());
      String order = table.source().request().get(ReadSetting.DATE_ORDER);
      String misfit =
          order == null
              ? " is not spelt like the dates above it; write all like 2024-01-31"
              : " is not a date under date-order: " + order;
      throw table.fault(
          column,
          dates.furthestRow(),
          WrittenDate.isDate(cell) ? Source.quote(cell) + misfit : complaint(cell));
    }
    return choose(readings);
  }

  DateReading choose(List<DateReading> proposed) {
    List<DateReading> all = withoutRepeats(proposed);
    int fewest = all.stream().mapToInt(reading -> reading.rhythm().reversals()).min().orElse(0);
    List<DateReading> left =
        prefer(
            all, reading -> reading.rhythm().isInOrder() && reading.rhythm().reversals() == fewest);
    left = prefer(left, reading -> reading.rhythm().isSteady());
    left = prefer(left, reading -> !isOddlyYearly(reading));
    // Months are written with their year, as in Jan-15.
    left =
        prefer(
            left,
            reading ->
                reading.timeline().precision() != Precision.YEARLESS
                    || reading.rhythm().median() < 20 * Timeline.DAY);
    // Nobody puts the month first between points.
    left = prefer(left, reading -> !reading.isMonthFirst() || !usesPoints());
    DateReading best = left.get(0);
    boolean shuffled = !best.rhythm().isInOrder();
    for (DateReading rival : all) {
      if (rival.equals(best)) {
        continue;
      }
      boolean equal =
          left.contains(rival)
              && (shuffled
                  ? !sameOrder(best, rival)
                  : swapsDayAndMonth(best, rival) || !sameOrder(best, rival));
      if (equal || isSortedAsText(best, rival)) {
        throw ambiguous(best, rival);
      }
    }
    if (table.source().request().get(ReadSetting.DATE_ORDER) == null) {
      checkUnordered(best);
      if (left.size() > 1 && best.order() != null) {
        table
            .source()
            .warn(
                Source.quote(column.text(firstRow(best)))
                    + " was read as "
                    + best.spelling()
                    + "; if that is wrong, "
                    + ReadSetting.DATE_ORDER.remedy());
      }
    }
    return best;
  }

  private static List<DateReading> withoutRepeats(List<DateReading> readings) {
    List<DateReading> distinct = new ArrayList<>();
    for (DateReading reading : readings) {
      if (distinct.stream()
          .noneMatch(
              other -> Arrays.equals(other.timeline().times(), reading.timeline().times()))) {
        distinct.add(reading);
      }
    }
    return distinct;
  }

  private static List<DateReading> prefer(List<DateReading> readings, Predicate<DateReading> test) {
    List<DateReading> passing = readings.stream().filter(test).toList();
    return passing.isEmpty() ? readings : passing;
  }

  /** Days misread as years give a row for each 23 January, with gaps where the weekends were. */
  private static boolean isOddlyYearly(DateReading reading) {
    if (reading.order() == null || reading.rhythm().spacing() != Spacing.YEARLY) {
      return false;
    }
    LocalDateTime first = Timeline.at(reading.timeline().times()[firstRow(reading)]);
    boolean yearEnd = first.getDayOfYear() == 1 || first.getDayOfYear() > 362;
    boolean months = reading.timeline().precision() == Precision.MONTH;
    return reading.rhythm().regularity() < 1 || !(yearEnd || months);
  }

  private boolean usesPoints() {
    return column.firstWord() >= 0 && column.text(column.firstWord()).matches("\\d+\\. ?\\d+\\..*");
  }

  private static boolean swapsDayAndMonth(DateReading one, DateReading other) {
    return (one.order() == DateOrder.DAY_MONTH_YEAR && other.order() == DateOrder.MONTH_DAY_YEAR)
        || (one.order() == DateOrder.DAY_MONTH && other.order() == DateOrder.MONTH_DAY);
  }

  private static boolean sameOrder(DateReading one, DateReading other) {
    return Arrays.equals(one.timeline().order(), other.timeline().order());
  }

  /** Days that were sorted as text are in order if they are misread as years. */
  private static boolean isSortedAsText(DateReading best, DateReading rival) {
    Rhythm other = rival.rhythm();
    return best.order() != null
        && other.reversals() > best.rhythm().reversals()
        && other.isSteady()
        && other.spacing() != Spacing.OTHER
        && (other.median() < best.rhythm().median() || !best.rhythm().isSteady())
        && other.regularity() >= Math.max(0.8, best.rhythm().regularity());
  }

  private InvalidInputException ambiguous(DateReading one, DateReading other) {
    int row = 0;
    while (one.timeline().times()[row] == other.timeline().times()[row]) {
      row++;
    }
    boolean century = one.order() != null && one.order() == other.order();
    return table.fault(
        column,
        row,
        "no date shows whether "
            + Source.quote(column.text(row))
            + " is "
            + label(one, row)
            + " or "
            + label(other, row)
            + "; "
            + (century ? ReadSetting.FIRST_YEAR : ReadSetting.DATE_ORDER).remedy());
  }

  /** Rows out of order are sorted only if nothing speaks against the reading. */
  private void checkUnordered(DateReading reading) {
    Rhythm rhythm = reading.rhythm();
    long[] times = reading.timeline().times();
    if (rhythm.reversals() == 0 || reading.timeline().precision() == Precision.MONTH) {
      return;
    }
    // A spreadsheet in another locale swaps day and month wherever it can.
    long[] swapped = Arrays.stream(times).map(DateReadings::swap).toArray();
    Rhythm mended = Rhythm.of(new Timeline(swapped, reading.timeline().precision()));
    if (mended.isInOrder()
        && mended.reversals() < rhythm.reversals()
        && mended.regularity() >= rhythm.regularity()) {
      int row = Arrays.mismatch(times, swapped);
      throw table.fault(
          column,
          row,
          "the dates are in order only if "
              + Source.quote(column.text(row))
              + " and its like have day and month the other way round than the rest; write all like 2024-01-31");
    }
    boolean doubtful =
        reading.timeline().precision() == Precision.YEARLESS
            || (reading.order() != null && !rhythm.isInOrder() && !rhythm.isSteady());
    if (doubtful) {
      throw table.fault(
          column,
          firstRow(reading),
          "read as "
              + reading.spelling()
              + ", the dates are neither in order nor steadily spaced; write them like 2024-01-31, or "
              + ReadSetting.DATE_ORDER.remedy());
    }
  }

  private static long swap(long time) {
    if (time == Timeline.NONE) {
      return time;
    }
    LocalDateTime at = Timeline.at(time);
    return at.getDayOfMonth() > 12
        ? time
        : Timeline.of(at.getYear(), at.getDayOfMonth(), at.getMonthValue())
            + Math.floorMod(time, Timeline.DAY);
  }

  private static int firstRow(DateReading reading) {
    int row = 0;
    while (reading.timeline().times()[row] == Timeline.NONE) {
      row++;
    }
    return row;
  }

  private static String label(DateReading reading, int row) {
    return reading.timeline().precision().label(reading.timeline().times()[row]);
  }
}
