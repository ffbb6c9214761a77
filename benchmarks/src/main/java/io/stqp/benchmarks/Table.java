package io.stqp.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Prints Markdown tables, and keeps their cells for one CSV file. */
final class Table {
  private static final List<List<String>> CELLS = new ArrayList<>();
  private static String title = "";
  private static List<String> header = List.of();

  private Table() {}

  static void start(String name, String... columns) {
    title = name;
    header = List.of(columns);
    System.out.println("\n### " + name + "\n");
    print(columns);
    System.out.println("|---".repeat(columns.length) + "|");
  }

  static void row(String... cells) {
    print(cells);
    for (int column = 1; column < cells.length; column++) {
      CELLS.add(List.of(title, cells[0], header.get(column), cells[column]));
    }
  }

  /** Writes every cell so far, each with its table, row and column. */
  static void write(Path file) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    try (CSVPrinter out =
        CSVFormat.DEFAULT
            .builder()
            .setRecordSeparator('\n')
            .get()
            .print(Files.newBufferedWriter(file))) {
      out.printRecord("table", "row", "column", "value");
      out.printRecords(CELLS);
    }
  }

  private static void print(String... cells) {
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
