package io.stqp.format.internal.series;

import java.util.Arrays;

/**
 * How a column moves from row to row.
 *
 * @param changes the differences of neighbouring numbers, sorted
 */
@SuppressWarnings("ArrayRecordComponent")
record Steps(double first, double last, double[] changes) {
  /** Takes the numbers of a column in this order of its rows. */
  static Steps of(Column column, int[] order) {
    double[] values =
        Arrays.stream(order)
            .mapToDouble(row -> column.values()[row])
            .filter(value -> !Double.isNaN(value))
            .toArray();
    if (values.length == 0) {
      return new Steps(Double.NaN, Double.NaN, values);
    }
    double[] changes = new double[values.length - 1];
    Arrays.setAll(changes, i -> values[i + 1] - values[i]);
    Arrays.sort(changes);
    return new Steps(values[0], values[values.length - 1], changes);
  }

  /** A quick test that most prices fail: whether four steps in five go the same way. */
  static boolean isMostlyMonotone(Column column) {
    double[] values = column.values();
    int up = 0;
    int down = 0;
    for (int row = 1; row < Math.min(column.size(), 200); row++) {
      up += values[row] > values[row - 1] ? 1 : 0;
      down += values[row] < values[row - 1] ? 1 : 0;
    }
    return 5 * Math.min(up, down) <= up + down;
  }

  /** Tells whether a column holds the numbers of the rows from 0 or 1, in any order. */
  static boolean countsRows(Column column) {
    if (!column.isWhole() || column.numbers() < column.size()) {
      return false;
    }
    double[] sorted = Arrays.copyOf(column.values(), column.size());
    Arrays.sort(sorted);
    for (int row = 0; row < sorted.length; row++) {
      if (sorted[row] != sorted[0] + row) {
        return false;
      }
    }
    return sorted[0] == 0 || sorted[0] == 1;
  }

  int count() {
    return changes.length;
  }

  boolean isConstant() {
    return count() > 0 && changes[0] == 0 && changes[count() - 1] == 0;
  }

  /** Tells whether every step goes the same way. */
  boolean isStrict() {
    return count() > 0 && (changes[0] > 0 || changes[count() - 1] < 0);
  }

  double median() {
    return changes[count() / 2];
  }

  /** Returns the share of the steps that have the usual size, up to rounding. */
  double steadiness() {
    double usual = median();
    return (double)
            Arrays.stream(changes)
                .filter(change -> Math.abs(change - usual) <= 1e-6 * Math.abs(usual))
                .count()
        / count();
  }
}
