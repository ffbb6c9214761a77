package io.stqp.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Prints Markdown tables, row by row as they are measured. */
final class Table {
  private Table() {}

  static void start(String title, String... columns) {
    System.out.println("\n### " + title + "\n");
    row(columns);
    System.out.println("|---".repeat(columns.length) + "|");
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static String time(double seconds) {
    return seconds < 1 ? number(1e3 * seconds) + " ms" : number(seconds) + " s";
  }

  static String outcome(boolean proved, double seconds) {
    return (proved ? "" : "unproved at ") + time(seconds);
  }

  /** Rounds to three digits. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      return "–";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(3));
    return value < 1000 ? rounded.toPlainString() : String.format(Locale.ROOT, "%,.0f", rounded);
  }
}
