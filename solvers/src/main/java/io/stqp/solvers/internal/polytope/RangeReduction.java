package io.stqp.solvers.internal.polytope;

import io.stqp.solvers.internal.polytope.Polytope.Span;
import io.stqp.solvers.internal.search.NormalMatrix;

/** Narrows a box by interval arithmetic, and keeps each admissible point below a threshold. */
final class RangeReduction {
  private static final int MOST_PASSES = 8;

  /** A range that keeps more than this share of its width does not call for another pass. */
  private static final double PROGRESS = 0.9;

  private final Polytope polytope;
  private final NormalMatrix objective;

  RangeReduction(Polytope polytope, NormalMatrix objective) {
    this.polytope = polytope;
    this.objective = objective;
  }

  /** Narrows the box in place, and tells whether any of it is left. */
  boolean narrow(WeightBox box, double threshold) {
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      WeightBox before = box.copy();
      if (!byObjective(box, threshold)) {
        return false;
      }
      for (int r = 0; r < polytope.rowCount(); r++) {
        if (!byRow(box, r)) {
          return false;
        }
      }
      if (!shrank(before, box)) {
        break;
      }
    }
    return true;
  }

  private boolean shrank(WeightBox before, WeightBox after) {
    for (int i = 0; i < polytope.weights(); i++) {
      if (after.width(i) < PROGRESS * before.width(i)) {
        return true;
      }
    }
    return false;
  }

  /** No weight can use more of a row's room than all of them have together. */
  private boolean byRow(WeightBox box, int row) {
    double[] lower = box.lower();
    double[] upper = box.upper();
    int value = polytope.weights() + row;
    Span span = polytope.span(row, box);
    lower[value] = Math.max(lower[value], span.min() - span.rounding());
    upper[value] = Math.min(upper[value], span.max() + span.rounding());
    if (lower[value] > upper[value]) {
      return false;
    }
    double roomToRise = upper[value] - span.min() + 2 * span.rounding();
    double roomToFall = span.max() - lower[value] + 2 * span.rounding();
    double[] coefficients = polytope.row(row);
    for (int i = 0; i < coefficients.length; i++) {
      double a = coefficients[i];
      if (a != 0) {
        double highest = lower[i] + (a > 0 ? roomToRise : roomToFall) / Math.abs(a);
        double lowest = upper[i] - (a > 0 ? roomToFall : roomToRise) / Math.abs(a);
        upper[i] = Math.min(upper[i], highest);
        lower[i] = Math.min(upper[i], Math.max(lower[i], lowest));
      }
    }
    return true;
  }

  /**
   * Each product is least at a corner. Raising one weight from its floor adds at least what its
   * positive entries add, so a weight on a large row gets a small cap.
   */
  private boolean byObjective(WeightBox box, double threshold) {
    int n = polytope.weights();
    double[] lower = box.lower();
    double[] upper = box.upper();
    double[] slopes = new double[n];
    double[] scratch = objective.scratch();
    double least = 0;
    double size = Math.abs(threshold);
    for (int i = 0; i < n; i++) {
      double[] row = objective.row(i, scratch);
      double negative = 0;
      for (int j = 0; j < n; j++) {
        slopes[i] += row[j] > 0 ? row[j] * lower[j] : 0;
        negative += row[j] < 0 ? row[j] * upper[j] : 0;
      }
      least += lower[i] * slopes[i] + upper[i] * negative;
      size += lower[i] * slopes[i] - upper[i] * negative;
    }
    double room = threshold - least + (2 * n + 8) * Polytope.EPSILON * size;
    for (int i = 0; i < n && room > 0; i++) {
      double curvature = Math.max(0, objective.diagonal(i));
      double rise = room / (slopes[i] + Math.sqrt(slopes[i] * slopes[i] + curvature * room));
      if (rise > 0) {
        upper[i] = Math.min(upper[i], Math.nextUp(lower[i] + rise));
      }
    }
    return !(room < 0);
  }
}
