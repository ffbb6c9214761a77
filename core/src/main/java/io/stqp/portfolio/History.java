package io.stqp.portfolio;

import io.stqp.problem.InvalidInputException;
import io.stqp.problem.internal.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Rows of returns, oldest first. Slices share the rows, which nobody writes to. Figures need
 * complete rows, which {@link #filled} makes of rows with gaps.
 */
final class History {
  private final List<String> dates;
  private final List<double[]> rows;

  private History(List<String> dates, List<double[]> rows) {
    this.dates = dates;
    this.rows = rows;
  }

  /**
   * Checks and copies the rows.
   *
   * @param gaps whether NaN may stand for a missing return
   */
  static History of(List<String> labels, List<String> dates, double[][] returns, boolean gaps) {
    if (returns.length < 2) {
      throw new InvalidInputException(
          "a covariance takes at least 2 rows of returns, but there are " + returns.length);
    }
    if (dates.size() != returns.length) {
      throw new InvalidInputException(
          "there are " + dates.size() + " dates for " + returns.length + " rows of returns");
    }
    List<double[]> rows = new ArrayList<>();
    for (double[] row : returns) {
      double[] known = gaps ? Arrays.stream(row).map(History::orZero).toArray() : row;
      Portfolio.requireOnePerAsset(known, labels, "row " + dates.get(rows.size()));
      rows.add(row.clone());
    }
    return new History(List.copyOf(dates), rows);
  }

  int size() {
    return rows.size();
  }

  String date(int row) {
    return dates.get(row);
  }

  /** Returns a row itself, to be read only. */
  double[] row(int row) {
    return rows.get(row);
  }

  /**
   * Returns the rows of some assets, with 0 for a missing return and a number taken off each row.
   */
  History filled(Universe assets, IntToDoubleFunction less) {
    List<double[]> filled = new ArrayList<>();
    for (double[] row : rows) {
      double[] kept = assets.narrow(row);
      double amount = less.applyAsDouble(filled.size());
      Arrays.setAll(kept, i -> orZero(kept[i]) - amount);
      filled.add(kept);
    }
    return new History(dates, filled);
  }

  History slice(int first, int count) {
    return new History(dates.subList(first, first + count), rows.subList(first, first + count));
  }

  double[] mean() {
    // Summing differences from the first row keeps a constant return, as of cash, exact.
    double[] first = rows.get(0);
    double[] mean = new double[first.length];
    for (double[] row : rows) {
      for (int i = 0; i < mean.length; i++) {
        mean[i] += row[i] - first[i];
      }
    }
    for (int i = 0; i < mean.length; i++) {
      mean[i] = first[i] + mean[i] / size();
    }
    return mean;
  }

  /** Returns new rows with the centre taken off each. */
  double[][] deviations(double[] centre) {
    double[][] deviations = new double[size()][];
    for (int s = 0; s < deviations.length; s++) {
      deviations[s] = rows.get(s).clone();
      Matrices.addScaled(-1, centre, 0, deviations[s]);
    }
    return deviations;
  }

  /** Returns what constant weights earn in each row. */
  double[] returnsOf(double[] weights) {
    return rows.stream().mapToDouble(row -> Matrices.dot(row, weights)).toArray();
  }

  private static double orZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }
}
