package io.stqp.solver;

import io.stqp.problem.Problem;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A point with its value and a lower bound on the minimum. A solver supplies only the point and the
 * bound: the value and the status are derived from the problem.
 */
public final class Solution {
  private final double[] x;
  private final double value;
  private final double lowerBound;
  private final Status status;
  private final StopReason stopReason;

  private Solution(
      double[] x, double value, double lowerBound, Status status, StopReason stopReason) {
    this.x = x;
    this.value = value;
    this.lowerBound = lowerBound;
    this.status = status;
    this.stopReason = stopReason;
  }

  /**
   * Checks a solver's answer and grades it by {@link Problem#toleranceAt}.
   *
   * @param lowerBound a proved bound on the minimum; negative infinity if the method has none
   * @param gap the relative gap that the caller asked for
   * @throws IllegalStateException if x is not admissible, or the bound lies above its value by more
   *     than rounding explains
   */
  public static Solution of(
      Problem problem, double[] x, double lowerBound, double gap, StopReason stopReason) {
    if (!problem.constraints().admit(x)) {
      throw new IllegalStateException(
          "the point is not on the simplex"
              + (problem.constraints().isEmpty() ? "" : " or breaks a constraint"));
    }
    double[] point = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      point[i] = Math.max(0, x[i]);
    }
    double value = problem.value(point);
    double rounding = problem.tolerance(value, 0) + 4 * Math.ulp(value);
    if (!(lowerBound <= value + rounding)) {
      throw new IllegalStateException(
          "the lower bound " + lowerBound + " lies above the value " + value + " of the point");
    }
    double tolerance = problem.toleranceAt(point, value, gap);
    // A bound that overshoots by more than the tolerance is too coarse to prove this point.
    boolean coarse = lowerBound > value + tolerance + 4 * Math.ulp(value);
    double trusted = coarse ? value - rounding : lowerBound;
    double bound = Math.min(value, Math.max(trusted, problem.leastEntry()));
    boolean proved = value - bound <= tolerance;
    return new Solution(point, value, bound, proved ? Status.OPTIMAL : Status.FEASIBLE, stopReason);
  }

  /**
   * Returns a solution as stored results give it, unchecked, since they do not hold the problem.
   * Solvers use {@link #of}: the engine grades their answers anew in any case.
   */
  public static Solution restore(
      double[] x, double value, double lowerBound, Status status, StopReason stopReason) {
    return new Solution(x.clone(), value, lowerBound, status, stopReason);
  }

  /**
   * Returns a point whose value was measured on draws. Nothing bounds the minimum, so it is never
   * optimal.
   */
  public static Solution onDraws(double[] x, double value, StopReason stopReason) {
    return restore(x, value, Double.NEGATIVE_INFINITY, Status.FEASIBLE, stopReason);
  }

  /** Tells whether the value was measured {@link #onDraws on draws}, and no solver gave it. */
  public boolean restsOnDraws() {
    return lowerBound == Double.NEGATIVE_INFINITY;
  }

  /** Returns a copy of all n weights. */
  public double[] x() {
    return x.clone();
  }

  /** Returns x'Qx. */
  public double value() {
    return value;
  }

  /**
   * Returns a number that no admissible point falls below: finite, unless {@link #restsOnDraws}.
   */
  public double lowerBound() {
    return lowerBound;
  }

  /** Returns whether the point is proved optimal. */
  public Status status() {
    return status;
  }

  /** Returns why the solver stopped. */
  public StopReason stopReason() {
    return stopReason;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Solution that
        && Arrays.equals(x, that.x)
        && Double.compare(value, that.value) == 0
        && Double.compare(lowerBound, that.lowerBound) == 0
        && status == that.status
        && stopReason == that.stopReason;
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(x), value, lowerBound, status, stopReason);
  }

  @Override
  public String toString() {
    return status + " " + value + " (bound " + lowerBound + ", " + stopReason + ")";
  }
}
