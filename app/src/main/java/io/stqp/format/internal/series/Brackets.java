package io.stqp.format.internal.series;

import io.stqp.format.internal.text.ReadSetting;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Finds the fields of one quote by their values, whatever their headings. A high and a low enclose
 * the close on every row, within about a day's move. Assets at different levels enclose each other
 * too, but far apart, and the one in the middle keeps its place.
 */
final class Brackets {
  private static final int FEWEST_ROWS = 6;

  /** With fewer rows three assets bracket each other by chance, so a fourth field must show. */
  private static final int ROWS_FOR_THREE = 20;

  /** A high and a low are at most this many average moves apart. */
  private static final double WIDEST = 12;

  private Brackets() {}

  /**
   * Refuses a high, a low and a price between them.
   *
   * @param names says what messages call a column
   */
  static void check(Neighbours prices, IntFunction<String> names, Reporter reporter) {
    prices.forEachPair(
        (i, j, rows) -> {
          boolean near =
              rows.length >= FEWEST_ROWS
                  && Neighbours.gap(prices.column(i), prices.column(j), rows) <= WIDEST;
          List<Integer> inside = near ? enclosed(prices, i, j, rows) : List.of();
          if (inside.size() >= (rows.length < ROWS_FOR_THREE ? 2 : 1)) {
            throw reporter.fault(
                Phrases.list(
                        Stream.concat(inside.stream(), Stream.of(i, j)).sorted().toList(),
                        names::apply)
                    + " bracket each other on every row, as the open, high, low and close of one asset do; to name the field with the close, "
                    + ReadSetting.VALUE_COLUMN.remedy()
                    + "; if they are assets, "
                    + ReadSetting.ASSET_COLUMNS.remedy());
          }
        });
  }

  /** Returns the neighbours that stay between two columns and jump about there. */
  private static List<Integer> enclosed(Neighbours prices, int i, int j, int[] rows) {
    double[] a = prices.column(i);
    double[] b = prices.column(j);
    boolean firstIsHigh = Arrays.stream(rows).mapToDouble(row -> a[row] - b[row]).sum() > 0;
    return Arrays.stream(prices.around(i, j))
        .filter(k -> jumpsBetween(firstIsHigh ? b : a, prices.column(k), firstIsHigh ? a : b, rows))
        .boxed()
        .toList();
  }

  private static boolean jumpsBetween(double[] low, double[] middle, double[] high, int[] rows) {
    int outside = 0;
    double travel = 0;
    double place = Double.NaN;
    for (int row : rows) {
      outside += middle[row] >= low[row] && middle[row] <= high[row] ? 0 : 1;
      double next = (middle[row] - low[row]) / (high[row] - low[row]);
      if (Double.isFinite(next)) {
        travel += Double.isNaN(place) ? 0 : Math.min(1, Math.abs(next - place));
        place = next;
      }
    }
    // Vendors' files have the odd bad tick.
    return outside <= rows.length / 50 && travel >= 0.08 * (rows.length - 1);
  }
}
