package io.stqp.format.internal.holdings;

import io.stqp.format.internal.text.CashNames;
import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Source;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Tells the totals in a list of holdings from its positions, by their words and by their sums. Real
 * amounts may happen to be sums too, so each guess is checked against the whole, if that is known.
 */
final class SumRows {
  private static final Pattern ONLY_TOTAL =
      Pattern.compile(
          "(grand|sub|account|portfolio|net)?(totals?|sum|summe|gesamt|totale|totaal|totalt)"
              + "(value|marketvalue|wert|summe|portfolio|account|assets|holdings)?|合计|合計"
              + "|(total)?(netliq(uidation|uidating)?|netassets?|networth)(value)?"
              + "|(total|net)?(account|portfolio)value|depotwert");
  private static final Pattern SOME_TOTAL =
      Pattern.compile(
          "total|^sum|summe|gesamt|^line\\d+$"
              + "|^(nav|nlv|equity|equities|stocks|etfs|bonds|securities|portfolio|aktien)$");

  /** Figures of an account that are neither held nor a sum of what is. */
  private static final Pattern MEMO =
      Pattern.compile(
          "buyingpower|purchasingpower|withdraw|excessliquidity|(initial|maintenance)margin"
              + "|reali[sz]ed|^numberof|^(carried|brought)forward$|^ubertrag$"
              + "|^(account|acct|client|portfolio|depot)(number|no|nr|id|nummer)$"
              + "|^(account|id|asof|asofdate|date|year|month|page|count|positions)$"
              + "|^(total|net|todays|days?|ytd|est|estimated)*(annualincome|cost(basis)?|change"
              + "|gains?(loss)?|profit(loss)?|pl|pnl|return|invested)(total)?$");

  private static final Pattern TICKER = Pattern.compile("[A-Z0-9.:^-]{1,12}");

  /** A share of a sum by which it may differ from its parts through rounding. */
  private static final double ROUNDING = 1e-3;

  /** An amount with more significant digits is no sum of others by chance. */
  private static final int ROUND_DIGITS = 4;

  /** A name with an amount, and whether it is known to be that of an asset. */
  record Entry(int line, int column, String name, double amount, boolean asset) {}

  /** Which rows a reading takes for totals if they are sums. Each includes those before it. */
  private enum Suspicion {
    /** Those with a name such as "Total bonds", which may also be a fund's. */
    WORDED,
    /** Sums of several rows, except round amounts of cash or under a ticker. */
    SUMS,
    /** Those that repeat a single row, as the total of a section of one does. */
    REPEATS,
    /** All but round amounts of cash. */
    TICKERS
  }

  private final List<Entry> candidates = new ArrayList<>();
  private final List<Entry> stated = new ArrayList<>();
  private final Source source;

  private SumRows(List<Entry> entries, Source source) {
    this.source = source;
    for (Entry entry : entries) {
      if (!entry.asset() && saysTotal(entry.name())) {
        stated.add(entry);
      } else if (!isMemo(entry)) {
        candidates.add(entry);
      }
    }
  }

  /** COST, PL and YEAR are tickers. */
  private static boolean isMemo(Entry entry) {
    return !entry.asset()
        && !entry.name().matches("[A-Z]{1,4}|(?!id|date|year|page)[a-z]{1,4}")
        && MEMO.matcher(Labels.fold(entry.name())).find();
  }

  /** Tells whether a name says no more than that its row is a total. */
  static boolean saysTotal(String name) {
    return ONLY_TOTAL.matcher(Labels.fold(name)).matches();
  }

  /** Tells whether a name, such as "Total bonds", may be a total's or a fund's. */
  static boolean mayBeTotal(String name) {
    return SOME_TOTAL.matcher(Labels.fold(name)).find();
  }

  /**
   * Tells whether a stated total, the sum of several, or a sum of 1 or 100 confirms the positions.
   */
  static boolean isConfirmed(List<Entry> entries, List<Entry> positions, Source source) {
    SumRows rows = new SumRows(entries, source);
    return rows.isWhole(sum(positions), Suspicion.WORDED);
  }

  /** Tells whether all rows together make the one stated total, or without any, 1 or 100. */
  static boolean needsEveryRow(List<Entry> entries, Source source) {
    SumRows rows = new SumRows(entries, source);
    return rows.stated.size() <= 1 && rows.isWhole(sum(rows.candidates), Suspicion.WORDED);
  }

  /** Returns the entries that are positions, and warns of each guess that nothing confirms. */
  static List<Entry> positions(List<Entry> entries, Source source) {
    return new SumRows(entries, source).choose();
  }

  /** Returns the names of the entries that are not among the positions. */
  static List<String> leftOut(List<Entry> entries, List<Entry> positions) {
    return without(entries, positions).stream().map(Entry::name).distinct().toList();
  }

  private List<Entry> choose() {
    if (!stated.isEmpty() && isWhole(sum(candidates), Suspicion.WORDED)) {
      return candidates;
    }
    for (Suspicion suspicion : Suspicion.values()) {
      List<Entry> kept = read(suspicion);
      if (isWhole(sum(kept), suspicion)) {
        return kept;
      }
    }
    List<Entry> sums = read(Suspicion.SUMS);
    boolean sections =
        without(candidates, sums).stream().anyMatch(one -> one.amount() < 0.99 * sum(sums));
    List<Entry> kept = sections ? read(Suspicion.REPEATS) : sums;
    warn(
        "left out %s as the sum of other rows; to keep a position, add a row 'Total' with the sum of all",
        without(candidates, kept));
    warn(
        "kept as held, though other rows sum to as much: %s; delete any row that is a total",
        kept.stream().filter(one -> isDoubtful(one, kept)).toList());
    checkStatedTotals(sum(kept));
    return kept;
  }

