package io.stqp.cli;

import io.stqp.engine.Results;
import io.stqp.study.Comparison;
import io.stqp.study.Score;
import io.stqp.study.Variant;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/**
 * Prints the comparison of the counterparts.
 *
 * @param full whether to print a long table whole, and not an excerpt that fits a screen
 */
record ComparisonText(Results results, boolean full, PrintWriter out) {
  private static final int MOST_ROWS = 16;
  private static final int POINTS_OF_A_GRID = 5;

  void print() {
    List<Comparison> all = results.comparison();
    List<Comparison> rows = full || all.size() <= MOST_ROWS ? all : excerpt(all);
    boolean shortened = rows.size() < all.size();
    List<String> notes = new ArrayList<>();
    if (results.replications().size() > 1) {
      notes.add("First of " + results.replications().size() + " replications.");
    }
    int instances = rows.get(0).instances();
    if (instances > 1 || results.partial()) {
      notes.add("Means over " + (results.partial() ? "the finished" : instances) + " instances.");
    }
    out.println();
    if (!notes.isEmpty()) {
      out.println(String.join(" ", notes));
    }
    boolean fresh = rows.get(0).score(Score.OUT_OF_SAMPLE_VALUE).isPresent();
    table(rows, !(shortened && fresh)).print(out);
    results.decisions().stream()
        .filter(decision -> decision.solution().restsOnDraws())
        .map(decision -> describeSampled(decision.variant()))
        .distinct()
        .forEach(out::println);
    if (shortened) {
      out.println(
          rows.size() + " of " + all.size() + " rows. The whole table: --full, or comparison.csv.");
    }
  }

  /** It is not rounded, so that 99.95 % is not called certain. */
  private static String confidence(Comparison row) {
    OptionalDouble confidence = row.variant().confidence();
    String percent = NumberText.significant(100 * confidence.orElse(Double.NaN), 12);
    return confidence.isPresent() ? percent + "%" : percent;
  }

  private static String describeSampled(Variant variant) {
    return variant.counterpart()
        + " rests on draws: it is not proved optimal, and its "
        + (variant.confidence().isPresent()
            ? "promise is true with the confidence shown."
            : "value is an estimate.");
  }

  private TextTable<Comparison> table(List<Comparison> rows, boolean withRealizations) {
    TextTable<Comparison> table =
        new TextTable<>(rows)
            .text("counterpart", row -> row.variant().label())
            .figures(
                "aversion",
                row -> NumberText.significant(row.variant().riskAversion().orElse(Double.NaN), 6))
            .numbers("promise", score(Score.VALUE))
            .figures("confidence", ComparisonText::confidence)
            .numbers("expected", score(Score.NOMINAL_VALUE));
    if (rows.get(0).score(Score.VOLATILITY).isPresent()) {
      table.shares("return", 4, score(Score.EXPECTED_RETURN));
      table.shares("volatility", 4, score(Score.VOLATILITY));
    } else {
      table.numbers("price", score(Score.PRICE), score(Score.NOMINAL_VALUE));
      if (withRealizations) {
        table.numbers("empirical", score(Score.EMPIRICAL_VALUE));
      }
    }
    if (withRealizations) {
      table.shares("coverage", 1, score(Score.COVERAGE));
    }
    String level = NumberText.significant(100 * results.riskLevel(), 6) + "%";
    return table
        .numbers("fresh", score(Score.OUT_OF_SAMPLE_VALUE))
        .shares("fresh cov.", 1, score(Score.OUT_OF_SAMPLE_COVERAGE))
        .numbers("VaR " + level, score(Score.VALUE_AT_RISK))
        .numbers("ES " + level, score(Score.EXPECTED_SHORTFALL));
  }

  /** Keeps of each counterpart the ends of its grid, some points between, and the risk level. */
  private List<Comparison> excerpt(List<Comparison> all) {
    Map<String, List<Integer>> grids = new LinkedHashMap<>();
    for (int row = 0; row < all.size(); row++) {
      grids
          .computeIfAbsent(all.get(row).variant().counterpart(), name -> new ArrayList<>())
          .add(row);
    }
    long longGrids = grids.values().stream().filter(grid -> grid.size() > 1).count();
    int points = longGrids > 2 ? 2 : POINTS_OF_A_GRID;
    OptionalDouble riskLevel = OptionalDouble.of(results.riskLevel());
    NavigableSet<Integer> kept = new TreeSet<>();
    for (List<Integer> grid : grids.values()) {
      for (int k = 0; k < points; k++) {
        kept.add(grid.get(k * (grid.size() - 1) / (points - 1)));
      }
      grid.stream()
          .filter(row -> all.get(row).variant().level().equals(riskLevel))
          .findFirst()
          .ifPresent(kept::add);
    }
    return kept.stream().map(all::get).toList();
  }

  private static ToDoubleFunction<Comparison> score(Score score) {
    return row -> row.score(score).orElse(Double.NaN);
  }
}
