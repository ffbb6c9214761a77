package io.stqp.format.internal.series;

import io.stqp.format.internal.text.WrittenDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Joins dates whose year, month and day stand in neighbouring columns. */
final class SplitDates {
  /** The first and the last column of the parts, counted from that of the year. */
  private static final int[][] SPANS = {{0, 2}, {-2, 0}, {0, 1}, {-1, 0}};

  private SplitDates() {}

  /** Returns the joined dates, if they tell more than this many rows apart. */
  static @Nullable Column join(ColumnTable table, int toBeat) {
    List<Column> columns = table.columns();
    for (int year = 0; year < columns.size(); year++) {
      for (int k = 0; k < SPANS.length && isWithin(columns.get(year), 1700, 2200); k++) {
        int from = year + SPANS[k][0];
        int to = year + SPANS[k][1];
        Column years = columns.get(year);
        if (from >= 0 && to < columns.size()) {
          List<Column> parts = columns.subList(from, to + 1);
          boolean fit =
              parts.stream().allMatch(part -> part.equals(years) || isPart(part))
                  && (parts.size() == 2 || hasDays(parts, years));
          Column joined = fit ? joined(parts, table.rows()) : null;
          if (joined != null && joined.variety() > toBeat) {
            parts.forEach(part -> part.assign("part of the dates"));
            return joined;
          }
        }
      }
    }
    return null;
  }

  private static boolean isPart(Column column) {
    return column.isFree()
        && !column.isDeclared()
        && (isWithin(column, 1, 31) || column.firstWord() == 0);
  }

  /** Deciles and other ranks also count from 1 in each month, but stop short of its last days. */
  private static boolean hasDays(List<Column> parts, Column years) {
    List<Column> others = parts.stream().filter(part -> !part.equals(years)).toList();
    return others.stream()
            .anyMatch(part -> part.variety() == 1 || (part.isWhole() && !isWithin(part, 1, 25)))
        || (years.variety() <= 2
            && others.stream().anyMatch(part -> part.variety() == 2)
            && years.size() <= 62);
  }

  private static boolean isWithin(Column column, int least, int most) {
    return column.isWhole()
        && Arrays.stream(column.values(), 0, column.size())
            .allMatch(value -> value >= least && value <= most);
  }

  private static @Nullable Column joined(List<Column> parts, int rows) {
    List<String> prefixes =
        parts.stream().map(part -> parts.size() == 2 ? prefix(part) : "").toList();
    Column joined = new Column(parts.get(0).number(), List.of());
    for (int row : IntStream.range(0, rows).toArray()) {
      String text =
          IntStream.range(0, parts.size())
              .mapToObj(k -> prefixes.get(k) + parts.get(k).text(row))
              .collect(Collectors.joining("/"));
      if (!WrittenDate.isDate(text)) {
        return null;
      }
      joined.add(Double.NaN, text);
    }
    return joined;
  }

  private static String prefix(Column part) {
    // No table has only January to April of several years.
    boolean quarters =
        part.heading().matches("(?i)q|qtr|quarter")
            || (isWithin(part, 1, 4) && part.variety() == 4 && part.size() > 4);
    return part.isWhole() && quarters ? "Q" : "";
  }
}
