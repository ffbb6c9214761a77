package io.stqp.format.internal.holdings;

import io.stqp.format.Positions;
import io.stqp.format.internal.holdings.PositionNames.Name;
import io.stqp.format.internal.text.CashNames;
import io.stqp.format.internal.text.DecimalMark;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads holdings with a row for each position, and checks its reading against the table's sums. */
final class PositionRows {
  /** These say that whole numbers are no counts. */
  private static final Pattern MONEY =
      Pattern.compile(
          "^(total|sum|current)$|dollar|euro|money|capital|exposure|notional|invest|value");

  private final PositionTable table;
  private final Source source;
  private final WorthColumns worth;
  private final AmountColumn main;
  private final PositionNames names;
  private final List<Row> rows;

  PositionRows(PositionTable table, DecimalMark decimalMark) {
    this.table = table;
    this.source = table.source();
    this.worth = new WorthColumns(table, decimalMark);
    this.main = worth.main();
    this.names = new PositionNames(table);
    this.rows = table.rowsWith(worth.factors());
  }

  Positions read() {
    Set<String> currencies = main.currencies(rows);
    if (currencies.size() > 1) {
      throw source.fault(
          main.name()
              + " mixes "
              + String.join(" and ", currencies)
              + "; give all in one currency");
    }
    List<HeldRow> all = withAmounts();
    List<HeldRow> once =
        SumRows.needsEveryRow(entries(all), source) ? all : LotSummaries.without(all, source);
    List<SumRows.Entry> positions = SumRows.positions(entries(once), source);
    Set<SumRows.Entry> kept = new HashSet<>(positions);
    List<HeldRow> held = once.stream().filter(one -> kept.contains(one.entry())).toList();
    new PositionChecks(table, worth, held).run();
    if (!SumRows.isConfirmed(entries(once), positions, source)) {
      LotSummaries.requireListedOnce(held, source);
    }
    long inPercent = held.stream().map(HeldRow::row).filter(main::isPercent).count();
    if (inPercent > 0 && inPercent < held.size()) {
      throw source.fault(
          main.name() + " has cells in percent and cells without a unit; give all the same one");
    }
    boolean weights = givesWeights() || inPercent > 0;
    if (!weights) {
      new CurrencyCheck(table, worth, held).run();
    }
    if (main.field() == PositionField.UNKNOWN && !weights && currencies.isEmpty()) {
      warnOfCounts(held);
    }
    boolean money =
        worth.isProduct()
            || !currencies.isEmpty()
            || main.namesCurrency()
            || (main.field() == PositionField.VALUE && worth.all().size() > 1);
    return new Positions(
        held.stream().map(HeldRow::name).toList(),
        held.stream().map(HeldRow::amount).toList(),
        weights
            ? Positions.Measure.WEIGHTS
            : money ? Positions.Measure.MONEY : Positions.Measure.UNKNOWN,
        worth.all().size() > 1 ? worth.name() : "",
        SumRows.leftOut(entries(all), positions));
  }

  private void warnOfCounts(List<HeldRow> held) {
    double sum = held.stream().mapToDouble(HeldRow::amount).sum();
    if (worth.all().size() == 1
        && Numbers.isWord(main.heading())
        && !main.says(MONEY)
        && !main.namesCurrency()
        && held.stream().allMatch(one -> one.amount() == Math.rint(one.amount()))
        && sum != 1
        && sum != 100) {
      source.warn(
          "the whole numbers under "
              + main.name()
              + " are taken as money; if they count shares, give the values instead");
    }
  }

  private boolean givesWeights() {
    return main.field() == PositionField.WEIGHT || main.field() == PositionField.PERCENT;
  }

  private static List<SumRows.Entry> entries(List<HeldRow> rows) {
    return rows.stream().map(HeldRow::entry).toList();
  }

  /** Returns the rows that have an amount, and warns of others that may be meant as positions. */
  private List<HeldRow> withAmounts() {
    List<HeldRow> found = new ArrayList<>();
    Optional<Name> above = Optional.empty();
    for (Row row : rows) {
      Name name = names.of(row, above);
      OptionalDouble amount = amount(row, name);
      if (amount.isPresent() && !table.namesAnAsset(row) && sums(amount.getAsDouble(), found)) {
        // A total may be labelled with its date, as a further lot is.
        name = names.of(row, Optional.empty());
      }
      if (amount.isPresent()) {
        SumRows.Entry entry =
            new SumRows.Entry(
                row.line(), table.nameColumn(), name.text(), amount.getAsDouble(), name.asset());
        found.add(new HeldRow(row, entry));
      }
      above = amount.isPresent() || name.asset() ? Optional.of(name) : above;
    }
    return found;
  }

  private static boolean sums(double amount, List<HeldRow> rows) {
    return SumRows.agree(amount, rows.stream().mapToDouble(HeldRow::amount).sum())
        && rows.stream().map(HeldRow::name).distinct().count() > 1;
  }

  private OptionalDouble amount(Row row, Name name) {
    String where = Source.quote(name.text()) + " in line " + row.line();
    if (name.asset() && worth.factors().stream().anyMatch(column -> column.isBlank(row))) {
      if (hasShares(row)) {
        throw source.fault(
            row.line(),
            Source.quote(name.text()) + " has a quantity, but nothing under " + main.name());
      }
      source.warn(where + " has no amount, and counts as not held");
      return OptionalDouble.empty();
    }
    if (name.asset() || worth.factors().stream().allMatch(column -> column.has(row))) {
      if (worth.isProduct() && names.isContract(row, name)) {
        throw source.fault(
            row.line(),
            Source.quote(name.text())
                + " is an option, a future or a bond, which is not worth "
                + worth.name()
                + "; add a column of values, or leave it out");
      }
      return OptionalDouble.of(worth.amount(row));
    }
    OptionalDouble cash = unpricedCash(row, name);
    if (cash.isEmpty() && !SumRows.saysTotal(name.text()) && looksLikeAPosition(row)) {
      source.warn("left out " + where + ", which has no amount under " + main.name());
    }
    return cash;
  }

  private boolean hasShares(Row row) {
    return worth.called(PositionField.QUANTITY).stream()
        .anyMatch(count -> count.has(row) && count.amount(row) != 0);
  }

  /** Cash has no price, so among quantities and prices its one number is its worth. */
  private OptionalDouble unpricedCash(Row row, Name name) {
    List<AmountColumn> filled = worth.all().stream().filter(column -> column.has(row)).toList();
    return worth.isProduct()
            && CashNames.isCash(name.text())
            && filled.size() == 1
            && filled.get(0).field().mayGiveWorth()
            && !filled.get(0).isPercent(row)
        ? OptionalDouble.of(filled.get(0).amount(row))
        : OptionalDouble.empty();
  }

  /** A note is none. */
  private boolean looksLikeAPosition(Row row) {
    return row.width() > 1
        && (worth.all().stream().anyMatch(column -> column.has(row))
            || (row.width() == table.header().width()
                && !Numbers.isAbsent(row.cell(table.nameColumn()))));
  }
}
