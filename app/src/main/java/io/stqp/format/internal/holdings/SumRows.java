package io.stqp.format.internal.holdings;

import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tells the totals in a list of holdings from its positions, by their words and by their sums. */
final class SumRows {
  private static final Pattern ONLY_TOTAL =
      Pattern.compile(
          "(grand|sub|account|portfolio|net)?(totals?|sum|summe|gesamt|totale|totaal|totalt)"
              + "(value|marketvalue|wert|summe|portfolio|account|assets|holdings)?|合计|合計");
  private static final Pattern SOME_TOTAL = Pattern.compile("total|sum|gesamt|^line\\d+$");

  /** A share of a sum by which it may differ from its parts through rounding. */
  private static final double ROUNDING = 1e-3;

  /**
   * A row with an amount.
   *
   * @param surelyHeld whether its name is that of an asset, or looks like a ticker or like cash
   */
  record Entry(Row row, String name, double amount, boolean surelyHeld) {}

  private SumRows() {}

  /** Tells whether a name says no more than that its row is a total. */
  static boolean saysTotal(String name) {
    return ONLY_TOTAL.matcher(Labels.fold(name)).matches();
  }

  /**
   * Returns the entries that are positions. A name such as "Total Bonds" may be a fund's, so it
   * counts as a total only if the rows just above sum to it. Any other name must be the sum of all.
   */
  static List<Entry> positions(List<Entry> entries, Source source) {
    List<Entry> kept = new ArrayList<>();
    for (Entry entry : entries) {
      boolean worded = SOME_TOTAL.matcher(Labels.fold(entry.name())).find();
      if (!worded || entry.surelyHeld() || !sumsTheLast(entry, kept)) {
        kept.add(entry);
      }
    }
    for (Entry end :
        kept.size() < 3 ? List.<Entry>of() : List.of(kept.get(kept.size() - 1), kept.get(0))) {
      if (!end.surelyHeld() && agree(end.amount(), sum(kept) - end.amount())) {
        source.warn(
            "left out " + Source.quote(end.name()) + ", which is the sum of the other rows");
        kept.remove(end);
        break;
      }
    }
    return kept;
  }

  /** Warns if the totals that a table states match its positions neither singly nor together. */
  static void check(List<Entry> totals, List<Entry> positions, Source source) {
    double sum = sum(positions);
    if (!totals.isEmpty()
        && !agree(sum(totals), sum)
        && totals.stream().noneMatch(total -> agree(total.amount(), sum))) {
      source.warn(
          String.format(
              Locale.ROOT,
              "the positions that were read sum to %,.2f, which is not the total in line %d",
              sum,
              totals.get(totals.size() - 1).row().line()));
    }
  }

  private static boolean sumsTheLast(Entry entry, List<Entry> above) {
    double sum = 0;
    for (int k = above.size() - 1; k >= 0; k--) {
      sum += above.get(k).amount();
      if (agree(entry.amount(), sum)) {
        return true;
      }
    }
    return false;
  }

  private static double sum(List<Entry> entries) {
    return entries.stream().mapToDouble(Entry::amount).sum();
  }

  private static boolean agree(double stated, double sum) {
    return Math.abs(stated - sum) <= ROUNDING * Math.abs(sum);
  }
}
