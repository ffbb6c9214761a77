package io.stqp.format.internal.holdings;

import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Refuses holdings whose other cells show that the amounts must not be added as they stand. */
record PositionChecks(Source source, Row header, int nameColumn) {
  private static final Pattern SHORT =
      Pattern.compile("short(s|sales?|positions?|stocks?)?|s(ell|old)short|leerverkauf");
  private static final Pattern SIDE = Pattern.compile("side|direction|ls|longshort|bs|buysell");
  private static final Pattern SOLD = Pattern.compile("s|ss|sell|sold");

  /** Under these headings, "short" is a length of time. */
  private static final Pattern TERM =
      Pattern.compile("term|period|gain|tax|duration|maturity|horizon");

  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{1,4}([-/.])\\d{1,2}\\2\\d{1,4}|\\d{1,2}[- ]\\p{L}{3,9}[- ]\\d{2,4}"
              + "|\\p{L}{3,9} \\d{1,2}, \\d{4})([ T].*)?");
  private static final Pattern DATE_HEADING =
      Pattern.compile("date|datum|fecha|month|quarter|year|period");
  private static final Pattern SNAPSHOT_HEADING =
      Pattern.compile("^asof|snapshot|stichtag|^(report|statement|position)date");

  /** Dates that belong to a lot or to a security, and not to the list. */
  private static final Pattern OWN_DATE_HEADING =
      Pattern.compile("acqui|purchas|bought|buy|trade|open|entry|lot|settle|kauf|expir|matur|div");

  /** Refuses a position that a word, or its count of shares, marks as short. */
  void requireLong(List<Row> held, List<AmountColumn> quantities) {
    for (Row row : held) {
      for (int column = 0; column < row.width(); column++) {
        if (column != nameColumn && saysShort(row.cell(column), header.cell(column))) {
          throw shortPosition(row);
        }
      }
      if (quantities.stream().anyMatch(count -> count.has(row) && count.amount(row) < 0)) {
        throw shortPosition(row);
      }
    }
  }

  /** Refuses the first position of a section with a title such as "Short positions". */
  void requireNoShortSection(List<Row> rows, List<Row> held) {
    Set<Row> positions = new HashSet<>(held);
    for (int k = 1; k < rows.size(); k++) {
      Row title = rows.get(k - 1);
      if (positions.contains(rows.get(k))
          && !positions.contains(title)
          && SHORT.matcher(Labels.fold(String.join("", title.cells(0, title.width())))).matches()) {
        throw shortPosition(rows.get(k));
      }
    }
  }

  private static boolean saysShort(String cell, String heading) {
    String word = Labels.fold(cell);
    String above = Labels.fold(heading);
    return (SHORT.matcher(word).matches() && !TERM.matcher(above).find())
        || (SOLD.matcher(word).matches() && SIDE.matcher(above).matches());
  }

  private RuntimeException shortPosition(Row row) {
    return source.fault(
        row.line(),
        Source.quote(row.cell(nameColumn))
            + " is a short position, but holdings are long only; leave it out");
  }

  /** Refuses the holdings of several days in one table. Lots may have dates of their own. */
  void requireOneDay(List<Row> held) {
    int width = held.stream().mapToInt(Row::width).max().orElse(0);
    for (int column = 0; column < width; column++) {
      if (column != nameColumn && datesTheList(held, column)) {
        requireOneDay(held, column);
      }
    }
  }

  private boolean datesTheList(List<Row> held, int column) {
    String heading = Labels.fold(header.cell(column));
    return !OWN_DATE_HEADING.matcher(heading).find()
        && (DATE_HEADING.matcher(heading).matches()
            || SNAPSHOT_HEADING.matcher(heading).find()
            || held.stream().anyMatch(row -> DATE.matcher(row.cell(column)).matches()));
  }

  private void requireOneDay(List<Row> held, int column) {
    boolean snapshots = SNAPSHOT_HEADING.matcher(Labels.fold(header.cell(column))).find();
    Map<String, String> firstDates = new HashMap<>();
    Set<String> dates = new HashSet<>();
    String date = "";
    for (Row row : held) {
      // A block of rows may give its date only once.
      date = row.isEmpty(column) ? date : row.cell(column);
      if (date.isEmpty()) {
        continue;
      }
      dates.add(date);
      String first = firstDates.putIfAbsent(snapshots ? "" : row.cell(nameColumn), date);
      if (first != null && !first.equals(date)) {
        throw source.fault(
            row,
            column,
            "the table has holdings of "
                + Source.quote(first)
                + " and of "
                + Source.quote(date)
                + "; keep the rows of one day, or if they are lots, head this column 'purchase date'");
      }
    }
    if (dates.size() > 1) {
      source.warn(
          "the rows have "
              + dates.size()
              + " different dates in column "
              + (column + 1)
              + ", and all are taken as held today");
    }
  }
}
