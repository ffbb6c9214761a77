package io.stqp.format.internal.holdings;

import io.stqp.format.Positions;
import io.stqp.format.internal.series.Headings;
import io.stqp.format.internal.text.CashNames;
import io.stqp.format.internal.text.DecimalMark;
import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Reads holdings with a row for each position, and checks its reading against the table's sums. */
final class PositionRows {

  /** A share of the whole by which two statements of one amount may differ through rounding. */
  private static final double ROUNDING = 0.01;

  private final Source source;
  private final int nameColumn;
  private final Predicate<Row> namesAnAsset;
  private final List<Row> rows;
  private final Row header;
  private final List<AmountColumn> columns = new ArrayList<>();

  PositionRows(
      Source source,
      List<Row> all,
      int nameColumn,
      Predicate<Row> namesAnAsset,
      DecimalMark decimalMark) {
    this.source = source;
    this.nameColumn = nameColumn;
    this.namesAnAsset = namesAnAsset;
    int first =
        IntStream.range(0, all.size())
            .filter(k -> namesAnAsset.test(all.get(k)))
            .findFirst()
            .orElseThrow();
    int top = headerAbove(all, first);
    this.header = top < 0 ? Row.of(0, List.of(), null) : all.get(top);
    this.rows = all.subList(top + 1, all.size());
    for (Row above : all.subList(0, Math.max(0, top))) {
      if (hasAmount(above) && CashNames.isCash(above.cell(0))) {
        source.warn(
            "left out "
                + Source.quote(above.cell(0))
                + " in line "
                + above.line()
                + ", which stands above the table");
      }
    }
    List<Row> known = rows.stream().filter(namesAnAsset).toList();
    int width = known.stream().mapToInt(Row::width).max().orElseThrow();
    if (top >= 0 && width > header.size()) {
      throw source.fault(
          header.line(),
          "the header has fewer cells than the rows below it; put a number that has a comma in quotes");
    }
    for (int index = 0; index < width; index++) {
      AmountColumn column = new AmountColumn(source, index, header.cell(index), decimalMark);
      if (index != nameColumn && known.stream().anyMatch(column::has) && !countsRows(index)) {
        column.learn(rows);
        columns.add(column);
      }
    }
  }

  /**
   * Returns the row of words above the first asset that has the most known headings, the nearest of
   * equals, or −1. Titles stand above it, and units or the name of a section below.
   */
  private int headerAbove(List<Row> all, int first) {
    int best = -1;
    long most = -1;
    for (int k = first - 1; k >= 0; k--) {
      Row row = all.get(k);
      List<String> words = row.cells(0, row.width()).stream().filter(Numbers::isWord).toList();
      long known =
          words.stream().filter(word -> PositionField.of(word) != PositionField.UNKNOWN).count();
      boolean heads =
          words.size() > 1 || (words.size() == 1 && row.isEmpty(0) && row.isEmpty(nameColumn));
      if (heads && !hasAmount(row) && known > most) {
        best = k;
        most = known;
      }
    }
    return best;
  }

  private static boolean hasAmount(Row row) {
    return IntStream.range(0, row.width()).anyMatch(column -> AmountColumn.isAmount(row, column));
  }

  private boolean countsRows(int index) {
    return index < nameColumn && Labels.count(rows.stream().map(row -> row.cell(index)).toList());
  }

  Positions read() {
    List<AmountColumn> factors = choose();
    AmountColumn main = factors.get(factors.size() - 1);
    Set<String> currencies = main.currencies(rows);
    if (currencies.size() > 1) {
      throw source.fault(
          main.name()
              + " mixes "
              + String.join(" and ", currencies)
              + "; give all in one currency");
    }
    Map<SumRows.Entry, Row> entries = entries(factors, main);
    List<SumRows.Entry> all = List.copyOf(entries.keySet());
    List<SumRows.Entry> positions = SumRows.positions(all, source);
    List<Row> held =
        positions.stream().map(one -> Objects.requireNonNull(entries.get(one))).toList();
    List<Double> amounts = positions.stream().map(SumRows.Entry::amount).toList();
    PositionChecks checks = new PositionChecks(source, header, nameColumn);
    checks.requireLong(held, called(PositionField.QUANTITY));
    checks.requireNoShortSection(rows, held);
    checks.requireOneDay(held);
    if (held.stream().anyMatch(main::isPercent) && !held.stream().allMatch(main::isPercent)) {
      throw source.fault(
          main.name() + " has cells in percent and cells without a unit; give all the same one");
    }
    boolean weights =
        main.field() == PositionField.WEIGHT || held.stream().anyMatch(main::isPercent);
    if (!weights) {
      checkAgainstWeights(held, amounts, main);
      warnOfCurrencyColumn(held, main);
    }
    boolean money =
        factors.size() > 1
            || !currencies.isEmpty()
            || (main.field() == PositionField.VALUE && columns.size() > 1);
    return new Positions(
        held.stream().map(this::name).toList(),
        amounts,
        weights
            ? Positions.Measure.WEIGHTS
            : money ? Positions.Measure.MONEY : Positions.Measure.UNKNOWN,
        columns.size() > 1
            ? String.join(" times ", factors.stream().map(AmountColumn::name).toList())
            : "",
        SumRows.leftOut(all, positions));
  }

