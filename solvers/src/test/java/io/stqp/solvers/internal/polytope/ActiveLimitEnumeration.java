package io.stqp.solvers.internal.polytope;

import io.stqp.problem.Constraints;
import io.stqp.problem.LinearRow;
import io.stqp.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The stationary point of every choice of active limits. Some minimiser is the only one of its
 * choice, so it is among them. This shares no code with the solvers.
 */
final class ActiveLimitEnumeration {
  private final Problem problem;
  private final Constraints limits;
  private final int size;
  private final List<LinearRow> rows;

  /** The side at which each weight, and then each row, is held; NaN if it is not. */
  private final double[] sides;

  private final List<double[]> points = new ArrayList<>();

  private ActiveLimitEnumeration(Problem problem) {
    this.problem = problem;
    limits = problem.constraints();
    size = problem.dimension();
    rows = limits.normalisedRows();
    sides = new double[size + rows.size()];
  }

  /** Returns the admissible stationary points, from the best to the worst. */
  static List<double[]> points(Problem problem) {
    ActiveLimitEnumeration enumeration = new ActiveLimitEnumeration(problem);
    enumeration.choose(0, 1);
    enumeration.points.sort(Comparator.comparingDouble(problem::value));
    return enumeration.points;
  }

  private void choose(int next, int active) {
    if (next == sides.length) {
      solve();
      return;
    }
    sides[next] = Double.NaN;
    choose(next + 1, active);
    double min = next < size ? limits.minWeight(next) : rows.get(next - size).min();
    double max = next < size ? limits.maxWeight(next) : rows.get(next - size).max();
    for (double side : min == max ? new double[] {min} : new double[] {min, max}) {
      if (active < size && Math.abs(side) < 4) {
        sides[next] = side;
        choose(next + 1, active + 1);
      }
    }
  }

  private void solve() {
    int[] free = IntStream.range(0, size).filter(i -> Double.isNaN(sides[i])).toArray();
    int[] held =
        IntStream.range(-1, rows.size())
            .filter(r -> r < 0 || !Double.isNaN(sides[size + r]))
            .toArray();
    double[] x = Arrays.stream(sides, 0, size).map(s -> Double.isNaN(s) ? 0 : s).toArray();
    int order = free.length + held.length;
    double[][] system = new double[order][order + 1];
    for (int a = 0; a < free.length; a++) {
      double[] entries = new double[size];
      for (int j = 0; j < size; j++) {
        entries[j] = problem.matrix().get(free[a], j) - problem.leastEntry();
      }
      fill(system[a], entries, 0, free, x);
    }
    // With the limits as the first pivots, no size of the entries can round them away.
    double largest =
        Arrays.stream(system).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow();
    for (double[] equation : system) {
      Arrays.setAll(equation, j -> largest > 0 ? equation[j] / largest / 4 : 0);
    }
    for (int k = 0; k < held.length; k++) {
      double[] row = new double[size];
      int r = held[k];
      Arrays.setAll(row, j -> r < 0 ? 1 : rows.get(r).coefficient(j));
      fill(system[free.length + k], row, r < 0 ? 1 : sides[size + r], free, x);
      for (int a = 0; a < free.length; a++) {
        system[a][free.length + k] = row[free[a]];
      }
    }
    eliminate(system);
    for (int a = 0; a < free.length; a++) {
      double weight = system[a][order] / system[a][a];
      x[free[a]] = Math.max(limits.minWeight(free[a]), Math.min(limits.maxWeight(free[a]), weight));
    }
    if (Math.abs(Arrays.stream(x).sum() - 1) < 1e-14
        && rows.stream()
            .allMatch(r -> r.value(x) > r.min() - 1e-14 && r.value(x) < r.max() + 1e-14)) {
      points.add(x);
    }
  }

  private static void fill(double[] equation, double[] row, double side, int[] free, double[] x) {
    equation[equation.length - 1] = side;
    for (int j = 0; j < x.length; j++) {
      equation[equation.length - 1] -= row[j] * x[j];
    }
    for (int a = 0; a < free.length; a++) {
      equation[a] = row[free[a]];
    }
  }

  /** Gaussian elimination with pivoting. A singular system gives a point that is just tested. */
  private static void eliminate(double[][] system) {
    for (int k = 0; k < system.length; k++) {
      for (int r = k + 1; r < system.length; r++) {
        if (Math.abs(system[r][k]) > Math.abs(system[k][k])) {
          double[] larger = system[r];
          system[r] = system[k];
          system[k] = larger;
        }
      }
      for (int r = k + 1; r < system.length; r++) {
        subtract(system[r], system[k], k);
      }
    }
    for (int k = system.length - 1; k > 0; k--) {
      for (int r = 0; r < k; r++) {
        subtract(system[r], system[k], k);
      }
    }
  }

  private static void subtract(double[] equation, double[] pivot, int column) {
    double multiple = equation[column] / pivot[column];
    equation[column] = 0;
    for (int j = column + 1; j < equation.length; j++) {
      equation[j] -= multiple * pivot[j];
    }
  }
}
