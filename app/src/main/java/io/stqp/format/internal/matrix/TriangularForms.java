package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Source;
import java.util.Arrays;
import java.util.Locale;

/** Fills the empty half of a table that gives one triangle, and refuses any other gap. */
final class TriangularForms {
  private TriangularForms() {}

  /**
   * Makes the rows square and full.
   *
   * @param rows with NaN for an empty cell, and without empty cells at their ends
   * @param spaced whether the file cannot mark an empty cell, so that an upper triangle's rows
   *     arrive shifted to the left
   */
  static void complete(Source source, double[][] rows, int[] lines, boolean spaced) {
    int n = rows.length;
    boolean lower = true;
    boolean upper = true;
    boolean shifted = spaced && n > 2;
    for (int i = 0; i < n; i++) {
      lower &= rows[i].length <= i + 1;
      upper = upper && rows[i].length == n && isEmpty(rows[i], i);
      shifted &= rows[i].length == n - i;
    }
    for (int i = 0; i < n; i++) {
      if (shifted) {
        double[] row = new double[n];
        System.arraycopy(rows[i], 0, row, i, n - i);
        rows[i] = row;
      }
      requireFilled(source, rows, i, lines[i], upper || shifted ? i : 0, lower ? i + 1 : n);
      if (lower) {
        rows[i] = Arrays.copyOf(rows[i], n);
      }
    }
    if (lower || upper || shifted) {
      mirror(rows, lower);
      if (n > 1) {
        source.note("triangle", (lower ? "the lower" : "the upper") + ", mirrored");
      }
    }
  }

  /** Completes a symmetric matrix of which each pair is given on either side, or on both alike. */
  static void merge(Source source, double[][] rows) {
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < i; j++) {
        double lower = rows[i][j];
        double upper = rows[j][i];
        if (lower != 0 && upper != 0 && lower != upper) {
          throw source.fault(
              String.format(
                  Locale.ROOT,
                  "the matrix is declared symmetric, but row %d, column %d is %s and its mirror"
                      + " image is %s",
                  i + 1,
                  j + 1,
                  lower,
                  upper));
        }
        rows[i][j] = lower == 0 ? upper : lower;
        rows[j][i] = rows[i][j];
      }
    }
  }

  private static boolean isEmpty(double[] row, int end) {
    for (int j = 0; j < end; j++) {
      if (!Double.isNaN(row[j])) {
        return false;
      }
    }
    return true;
  }

  private static void requireFilled(
      Source source, double[][] rows, int index, int line, int from, int to) {
    double[] row = rows[index];
    String name = "row " + (index + 1);
    for (int j = from; j < Math.min(to, row.length); j++) {
      if (Double.isNaN(row[j])) {
        throw source.fault(line, name + ", column " + (j + 1) + " is empty");
      }
    }
    if (row.length != to) {
      throw source.fault(
          line,
          name
              + ", column "
              + (row.length < to ? (row.length + 1) + " is missing" : (to + 1) + " is one too many")
              + ": the row has "
              + Source.count(row.length, "cell")
              + " in a matrix of "
              + Source.count(rows.length, "row"));
    }
  }

  private static void mirror(double[][] rows, boolean fromLower) {
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < i; j++) {
        if (fromLower) {
          rows[j][i] = rows[i][j];
        } else {
          rows[i][j] = rows[j][i];
        }
      }
    }
  }
}
