package io.stqp.problem;

import static io.stqp.problem.Constraints.SLACK;

/** The test behind {@link Constraints#admit}. */
final class Admission {
  private Admission() {}

  static boolean admits(Constraints limits, double[] x) {
    if (x.length != limits.dimension()) {
      return false;
    }
    double sum = 0;
    int holdings = 0;
    for (int i = 0; i < x.length; i++) {
      if (!between(x[i], limits.minWeight(i), limits.maxWeight(i))
          || (x[i] > 0 && x[i] < limits.buyIn(i) - SLACK)) {
        return false;
      }
      sum += x[i];
      holdings += x[i] > 0 ? 1 : 0;
    }
    for (LinearRow row : limits.normalisedRows()) {
      if (!between(row.value(x), row.min(), row.max())) {
        return false;
      }
    }
    return holdings <= limits.maxHoldings()
        && between(sum, 1, 1)
        && limits.turnoverLimit().map(limit -> limit.of(x) <= limit.max() + SLACK).orElse(true);
  }

  private static boolean between(double value, double min, double max) {
    return value >= min - SLACK && value <= max + SLACK;
  }
}
