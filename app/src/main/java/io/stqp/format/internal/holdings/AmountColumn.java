package io.stqp.format.internal.holdings;

import io.stqp.format.internal.text.DecimalMark;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A column of numbers in a list of holdings. A currency's sign or code may stand by each. */
final class AmountColumn {
  private static final Pattern CURRENCY =
      Pattern.compile("(?<![A-Za-z])[A-Z]{3}(?![A-Za-z])|[A-Z]{0,2}\\p{Sc}|\\b(?:kr|zł|Kč|Fr)\\.?");

  private final Source source;
  private final int index;
  private final String heading;
  private final DecimalMark decimalMark;

  AmountColumn(Source source, int index, String heading, DecimalMark decimalMark) {
    this.source = source;
    this.index = index;
    this.heading = heading;
    this.decimalMark = decimalMark;
  }

  /** Tells whether a cell is a number, with or without a currency. */
  static boolean isAmount(Row row, int column) {
    return Numbers.isNumber(CURRENCY.matcher(row.cell(column)).replaceFirst("").strip());
  }

  PositionField field() {
    return PositionField.of(heading);
  }

  String heading() {
    return heading;
  }

  /** Returns what messages call it. */
  String name() {
    return heading.isEmpty() ? "column " + (index + 1) : Source.quote(heading);
  }

  boolean has(Row row) {
    return isAmount(row, index);
  }

  boolean isBlank(Row row) {
    return row.isEmpty(index);
  }

  boolean isPercent(Row row) {
    return has(row) && row.isPercent(index);
  }

  /** Returns the currencies that its cells show. */
  Set<String> currencies(List<Row> rows) {
    Set<String> found = new TreeSet<>();
    for (Row row : rows) {
      Matcher currency = CURRENCY.matcher(row.cell(index));
      if (has(row) && currency.find()) {
        found.add(currency.group());
      }
    }
    return found;
  }

  /** Lets the cells settle the decimal mark, which a currency's code hides. */
  void learn(List<Row> rows) {
    decimalMark.learn(rows.stream().filter(this::has).map(this::bare).toList());
  }

  /** Returns a cell's number, or refuses the cell. */
  double amount(Row row) {
    double amount = decimalMark.parse(bare(row), index);
    if (!Double.isFinite(amount)) {
      throw source.fault(row, index, "the amount is " + decimalMark.complaint(row.cell(index)));
    }
    return amount;
  }

  private Row bare(Row row) {
    Matcher currency = CURRENCY.matcher(row.cell(index));
    if (!has(row) || !currency.find()) {
      return row;
    }
    List<String> cells = new ArrayList<>(Collections.nCopies(index, ""));
    cells.add(currency.replaceFirst(""));
    return Row.of(row.line(), cells, null);
  }
}
