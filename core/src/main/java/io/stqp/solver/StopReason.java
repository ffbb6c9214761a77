package io.stqp.solver;

/** Why a solver stopped. */
public enum StopReason {
  /** The method ran to its end. For a local method that does not mean a proof. */
  COMPLETED,
  /** The time limit passed. */
  TIME_LIMIT,
  /** The caller cancelled. */
  CANCELLED
}
