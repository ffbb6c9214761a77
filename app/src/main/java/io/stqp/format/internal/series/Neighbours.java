package io.stqp.format.internal.series;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The pairs of columns that stand near enough to be fields of one quote.
 *
 * @param declared the labels that the user has said are assets, which are in no pair
 */
record Neighbours(Panel prices, Set<String> declared) {
  /** The fields of a quote stand within this many columns. */
  private static final int WINDOW = 5;

  private static final int MOST_ROWS = 100;

  interface Visitor {
    /** Takes two columns, and the last rows on which both have prices, newest first. */
    void visit(int left, int right, int[] rows);
  }

  double[] column(int index) {
    return prices.columns().get(index);
  }

  void forEachPair(Visitor visitor) {
    int count = prices.labels().size();
    for (int i = 0; i < count; i++) {
      for (int j = i + 1; j < Math.min(count, i + WINDOW); j++) {
        if (!declared.contains(prices.labels().get(i))
            && !declared.contains(prices.labels().get(j))) {
          visitor.visit(i, j, sharedRows(column(i), column(j)));
        }
      }
    }
  }

  /** Returns the other columns that are near both of a pair. */
  int[] around(int left, int right) {
    int end = Math.min(prices.labels().size(), left + WINDOW);
    return IntStream.range(Math.max(0, right - WINDOW + 1), end)
        .filter(k -> k != left && k != right)
        .toArray();
  }

  /** Returns how far two columns are apart, in units of the first one's average move. */
  static double gap(double[] a, double[] b, int[] rows) {
    double gaps = 0;
    double moves = 0;
    for (int k = 1; k < rows.length; k++) {
      gaps += Math.abs(change(a[rows[k]], b[rows[k]]));
      moves += Math.abs(change(a[rows[k - 1]], a[rows[k]]));
    }
    return gaps / moves;
  }

  static double change(double from, double to) {
    return (to - from) / (to + from);
  }

  private int[] sharedRows(double[] a, double[] b) {
    int[] rows = new int[MOST_ROWS];
    int count = 0;
    for (int row = prices.rows() - 1; row >= 0 && count < rows.length; row--) {
      if (!Double.isNaN(a[row]) && !Double.isNaN(b[row])) {
        rows[count++] = row;
      }
    }
    return Arrays.copyOf(rows, count);
  }
}