  /** Returns the rows that have an amount, and warns of others that may be meant as positions. */
  private Map<SumRows.Entry, Row> entries(List<AmountColumn> factors, AmountColumn main) {
    Map<SumRows.Entry, Row> entries = new LinkedHashMap<>();
    for (Row row : rows) {
      String name = name(row);
      boolean asset = namesAnAsset.test(row);
      boolean total = !asset && (SumRows.saysTotal(name) || SumRows.saysTotal(row.cell(0)));
      if (asset && main.isBlank(row)) {
        source.warn(
            Source.quote(name)
                + " in line "
                + row.line()
                + " has no amount, and counts as not held");
      } else if (asset || factors.stream().allMatch(column -> column.has(row))) {
        double amount =
            factors.stream().mapToDouble(column -> column.amount(row)).reduce(1, (a, b) -> a * b);
        String label = total && !SumRows.saysTotal(name) ? row.cell(0) : name;
        entries.put(new SumRows.Entry(row.line(), nameColumn, label, amount, asset), row);
      } else if (!total && looksLikeAPosition(row)) {
        source.warn(
            "left out "
                + Source.quote(name)
                + " in line "
                + row.line()
                + ", which has no amount under "
                + main.name());
      }
    }
    return entries;
  }

  /** Returns the column that says what each position is worth, or the two whose product does. */
  private List<AmountColumn> choose() {
    List<AmountColumn> values = called(PositionField.VALUE);
    if (values.size() > 1) {
      values =
          values.stream()
              .filter(column -> Labels.fold(column.heading()).matches(".*(market|mkt|current).*"))
              .toList();
    }
    List<AmountColumn> quantities = called(PositionField.QUANTITY);
    List<AmountColumn> prices = called(PositionField.PRICE);
    if (values.size() == 1) {
      return values;
    }
    if (called(PositionField.WEIGHT).size() == 1) {
      return called(PositionField.WEIGHT);
    }
    if (quantities.size() == 1 && prices.size() == 1) {
      return List.of(quantities.get(0), prices.get(0));
    }
    if (columns.size() == 1 && columns.get(0).field() == PositionField.UNKNOWN) {
      return columns;
    }
    if (columns.isEmpty()) {
      throw source.fault("no column has numbers beside the names of the assets");
    }
    throw source.fault(
        (quantities.isEmpty() ? "" : "a count of shares does not say what they are worth, and ")
            + "it is not clear that one of "
            + String.join(", ", columns.stream().map(AmountColumn::name).toList())
            + " gives each position's worth; head just one column 'value' or 'weight'");
  }

  private List<AmountColumn> called(PositionField field) {
    return columns.stream().filter(column -> column.field() == field).toList();
  }

  /** Cash often has no symbol, but a description. */
  private String name(Row row) {
    if (!Numbers.isAbsent(row.cell(nameColumn)) || namesAnAsset.test(row)) {
      return row.cell(nameColumn);
    }
    return IntStream.range(0, row.width())
        .filter(column -> Numbers.isWord(row.cell(column)) && !AmountColumn.isAmount(row, column))
        .boxed()
        .min(Comparator.comparingInt(column -> Math.abs(column - nameColumn)))
        .map(row::cell)
        .orElse("line " + row.line());
  }

  /** A note or a repeated header is none. */
  private boolean looksLikeAPosition(Row row) {
    return row.width() > 1
        && !row.cells(0, row.width()).equals(header.cells(0, header.width()))
        && (columns.stream().anyMatch(column -> column.has(row))
            || (row.width() == header.width() && !Numbers.isAbsent(row.cell(nameColumn))));
  }

  /** A table that gives both amounts and weights shows whether the amounts were read rightly. */
  private void checkAgainstWeights(List<Row> held, List<Double> amounts, AmountColumn main) {
    for (AmountColumn weights : called(PositionField.WEIGHT)) {
      int[] both = IntStream.range(0, held.size()).filter(k -> weights.has(held.get(k))).toArray();
      double money = Arrays.stream(both).mapToDouble(amounts::get).sum();
      double shares = Arrays.stream(both).mapToDouble(k -> weights.amount(held.get(k))).sum();
      if (Arrays.stream(both)
          .anyMatch(
              k ->
                  Math.abs(amounts.get(k) / money - weights.amount(held.get(k)) / shares)
                      > ROUNDING)) {
        source.warn(
            "the amounts under "
                + main.name()
                + " were used, but do not agree with "
                + weights.name()
                + "; check that all are in one currency");
      }
    }
  }

  private void warnOfCurrencyColumn(List<Row> held, AmountColumn main) {
    boolean converted =
        Arrays.stream(main.heading().split("[^A-Za-z]+", -1)).anyMatch(Headings::isCurrency);
    for (int index = 0; index < header.width() && !converted; index++) {
      int column = index;
      List<String> codes =
          held.stream()
              .map(row -> row.cell(column))
              .distinct()
              .filter(cell -> !cell.isEmpty())
              .toList();
      if (column != nameColumn
          && codes.size() > 1
          && codes.stream().allMatch(Headings::isCurrency)) {
        source.warn(
            "the positions are in "
                + String.join(" and ", codes)
                + ", and the amounts under "
                + main.name()
                + " were added as they stand; check that all are in one currency");
      }
    }
  }
}
