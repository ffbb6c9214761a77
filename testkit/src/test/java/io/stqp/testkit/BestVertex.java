package io.stqp.testkit;

import io.stqp.plugin.Arguments;
import io.stqp.problem.Problem;
import io.stqp.solver.Solution;
import io.stqp.solver.Solver;
import io.stqp.solver.SolverProvider;
import io.stqp.solver.StopReason;

/** A heuristic that takes the best vertex, and has no bound to offer. */
public class BestVertex implements SolverProvider {
  @Override
  public String name() {
    return "best-vertex";
  }

  @Override
  public String description() {
    return "Puts all weight on the least diagonal entry.";
  }

  @Override
  public Solver create(Arguments arguments) {
    return (problem, options) ->
        Solution.of(
            problem,
            vertex(problem),
            Double.NEGATIVE_INFINITY,
            options.gap(),
            StopReason.COMPLETED);
  }

  static double[] vertex(Problem problem) {
    int best = 0;
    for (int i = 1; i < problem.dimension(); i++) {
      best = problem.matrix().get(i, i) < problem.matrix().get(best, best) ? i : best;
    }
    double[] x = new double[problem.dimension()];
    x[best] = 1;
    return x;
  }
}
