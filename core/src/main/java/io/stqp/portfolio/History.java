package io.stqp.portfolio;

import io.stqp.problem.InvalidInputException;
import io.stqp.problem.internal.Matrices;
import java.util.ArrayList;
import java.util.List;

/** Complete rows of returns, oldest first. Slices share the rows, which nobody writes to. */
final class History {
  private final List<String> dates;
  private final List<double[]> rows;

  private History(List<String> dates, List<double[]> rows) {
    this.dates = dates;
    this.rows = rows;
  }

  /** Checks and copies the rows. */
  static History of(List<String> labels, List<String> dates, double[][] returns) {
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
      Portfolio.requireOnePerAsset(row, labels, "row " + dates.get(rows.size()));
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
}
