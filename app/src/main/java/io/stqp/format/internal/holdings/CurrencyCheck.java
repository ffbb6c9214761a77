package io.stqp.format.internal.holdings;

import static java.util.Objects.requireNonNull;

import io.stqp.format.internal.series.Headings;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.Row;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Checks that amounts of money are in one currency, by the table's weights and its prices. */
record CurrencyCheck(PositionTable table, WorthColumns worth, List<HeldRow> held) {
  private static final Set<String> HUNDREDTHS = Set.of("GBX", "ZAC", "ILA");

  void run() {
    List<AmountColumn> weights =
        worth.called(PositionField.WEIGHT).stream().filter(this::spansOneAccount).toList();
    Optional<AmountColumn> differing = weights.stream().filter(one -> !agree(one)).findFirst();
    if (!weights.isEmpty() && differing.isEmpty()) {
      return;
    }
    boolean converted = WorthColumns.isConverted(worth.main());
    List<Function<Row, String>> stated = currencyColumns();
    Optional<Function<Row, String>> mixed =
        stated.stream().filter(currency -> codes(currency).size() > 1).findFirst();
    if (mixed.isPresent() && !converted) {
      checkMixed(mixed.get(), differing.isPresent());
    } else if (differing.isPresent()) {
      warn("do not agree with " + differing.get().name());
    } else if (stated.isEmpty() && worth.main().says(WorthColumns.LOCAL)) {
      warn("may each be in a currency of their own");
    } else if (!converted
        && !worth.isProduct()
        && !worth.saysMarketValue()
        && !atPrice(false).isEmpty()
        && atPrice(true).isEmpty()) {
      warn("are not the quantities times the prices");
    }
  }

  /** Values that are the quantities times the local prices are local too. Others were converted. */
  private void checkMixed(Function<Row, String> currency, boolean againstWeights) {
    List<String> codes = codes(currency);
    String mixed = "the positions are in " + String.join(" and ", codes);
    if (againstWeights || worth.isProduct() || codes(currency, atPrice(true)).size() > 1) {
      throw table
          .source()
          .fault(
              mixed
                  + ", and "
                  + worth.name()
                  + " is not in one currency; give the values in one, and name it in their heading");
    }
    if (codes(currency, atPrice(false)).size() < codes.size() - 1) {
      table
          .source()
          .warn(
              mixed
                  + ", and the amounts under "
                  + worth.name()
                  + " were added as they stand; check that all are in one currency");
    }
  }

  private void warn(String doubt) {
    table
        .source()
        .warn(
            "the amounts under "
                + worth.name()
                + " were used, but "
                + doubt
                + "; check that they are today's values, all in one currency");
  }

  /** Returns the positions whose value is their quantity times their price, or is not. */
  private List<HeldRow> atPrice(boolean matching) {
    return held.stream()
        .filter(one -> worth.matchesPrice(one.row()).equals(Optional.of(matching)))
        .toList();
  }

  /** Returns the columns that give a row's currency: by a code, or by a sign beside its price. */
  private List<Function<Row, String>> currencyColumns() {
    List<Function<Row, String>> columns = new ArrayList<>();
    for (int index = 0; index < table.header().width(); index++) {
      int column = index;
      Function<Row, String> cell = row -> row.cell(column);
      if (column != table.nameColumn() && codes(cell).stream().allMatch(CurrencyCheck::isCode)) {
        columns.add(cell);
      }
    }
    worth.called(PositionField.PRICE).forEach(price -> columns.add(price::currency));
    return columns.stream().filter(column -> !codes(column).isEmpty()).toList();
  }

  private List<String> codes(Function<Row, String> currency) {
    return codes(currency, held);
  }

  private static List<String> codes(Function<Row, String> currency, List<HeldRow> rows) {
    return rows.stream()
        .map(HeldRow::row)
        .map(currency)
        .filter(code -> !Numbers.isAbsent(code))
        .distinct()
        .toList();
  }

  private static boolean isCode(String cell) {
    String code = cell.toUpperCase(Locale.ROOT);
    return Headings.isCurrency(code) || HUNDREDTHS.contains(code);
  }

  /** The weights of several accounts sum to several wholes, and say nothing of each other. */
  private boolean spansOneAccount(AmountColumn weights) {
    DoubleSummaryStatistics shares =
        weighted(weights).stream()
            .mapToDouble(one -> weights.amount(one.row()))
            .summaryStatistics();
    return shares.getCount() > 1
        && shares.getSum() < 1.5 * (shares.getMax() > 1 || shares.getSum() > 50 ? 100 : 1);
  }

  private boolean agree(AmountColumn weights) {
    Map<Integer, HeldRow> byLine = HeldRow.byLine(held);
    return weights.isInProportionTo(
        row -> requireNonNull(byLine.get(row.line())).amount(),
        weighted(weights).stream().map(HeldRow::row).toList());
  }

  private List<HeldRow> weighted(AmountColumn weights) {
    return held.stream().filter(one -> weights.has(one.row())).toList();
  }
}
