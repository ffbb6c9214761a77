package io.stqp.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.format.SyntheticPrices.Calendar;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Gives a test one synthetic table of the assets ALDA and LOW, to write in any layout. */
abstract class PriceFolder extends Folder {
  static final int ROWS = 130;

  final SyntheticPrices clean = SyntheticPrices.draw(new Random(7), 2, ROWS, Calendar.WORKDAYS);

  /** Returns a header and a line for each row. */
  static String lines(String header, IntFunction<String> line) {
    return header + "~" + String.join("~", IntStream.range(0, ROWS).mapToObj(line).toList());
  }

  static String newestFirst(String header, IntFunction<String> line) {
    return lines(header, row -> line.apply(ROWS - 1 - row));
  }

  static String shuffled(String header, IntFunction<String> line) {
    List<Integer> rows = new ArrayList<>(IntStream.range(0, ROWS).boxed().toList());
    Collections.shuffle(rows, new Random(3));
    return lines(header, row -> line.apply(rows.get(row)));
  }

  LocalDate date(int row) {
    return clean.dates().get(row);
  }

  String date(int row, String pattern) {
    return date(row).format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH));
  }

  double close(int row, int asset) {
    return clean.quotes()[row][asset].close() / 100.0;
  }

  String closes(int row) {
    return close(row, 0) + "," + close(row, 1);
  }

  /** Returns the date and the closes. */
  String plain(int row) {
    return date(row) + "," + closes(row);
  }

  /** Returns open, high, low, close and volume. */
  String quote(int row, int asset) {
    SyntheticPrices.Quote quote = clean.quotes()[row][asset];
    return quote.open() / 100.0
        + ","
        + quote.high() / 100.0
        + ","
        + quote.low() / 100.0
        + ","
        + close(row, asset)
        + ","
        + quote.volume();
  }

  ReturnTable prices(String text) {
    warnings.clear();
    return PortfolioFiles.readPrices(file(text), options, warnings::add);
  }

  ReturnTable returns(String text) {
    warnings.clear();
    return PortfolioFiles.readReturns(file(text), options, warnings::add);
  }

  static double[] column(ReturnTable table, int asset) {
    return Arrays.stream(table.returns()).mapToDouble(row -> row[asset]).toArray();
  }

  void assertClean(ReturnTable table) {
    assertClean(table, "ALDA", "LOW");
  }

  /** Asserts that the table holds the returns of the first assets under these labels. */
  void assertClean(ReturnTable table, String... labels) {
    assertThat(table.labels()).containsExactly(labels);
    for (int asset = 0; asset < labels.length; asset++) {
      assertThat(column(table, asset)).containsExactly(clean.returns(asset));
    }
  }

  void assertOneWarning(String... parts) {
    assertThat(warnings).singleElement().asString().contains(parts);
  }
}