  /**
   * The whole is a stated total, or their sum; or 1 or 100, which excuses rows but convicts none.
   */
  private boolean isWhole(double sum, Suspicion suspicion) {
    if (stated.isEmpty()) {
      return suspicion == Suspicion.WORDED && (agree(1, sum) || agree(100, sum));
    }
    return agree(sum(stated), sum)
        || stated.stream()
            .anyMatch(
                one -> !Labels.fold(one.name()).startsWith("sub") && agree(one.amount(), sum));
  }

  /** Totals stand below their parts or above them, and may be nested. */
  private List<Entry> read(Suspicion suspicion) {
    List<Entry> kept = candidates;
    int before;
    do {
      before = kept.size();
      kept = reversedWithoutSums(reversedWithoutSums(kept, suspicion), suspicion);
      double all = sum(kept);
      int others = kept.size() - 1;
      Optional<Entry> whole =
          kept.stream()
              .filter(one -> others >= fewestParts(one, suspicion))
              .filter(one -> agree(one.amount(), all - one.amount()))
              .findFirst();
      whole.ifPresent(kept::remove);
    } while (kept.size() < before);
    return kept;
  }

  private static List<Entry> reversedWithoutSums(List<Entry> entries, Suspicion suspicion) {
    List<Entry> kept = new ArrayList<>();
    Set<Integer> sectionStarts = new HashSet<>(Set.of(0));
    for (Entry entry : entries) {
      int parts = entry.asset() ? 0 : parts(entry, kept);
      int first = kept.size() - parts;
      // A run that starts amid securities is no section, and a round sum of it is likely chance.
      boolean byChance =
          suspicion != Suspicion.TICKERS
              && !isWorded(entry)
              && isRound(entry)
              && !sectionStarts.contains(first)
              && isSecurity(kept.get(first - 1));
      if (byChance || parts < fewestParts(entry, suspicion)) {
        kept.add(entry);
      } else {
        sectionStarts.add(kept.size());
      }
    }
    Collections.reverse(kept);
    return kept;
  }

  /** Returns how many rows an entry must be the sum of, to count as their total. */
  private static int fewestParts(Entry entry, Suspicion suspicion) {
    int never = Integer.MAX_VALUE;
    if (entry.asset() || !(entry.amount() > 0) || Double.isInfinite(entry.amount())) {
      return never;
    }
    if (isWorded(entry)) {
      return 1;
    }
    if (suspicion == Suspicion.WORDED) {
      return never;
    }
    if (!looksHeld(entry)) {
      return suspicion == Suspicion.SUMS ? 2 : 1;
    }
    if (suspicion == Suspicion.TICKERS && !CashNames.isCash(entry.name())) {
      return 1;
    }
    return isRound(entry) ? never : 2;
  }

  private static boolean isRound(Entry entry) {
    return Double.isFinite(entry.amount())
        && BigDecimal.valueOf(entry.amount())
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .precision()
            <= ROUND_DIGITS;
  }

  private static boolean isSecurity(Entry entry) {
    return entry.asset() || (looksHeld(entry) && !CashNames.isCash(entry.name()));
  }

  /**
   * Returns how many of the last rows sum to an entry, or 0. Without a word, it takes each digit.
   */
  private static int parts(Entry entry, List<Entry> rows) {
    double amount = entry.amount();
    double lastDigit = amount == Math.rint(amount) ? 1 : 0.01;
    boolean worded = isWorded(entry);
    double sum = 0;
    for (int count = 1; count <= rows.size() && sum < amount; count++) {
      sum += rows.get(rows.size() - count).amount();
      if (agree(amount, sum) && (worded || Math.abs(amount - sum) <= lastDigit * count / 2)) {
        return count;
      }
    }
    return 0;
  }

  /** Equal amounts under two tickers are too common to mention. */
  private static boolean isDoubtful(Entry entry, List<Entry> kept) {
    if (entry.asset() || !(entry.amount() > 0)) {
      return false;
    }
    int place = kept.indexOf(entry);
    List<Entry> below = new ArrayList<>(kept.subList(place + 1, kept.size()));
    Collections.reverse(below);
    int parts = Math.max(parts(entry, kept.subList(0, place)), parts(entry, below));
    return parts >= (looksHeld(entry) ? 2 : 1) || agree(2 * entry.amount(), sum(kept));
  }

  private static boolean isWorded(Entry entry) {
    return mayBeTotal(entry.name());
  }

  private static boolean looksHeld(Entry entry) {
    return (TICKER.matcher(entry.name()).matches() && !PositionDates.isDate(entry.name()))
        || CashNames.isCash(entry.name());
  }

  private void warn(String message, List<Entry> entries) {
    if (!entries.isEmpty()) {
      String names =
          entries.stream().map(one -> Source.quote(one.name())).collect(Collectors.joining(", "));
      source.warn(message.replace("%s", names));
    }
  }

  private void checkStatedTotals(double sum) {
    if (!stated.isEmpty()
        && !agree(sum(stated), sum)
        && stated.stream().noneMatch(total -> agree(total.amount(), sum))) {
      source.warn(
          String.format(
              Locale.ROOT,
              "the positions that were read sum to %,.2f, which is not the total in line %d",
              sum,
              stated.get(stated.size() - 1).line()));
    }
  }

  private static List<Entry> without(List<Entry> entries, List<Entry> others) {
    Set<Entry> unwanted = new HashSet<>(others);
    return entries.stream().filter(one -> !unwanted.contains(one)).toList();
  }

  private static double sum(List<Entry> entries) {
    return entries.stream().mapToDouble(Entry::amount).sum();
  }

  static boolean agree(double stated, double sum) {
    return Math.abs(stated - sum) <= ROUNDING * Math.abs(sum);
  }
}
