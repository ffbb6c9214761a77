package io.stqp.format.internal.holdings;

import io.stqp.format.internal.text.DecimalMark;
import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Chooses the column that says what each position is worth, or the two whose product does. Headings
 * propose, and the table's own arithmetic checks.
 */
final class WorthColumns {
  private static final Pattern BASE = Pattern.compile("base|reporting|(account|portfolio)(cc|cur)");
  static final Pattern LOCAL = Pattern.compile("local|native|lokal");
  private static final Pattern TODAY = Pattern.compile("market|mkt|current|^ending|^closing");
  private static final Pattern LAST = Pattern.compile("^last");
  private static final Pattern SECOND_BEST = Pattern.compile("^(count|nav)$|^prev|^prior");
  private static final Pattern AMOUNT = Pattern.compile("^(amount|betrag|balance)$");

  /** These may as well be a count, a cost or an estimate for one share. */
  private static final Pattern VAGUE =
      Pattern.compile("amount|betrag|balance|fairvalue|^equity$|valuation");

  /** Such a heading names no account, of which other columns might give the others. */
  private static final Pattern WHOLE =
      Pattern.compile("^(position|holding|total)?(value|amount|balance|worth|wert)(in)?(\\w{3})?$");

  private static final Pattern RATIO = Pattern.compile("^(equity|valuation)$");
  private static final Pattern INVESTED = Pattern.compile("invested");
  private static final Pattern TOTAL = Pattern.compile("^(grand)?total$|^sum(me)?$|^gesamt$");

  /** Prices are rounded, and may be a little older than values. */
  private static final double SLACK = 0.02;

  private final Source source;
  private final List<Row> known;
  private final List<Row> parts;
  private final List<AmountColumn> columns = new ArrayList<>();
  private final List<AmountColumn> factors;

  WorthColumns(PositionTable table, DecimalMark decimalMark) {
    this.source = table.source();
    this.known = table.assetRows();
    this.parts =
        table.firstRows().stream()
            .filter(row -> !SumRows.mayBeTotal(row.cell(0) + row.cell(table.nameColumn())))
            .toList();
    int width = known.stream().mapToInt(Row::width).max().orElseThrow();
    for (int index = 0; index < width; index++) {
      AmountColumn column =
          new AmountColumn(source, index, table.header().cell(index), decimalMark);
      if (index != table.nameColumn()
          && known.stream().anyMatch(column::has)
          && !countsRows(table, index)) {
        column.learn(table.firstRows());
        columns.add(column);
      }
    }
    this.factors = choose();
  }

  private static boolean countsRows(PositionTable table, int index) {
    return index < table.nameColumn()
        && Labels.count(table.firstRows().stream().map(row -> row.cell(index)).toList());
  }

  /** Returns all columns of numbers. */
  List<AmountColumn> all() {
    return columns;
  }

  List<AmountColumn> called(PositionField field) {
    return columns.stream().filter(column -> column.field() == field).toList();
  }

  /** Returns one column, or a quantity and a price. */
  List<AmountColumn> factors() {
    return factors;
  }

  /** Returns the factor that has the unit. */
  AmountColumn main() {
    return factors.get(factors.size() - 1);
  }

  boolean isProduct() {
    return factors.size() > 1;
  }

  /** Returns what messages call the choice. */
  String name() {
    return String.join(" times ", factors.stream().map(AmountColumn::name).toList());
  }

  double amount(Row row) {
    return product(factors, row);
  }

  /** Tells whether a heading says that all amounts are in one currency. */
  static boolean isConverted(AmountColumn column) {
    return !column.says(LOCAL) && (column.namesCurrency() || column.says(BASE));
  }

  /** Tells whether the heading leaves no doubt that the amounts are today's values. */
  boolean saysMarketValue() {
    return !isProduct() && main().says(TODAY);
  }

  /** Tells whether a row's value is its quantity times its price, if it has both. */
  Optional<Boolean> matchesPrice(Row row) {
    return matchesPrice(main(), row);
  }

