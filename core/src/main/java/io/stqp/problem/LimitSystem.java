package io.stqp.problem;

import io.stqp.problem.DualSimplex.Outcome;
import io.stqp.problem.DualSimplex.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * Floors, caps and some normalised rows as a linear system, with a last row for the sum. Weights
 * with the same coefficients in every row share one variable, their total.
 */
final class LimitSystem {
  private final Constraints weightLimits;
  private final List<LinearRow> limits;

  /** The weights that share each column. */
  private final Map<List<Double>, List<Integer>> pools = new LinkedHashMap<>();

  /** Takes the floors and caps of some constraints, with these rows in place of their own. */
  LimitSystem(Constraints weightLimits, List<LinearRow> limits) {
    this.weightLimits = weightLimits;
    this.limits = limits;
    double[][] columns = new double[weightLimits.dimension()][limits.size() + 1];
    for (int i = 0; i < columns.length; i++) {
      for (int r = 0; r < limits.size(); r++) {
        columns[i][r] = limits.get(r).coefficient(i);
      }
      columns[i][limits.size()] = 1;
      List<Double> column = Arrays.stream(columns[i]).boxed().toList();
      pools.computeIfAbsent(column, key -> new ArrayList<>()).add(i);
    }
  }

  /** Returns a point with few weights off their limits, or the rows of a conflict. */
  Outcome solve(BooleanSupplier stopped) {
    if (limits.isEmpty()) {
      return spread(new double[] {1});
    }
    int count = pools.size();
    double[][] rows = new double[limits.size() + 1][count];
    double[] min = new double[count + rows.length];
    double[] max = new double[min.length];
    int variable = 0;
    for (Map.Entry<List<Double>, List<Integer>> pool : pools.entrySet()) {
      for (int r = 0; r < rows.length; r++) {
        rows[r][variable] = pool.getKey().get(r);
      }
      min[variable] = floors(pool.getValue());
      double caps = pool.getValue().stream().mapToDouble(weightLimits::maxWeight).sum();
      max[variable] = Math.max(min[variable], Math.min(1, caps));
      variable++;
    }
    for (LinearRow limit : limits) {
      min[variable] = limit.min();
      max[variable++] = limit.max();
    }
    min[variable] = 1;
    max[variable] = 1;
    Outcome outcome = new DualSimplex(rows, min, max, stopped).solve();
    return outcome instanceof Point totals ? spread(totals.x()) : outcome;
  }

  /** Fills the weights of each pool in turn, from their floors up to their caps. */
  private Point spread(double[] totals) {
    double[] x = new double[weightLimits.dimension()];
    int variable = 0;
    for (List<Integer> pool : pools.values()) {
      double left = totals[variable++] - floors(pool);
      for (int i : pool) {
        double room = weightLimits.maxWeight(i) - weightLimits.minWeight(i);
        double extra = Math.max(0, Math.min(room, left));
        left -= extra;
        x[i] = extra == room ? weightLimits.maxWeight(i) : weightLimits.minWeight(i) + extra;
      }
    }
    return new Point(x);
  }

  private double floors(List<Integer> pool) {
    double sum = 0;
    for (int i : pool) {
      sum += weightLimits.minWeight(i);
    }
    return sum;
  }
}
