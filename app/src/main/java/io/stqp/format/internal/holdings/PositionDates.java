package io.stqp.format.internal.holdings;

import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Refuses the holdings of several days in one file. Lots may have dates of their own. */
record PositionDates(PositionTable table, List<HeldRow> held) {
  private static final Pattern DAY =
      Pattern.compile(
          "\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}|\\d{1,2}[- ]\\p{L}{3,9}[- ]\\d{2,4}"
              + "|\\p{L}{3,9} \\d{1,2}, \\d{4}");
  private static final Pattern DATE = Pattern.compile("(?:" + DAY.pattern() + ")([ T,;].*)?");
  private static final Pattern DATE_HEADING =
      Pattern.compile("date|datum|fecha|month|quarter|year|period");
  private static final Pattern SNAPSHOT_HEADING =
      Pattern.compile("^asof|snapshot|stichtag|^(report|statement|position)date");

  /** Dates that belong to a lot or to a security, and not to the list. */
  static final Pattern OWN_DATE_HEADING =
      Pattern.compile(
          "acqui|purchas|bought|buy|trade|open|entry|lot|settle|kauf|expir|matur|div|accru"
              + "|since|added");

  static boolean isDate(String cell) {
    return DATE.matcher(cell).matches();
  }

  void requireOneDay() {
    int width = held.stream().mapToInt(one -> one.row().width()).max().orElse(0);
    for (int column = 0; column < width; column++) {
      if (column != table.nameColumn() && datesTheList(column)) {
        requireOneDay(column);
      }
    }
    requireOneDayInTitles();
  }

  private void requireOneDayInTitles() {
    Map<Integer, HeldRow> byLine = HeldRow.byLine(held);
    Map<String, String> firstDates = new HashMap<>();
    String date = "";
    for (Row row : table.allRows()) {
      HeldRow one = byLine.get(row.line());
      if (one == null && !AmountColumn.anyAmount(row) && !table.namesAnAsset(row)) {
        Matcher stated = DAY.matcher(String.join(" ", row.cells(0, row.width())));
        date = stated.find() ? stated.group() : date;
      } else if (one != null && !date.isEmpty()) {
        String first = firstDates.putIfAbsent(one.name(), date);
        if (first != null && !first.equals(date)) {
          throw table.source().fault(row.line(), twoDays(first, date));
        }
      }
    }
  }

  private boolean datesTheList(int column) {
    String heading = Labels.fold(table.header().cell(column));
    return !OWN_DATE_HEADING.matcher(heading).find()
        && (DATE_HEADING.matcher(heading).matches()
            || SNAPSHOT_HEADING.matcher(heading).find()
            || held.stream().anyMatch(one -> isDate(one.cell(column))));
  }

  private void requireOneDay(int column) {
    boolean snapshots = SNAPSHOT_HEADING.matcher(Labels.fold(table.header().cell(column))).find();
    Map<String, String> firstDates = new HashMap<>();
    Set<String> dates = new HashSet<>();
    String date = "";
    for (HeldRow one : held) {
      // A block of rows may give its date only once.
      date = Numbers.isAbsent(one.cell(column)) ? date : one.cell(column);
      if (date.isEmpty()) {
        continue;
      }
      dates.add(date);
      String first = firstDates.putIfAbsent(snapshots ? "" : one.name(), date);
      if (first != null && !first.equals(date)) {
        throw table
            .source()
            .fault(
                one.row(),
                column,
                twoDays(first, date) + ", or if they are lots, head this column 'purchase date'");
      }
    }
    if (dates.size() > 1) {
      table
          .source()
          .warn(
              "the rows have "
                  + dates.size()
                  + " different dates in column "
                  + (column + 1)
                  + ", and all are taken as held today");
    }
  }

  private static String twoDays(String first, String second) {
    return "the table has holdings of "
        + Source.quote(first)
        + " and of "
        + Source.quote(second)
        + "; keep the rows of one day";
  }
}
