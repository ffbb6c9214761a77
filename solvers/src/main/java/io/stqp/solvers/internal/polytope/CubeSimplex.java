package io.stqp.solvers.internal.polytope;

import io.stqp.solvers.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The primal simplex method on a dense tableau, for linear functions over the points of the cube
 * that meet some equations. It only looks for multipliers, so no proof rests on it.
 *
 * <p>The variables are the coordinates, followed by an artificial one for each equation. Their
 * columns of the tableau hold the inverse of the basis.
 */
final class CubeSimplex {
  private static final double LEAST_PIVOT = 1e-7;
  private static final double LEAST_GAIN = 1e-9;
  private static final int POLL_STEPS = 64;

  private final int size;
  private final BooleanSupplier stopped;
  private final double[][] tableau;
  private final int[] basis;
  private final double[] min;
  private final double[] max;
  private final double[] values;
  private final double[] reducedCosts;

  /** Starts at a corner. Each equation has a largest coefficient near 1, and z₀ is fixed. */
  CubeSimplex(double[][] equations, int size, double first, BooleanSupplier stopped) {
    this.size = size;
    this.stopped = stopped;
    int count = size + equations.length;
    tableau = new double[equations.length][];
    basis = new int[equations.length];
    min = new double[count];
    max = new double[count];
    Arrays.fill(min, 1, size, -1);
    Arrays.fill(max, 1, size, 1);
    min[0] = first;
    max[0] = first;
    values = min.clone();
    reducedCosts = new double[count];
    for (int e = 0; e < equations.length; e++) {
      int artificial = size + e;
      tableau[e] = Arrays.copyOf(equations[e], count);
      tableau[e][artificial] = 1;
      basis[e] = artificial;
      values[artificial] = -Vectors.dot(equations[e], values, 0, size);
      min[artificial] = Math.min(0, values[artificial]);
      max[artificial] = Math.max(0, values[artificial]);
    }
  }

  /** Moves to a point that meets the equations if it can, and returns the multipliers there. */
  double[] findPoint() {
    double[] cost = new double[values.length];
    Arrays.setAll(cost, j -> j < size ? 0 : values[j] < 0 ? -1 : 1);
    double[] multipliers = minimise(cost);
    Arrays.fill(min, size, min.length, 0);
    Arrays.fill(max, size, max.length, 0);
    return multipliers;
  }

  /** Moves to the least value of sign·z_a, and returns the multipliers of the equations there. */
  double[] minimise(int coordinate, int sign) {
    double[] cost = new double[values.length];
    cost[coordinate] = sign;
    return minimise(cost);
  }

  private double[] minimise(double[] cost) {
    System.arraycopy(cost, 0, reducedCosts, 0, cost.length);
    for (int e = 0; e < basis.length; e++) {
      if (cost[basis[e]] != 0) {
        Vectors.add(reducedCosts, -cost[basis[e]], tableau[e], 0, cost.length);
      }
    }
    for (int left = 4 * cost.length, j = entering(); left > 0 && j >= 0; left--, j = entering()) {
      if (left % POLL_STEPS == 1 && stopped.getAsBoolean()) {
        break;
      }
      move(j, reducedCosts[j] < 0 ? 1 : -1);
    }
    double[] multipliers = new double[basis.length];
    Arrays.setAll(multipliers, e -> cost[size + e] - reducedCosts[size + e]);
    return multipliers;
  }

  /** Returns a coordinate of the present point. */
  double value(int coordinate) {
    return values[coordinate];
  }

  /** Returns the variable that lowers the cost fastest, or −1. */
  private int entering() {
    int best = -1;
    double greatest = LEAST_GAIN;
    for (int j = 1; j < values.length; j++) {
      double gain = Math.abs(reducedCosts[j]);
      if (gain > greatest
          && min[j] < max[j]
          && (reducedCosts[j] < 0 ? values[j] < max[j] : values[j] > min[j])) {
        greatest = gain;
        best = j;
      }
    }
    return best;
  }

  /** Moves a variable until it or a basic one reaches a limit. */
  private void move(int entering, int direction) {
    double length = max[entering] - min[entering];
    int blocking = -1;
    for (int e = 0; e < basis.length; e++) {
      double rate = -direction * tableau[e][entering];
      int j = basis[e];
      double room = Math.max(0, rate > 0 ? max[j] - values[j] : values[j] - min[j]);
      if (Math.abs(rate) > LEAST_PIVOT && room < length * Math.abs(rate)) {
        length = room / Math.abs(rate);
        blocking = e;
      }
    }
    for (int e = 0; e < basis.length; e++) {
      values[basis[e]] -= direction * length * tableau[e][entering];
    }
    if (blocking < 0) {
      values[entering] = direction > 0 ? max[entering] : min[entering];
      return;
    }
    values[entering] += direction * length;
    int leaving = basis[blocking];
    values[leaving] = direction * tableau[blocking][entering] < 0 ? max[leaving] : min[leaving];
    pivot(blocking, entering);
  }

  private void pivot(int position, int entering) {
    double[] pivotRow = tableau[position];
    Vectors.scale(pivotRow, 1 / pivotRow[entering], 0, pivotRow.length);
    pivotRow[entering] = 1;
    for (int e = 0; e < basis.length; e++) {
      if (e != position) {
        Vectors.add(tableau[e], -tableau[e][entering], pivotRow, 0, pivotRow.length);
      }
    }
    Vectors.add(reducedCosts, -reducedCosts[entering], pivotRow, 0, pivotRow.length);
    basis[position] = entering;
  }
}
