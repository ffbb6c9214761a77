package io.stqp.format.internal.holdings;

import io.stqp.format.internal.text.CashNames;
import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.Row;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Says what a row holds, which its symbol alone may not: an option stands under the ticker of its
 * share, a money market fund under its own, and a further lot under none.
 */
final class PositionNames {
  private static final Pattern TICKER = Pattern.compile("[A-Z][A-Z./ -]{0,5}|[a-z][a-z./-]{0,5}");
  private static final Pattern KIND =
      Pattern.compile("type|class|(asset|sec\\w*)category|instrument|^right$|putcall|callput");
  private static final Pattern OPTION =
      Pattern.compile("(equity|stock)?(options?|opt|calls?|puts?|warrants?)(options?)?");
  private static final Pattern FUTURE = Pattern.compile("futures?|fut");
  private static final Pattern STRIKE = Pattern.compile("strike|^(option|contract|last\\w*)?expir");
  private static final Pattern MULTIPLIER = Pattern.compile("^mult(iplier)?$|contractsize");
  private static final Pattern MATURITY = Pattern.compile("maturity|falligkeit");
  private static final Pattern FUND = Pattern.compile("(?i)\\b(etf|etn|fund)s?\\b");
  private static final Pattern NO_ACCOUNT = Pattern.compile("^(?!.*(account|acct|portfolio))");
  private static final Pattern DESCRIPTION =
      Pattern.compile("^(description|(security|investment)?name)$");

  /** "Covered Call ETF" describes none. */
  private static final Pattern OPTION_TEXT =
      Pattern.compile("\\d{6}[CP]\\d|\\d.* [\\d.]+ [CP]$|(?i:^(call|put) .*\\d|\\d (call|put)$)");

  /** An option, or a bond's coupon and year. */
  private static final Pattern CONTRACT =
      Pattern.compile(OPTION_TEXT.pattern() + "|\\d ?%.*\\d\\d");

  /** The name of a position, and whether it is that of an asset. */
  record Name(String text, boolean asset) {}

  private final PositionTable table;
  private final List<Integer> kinds;
  private final List<Integer> strikes;
  private final List<Integer> maturities;
  private final List<Integer> lotDates;
  private final List<Integer> multipliers;
  private final List<Integer> ofTheSecurity;
  private final List<Integer> descriptions;

  PositionNames(PositionTable table) {
    this.table = table;
    this.kinds = table.columnsHeaded(KIND);
    this.strikes = table.columnsHeaded(STRIKE);
    this.maturities = table.columnsHeaded(MATURITY);
    this.lotDates = table.columnsHeaded(PositionDates.OWN_DATE_HEADING);
    this.multipliers = table.columnsHeaded(MULTIPLIER);
    this.ofTheSecurity = table.columnsHeaded(NO_ACCOUNT);
    this.descriptions = table.columnsHeaded(DESCRIPTION);
  }

  /**
   * Returns a row's name.
   *
   * @param above the name of the position above it, which a row with a date for a name continues
   */
  Name of(Row row, Optional<Name> above) {
    boolean asset = table.namesAnAsset(row);
    String symbol = row.cell(table.nameColumn());
    if (asset) {
      return contractOn(row)
          .filter(kind -> TICKER.matcher(symbol).matches())
          .map(kind -> new Name(kind + symbol, false))
          .orElse(new Name(symbol, true));
    }
    String name = Numbers.isAbsent(symbol) ? description(row) : symbol;
    if (above.isPresent() && isFurtherLot(row, name)) {
      return above.get();
    }
    if (!SumRows.saysTotal(name) && SumRows.saysTotal(row.cell(0))) {
      return new Name(row.cell(0), false);
    }
    boolean sweep =
        !Numbers.isAbsent(symbol)
            && !SumRows.mayBeTotal(name)
            && !CashNames.isCash(name)
            && isSweep(row);
    return new Name(sweep ? name + " (money market)" : name, false);
  }

  /** A date with just one amount may as well head a total. */
  private boolean isFurtherLot(Row row, String name) {
    return PositionDates.isDate(name)
        && (name.equals(row.cell(table.nameColumn()))
            ? IntStream.range(0, row.width())
                    .filter(column -> AmountColumn.isAmount(row, column))
                    .count()
                > 1
            : lotDates.stream().map(row::cell).anyMatch(name::equals));
  }

  /** Tells whether a row's price is for one of 100 shares, or in percent of a face value. */
  boolean isContract(Row row, Name name) {
    boolean multiplied =
        multipliers.stream()
            .anyMatch(
                column ->
                    AmountColumn.isAmount(row, column) && !row.cell(column).matches("1([.,]0*)?"));
    return multiplied
        || (!name.asset()
            && (contractOn(row).isPresent()
                || IntStream.range(0, row.width())
                    .anyMatch(
                        column ->
                            AmountColumn.isText(row, column)
                                && CONTRACT.matcher(row.cell(column)).find())));
  }

  /** The class "Bond" is not enough, since a fund of bonds has it too. */
  private Optional<String> contractOn(Row row) {
    if (isKind(row, OPTION)
        || descriptions.stream().map(row::cell).anyMatch(OPTION_TEXT.asPredicate())
        || strikes.stream().anyMatch(column -> row.cell(column).matches(".*[1-9].*"))) {
      return Optional.of("option on ");
    }
    if (isKind(row, FUTURE)) {
      return Optional.of("future on ");
    }
    return maturities.stream().anyMatch(column -> PositionDates.isDate(row.cell(column)))
            && row.cells(0, row.width()).stream().noneMatch(FUND.asPredicate())
        ? Optional.of("bond of ")
        : Optional.empty();
  }

  private boolean isKind(Row row, Pattern kind) {
    return kinds.stream()
        .map(row::cell)
        .filter(cell -> !cell.equals(row.cell(table.nameColumn())))
        .anyMatch(cell -> kind.matcher(Labels.fold(cell)).matches());
  }

  /** "Cash" under another heading than the description may be the kind of the account. */
  private boolean isSweep(Row row) {
    return ofTheSecurity.stream().map(row::cell).anyMatch(CashNames::isMoneyMarket)
        || descriptions.stream()
            .map(row::cell)
            .anyMatch(text -> CashNames.isCash(text) || text.matches("(?i)held in \\w*cash"));
  }

  /** Cash often has no symbol. A code such as an ISIN says less than words do. */
  private String description(Row row) {
    return IntStream.range(0, row.width())
        .filter(column -> AmountColumn.isText(row, column))
        .boxed()
        .min(
            Comparator.comparing((Integer column) -> !descriptions.contains(column))
                .thenComparingInt(column -> Math.abs(column - table.nameColumn())))
        .map(row::cell)
        .orElse("line " + row.line());
  }
}
