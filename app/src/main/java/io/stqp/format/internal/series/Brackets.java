package io.stqp.format.internal.series;

import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Finds the fields of one quote by their values, whatever their headings. A high and a low enclose
 * the close on every row, within about a day's move. Assets at different levels enclose each other
 * too, but far apart, and the one in the middle keeps its place.
 */
final class Brackets {
  /** The fields of a quote stand within this many neighbouring columns. */
  private static final int WINDOW = 5;

  private static final int FEWEST_ROWS = 6;

  /** With fewer rows three assets bracket each other by chance, so a fourth field must show. */
  private static final int ROWS_FOR_THREE = 20;

  private static final int MOST_ROWS = 500;

  private final Panel prices;

  private Brackets(Panel prices) {
    this.prices = prices;
  }

  /**
   * Refuses a high, a low and a price between them, and warns of neighbours that hardly differ.
   *
   * @param declared the labels that the user has said are assets
   */
  static void check(Panel prices, Set<String> declared, Reporter reporter) {
    Brackets brackets = new Brackets(prices);
    List<String> labels = prices.labels();
    List<String> twins = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      for (int j = i + 1;
          j < Math.min(labels.size(), i + WINDOW) && !declared.contains(labels.get(i));
          j++) {
        int[] rows = declared.contains(labels.get(j)) ? new int[0] : brackets.closeRows(i, j);
        if (rows.length == 0) {
          continue;
        }
        List<Integer> fields = brackets.enclosed(i, j, rows);
        if (fields.size() >= (rows.length < ROWS_FOR_THREE ? 2 : 1)) {
          fields.addAll(List.of(i, j));
          throw reporter.fault(
              "the columns "
                  + Phrases.list(
                      fields.stream().sorted().toList(), k -> Source.quote(labels.get(k)))
                  + " bracket each other on every row, as the open, high, low and close of one asset do; to name the field with the close, "
                  + ReadSetting.VALUE_COLUMN.remedy()
                  + "; if they are assets, "
                  + ReadSetting.ASSET_COLUMNS.remedy());
        }
        if (rows.length >= ROWS_FOR_THREE && brackets.areTwins(i, j, rows)) {
          twins.add(Source.quote(labels.get(i)) + " and " + Source.quote(labels.get(j)));
        }
      }
    }
    if (!twins.isEmpty()) {
      reporter.warn(
          "these prices hardly differ, as two fields of one asset would: "
              + Phrases.list(twins, pair -> pair)
              + "; to keep one, "
              + ReadSetting.IGNORE_COLUMNS.remedy());
    }
  }

  /** Returns the rows on which two columns have prices, if they are a few moves apart at most. */
  private int[] closeRows(int i, int j) {
    double[] a = prices.columns().get(i);
    double[] b = prices.columns().get(j);
    int[] rows = new int[Math.min(prices.rows(), MOST_ROWS)];
    int count = 0;
    double gaps = 0;
    double moves = 0;
    for (int row = prices.rows() - 1; row >= 0 && count < rows.length; row--) {
      if (!Double.isNaN(a[row]) && !Double.isNaN(b[row])) {
        gaps += Math.abs(a[row] - b[row]) / (a[row] + b[row]);
        moves +=
            count == 0
                ? 0
                : Math.min(
                    1, Math.abs(a[row] - a[rows[count - 1]]) / (a[row] + a[rows[count - 1]]));
        rows[count++] = row;
      }
    }
    return count >= FEWEST_ROWS && moves > 0 && gaps <= 12 * moves
        ? Arrays.copyOf(rows, count)
        : new int[0];
  }

  /** Returns the neighbours that stay between two columns and jump about there. */
  private List<Integer> enclosed(int i, int j, int[] rows) {
    double[] a = prices.columns().get(i);
    double[] b = prices.columns().get(j);
    double side = Math.signum(Arrays.stream(rows).mapToDouble(row -> a[row] - b[row]).sum());
    List<Integer> inside = new ArrayList<>();
    for (int k = Math.max(0, j - WINDOW + 1);
        k < Math.min(prices.labels().size(), i + WINDOW);
        k++) {
      if (k != i
          && k != j
          && side != 0
          && jumpsBetween(side > 0 ? b : a, prices.columns().get(k), side > 0 ? a : b, rows)) {
        inside.add(k);
      }
    }
    return inside;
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

  private boolean areTwins(int i, int j, int[] rows) {
    double[] a = prices.columns().get(i);
    double[] b = prices.columns().get(j);
    double gaps = 0;
    double moves = 0;
    for (int k = 1; k < rows.length; k++) {
      gaps += Math.abs(Math.log(a[rows[k]] / b[rows[k]]));
      moves += Math.abs(Math.log(a[rows[k]] / a[rows[k - 1]]));
    }
    return gaps <= 1.3 * moves
        || (gaps <= 4 * moves
            && Arrays.stream(rows).allMatch(row -> a[row] >= b[row])
            && rows.length >= 2 * ROWS_FOR_THREE);
  }
}
