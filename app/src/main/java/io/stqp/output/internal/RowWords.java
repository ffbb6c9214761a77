package io.stqp.output.internal;

import io.stqp.engine.PortfolioFacts;
import java.util.Locale;
import java.util.Map;

/** Names spans of rows as an analyst would: "21 trading days", "3 months". */
public final class RowWords {
  private RowWords() {}

  /** Returns a count of rows with their unit, which is "row" unless the year tells a better one. */
  public static String span(int rows, PortfolioFacts facts) {
    return String.format(Locale.ROOT, "%,d %s%s", rows, unit(facts), rows == 1 ? "" : "s");
  }

  /** Returns a span to follow "the next" or "the last". */
  static String definite(int rows, PortfolioFacts facts) {
    return rows == 1 ? unit(facts) : span(rows, facts);
  }

  private static String unit(PortfolioFacts facts) {
    long perYear = Math.round(facts.rowsPerYear().orElse(0));
    if (perYear >= 240 && perYear <= 262) {
      return "trading day";
    }
    return Map.of(
            365L, "day", 52L, "week", 26L, "fortnight", 12L, "month", 4L, "quarter", 1L, "year")
        .getOrDefault(perYear, "row");
  }
}
