package io.stqp.solvers.internal.polytope;

import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.polytope.Flat.Equation;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Narrows each range to what all rows together allow. Several rows can leave a thin slice of a box,
 * on which the relaxation is weak and slow. {@link CubeSimplex} finds multipliers, and each new end
 * of a range is computed afresh from them, so it holds whatever they are.
 */
final class LinearRanges {
  /** An end stays as it is once a point is known beyond this value of its coordinate. */
  private static final double REACHED = 0.95;

  /** Rows that differ only by the rounding of their decimals must not cut each other. */
  private static final double LENIENCE = 1e3;

  private final CubeProblem problem;
  private final int size;
  private final double[][] rows;
  private final double[] noises;

  LinearRanges(CubeProblem problem) {
    this.problem = problem;
    size = problem.size();
    List<Equation> equations = problem.equations();
    rows = new double[equations.size()][];
    noises = new double[rows.length];
    for (int e = 0; e < rows.length; e++) {
      rows[e] = equations.get(e).coefficients();
      double largest = Arrays.stream(rows[e]).map(Math::abs).reduce(1e-150, Math::max);
      double scale = Math.scalb(1.0, -Math.getExponent(largest));
      Vectors.scale(rows[e], scale, 0, size);
      noises[e] = LENIENCE * scale * equations.get(e).noise();
    }
  }

  /** Narrows a copy of the problem's box in place, and tells whether any of it is left. */
  boolean narrow(WeightBox box, BooleanSupplier stopped) {
    CubeSimplex simplex = new CubeSimplex(rows, size, problem.first(), stopped);
    if (least(0, 0, simplex.findPoint()) > 0) {
      return false;
    }
    for (int sign = -1; sign <= 1; sign += 2) {
      boolean[] reached = new boolean[size];
      for (int a = 1; a < size && !stopped.getAsBoolean(); a++) {
        for (int b = a; b < size; b++) {
          reached[b] |= sign * simplex.value(b) < -REACHED;
        }
        if (!reached[a]) {
          double end = least(a, sign, simplex.minimise(a, sign));
          if (!problem.confine(box, a, sign > 0 ? end : -1, sign > 0 ? 1 : -end)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Returns a lower bound on sign·z_a: the least value in the cube, less the equations. */
  private double least(int coordinate, int sign, double[] multipliers) {
    double[] cost = new double[size];
    cost[coordinate] = sign;
    double doubt = 0;
    double terms = 1;
    for (int e = 0; e < rows.length; e++) {
      Vectors.add(cost, -multipliers[e], rows[e], 0, size);
      doubt += Math.abs(multipliers[e]) * noises[e];
      terms += Math.abs(multipliers[e]) * 2 * (size + problem.first());
    }
    double least = cost[0] * problem.first();
    for (int a = 1; a < size; a++) {
      least -= Math.abs(cost[a]);
    }
    return least - doubt - (size + rows.length + 8) * Polytope.EPSILON * terms;
  }
}
