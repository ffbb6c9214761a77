package io.stqp.solver;

import io.stqp.problem.Problem;

/** A method for standard quadratic programs. One instance serves many threads at once. */
@FunctionalInterface
public interface Solver {
  /**
   * Returns the best point found, with a valid lower bound, also when a time limit or a
   * cancellation cuts the work short. Otherwise equal arguments give equal solutions, on any number
   * of threads.
   *
   * @throws io.stqp.problem.InvalidInputException if the problem is beyond this solver, such as one
   *     with constraints that it cannot honour
   */
  Solution solve(Problem problem, SolveOptions options);

  /** Tells whether the solver honours constraints. If not, the engine never hands it any. */
  default boolean supportsConstraints() {
    return false;
  }
}
