package io.stqp.solvers.internal.holdings;

import io.stqp.problem.Problem;
import io.stqp.solvers.internal.holdings.bound.ScaledObjective;
import org.jspecify.annotations.Nullable;

/**
 * The best admissible point so far, if there is one, in the units of a {@link ScaledObjective}.
 * Each unit of work has its own copy.
 */
final class BestHoldings {
  /** The share of the tolerance by which the cutoff lies below the value. */
  private static final double CUTOFF_SHARE = 0.8;

  /** A value below this share of its terms is 0 but for the rounding of the entries. */
  private static final double ZERO = 1e-13;

  private final ScaledObjective objective;
  private final double gap;
  private double @Nullable [] x;
  private double value;
  private double tolerance;
  private double lowestCutoff;

  /** A riskless hedge that turned up while the best point had no tolerance, as cash has none. */
  private double @Nullable [] hedge;

  BestHoldings(ScaledObjective objective, double gap) {
    this.objective = objective;
    this.gap = gap;
    value = objective.aboveAll();
    tolerance = 1e-9;
    lowestCutoff = cutoff();
  }

  BestHoldings copy() {
    BestHoldings copy = new BestHoldings(objective, gap);
    copy.adopt(this);
    copy.lowestCutoff = cutoff();
    return copy;
  }

  /** Returns the point, which the caller must not change. */
  double @Nullable [] x() {
    return x;
  }

  /** Returns its value, or without a point a number above every value. */
  double value() {
    return value;
  }

  /** Returns the distance to a bound that counts as optimal. */
  double tolerance() {
    return tolerance;
  }

  /** Returns the bound at which a node is pruned. */
  double cutoff() {
    return value - CUTOFF_SHARE * tolerance;
  }

  /** Returns the lowest cutoff since this copy was made: a bound on whatever it has pruned. */
  double lowestCutoff() {
    return lowestCutoff;
  }

  boolean isProvedBy(double bound) {
    return x != null && value - bound <= 0.97 * tolerance;
  }

  /** Keeps a point if it is admissible and better, and tells whether it did. */
  boolean offer(double[] candidate) {
    Problem problem = objective.problem();
    if (!problem.constraints().admit(candidate)) {
      return false;
    }
    double candidateValue = objective.value(candidate);
    if (x != null && !(candidateValue < value)) {
      double magnitude = tolerance == 0 ? problem.magnitude(candidate) : 0;
      if (magnitude > 0 && problem.value(candidate) <= ZERO * magnitude) {
        hedge = candidate;
      }
      return false;
    }
    x = candidate;
    value = candidateValue;
    tolerance = problem.toleranceAt(x, objective.toUser(value), gap) / objective.unit();
    // In the user's units it can underflow.
    tolerance = Math.max(tolerance, 1e-14 * Math.abs(value));
    lowestCutoff = Math.min(lowestCutoff, cutoff());
    return true;
  }

  /** Moves from cash that a bound cannot prove to a hedge of the same value that it can. */
  void preferProvable(double bound) {
    BestHoldings other = new BestHoldings(objective, gap);
    if (tolerance == 0
        && !isProvedBy(bound)
        && hedge != null
        && other.offer(hedge)
        && other.isProvedBy(bound)) {
      x = null;
      adopt(other);
    }
  }

  /** Takes another's point if it is better. */
  void adopt(BestHoldings other) {
    hedge = other.hedge != null ? other.hedge : hedge;
    if (other.x != null && (x == null || other.value < value)) {
      x = other.x;
      value = other.value;
      tolerance = other.tolerance;
    }
  }
}
