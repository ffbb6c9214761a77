package io.stqp.solvers.internal.scale;

import io.stqp.problem.Constraints;
import io.stqp.problem.LinearRow;
import io.stqp.problem.Problem;
import io.stqp.solvers.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The rounding by which a point may break a limit. It is usually harmless, but a weight of 1e-15 on
 * a large row that a group shuts out can outweigh all the rest of the value.
 */
final class Overstep {
  /** The share of x'|Q|x that a point may gain by breaking its limits. */
  private static final double HARMLESS = 1e-8;

  /** Rounding always misses an equation a little, which a tiny weight on a huge row may magnify. */
  private static final double LARGEST_TRACE = 1e-11;

  /** A smaller change in the sum of the weights is rounding. */
  private static final double SUM_ROUNDING = 1e-13;

  /** After so many halvings, a step is not far above what the limits admit as rounding. */
  private static final int LONG_STEPS = 20;

  private static final int MOST_HALVINGS = 40;

  private Overstep() {}

  /**
   * Returns the target, or else a point on the way to it from x that the limits still admit, or
   * else the target again. A short step must meet the floors and caps exactly.
   */
  static double[] towards(Constraints constraints, double[] x, double[] target) {
    double[] point = target.clone();
    for (int k = 0; k <= MOST_HALVINGS; k++) {
      if (constraints.admit(point) && (k <= LONG_STEPS || isInRanges(constraints, point))) {
        return point;
      }
      Arrays.setAll(point, i -> (point[i] + x[i]) / 2);
    }
    return target;
  }

  private static boolean isInRanges(Constraints constraints, double[] x) {
    return IntStream.range(0, x.length)
        .allMatch(i -> x[i] >= constraints.minWeight(i) && x[i] <= constraints.maxWeight(i));
  }

  /** Returns x within its floors and caps, and without weights that only an overstep allows. */
  static double[] trim(Problem problem, double[] x) {
    Constraints constraints = problem.constraints();
    double[] trimmed = new double[x.length];
    Arrays.setAll(
        trimmed, i -> Math.min(constraints.maxWeight(i), Math.max(constraints.minWeight(i), x[i])));
    for (double trace : new double[] {4 * size(constraints, trimmed), LARGEST_TRACE}) {
      if (pays(problem, trimmed)) {
        Arrays.setAll(trimmed, i -> trimmed[i] <= trace ? constraints.minWeight(i) : trimmed[i]);
        Vectors.normalise(trimmed);
      }
    }
    return trimmed;
  }

  /**
   * Tells whether trimming took weight off x. A vertex that breaks its cap by a hair loses that
   * hair, and so saves what it would cost anywhere else.
   */
  static boolean losesWeight(double[] x, double[] trimmed) {
    return Arrays.stream(trimmed).sum() < Math.min(1, Arrays.stream(x).sum()) - SUM_ROUNDING;
  }

  /** Tells whether x may owe a part of its value that matters to a broken row. */
  static boolean pays(Problem problem, double[] x) {
    double size = size(problem.constraints(), x);
    if (size == 0) {
      return false;
    }
    double[] gradient = Vectors.product(problem.matrix(), x);
    double steepest = 0;
    for (int i = 0; i < x.length; i++) {
      double slope = Math.abs(gradient[i]) + size * Math.abs(problem.matrix().get(i, i));
      steepest = x[i] > 0 ? Math.max(steepest, slope) : steepest;
    }
    return size * steepest > HARMLESS * problem.magnitude(x);
  }

  /** Measures each coefficient from the side, so that a trace is not lost in a sum of 1. */
  private static double size(Constraints constraints, double[] x) {
    double size = 0;
    for (LinearRow row : constraints.normalisedRows()) {
      double above = 0;
      double below = 0;
      for (int i = 0; i < x.length; i++) {
        above += (row.coefficient(i) - row.max()) * x[i];
        below += (row.min() - row.coefficient(i)) * x[i];
      }
      size = Math.max(size, Math.max(above, below));
    }
    return size;
  }
}
