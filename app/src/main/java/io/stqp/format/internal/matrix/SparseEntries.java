package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Source;
import java.util.Arrays;

/** Spreads the entries of a sparse matrix over a dense one. Repeated positions add up. */
final class SparseEntries {
  private SparseEntries() {}

  /** Takes each entry's row and column, counted from 0. */
  static double[][] spread(
      Source source, long height, long width, double[] rows, double[] columns, double[] values) {
    require(source, rows.length >= values.length && columns.length >= values.length);
    double[][] dense = source.allocate(height, width);
    for (int k = 0; k < values.length; k++) {
      require(source, rows[k] >= 0 && rows[k] < dense.length);
      require(source, columns[k] >= 0 && columns[k] < dense[0].length);
      dense[(int) rows[k]][(int) columns[k]] += values[k];
    }
    return dense;
  }

  /** Turns the position at which each row or column starts into a row or column for each entry. */
  static double[] expand(Source source, double[] starts, int entries) {
    require(source, starts.length > 0 && starts[0] == 0 && starts[starts.length - 1] <= entries);
    double[] lines = new double[(int) Math.max(0, starts[starts.length - 1])];
    for (int line = 0; line + 1 < starts.length; line++) {
      require(source, starts[line] <= starts[line + 1] && starts[line + 1] <= lines.length);
      Arrays.fill(lines, (int) starts[line], (int) starts[line + 1], line);
    }
    return lines;
  }

  static void require(Source source, boolean sound) {
    if (!sound) {
      throw source.fault("the indices of the sparse matrix are damaged");
    }
  }
}
