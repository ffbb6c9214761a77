package io.stqp.study.internal;

import io.stqp.problem.Problem;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;

/**
 * What a unit has to work with, apart from its study.
 *
 * @param options the gap, the time limit, the threads, the cancellation and the listener
 */
public record ExecutionContext(Solver solver, SolveOptions options) {
  /** Solves a problem from a start, which is empty if there is none. */
  public Solution solve(Problem problem, double[] start) {
    return solver.solve(problem, start.length == 0 ? options : options.withStart(start));
  }
}