  private Optional<Boolean> matchesPrice(AmountColumn value, Row row) {
    return quantityAndPrice()
        .filter(pair -> value.has(row) && pair.stream().allMatch(column -> column.has(row)))
        .map(pair -> product(pair, row))
        .map(product -> Math.abs(value.amount(row) - product) <= SLACK * Math.abs(product));
  }

  private Optional<List<AmountColumn>> quantityAndPrice() {
    List<AmountColumn> quantities =
        prefer(called(PositionField.QUANTITY), column -> !column.says(SECOND_BEST));
    List<AmountColumn> prices =
        prefer(called(PositionField.PRICE), column -> column.says(TODAY) || column.says(LAST));
    prices = prefer(prices, column -> !column.says(SECOND_BEST));
    return quantities.size() == 1 && prices.size() == 1
        ? Optional.of(List.of(quantities.get(0), prices.get(0)))
        : Optional.empty();
  }

  private List<AmountColumn> choose() {
    List<AmountColumn> values =
        called(PositionField.VALUE).stream().filter(column -> !isRatio(column)).toList();
    values = prefer(values, column -> !column.says(LOCAL));
    values = prefer(values, column -> column.says(TODAY) || !column.says(VAGUE) || !isPriced());
    values = prefer(values, column -> column.says(BASE));
    values = prefer(values, column -> column.says(TODAY));
    if (values.size() == 2 && isPriced()) {
      values = prefer(values, WorthColumns::isConverted);
    }
    if (values.size() == 1) {
      requirePlausible(values.get(0));
      return values;
    }
    if (called(PositionField.WEIGHT).size() == 1) {
      return called(PositionField.WEIGHT);
    }
    return quantityAndPrice().or(this::lastResort).or(this::secondary).orElseThrow(this::unclear);
  }

  /** "Initial weight" or "Invested" will do, if nothing else says what is held. */
  private Optional<List<AmountColumn>> secondary() {
    List<AmountColumn> rivals =
        columns.stream()
            .map(AmountColumn::unqualified)
            .filter(one -> one.field() != PositionField.OTHER && one.field() != PositionField.PRICE)
            .filter(one -> one.field() != PositionField.UNKNOWN || one.says(INVESTED))
            .toList();
    if (rivals.size() != 1
        || rivals.get(0).field() == PositionField.QUANTITY
        || PositionField.of(rivals.get(0).heading()) != PositionField.SECONDARY) {
      return Optional.empty();
    }
    if (rivals.get(0).field() != PositionField.WEIGHT) {
      source.warn(rivals.get(0).name() + " is taken as what each position is worth today");
    }
    return Optional.of(rivals);
  }

  /** "Valuation" or "Equity" describes the security, if the weights do not follow it. */
  private boolean isRatio(AmountColumn column) {
    List<AmountColumn> weights = called(PositionField.WEIGHT);
    return column.says(RATIO) && weights.size() == 1 && !isInProportion(column, weights.get(0));
  }

  private boolean isPriced() {
    return !called(PositionField.PRICE).isEmpty();
  }

  /** Beside a price and no other count, "Amount" often counts shares. */
  private boolean mayBeCount(AmountColumn column) {
    return column.says(AMOUNT)
        && isPriced()
        && called(PositionField.QUANTITY).isEmpty()
        && !column.namesCurrency()
        && column.currencies(known).isEmpty()
        && called(PositionField.WEIGHT).stream()
            .noneMatch(one -> known.size() > 1 && isInProportion(column, one));
  }

  private boolean isInProportion(AmountColumn value, AmountColumn weights) {
    List<Row> both = known.stream().filter(row -> value.has(row) && weights.has(row)).toList();
    return !both.isEmpty() && value.isInProportionTo(weights::amount, both);
  }

