package io.stqp.format;

import io.stqp.format.internal.series.AlignedReturns;
import io.stqp.format.internal.series.SeriesInMemory;
import io.stqp.format.internal.series.SeriesKind;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * Simple returns as fractions, oldest first. Every asset has a value in every row, unless a {@link
 * TableSelection} keeps the gaps.
 */
public final class ReturnTable {
  /** So many columns are turned into rows at a time, which keeps them in the cache. */
  private static final int BAND = 32;

  private final AlignedReturns table;

  ReturnTable(AlignedReturns table) {
    this.table = table;
  }

  /**
   * Makes returns of prices in memory. Gaps are treated as those in a file.
   *
   * @param labels one for each asset; if empty, the assets are numbered from 1
   * @param dates one for each row, in ISO 8601; if empty, the first row is the oldest
   * @param prices indexed by row and then by asset, with NaN for a missing price
   * @throws io.stqp.problem.InvalidInputException if the sizes differ or a value is impossible
   */
  public static ReturnTable ofPrices(
      List<String> labels, List<String> dates, double[][] prices, Consumer<String> warnings) {
    return ofPrices(labels, dates, prices, TableSelection.ALL, warnings);
  }

  /** Makes returns of a part of some prices in memory. */
  public static ReturnTable ofPrices(
      List<String> labels,
      List<String> dates,
      double[][] prices,
      TableSelection selection,
      Consumer<String> warnings) {
    return new ReturnTable(
        SeriesInMemory.read(
            labels,
            dates,
            prices,
            SeriesKind.PRICES,
            selection,
            ReadOptions.defaults().request(warnings)));
  }

  /** Works as {@link #ofPrices} on simple returns, given as fractions. */
  public static ReturnTable ofReturns(
      List<String> labels, List<String> dates, double[][] returns, Consumer<String> warnings) {
    return ofReturns(labels, dates, returns, TableSelection.ALL, warnings);
  }

  /** Takes a part of some returns in memory. */
  public static ReturnTable ofReturns(
      List<String> labels,
      List<String> dates,
      double[][] returns,
      TableSelection selection,
      Consumer<String> warnings) {
    ReadOptions fractions = ReadOptions.defaults().with("percent", "false");
    return new ReturnTable(
        SeriesInMemory.read(
            labels, dates, returns, SeriesKind.RETURNS, selection, fractions.request(warnings)));
  }

  /** Returns the names of the assets; "1" to "n" if the file has none. */
  public List<String> labels() {
    return List.copyOf(table.labels());
  }

  /**
   * Returns when each row's period ends, in ISO 8601 to the file's precision: 2024-01-31, or
   * 2024-01 for months. A file without dates gives the row numbers.
   */
  public List<String> dates() {
    return table.dates();
  }

  /** Returns the median number of calendar days from one row to the next, if there are dates. */
  public OptionalDouble daysPerRow() {
    return table.daysPerRow();
  }

  /** Returns how many rows make a year, if there are dates: 252 for trading days, 12 for months. */
  public OptionalDouble rowsPerYear() {
    return table.rowsPerYear();
  }

  /** Returns every name in the table: the assets, the benchmark, and those that were left out. */
  public List<String> allLabels() {
    return table.allLabels();
  }

  /** Returns the name of the benchmark, if one was selected. It is not among the assets. */
  public Optional<String> benchmark() {
    return table.benchmark().map(Map.Entry::getKey);
  }

  /** Returns a copy of the benchmark's return in each row; none if there is no benchmark. */
  public double[] benchmarkReturns() {
    return table
        .benchmark()
        .map(column -> Arrays.copyOf(column.getValue(), table.dates().size()))
        .orElse(new double[0]);
  }

  /** Says what was read, as in "20 assets, 251 daily returns, 2024-01-03 to 2024-12-31". */
  public String description() {
    return table.description();
  }

  /** Returns a copy of the returns, indexed by row and then by asset, with NaN in a gap. */
  public double[][] returns() {
    double[][] columns = table.columns().toArray(double[][]::new);
    double[][] rows = new double[table.dates().size()][columns.length];
    for (int first = 0; first < columns.length; first += BAND) {
      for (int row = 0; row < rows.length; row++) {
        for (int asset = first; asset < Math.min(columns.length, first + BAND); asset++) {
          rows[row][asset] = columns[asset][row];
        }
      }
    }
    return rows;
  }
}
