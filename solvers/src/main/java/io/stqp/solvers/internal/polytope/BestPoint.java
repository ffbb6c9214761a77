package io.stqp.solvers.internal.polytope;

/** What a {@link BranchAndBound} works for, in the units of its objective. */
public interface BestPoint {
  /** Returns the best admissible point so far, which the caller must not change. */
  double[] x();

  /** Returns the value that a point must lie below to be worth finding. */
  double threshold();

  /** Returns what the threshold would be with a best point of this value. Any thread may ask. */
  double thresholdAt(double value);

  /** Takes an admissible point that may be better. */
  void offer(double[] x);

  /** Takes a proved bound on the minimum. */
  void raiseBound(double bound);

  /** Tells whether the search may end. A value with no tolerance is one that no box can prove. */
  default boolean isProved() {
    return false;
  }
}
