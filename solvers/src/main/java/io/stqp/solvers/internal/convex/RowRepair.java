package io.stqp.solvers.internal.convex;

import io.stqp.solvers.internal.algebra.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Brings a point back onto its rows. Steps across nearly singular faces leave it up to 1e-9 off,
 * which can undercut every point that meets them.
 */
final class RowRepair {
  private static final int PASSES = 3;
  private static final double ROUNDING = 1e-15;

  /** A row with less than this share of its square outside the earlier ones depends on them. */
  private static final double DEPENDENT = 1e-22;

  private RowRepair() {}

  /**
   * Moves each weight in proportion to its distance from its own limits, so those at a limit stay.
   *
   * @param sides by row: −1 held at its minimum, 1 at its maximum, 0 only kept within them
   */
  static void apply(Limits limits, int[] sides, double[] x) {
    int[] held = sides.clone();
    double[] misses = new double[sides.length];
    for (int pass = 0; pass < PASSES && findMisses(limits, held, x, misses); pass++) {
      double[] roots = new double[x.length];
      Arrays.setAll(
          roots, i -> Math.sqrt(Math.min(x[i] - limits.floors[i], limits.caps[i] - x[i])));
      double[] change = leastChange(limits, held, misses, roots);
      for (int i = 0; i < x.length; i++) {
        x[i] = Math.min(limits.caps[i], Math.max(limits.floors[i], x[i] + roots[i] * change[i]));
      }
    }
  }

  /** Holds the rows that x breaks too, and tells whether any is missed by more than rounding. */
  private static boolean findMisses(Limits limits, int[] held, double[] x, double[] misses) {
    boolean missed = false;
    for (int r = 0; r < held.length; r++) {
      double value = Vectors.dot(limits.rows[r], x, 0, x.length);
      if (value <= limits.rowMin[r] || value >= limits.rowMax[r]) {
        held[r] = value <= limits.rowMin[r] ? -1 : 1;
      }
      misses[r] = held[r] == 0 ? 0 : (held[r] < 0 ? limits.rowMin[r] : limits.rowMax[r]) - value;
      missed |= Math.abs(misses[r]) > ROUNDING;
    }
    return missed;
  }

  /** Returns the shortest change, in units of the roots, that makes up the misses. */
  private static double[] leastChange(Limits limits, int[] held, double[] misses, double[] roots) {
    int n = roots.length;
    double[] change = new double[n];
    List<double[]> basis = new ArrayList<>();
    for (int r = 0; r < held.length; r++) {
      if (held[r] == 0) {
        continue;
      }
      double[] given = limits.rows[r];
      double[] row = new double[n];
      Arrays.setAll(row, i -> given[i] * roots[i]);
      double left = misses[r] - Vectors.dot(row, change, 0, n);
      double before = Vectors.dot(row, row, 0, n);
      for (int pass = 0; pass < 2; pass++) {
        basis.forEach(other -> Vectors.add(row, -Vectors.dot(other, row, 0, n), other, 0, n));
      }
      double after = Vectors.dot(row, row, 0, n);
      if (after > DEPENDENT * before) {
        Vectors.add(change, Math.abs(left) > ROUNDING / 2 ? left / after : 0, row, 0, n);
        Vectors.scale(row, 1 / Math.sqrt(after), 0, n);
        basis.add(row);
      }
    }
    return change;
  }
}
