package io.stqp.solvers.internal.convex;

import io.stqp.problem.Constraints;
import io.stqp.problem.LinearRow;
import io.stqp.solvers.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * {@link Constraints} as arrays. Row 0 is the sum of all weights, and the other rows are groups and
 * linear limits.
 */
public final class Limits {
  private static final double ROUNDING = 4e-16;

  final double[] floors;
  final double[] caps;
  final double[][] rows;
  final double[] rowMin;
  final double[] rowMax;
  final boolean wholeSimplex;

  /** Lays out the constraints. */
  public Limits(Constraints constraints) {
    int n = constraints.dimension();
    wholeSimplex = constraints.isEmpty();
    floors = new double[n];
    caps = new double[n];
    for (int i = 0; i < n; i++) {
      floors[i] = constraints.minWeight(i);
      // The sum already implies a cap of 1, and a redundant limit would make vertices degenerate.
      caps[i] = constraints.maxWeight(i) < 1 ? constraints.maxWeight(i) : Double.POSITIVE_INFINITY;
    }
    List<LinearRow> given = constraints.normalisedRows();
    rows = new double[given.size() + 1][n];
    rowMin = new double[rows.length];
    rowMax = new double[rows.length];
    Arrays.fill(rows[0], 1);
    rowMin[0] = 1;
    rowMax[0] = 1;
    for (int r = 1; r < rows.length; r++) {
      rows[r] = given.get(r - 1).coefficients();
      rowMin[r] = given.get(r - 1).min();
      rowMax[r] = given.get(r - 1).max();
      double least = Arrays.stream(rows[r]).min().orElseThrow();
      double greatest = Arrays.stream(rows[r]).max().orElseThrow();
      for (int i = 0; i < n; i++) {
        // As a cap, a weight that the row leaves no room for is held at an exact 0.
        boolean shutOut =
            (rowMax[r] == least && rows[r][i] > least)
                || (rowMin[r] == greatest && rows[r][i] < greatest);
        caps[i] = shutOut ? floors[i] : caps[i];
      }
    }
  }

  /**
   * Takes the rows of other limits, with ranges for the weights followed by ranges for the rows.
   */
  public Limits(Limits other, double[] min, double[] max) {
    int n = other.floors.length;
    wholeSimplex = false;
    floors = Arrays.copyOf(min, n);
    caps = Arrays.copyOf(max, n);
    rows = other.rows;
    rowMin = Arrays.copyOfRange(min, n, min.length);
    rowMax = Arrays.copyOfRange(max, n, max.length);
  }

  /** Tells whether a single limit holds a weight at 0. */
  public boolean shutsOut(int index) {
    return caps[index] == 0;
  }

  /** Returns the most by which x misses a row, the sum included. */
  public double miss(double[] x) {
    double miss = 0;
    for (int r = 0; r < rows.length; r++) {
      double value = Vectors.dot(rows[r], x, 0, x.length);
      miss = Math.max(miss, Math.max(rowMin[r] - value, value - rowMax[r]));
    }
    return miss;
  }

  /** Returns the limits of the whole simplex. */
  public static Limits simplex(int dimension) {
    return new Limits(Constraints.none(dimension));
  }

  /**
   * Returns a lower bound on cost'y over the admissible y. It is valid for any multipliers of the
   * rows, and exact for the optimal ones.
   */
  double leastCost(double[] cost, double[] multipliers) {
    double[] reduced = cost.clone();
    double total = 0;
    for (int r = 1; r < rows.length; r++) {
      total += multipliers[r] * (multipliers[r] > 0 ? rowMin[r] : rowMax[r]);
      // Nearly dependent rows can have huge multipliers that cancel.
      total -= ROUNDING * rows.length * Math.abs(multipliers[r]);
      for (int i = 0; i < reduced.length; i++) {
        reduced[i] -= multipliers[r] * rows[r][i];
      }
    }
    if (wholeSimplex) {
      double least = Double.POSITIVE_INFINITY;
      for (double entry : reduced) {
        least = Math.min(least, entry);
      }
      return least;
    }
    Integer[] order = new Integer[reduced.length];
    Arrays.setAll(order, i -> i);
    Arrays.sort(order, Comparator.comparingDouble(i -> reduced[i]));
    double left = 1 - Arrays.stream(floors).sum();
    for (int i : order) {
      double extra = Math.max(0, Math.min(left, caps[i] - floors[i]));
      total += reduced[i] * (floors[i] + extra);
      left -= extra;
    }
    return total;
  }
}
