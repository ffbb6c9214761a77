package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Source;
import java.util.Arrays;
import java.util.List;

/** Takes off the last row and column of totals that a pivot table adds, and that keep it square. */
final class Totals {
  /** The totals may be those of entries that were rounded afterwards. */
  private static final double ROUNDING = 0.01;

  private Totals() {}

  /** Both the label and the numbers must say so, since an asset may be named Total. */
  static RawMatrix without(Source source, RawMatrix matrix) {
    List<String> labels = matrix.labels();
    int n = labels.size() - 1;
    if (n < 2
        || !(Labels.isSummary(labels.get(n)) || labels.get(n).equals("All"))
        || !(sumsUp(matrix.rows(), 1) || sumsUp(matrix.rows(), n))) {
      return matrix;
    }
    source.warn(
        "the last row and column, "
            + Source.quote(labels.get(n))
            + ", sum up the others and were left out");
    double[][] rows = matrix.rows();
    for (int i = 0; i < n; i++) {
      rows[i] = Arrays.copyOf(rows[i], n);
    }
    return new RawMatrix(Arrays.copyOf(rows, n), labels.subList(0, n));
  }

  private static boolean sumsUp(double[][] rows, int divisor) {
    int n = rows.length - 1;
    for (double[] row : rows) {
      double sum = Arrays.stream(row, 0, n).sum();
      double size = Arrays.stream(row, 0, n).map(Math::abs).sum();
      if (Math.abs(divisor * row[n] - sum) > ROUNDING * size) {
        return false;
      }
    }
    return true;
  }
}
