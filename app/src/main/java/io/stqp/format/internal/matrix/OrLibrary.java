package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Lines;
import io.stqp.format.internal.text.Records;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import java.io.IOException;
import java.util.Arrays;

/** Reads OR-Library's portfolio format: n, n lines "mean deviation", then "i j correlation". */
public final class OrLibrary {
  private OrLibrary() {}

  /** Means and covariances, in the same order. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Assets(double[] means, double[][] covariance) {}

  public static Assets read(Source source) throws IOException {
    Records records = new Records(source, new Lines(source), "#%");
    Row size = records.require("the number of assets");
    records.expect(size, 1, "the number of assets alone, as in OR-Library's portfolio files");
    long claimed = records.count(size, 0, "the number of assets");
    source.requireRoom(3.0 * (double) claimed * ((double) claimed - 1), claimed + " assets");
    double[][] correlations = source.allocate(claimed, claimed);
    int n = correlations.length;
    double[] means = new double[n];
    double[] deviations = new double[n];
    for (int i = 0; i < n; i++) {
      Row row = records.require("the mean of asset " + (i + 1));
      records.expect(row, 2, "'mean deviation' for asset " + (i + 1));
      means[i] = records.number(row, 0);
      deviations[i] = records.number(row, 1);
      if (deviations[i] < 0 || deviations[i] > 1e150) {
        throw source.fault(row.line(), deviations[i] + " cannot be a standard deviation");
      }
      Arrays.fill(correlations[i], Double.NaN);
      correlations[i][i] = 1;
    }
    readCorrelations(source, records, correlations);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        if (Double.isNaN(correlations[i][j])) {
          throw source.fault(
              "the correlation of assets " + (i + 1) + " and " + (j + 1) + " is missing");
        }
        correlations[i][j] *= deviations[i] * deviations[j];
      }
    }
    return new Assets(means, correlations);
  }

  private static void readCorrelations(Source source, Records records, double[][] correlations)
      throws IOException {
    for (Row row = records.next(); row != null; row = records.next()) {
      records.expect(row, 3, "'asset asset correlation'");
      int i = records.index(row, 0, correlations.length, "asset");
      int j = records.index(row, 1, correlations.length, "asset");
      double value = records.number(row, 2);
      if (Math.abs(value) > 1) {
        throw source.fault(row.line(), "a correlation lies between -1 and 1, but this is " + value);
      }
      if (!Double.isNaN(correlations[i][j]) && correlations[i][j] != value) {
        throw source.fault(
            row.line(), "this correlation is " + value + ", but was already " + correlations[i][j]);
      }
      correlations[i][j] = value;
      correlations[j][i] = value;
    }
  }
}
