package io.stqp.solvers.internal.convex;

import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.NormalMatrix;
import java.util.Arrays;

/**
 * Moves as much as the limits allow from one weight to another. Along a concave edge that can lead
 * out of a local minimum, over a rise at which the active-set method stops.
 */
public final class Exchanges {
  /** A gain below this share of the value may be rounding. */
  private static final double LEAST_GAIN = 1e-11;

  private final NormalMatrix matrix;
  private final Limits limits;
  private final double[] x;
  private final double[] gradient;
  private final double[] rowValues;
  private final double[] scratch;

  private Exchanges(NormalMatrix matrix, Limits limits, double[] x) {
    this.matrix = matrix;
    this.limits = limits;
    this.x = x;
    gradient = new double[x.length];
    rowValues = new double[limits.rows.length];
    scratch = matrix.scratch();
  }

  /** Makes the best such move from each weight in turn, and tells whether x changed. */
  public static boolean improve(NormalMatrix matrix, Limits limits, double[] x) {
    return new Exchanges(matrix, limits, x).pass();
  }

  private boolean pass() {
    double leastGain = LEAST_GAIN * Math.abs(measure());
    boolean changed = false;
    for (int from = 0; from < x.length; from++) {
      int to = x[from] > limits.floors[from] ? bestPartner(from, leastGain) : -1;
      if (to >= 0) {
        double amount = withinRows(from, to, withinRanges(from, to));
        boolean emptied = amount == x[from] - limits.floors[from];
        x[from] = emptied ? limits.floors[from] : x[from] - amount;
        x[to] = amount == limits.caps[to] - x[to] ? limits.caps[to] : x[to] + amount;
        measure();
        changed = true;
      }
    }
    return changed;
  }

  private double measure() {
    Arrays.setAll(rowValues, r -> Vectors.dot(limits.rows[r], x, 0, x.length));
    return matrix.multiply(x, gradient, scratch);
  }

  private int bestPartner(int from, double leastGain) {
    double[] row = matrix.row(from, scratch);
    int best = -1;
    double bestGain = leastGain;
    for (int to = 0; to < x.length; to++) {
      double slope = 2 * (gradient[to] - gradient[from]);
      double curvature = row[from] + matrix.diagonal(to) - 2 * row[to];
      double amount = withinRanges(from, to);
      if (-amount * (slope + amount * curvature) > bestGain) {
        amount = withinRows(from, to, amount);
        double gain = -amount * (slope + amount * curvature);
        if (gain > bestGain) {
          bestGain = gain;
          best = to;
        }
      }
    }
    return best;
  }

  private double withinRanges(int from, int to) {
    return Math.min(x[from] - limits.floors[from], limits.caps[to] - x[to]);
  }

  private double withinRows(int from, int to, double most) {
    double amount = most;
    for (int r = 1; r < rowValues.length; r++) {
      double rate = limits.rows[r][to] - limits.rows[r][from];
      if (rate != 0) {
        double room = (rate > 0 ? limits.rowMax[r] : limits.rowMin[r]) - rowValues[r];
        amount = Math.min(amount, Math.max(0, room / rate));
      }
    }
    return amount;
  }
}
