package io.stqp.format.internal.holdings;

import io.stqp.format.internal.text.CashNames;
import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the header of the table with the first asset, and the rows that belong to it. A statement
 * may stack other tables above or below: more positions, in any order of columns, or its activity.
 */
final class PositionTable {
  static final Pattern NAME_HEADING =
      Pattern.compile("symbol|ticker|asset|name|security|instrument|isin|cusip|description");
  private static final Pattern ACTIVITY_HEADING =
      Pattern.compile("transaction|^action$|proceeds|^reali[sz]ed|datesold|(pay|ex)date|^order");

  private static final Pattern STATEMENT =
      Pattern.compile("(?i)^(as of|(report|statement) date):?$|\\d ?%$");

  /** Titles of what is not held. "Dividend stocks" is none. */
  private static final Pattern ACTIVITY_TITLE =
      Pattern.compile(
          "(recent|account|open)?(transactions?|activity|trades|orders)(history)?|watchlist"
              + "|dividends(received|paid)?|(closed|sold)positions|umsatze"
              + "|reali[sz]ed(gains?|loss(es)?|and|profits?|pn?l|performance|summary|trades)*");

  private final Source source;
  private final List<Row> all;
  private final int nameColumn;
  private final Predicate<Row> namesAnAsset;
  private final int top;
  private final int start;
  private final int end;
  private final Row header;

  PositionTable(Source source, List<Row> all, int nameColumn, Predicate<Row> namesAnAsset) {
    this.source = source;
    this.all = all;
    this.nameColumn = nameColumn;
    this.namesAnAsset = namesAnAsset;
    int first =
        IntStream.range(0, all.size())
            .filter(k -> namesAnAsset.test(all.get(k)))
            .findFirst()
            .orElseThrow();
    int best = headerAbove(first);
    this.top = best > 0 && isOtherHalf(best - 1, best) ? best - 1 : best;
    this.start = best >= 0 && best + 1 < first && isOtherHalf(best + 1, best) ? best + 2 : best + 1;
    this.header = top < 0 ? Row.of(0, List.of(), null) : joined(all.subList(top, start));
    this.end = nextHeader(first);
    if (top >= 0 && assetRows().stream().anyMatch(row -> row.width() > header.size())) {
      throw source.fault(
          header.line(),
          "the header has fewer cells than the rows below it; put a number that has a comma in quotes");
    }
  }

  Source source() {
    return source;
  }

  Row header() {
    return header;
  }

  int nameColumn() {
    return nameColumn;
  }

  /** Returns the rows of the whole file. */
  List<Row> allRows() {
    return all;
  }

  /** Returns the rows down to the next header. */
  List<Row> firstRows() {
    return all.subList(start, end);
  }

  /** Returns those of the first rows that name an asset. */
  List<Row> assetRows() {
    return firstRows().stream().filter(namesAnAsset).toList();
  }

  boolean namesAnAsset(Row row) {
    return namesAnAsset.test(row);
  }

  /** Returns the columns in whose heading, as {@link Labels#fold} gives it, some words occur. */
  List<Integer> columnsHeaded(Pattern words) {
    return IntStream.range(0, header.width())
        .filter(column -> column != nameColumn)
        .filter(column -> words.matcher(Labels.fold(header.cell(column))).find())
        .boxed()
        .toList();
  }

  /** Tells whether a row is a title such as "Closed positions". */
  static boolean titlesActivity(Row row) {
    return ACTIVITY_TITLE.matcher(letters(row)).matches();
  }

  /** Returns the letters and digits of all cells. */
  static String letters(Row row) {
    return Labels.fold(String.join("", row.cells(0, row.width())));
  }

  /** Returns the rows of every table that has these columns, laid out as the first table is. */
  List<Row> rowsWith(List<AmountColumn> worth) {
    List<String> needed = new ArrayList<>(List.of(Labels.fold(header.cell(nameColumn))));
    worth.forEach(column -> needed.add(Labels.fold(column.heading())));
    List<Row> rows = new ArrayList<>();
    int at = Math.min(nextHeader(0), Math.max(0, top));
    warnOfCash(all.subList(0, at));
    while (at < all.size()) {
      boolean first = at == Math.max(0, top);
      int next = first ? end : at < top ? Math.min(top, nextHeader(at + 1)) : nextHeader(at + 1);
      rows.addAll(first ? firstRows() : otherTable(at, all.subList(at + 1, next), needed));
      at = next;
    }
    return rows;
  }

  private List<Row> otherTable(int at, List<Row> body, List<String> needed) {
    Row other = all.get(at);
    if (body.stream().noneMatch(AmountColumn::anyAmount)) {
      return List.of();
    }
    List<String> headings = new ArrayList<>(headings(other));
    boolean titled = at > 0 && titlesActivity(all.get(at - 1));
    if (!titled && (headings.equals(headings(header)) || repeatsAHalf(headings))) {
      return body;
    }
    boolean activity =
        titled
            || headings.stream()
                .filter(one -> !headings(header).contains(one))
                .anyMatch(one -> ACTIVITY_HEADING.matcher(one).find());
    if (!headings.contains(needed.get(0))) {
      // Bonds have a code, but no ticker.
      headings.replaceAll(one -> one.matches("cusip|isin") ? needed.get(0) : one);
    }
    if (!activity && !needed.contains("") && headings.containsAll(needed)) {
      int[] from = headings(header).stream().mapToInt(headings::indexOf).toArray();
      return body.stream().map(row -> rearranged(row, from)).toList();
    }
    if (!activity && body.stream().anyMatch(namesAnAsset)) {
      throw source.fault(
          other.line(),
          "another table starts here, under other headings; give it those of the first if it lists positions, or else delete it");
    }
    if (at > top || headings.stream().anyMatch(NAME_HEADING.asMatchPredicate())) {
      source.warn("left out the table that starts in line " + other.line());
    } else {
      warnOfCash(body);
    }
    return List.of();
  }

