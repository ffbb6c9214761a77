package io.stqp.study.internal;

import io.stqp.counterpart.Counterpart;
import io.stqp.counterpart.TailRisk;
import io.stqp.model.Model;
import io.stqp.problem.Problem;
import io.stqp.problem.internal.Goal;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.study.internal.sampled.SampledDecision;
import io.stqp.study.internal.sampled.Sampling;
import java.util.Optional;

/**
 * What a unit has to work with, apart from its study.
 *
 * @param options the gap, the time limit, the threads, the cancellation and the listener
 */
public record ExecutionContext(Solver solver, SolveOptions options) {
  /**
   * Decides for a counterpart, from a start that is empty if there is none. A search on draws takes
   * no start, which may have seen the draws that measure it, and is empty after a cancellation.
   */
  public Optional<Solution> decide(
      Counterpart counterpart, Model model, Goal goal, Sampling sampling, double[] start) {
    Optional<TailRisk> risk = counterpart.risk();
    return risk.isPresent()
        ? SampledDecision.make(model, risk.get(), goal, sampling, solver, options)
        : Optional.of(solve(goal.problem(counterpart.matrix()), start));
  }

  /** Solves a problem from a start, which is empty if there is none. */
  public Solution solve(Problem problem, double[] start) {
    return solver.solve(problem, start.length == 0 ? options : options.withStart(start));
  }
}
