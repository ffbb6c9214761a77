package io.stqp.solvers.internal.convex;

/**
 * An inequality slopes'y ≥ least that every admissible y meets: a sum of limits, each times a
 * multiplier. It holds for any multipliers, and with its rounding counted in.
 */
@SuppressWarnings("ArrayRecordComponent")
public record LinearBound(double[] slopes, double least) {
  private static final double ROUNDING = 4e-16;

  /** A weight within this share of a limit is held there. */
  private static final double NEAR = 1e-12;

  /** Sums all limits that hold x. At a local minimiser the slopes are then its gradient. */
  public static LinearBound ofAllLimits(
      Limits limits, double[] x, double[] gradient, double[] multipliers) {
    return of(limits, x, gradient, multipliers, true);
  }

  /** Leaves out e'y = 1 and y ≥ 0, which a test of copositivity takes care of. */
  public static LinearBound ofAddedLimits(
      Limits limits, double[] x, double[] gradient, double[] multipliers) {
    return of(limits, x, gradient, multipliers, false);
  }

  private static LinearBound of(
      Limits limits, double[] x, double[] gradient, double[] multipliers, boolean withSimplex) {
    int firstRow = withSimplex ? 0 : 1;
    double[] pulls = new double[x.length];
    double[] terms = new double[multipliers.length + x.length];
    for (int r = firstRow; r < multipliers.length; r++) {
      double multiplier = multipliers[r];
      terms[r] = multiplier * (multiplier > 0 ? limits.rowMin[r] : limits.rowMax[r]);
      for (int i = 0; i < x.length; i++) {
        double pull = multiplier * limits.rows[r][i];
        pulls[i] += pull + ROUNDING * multipliers.length * Math.abs(pull);
      }
    }
    double[] slopes = pulls.clone();
    for (int i = 0; i < x.length; i++) {
      double slope = withSimplex ? gradient[i] : gradient[i] - multipliers[0];
      double rest = slope - pulls[i];
      boolean floored = x[i] <= limits.floors[i] * (1 + NEAR);
      boolean capped = x[i] >= limits.caps[i] * (1 - NEAR);
      if (rest > 0 ? floored && (withSimplex || limits.floors[i] > 0) : capped) {
        slopes[i] = slope;
        terms[multipliers.length + i] = rest * (rest > 0 ? limits.floors[i] : limits.caps[i]);
      }
    }
    double least = 0;
    double rounding = 0;
    for (double term : terms) {
      least += term;
      rounding += term == 0 ? 0 : ROUNDING * (Math.abs(term) + Math.abs(least));
    }
    return new LinearBound(slopes, least - rounding);
  }
}
