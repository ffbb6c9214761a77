package io.stqp.cli;

import io.stqp.solver.Solution;
import io.stqp.solver.Status;
import io.stqp.solver.StopReason;

/** The exit statuses of the program. */
final class ExitStatus {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int LIMIT = 3;

  private ExitStatus() {}

  /** A local method that runs to its end without a proof has done what was asked. */
  static int of(Solution solution) {
    return of(solution.status(), solution.stopReason());
  }

  static int of(Status status, StopReason stopReason) {
    return stopReason != StopReason.COMPLETED && status != Status.OPTIMAL ? LIMIT : DONE;
  }
}
