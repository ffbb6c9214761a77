package io.stqp.format.internal.holdings;

import io.stqp.format.internal.series.Headings;
import io.stqp.format.internal.text.DecimalMark;
import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A column of numbers in a list of holdings. A currency's sign or code may stand by each. */
final class AmountColumn {
  private static final Pattern CURRENCY =
      Pattern.compile("(?<![A-Za-z])[A-Z]{3}(?![A-Za-z])|[A-Z]{0,2}\\p{Sc}|\\b(?:kr|zł|Kč|Fr)\\.?");

  private static final Set<String> UNOFFICIAL_CODES = Set.of("RMB", "CNH", "GBX");

  /** A share of the whole by which two statements of one amount may differ through rounding. */
  private static final double ROUNDING = 0.01;

  /** Units that a heading may state. Without one, the last applies. */
  private enum Unit {
    THOUSANDS(1e3, "(?<![\\d,.])1?000s?|k", "thousands|tsd|teur|kusd|keur"),
    MILLIONS(1e6, "m|mm|mn", "millions?|mio|mln"),
    PENCE(1e-2, "p|cents", "pence|gbx|(?-i:GBp)"),
    BASIS_POINTS(1e-4, "bp", "bps|basis points"),
    ONES(1, "", ".*");

    private final double size;
    private final Pattern words;

    /**
     * A sign counts only where a unit stands: 401(k), Russell 1000 and (M&G) have none.
     *
     * @param signs count in brackets of their own, or beside a currency, "in", "x" or an apostrophe
     * @param words count anywhere
     */
    Unit(double size, String signs, String words) {
      String money = "(\\p{Sc}|\\b(usd|eur|gbp|chf|jpy|cad|aud)) ?";
      String before = "((?<!\\d|\\d )[(\\[]|" + money + "|\\b(in|x) ?|['’](?=0)|\\b(?=000))";
      String after = "\\.? ?(" + money + ")?([)\\]]|$)";
      this.size = size;
      this.words =
          Pattern.compile(
              before + "(" + signs + ")" + after + "|(?<![a-z])(" + words + ")(?![a-z])",
              Pattern.CASE_INSENSITIVE);
    }
  }

  private final Source source;
  private final int index;
  private final String heading;
  private final DecimalMark decimalMark;
  private final PositionField field;
  private final Unit unit;

  AmountColumn(Source source, int index, String heading, DecimalMark decimalMark) {
    this(source, index, heading, decimalMark, PositionField.of(heading));
  }

  private AmountColumn(
      Source source, int index, String heading, DecimalMark decimalMark, PositionField field) {
    this.source = source;
    this.index = index;
    this.heading = heading;
    this.decimalMark = decimalMark;
    this.field = field;
    this.unit =
        Arrays.stream(Unit.values())
            .filter(one -> one.words.matcher(heading).find())
            .findFirst()
            .orElseThrow();
  }

  /** Tells whether any cell of a row is an amount. */
  static boolean anyAmount(Row row) {
    return IntStream.range(0, row.width()).anyMatch(column -> isAmount(row, column));
  }

  /** Tells whether a cell is text, and no amount. */
  static boolean isText(Row row, int column) {
    return Numbers.isWord(row.cell(column)) && !isAmount(row, column);
  }

  /** Tells whether a cell is a number, with or without a currency. */
  static boolean isAmount(Row row, int column) {
    return Numbers.isNumber(row.cell(column).replace(currency(row.cell(column)), "").strip());
  }

  /** Returns the currency in a cell, or "". Of three capitals, SHS and BTC are none. */
  private static String currency(String cell) {
    Matcher found = CURRENCY.matcher(cell);
    String sign = found.find() ? found.group() : "";
    boolean code = sign.length() == 3 && sign.chars().allMatch(Character::isUpperCase);
    return !code || UNOFFICIAL_CODES.contains(sign) || Headings.isCurrency(sign) ? sign : "";
  }

  PositionField field() {
    return field;
  }

  /** Returns this column as {@link PositionField#unqualified} sees it. */
  AmountColumn unqualified() {
    return new AmountColumn(
        source, index, heading, decimalMark, PositionField.unqualified(heading));
  }

  /** Tells whether a part of the heading, as {@link Labels#fold} gives it, matches. */
  boolean says(Pattern words) {
    return words.matcher(Labels.fold(heading)).find();
  }

  /** Tells whether the heading has a currency's sign or code. */
  boolean namesCurrency() {
    return heading.chars().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL)
        || Arrays.stream(heading.split("[^A-Za-z]+", -1)).anyMatch(Headings::isCurrency);
  }

  String heading() {
    return heading;
  }

  /** Returns what messages call it. */
  String name() {
    return heading.isEmpty() ? "column " + (index + 1) : Source.quote(heading);
  }

  /** Tells whether a row has a number here. */
  boolean has(Row row) {
    return isAmount(row, index);
  }

  boolean isBlank(Row row) {
    return row.isEmpty(index);
  }

  /** Tells whether a row's number is written with two decimals, as money is. */
  boolean showsCents(Row row) {
    return row.cell(index).matches(".*\\d[.,]\\d\\d");
  }

  boolean isPercent(Row row) {
    return has(row) && row.isPercent(index);
  }

  /** Returns the currencies that its cells show. */
  Set<String> currencies(List<Row> rows) {
    Set<String> found = new TreeSet<>();
    for (Row row : rows) {
      found.add(currency(row));
    }
    found.remove("");
    return found;
  }

  /** Returns the currency that a row's amount shows, or "". */
  String currency(Row row) {
    return has(row) ? currency(row.cell(index)) : "";
  }

  /** Lets the cells settle the decimal mark, which a currency's code hides. */
  void learn(List<Row> rows) {
    decimalMark.learn(rows.stream().filter(this::has).map(this::bare).toList());
  }

  /** Returns a cell's number times the heading's unit, or refuses the cell. */
  double amount(Row row) {
    double amount = decimalMark.parse(bare(row), index);
    if (!Double.isFinite(amount)) {
      throw source.fault(row, index, "the amount is " + decimalMark.complaint(row.cell(index)));
    }
    return amount * unit.size;
  }

  /**
   * Tells whether each of some rows has the same share of their sum here and by another measure.
   */
  boolean isInProportionTo(ToDoubleFunction<Row> other, List<Row> rows) {
    double sum = rows.stream().mapToDouble(this::amount).sum();
    double otherSum = rows.stream().mapToDouble(other).sum();
    return rows.stream()
        .noneMatch(
            row -> Math.abs(amount(row) / sum - other.applyAsDouble(row) / otherSum) > ROUNDING);
  }

  /** Returns the row without its amount's currency, unless that tells the decimal mark. */
  private Row bare(Row row) {
    String currency = currency(row);
    if (currency.isEmpty() || DecimalMark.isDollarsOrPounds(row.cell(index))) {
      return row;
    }
    List<String> cells = new ArrayList<>(Collections.nCopies(index, ""));
    cells.add(row.cell(index).replace(currency, ""));
    return Row.of(row.line(), cells, null);
  }
}
