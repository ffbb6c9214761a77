package io.stqp.solver;

import io.stqp.problem.LimitKind;
import io.stqp.problem.Problem;
import java.util.Set;

/** A method for standard quadratic programs. One instance serves many threads at once. */
@FunctionalInterface
public interface Solver {
  /**
   * Returns the best point found, with a valid lower bound, also when a time limit or a
   * cancellation cuts the work short. Otherwise equal arguments give equal solutions, on any number
   * of threads.
   *
   * @throws io.stqp.problem.InvalidInputException if the problem is beyond this solver, such as one
   *     with constraints that it cannot honour, or if its search shows that no point meets the
   *     limits
   * @throws NoAdmissiblePointException if it is stopped before it has any admissible point
   */
  Solution solve(Problem problem, SolveOptions options);

  /** Tells whether the solver honours floors, caps and groups. See {@link #supportedLimits}. */
  default boolean supportsConstraints() {
    return false;
  }

  /**
   * Returns the kinds of limit that the solver honours. The engine never hands it another. By
   * default they are floors, caps and groups if it {@link #supportsConstraints}, and else none.
   */
  default Set<LimitKind> supportedLimits() {
    return supportsConstraints()
        ? Set.of(LimitKind.MIN_WEIGHT, LimitKind.MAX_WEIGHT, LimitKind.GROUP)
        : Set.of();
  }
}
