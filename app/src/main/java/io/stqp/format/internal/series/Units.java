package io.stqp.format.internal.series;

import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Source;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Brings returns to fractions. A cell that says it is in percent is scaled once, as it is read. */
final class Units {
  /** A mean absolute return above this is likelier to be in percent than a fraction. */
  private static final double LARGEST_USUAL_RETURN = 0.3;

  /** Kenneth French's files name their source or their missing-value code, but not their unit. */
  private static final Pattern FRENCH_TITLE =
      Pattern.compile("(?i)CRSP database|-99\\.99|This file was created");

  private static final Pattern PERCENT =
      Pattern.compile("(?i)in per ?cent|in %|\\(%\\)|\\[%]|(?<![\\d ]) ?%$|^%");
  private static final Pattern OTHER_UNIT =
      Pattern.compile("(?i)(?<![a-z])(log|ln)[ _.-]?ret|\\bbps?\\b|basis points");

  private Units() {}

  static void toFractions(ColumnTable table, List<Column> assets) {
    assets.forEach(column -> requireOneUnit(table, column));
    Source source = table.source();
    Stream.concat(table.titles().stream(), assets.stream().map(Column::heading))
        .filter(text -> OTHER_UNIT.matcher(text).find() && text.length() > 3)
        .findFirst()
        .ifPresent(
            text ->
                source.warn(
                    Source.quote(text)
                        + " suggests another unit, but the values were read as simple returns"));
    List<Column> plain = assets.stream().filter(column -> !column.isInPercent()).toList();
    List<Column> scaled;
    if (source.request().get(ReadSetting.PERCENT) != null) {
      scaled = source.request().is(ReadSetting.PERCENT, "true") ? plain : List.of();
    } else {
      boolean titled =
          table.titles().stream()
                  .anyMatch(
                      title -> FRENCH_TITLE.matcher(title).find() || PERCENT.matcher(title).find())
              || (!assets.contains(table.columns().get(0)) && saysPercent(table.columns().get(0)));
      scaled = plain.stream().filter(column -> titled || saysPercent(column)).toList();
      if (!scaled.isEmpty()) {
        String which =
            scaled.size() == assets.size()
                ? "the returns"
                : "the returns in " + Phrases.list(scaled, Column::name);
        source.warn(
            "going by the text above the table, "
                + which
                + " are in percent; if they are not, "
                + ReadSetting.PERCENT.remedy("false"));
      }
      requireFractions(
          source, plain.stream().filter(column -> !titled && !saysPercent(column)).toList());
    }
    for (Column column : scaled) {
      for (int row = 0; row < column.size(); row++) {
        column.values()[row] /= 100;
      }
    }
    assets.forEach(column -> refusePrices(source, column));
    source.note(
        "units",
        scaled.isEmpty() && plain.size() == assets.size()
            ? "returns as fractions"
            : "returns in percent");
  }

  static void requireOneUnit(ColumnTable table, Column column) {
    if (column.mixesUnits()) {
      throw table
          .source()
          .fault(
              column.name()
                  + " has cells in percent and cells without a unit; give all the same one");
    }
  }

  /** No asset gains over 30 % in every row, in whatever unit the user says the table is. */
  private static void refusePrices(Source source, Column column) {
    if (column.numbers() >= 8
        && Arrays.stream(column.values(), 0, column.size())
            .noneMatch(value -> value <= LARGEST_USUAL_RETURN)) {
      throw source.fault(
          column.name()
              + " gains over 30 % in every row; give prices as prices, or "
              + ReadSetting.VALUE_COLUMN.remedy()
              + " or "
              + ReadSetting.IGNORE_COLUMNS.key());
    }
  }

  private static double largest(Column column) {
    return Arrays.stream(column.values(), 0, column.size())
        .filter(value -> !Double.isNaN(value))
        .map(Math::abs)
        .max()
        .orElse(0);
  }

  private static boolean saysPercent(Column column) {
    return column.headings().stream().anyMatch(heading -> PERCENT.matcher(heading).find());
  }

  private static void requireFractions(Source source, List<Column> columns) {
    double sum = 0;
    long count = 0;
    for (Column column : columns) {
      for (int row = 0; row < column.size(); row++) {
        sum += Double.isNaN(column.values()[row]) ? 0 : Math.abs(column.values()[row]);
      }
      count += column.numbers();
    }
    if (sum > LARGEST_USUAL_RETURN * (double) count) {
      throw source.fault(
          "the mean absolute return is "
              + (float) (sum / (double) count)
              + ", which is large for a fraction, most of all in "
              + columns.stream()
                  .max(Comparator.comparingDouble(Units::largest))
                  .orElseThrow()
                  .name()
              + "; if these are prices, give them as prices; otherwise "
              + ReadSetting.PERCENT.remedy());
    }
  }
}
