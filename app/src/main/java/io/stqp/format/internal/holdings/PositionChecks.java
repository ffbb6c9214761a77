package io.stqp.format.internal.holdings;

import io.stqp.format.internal.text.CashNames;
import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Refuses holdings whose other cells show that the amounts must not be added as they stand. */
final class PositionChecks {
  private static final Pattern SHORT =
      Pattern.compile("short(s|sales?|positions?|stocks?)?|s(ell|old)short|leerverkauf");
  private static final Pattern SIDE = Pattern.compile("side|direction|ls|longshort|bs|buysell");
  private static final Pattern SOLD = Pattern.compile("s|ss|sell|sold");

  /** Under these headings, "short" is a length of time. */
  private static final Pattern TERM =
      Pattern.compile("term|period|gain|tax|duration|maturity|horizon");

  private static final Pattern SHORT_COLUMN =
      Pattern.compile("^short(market|mkt|value|qty|quant|pos|$)");
  private static final Pattern STATUS = Pattern.compile("^(position)?status$");
  private static final Pattern CLOSED =
      Pattern.compile("closed|sold|exited|cancell?ed|watch(list|ing)");
  private static final Pattern ACTION =
      Pattern.compile("^action$|^(trans\\w*|activity|order)?type$|^trans|^activity$");
  private static final Pattern TRADE =
      Pattern.compile("(market|limit|you)?(buy|bought|sell|sold)|(ver)?kauf");
  private static final Pattern IDENTIFIER = Pattern.compile("^(isin|cusip|sedol|wkn)$");

  /** Prices of one security in two accounts may be from different hours. */
  private static final double PRICE_SLACK = 0.05;

  private final PositionTable table;
  private final Source source;
  private final Row header;
  private final WorthColumns worth;
  private final List<HeldRow> held;

  PositionChecks(PositionTable table, WorthColumns worth, List<HeldRow> held) {
    this.table = table;
    this.source = table.source();
    this.header = table.header();
    this.worth = worth;
    this.held = held;
  }

  void run() {
    requireNoTrades();
    requireLong();
    requireOpen();
    requireFittingTitles();
    new PositionDates(table, held).requireOneDay();
    requireOneSecurityPerName();
  }

  /**
   * An analyst's advice to buy or sell has no date, includes "Hold", or stands beside weights or
   * market values.
   */
  private void requireNoTrades() {
    if (worth.saysMarketValue() || !worth.called(PositionField.WEIGHT).isEmpty()) {
      return;
    }
    for (int column : table.columnsHeaded(ACTION)) {
      for (HeldRow one : advises(column) ? List.<HeldRow>of() : held) {
        if (TRADE.matcher(Labels.fold(one.cell(column))).matches()
            && one.row().cells(0, one.row().width()).stream().anyMatch(PositionDates::isDate)) {
          throw source.fault(
              one.row(),
              column,
              "this is a list of trades, which does not say what is held today; export the positions");
        }
      }
    }
  }

  private boolean advises(int column) {
    return held.stream().anyMatch(one -> one.cell(column).equalsIgnoreCase("hold"));
  }

  /** Refuses a position that a word, a column or its count of shares marks as short. */
  private void requireLong() {
    for (HeldRow one : held) {
      Row row = one.row();
      for (int column = 0; column < row.width(); column++) {
        if (column != table.nameColumn()
            && saysShort(row.cell(column), header.cell(column))
            && !advises(column)) {
          throw shortPosition(one);
        }
      }
      for (AmountColumn column : worth.all()) {
        boolean count = column.field() == PositionField.QUANTITY && !CashNames.isCash(one.name());
        boolean shorts = column.says(SHORT_COLUMN) && column.field() != PositionField.PERCENT;
        if (column.has(row)
            && (shorts ? column.amount(row) != 0 : count && column.amount(row) < 0)) {
          throw shortPosition(one);
        }
      }
    }
  }

  private static boolean saysShort(String cell, String heading) {
    String word = Labels.fold(cell);
    String above = Labels.fold(heading);
    return (SHORT.matcher(word).matches() && !TERM.matcher(above).find())
        || (SOLD.matcher(word).matches() && SIDE.matcher(above).matches());
  }

  private RuntimeException shortPosition(HeldRow one) {
    return refusal(one, " is a short position, but holdings are long only; leave it out");
  }

  private void requireOpen() {
    for (int column : table.columnsHeaded(STATUS)) {
      for (HeldRow one : held) {
        if (one.amount() != 0 && CLOSED.matcher(Labels.fold(one.cell(column))).matches()) {
          throw notHeld(one, one.cell(column));
        }
      }
    }
  }

  private RuntimeException notHeld(HeldRow one, String mark) {
    return refusal(one, " is listed as " + Source.quote(mark) + "; keep only what is held today");
  }

  /** Titles may mark a section as short, or as not held. */
  private void requireFittingTitles() {
    Map<Integer, HeldRow> byLine = HeldRow.byLine(held);
    List<Row> titles = new ArrayList<>();
    for (Row row : table.allRows()) {
      HeldRow one = byLine.get(row.line());
      if (one != null) {
        titles.forEach(title -> requireFitting(title, one));
      }
      if (one != null || AmountColumn.anyAmount(row)) {
        titles.clear();
      } else if (!table.namesAnAsset(row)) {
        titles.add(row);
      }
    }
  }

  private void requireFitting(Row title, HeldRow first) {
    if (SHORT.matcher(PositionTable.letters(title)).matches()) {
      throw shortPosition(first);
    }
    // Under the same header, "Dividends" is a group of shares.
    if (PositionTable.titlesActivity(title) && !PositionTable.letters(title).equals("dividends")) {
      throw notHeld(first, String.join(" ", title.cells(0, title.width())).strip());
    }
  }

  /**
   * Lots of one asset share its codes and today's price. T is one company in New York, and another
   * in Toronto.
   */
  private void requireOneSecurityPerName() {
    List<Integer> codes = table.columnsHeaded(IDENTIFIER);
    Map<String, HeldRow> firsts = new HashMap<>();
    for (HeldRow one : held) {
      HeldRow first = one.entry().asset() ? firsts.putIfAbsent(one.name(), one) : null;
      if (first == null) {
        continue;
      }
      String than = " than in line " + first.row().line();
      for (int column : codes) {
        if (!Numbers.isAbsent(one.cell(column))
            && !Numbers.isAbsent(first.cell(column))
            && !one.cell(column).equals(first.cell(column))) {
          throw refusal(
              one,
              " has another "
                  + header.cell(column)
                  + than
                  + "; rename the one that is not the asset");
        }
      }
      AmountColumn price = worth.main();
      if (worth.isProduct()
          && price.has(one.row())
          && price.has(first.row())
          && Math.abs(price.amount(one.row()) / price.amount(first.row()) - 1) > PRICE_SLACK) {
        throw refusal(
            one,
            " has another "
                + price.name()
                + than
                + ", so that is not today's price; give the values");
      }
    }
  }

  private RuntimeException refusal(HeldRow one, String cause) {
    return source.fault(one.row().line(), Source.quote(one.name()) + cause);
  }
}