  private boolean repeatsAHalf(List<String> headings) {
    return all.subList(Math.max(0, top), start).stream()
        .anyMatch(half -> headings(half).equals(headings));
  }

  private void warnOfCash(List<Row> above) {
    for (Row row : above) {
      if (AmountColumn.anyAmount(row) && CashNames.isCash(row.cell(0))) {
        source.warn(
            "left out "
                + Source.quote(row.cell(0))
                + " in line "
                + row.line()
                + ", which stands above the table");
      }
    }
  }

  /**
   * Returns the row of words above the first asset that has the most known headings, the nearest of
   * equals, or −1. Titles stand above it, and units or the name of a section below.
   */
  private int headerAbove(int first) {
    int best = -1;
    long most = -1;
    for (int k = first - 1; k >= 0; k--) {
      Row row = all.get(k);
      boolean amounts = AmountColumn.anyAmount(row);
      if (amounts && most > 0) {
        break;
      }
      // The heading of the amounts may be a year, or the 0 that pandas writes.
      if (row.width() > 1
          && (NAME_HEADING.matcher(Labels.fold(row.cell(nameColumn))).matches()
              ? !amounts || (best < 0 && hasOnlyYears(row))
              : k == 0 && best < 0 && row.isEmpty(nameColumn) && amounts && hasOnlyYears(row))) {
        return knownHeadings(row) >= most ? k : best;
      }
      long words = words(row);
      boolean heads = words > 1 || (words == 1 && row.isEmpty(0) && row.isEmpty(nameColumn));
      if (heads && !amounts && knownHeadings(row) > most) {
        best = k;
        most = knownHeadings(row);
      }
    }
    return best;
  }

  private static boolean hasOnlyYears(Row row) {
    return IntStream.range(0, row.width())
        .filter(column -> AmountColumn.isAmount(row, column))
        .allMatch(column -> row.cell(column).matches("0|(19|20)\\d\\d(\\d{4})?"));
  }

  /** A header may take two lines, of which one is empty above the names. */
  private boolean isOtherHalf(int at, int known) {
    Row row = all.get(at);
    Row half = all.get(known);
    return Math.abs(row.line() - half.line()) == 1
        && !AmountColumn.anyAmount(row)
        && !statesSomething(row)
        && words(row) > (at < known ? 1 : 0)
        && ((Numbers.isAbsent(row.cell(0)) && Numbers.isAbsent(row.cell(nameColumn)))
            || (words(row) > 1 && half.isEmpty(0) && half.isEmpty(nameColumn) && at > known));
  }

  /** Headings give no date or percentage, as titles do. */
  private static boolean statesSomething(Row row) {
    return row.cells(0, row.width()).stream()
        .anyMatch(cell -> PositionDates.isDate(cell) || STATEMENT.matcher(cell).find());
  }

  private int nextHeader(int from) {
    return IntStream.range(from, all.size())
        .filter(k -> isHeader(all.get(k)))
        .findFirst()
        .orElse(all.size());
  }

  private boolean isHeader(Row row) {
    if (namesAnAsset.test(row) || AmountColumn.anyAmount(row) || words(row) < 2) {
      return false;
    }
    boolean gaps =
        row.cells(0, row.width()).stream()
            .anyMatch(cell -> !cell.isEmpty() && !Numbers.isWord(cell));
    boolean names = headings(row).stream().anyMatch(NAME_HEADING.asMatchPredicate());
    boolean ticker = row.cell(nameColumn).matches("[A-Z.]{1,6}");
    return (names && knownHeadings(row) > 0)
        || (!gaps && !ticker && knownHeadings(row) > 1 && !statesSomething(row))
        || (!gaps
            && !header.isEmpty(nameColumn)
            && row.cell(nameColumn).equals(header.cell(nameColumn)));
  }

  private static long words(Row row) {
    return row.cells(0, row.width()).stream().filter(Numbers::isWord).count();
  }

  private static long knownHeadings(Row row) {
    return row.cells(0, row.width()).stream()
        .filter(cell -> Numbers.isWord(cell) && PositionField.of(cell) != PositionField.UNKNOWN)
        .count();
  }

  private static List<String> headings(Row row) {
    return row.cells(0, row.width()).stream().map(Labels::fold).toList();
  }

  private static Row joined(List<Row> halves) {
    List<String> cells = new ArrayList<>();
    int size = halves.stream().mapToInt(Row::size).max().orElseThrow();
    for (int index = 0; index < size; index++) {
      int column = index;
      cells.add(
          String.join(
              " ",
              halves.stream()
                  .map(row -> row.cell(column))
                  .filter(cell -> !Numbers.isAbsent(cell))
                  .toList()));
    }
    return Row.of(halves.get(0).line(), cells, null);
  }

  /** Takes each cell from another column, or leaves it empty for −1. */
  private static Row rearranged(Row row, int[] from) {
    List<String> cells = new ArrayList<>();
    Row.Types types = new Row.Types(new BitSet(), new BitSet());
    for (int column = 0; column < from.length; column++) {
      boolean filled = from[column] >= 0 && !row.isEmpty(from[column]);
      cells.add(filled ? row.cell(from[column]) : "");
      types.numbers().set(column, filled && row.isTyped(from[column]));
      types.percent().set(column, filled && row.isPercent(from[column]));
    }
    return Row.of(row.line(), cells, row.isFromSheet() ? types : null);
  }
}