  private void requirePlausible(AmountColumn value) {
    if (mayBeCount(value)) {
      String doubt = "beside a price, " + value.name() + " may be a count or money";
      if (!known.stream().filter(value::has).allMatch(value::showsCents)) {
        throw source.fault(doubt + "; head it 'quantity' or 'value'");
      }
      source.warn(doubt + ", and is taken as money for its cents; if not, head it 'quantity'");
    }
    for (AmountColumn other :
        isPriced() ? List.<AmountColumn>of() : called(PositionField.UNKNOWN)) {
      if (!value.says(TODAY)
          && !value.says(WHOLE)
          && known.stream().anyMatch(row -> isZero(value, row) && !isZero(other, row))) {
        throw source.fault(
            other.name()
                + " has amounts where "
                + value.name()
                + " has none; head a column with each position's whole worth 'market value'");
      }
    }
    List<Boolean> matches =
        known.stream().flatMap(row -> matchesPrice(value, row).stream()).toList();
    boolean explained = isConverted(value) || value.says(TODAY) || !value.says(VAGUE);
    if (!explained && !matches.isEmpty() && !matches.contains(true)) {
      throw source.fault(
          value.name()
              + " is not the quantity times the price; head it 'market value' if it gives each position's worth, or else delete it");
    }
  }

  private static boolean isZero(AmountColumn column, Row row) {
    return !column.has(row) || column.amount(row) == 0;
  }

  /**
   * A column that nothing rivals, percentages that sum to the whole, or a total beside one column
   * for each account.
   */
  private Optional<List<AmountColumn>> lastResort() {
    List<AmountColumn> rivals =
        columns.stream().filter(column -> column.field().mayGiveWorth()).toList();
    boolean alone =
        rivals.size() == 1
            && (rivals.get(0).field() == PositionField.PERCENT
                || (columns.size() == 1 && isNoCount(rivals.get(0))));
    if (alone) {
      return Optional.of(rivals);
    }
    List<AmountColumn> shares =
        called(PositionField.PERCENT).stream().filter(this::sumsToTheWhole).toList();
    if (shares.size() == 1) {
      return Optional.of(shares);
    }
    return rivals.stream()
        .filter(total -> total.says(TOTAL) && rivals.size() > 1)
        .filter(total -> known.stream().allMatch(row -> sumsTheOthers(total, rivals, row)))
        .findFirst()
        .map(List::of);
  }

  /** "Position" may count shares, but not in dollars. */
  private boolean isNoCount(AmountColumn column) {
    return column.field() == PositionField.UNKNOWN
        || (column.field() == PositionField.QUANTITY && !column.currencies(known).isEmpty());
  }

  private boolean sumsToTheWhole(AmountColumn column) {
    double sum = parts.stream().filter(column::has).mapToDouble(column::amount).sum();
    return SumRows.agree(1, sum) || SumRows.agree(100, sum);
  }

  private static boolean sumsTheOthers(AmountColumn total, List<AmountColumn> all, Row row) {
    return total.has(row)
        && SumRows.agree(
            2 * total.amount(row),
            all.stream().filter(one -> one.has(row)).mapToDouble(one -> one.amount(row)).sum());
  }

  private RuntimeException unclear() {
    if (columns.isEmpty()) {
      return source.fault("no column has numbers beside the names of the assets");
    }
    return source.fault(
        (called(PositionField.QUANTITY).isEmpty()
                ? ""
                : "a count of shares does not say what they are worth, and ")
            + "it is not clear that one of "
            + String.join(", ", columns.stream().map(AmountColumn::name).toList())
            + " gives each position's worth; head just one column 'value' or 'weight'");
  }

  private static double product(List<AmountColumn> factors, Row row) {
    return factors.stream().mapToDouble(column -> column.amount(row)).reduce(1, (a, b) -> a * b);
  }

  private static List<AmountColumn> prefer(List<AmountColumn> all, Predicate<AmountColumn> test) {
    List<AmountColumn> passing = all.stream().filter(test).toList();
    return passing.isEmpty() ? all : passing;
  }
}
