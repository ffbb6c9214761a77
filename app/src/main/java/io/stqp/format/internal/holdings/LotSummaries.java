package io.stqp.format.internal.holdings;

import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.Source;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds positions that are listed twice: once whole, and once by lot or by account. A sum alone
 * proves nothing, since lots of 50, 50 and 100 shares are common.
 */
final class LotSummaries {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "summary|(sub)?total|various|multiple|all(accounts|lots)?|combined|consolidated");

  private LotSummaries() {}

  /** Drops each row that sums the others of its name, and that a word or a gap sets apart. */
  static List<HeldRow> without(List<HeldRow> rows, Source source) {
    Set<HeldRow> summaries = new HashSet<>();
    for (List<HeldRow> lots : byName(rows)) {
      if (lots.size() == 1 || SumRows.mayBeTotal(lots.get(0).name())) {
        continue;
      }
      List<HeldRow> marked = marked(lots);
      double all = lots.stream().mapToDouble(HeldRow::amount).sum();
      if (all > 0 && SumRows.agree(2 * marked.stream().mapToDouble(HeldRow::amount).sum(), all)) {
        summaries.addAll(marked);
      }
    }
    if (!summaries.isEmpty()) {
      source.warn(
          "left out "
              + Source.count(summaries.size(), "row")
              + " that the other rows of the same name sum to, first in line "
              + rows.stream().filter(summaries::contains).findFirst().orElseThrow().row().line());
    }
    return rows.stream().filter(row -> !summaries.contains(row)).toList();
  }

  private static List<HeldRow> marked(List<HeldRow> lots) {
    List<HeldRow> worded =
        lots.stream()
            .filter(lot -> cells(lot).map(Labels::fold).anyMatch(SUMMARY.asMatchPredicate()))
            .toList();
    if (!worded.isEmpty() && worded.size() < lots.size()) {
      return worded;
    }
    HeldRow first = lots.get(0);
    int names = first.entry().column();
    if (lots.stream().skip(1).allMatch(lot -> PositionDates.isDate(lot.cell(names)))) {
      return List.of(first);
    }
    // Two rows are too often equal.
    return Stream.of(first, lots.get(lots.size() - 1))
        .filter(sum -> lots.size() > 2 && hasGap(sum, lots))
        .limit(1)
        .toList();
  }

  /** Tells whether a row alone lacks a cell, such as the date or the number of a lot. */
  private static boolean hasGap(HeldRow sum, List<HeldRow> lots) {
    return IntStream.range(0, lots.get(1).row().width())
        .anyMatch(
            column ->
                lots.stream()
                    .allMatch(lot -> Numbers.isAbsent(lot.cell(column)) == lot.equals(sum)));
  }

  /** Refuses a list in which every name has a row that sums its others. */
  static void requireListedOnce(List<HeldRow> held, Source source) {
    Collection<List<HeldRow>> assets =
        byName(held.stream().filter(one -> one.entry().asset()).toList());
    List<HeldRow> sums = assets.stream().flatMap(lots -> sumAmong(lots).stream()).toList();
    if (sums.size() > 1 && sums.size() == assets.size()) {
      throw source.fault(
          sums.get(0).row().line(),
          "this row sums the other rows of "
              + Source.quote(sums.get(0).name())
              + ", and so it is for every asset; delete the sums, or if all rows are held, add a row 'Total' with the sum of all");
    }
  }

  private static Optional<HeldRow> sumAmong(List<HeldRow> lots) {
    double all = lots.stream().mapToDouble(HeldRow::amount).sum();
    return lots.stream()
        .filter(lot -> all > 0 && SumRows.agree(2 * lot.amount(), all))
        .reduce((a, b) -> b);
  }

  private static Stream<String> cells(HeldRow lot) {
    return IntStream.range(0, lot.row().width()).mapToObj(lot::cell);
  }

  private static Collection<List<HeldRow>> byName(List<HeldRow> rows) {
    return rows.stream()
        .collect(Collectors.groupingBy(HeldRow::name, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
