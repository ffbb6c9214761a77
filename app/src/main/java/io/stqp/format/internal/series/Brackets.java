package io.stqp.format.internal.series;

import io.stqp.format.internal.text.ReadSetting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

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

  private static final int MOST_ROWS = 100;

  /**
   * How two columns differ, in units of the first one's average move.
   *
   * @param gap between their levels
   * @param drift between their moves
   */
  private record Distance(double gap, double drift) {}

  private final Panel prices;

  private Brackets(Panel prices) {
    this.prices = prices;
  }

  /** Refuses a high, a low and a price between them, and warns of neighbours that move as one. */
  static void check(Panel prices, List<AssetSeries> series, Reporter reporter) {
    Set<String> declared =
        series.stream()
            .filter(AssetSeries::declared)
            .map(AssetSeries::label)
            .collect(Collectors.toSet());
    Map<String, String> mentions =
        series.stream()
            .collect(
                Collectors.toMap(
                    AssetSeries::label, AssetSeries::mention, (first, again) -> first));
    Brackets brackets = new Brackets(prices);
    List<String> labels = prices.labels();
    List<String> twins = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      for (int j = i + 1;
          j < Math.min(labels.size(), i + WINDOW) && !declared.contains(labels.get(i));
          j++) {
        int[] rows = declared.contains(labels.get(j)) ? new int[0] : brackets.sharedRows(i, j);
        if (rows.length < FEWEST_ROWS) {
          continue;
        }
        Distance distance = brackets.distance(i, j, rows);
        List<Integer> fields =
            distance.gap() <= 12 ? brackets.enclosed(i, j, rows) : new ArrayList<>();
        if (fields.size() >= (rows.length < ROWS_FOR_THREE ? 2 : 1)) {
          fields.addAll(List.of(i, j));
          throw reporter.fault(
              Phrases.list(fields.stream().sorted().toList(), k -> mentions.get(labels.get(k)))
                  + " bracket each other on every row, as the open, high, low and close of one asset do; to name the field with the close, "
                  + ReadSetting.VALUE_COLUMN.remedy()
                  + "; if they are assets, "
                  + ReadSetting.ASSET_COLUMNS.remedy());
        }
        if (distance.drift() <= 0.15 || (rows.length >= ROWS_FOR_THREE && distance.gap() <= 1.3)) {
          twins.add(mentions.get(labels.get(i)) + " and " + mentions.get(labels.get(j)));
        }
      }
    }
    if (!twins.isEmpty()) {
      reporter.warn(
          "these prices move as one, as two fields of one asset would: "
              + Phrases.list(twins, pair -> pair)
              + "; to keep one, "
              + ReadSetting.IGNORE_COLUMNS.remedy());
    }
  }

  /** Returns the last rows on which two columns both have prices. */
  private int[] sharedRows(int i, int j) {
    double[] a = prices.columns().get(i);
    double[] b = prices.columns().get(j);
    int[] rows = new int[MOST_ROWS];
    int count = 0;
    for (int row = prices.rows() - 1; row >= 0 && count < rows.length; row--) {
      if (!Double.isNaN(a[row]) && !Double.isNaN(b[row])) {
        rows[count++] = row;
      }
    }
    return Arrays.copyOf(rows, count);
  }

  private Distance distance(int i, int j, int[] rows) {
    double[] a = prices.columns().get(i);
    double[] b = prices.columns().get(j);
    double gaps = 0;
    double drifts = 0;
    double moves = 0;
    for (int k = 1; k < rows.length; k++) {
      double move = change(a[rows[k - 1]], a[rows[k]]);
      gaps += Math.abs(change(a[rows[k]], b[rows[k]]));
      drifts += Math.abs(move - change(b[rows[k - 1]], b[rows[k]]));
      moves += Math.abs(move);
    }
    return new Distance(gaps / moves, drifts / moves);
  }

  private static double change(double from, double to) {
    return (to - from) / (to + from);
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
}
