package io.stqp.format.internal.series;

import io.stqp.format.internal.text.ReadSetting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Warns of neighbouring columns that follow from each other, as figures of one asset do. */
final class Kinship {
  private static final int FEWEST_ROWS = 10;

  /** Two stocks of one industry stay well below this correlation. */
  private static final double TWINS = 0.98;

  private static final double SIZE_OVER_PRICE = 1e4;

  private Kinship() {}

  /**
   * Looks for two columns that move as one, and for a product of two others.
   *
   * @param names says what messages call a column
   */
  static void check(Neighbours prices, IntFunction<String> names, Reporter reporter) {
    List<String> twins = new ArrayList<>();
    List<String> products = new ArrayList<>();
    prices.forEachPair(
        (i, j, rows) -> {
          if (rows.length < FEWEST_ROWS) {
            return;
          }
          double[] a = prices.column(i);
          double[] b = prices.column(j);
          // A fund's size follows its price less closely, but stands far above it.
          double ratio = a[rows[0]] / b[rows[0]];
          double least = Math.max(ratio, 1 / ratio) < SIZE_OVER_PRICE ? TWINS : 0.6;
          if (correlation(a, b, rows) >= least
              || (rows.length >= 2 * FEWEST_ROWS && Neighbours.gap(a, b, rows) <= 1.3)) {
            twins.add(names.apply(i) + " and " + names.apply(j));
          }
          for (int k : prices.around(i, j)) {
            if (isProduct(a, b, prices.column(k), rows)) {
              products.add(names.apply(k) + " is " + names.apply(i) + " times " + names.apply(j));
            }
          }
        });
    String remedy =
        "; to keep one, "
            + ReadSetting.VALUE_COLUMN.remedy()
            + " or "
            + ReadSetting.IGNORE_COLUMNS.key();
    if (!twins.isEmpty()) {
      reporter.warn(
          "these prices move as one, as two fields of one asset would: "
              + Phrases.list(twins, pair -> pair)
              + remedy);
    }
    if (!products.isEmpty()) {
      reporter.warn(
          Phrases.list(products, product -> product)
              + ", as the value of one holding would be"
              + remedy);
    }
  }

  private static double correlation(double[] a, double[] b, int[] rows) {
    double both = 0;
    double first = 0;
    double second = 0;
    for (int k = 1; k < rows.length; k++) {
      double x = Neighbours.change(a[rows[k - 1]], a[rows[k]]);
      double y = Neighbours.change(b[rows[k - 1]], b[rows[k]]);
      both += x * y;
      first += x * x;
      second += y * y;
    }
    return both / Math.sqrt(first * second);
  }

  private static boolean isProduct(double[] a, double[] b, double[] product, int[] rows) {
    for (int row : rows) {
      if (!(Math.abs(a[row] * b[row] - product[row]) <= 1e-3 * product[row])) {
        return false;
      }
    }
    return true;
  }
}
