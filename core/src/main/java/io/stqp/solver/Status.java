package io.stqp.solver;

/** What is known about a solution. Why the solver stopped is a separate {@link StopReason}. */
public enum Status {
  /** A proved lower bound lies within the tolerance of the value. */
  OPTIMAL,
  /** The point is admissible, and a better one may exist. */
  FEASIBLE
}
