package io.stqp.benchmarks.peers;

import io.stqp.problem.Problem;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.StopReason;
import java.util.Arrays;

/** Turns a peer's answer into a solution. */
final class Answers {
  private Answers() {}

  /**
   * Moves x onto the simplex, which a peer meets only to its own tolerance, and takes the peer's
   * word for optimality. The benchmarks compare the values themselves.
   */
  static Solution of(Problem problem, SolveOptions options, double[] x, boolean optimal) {
    double sum = Arrays.stream(x).map(weight -> Math.max(0, weight)).sum();
    double[] point =
        Arrays.stream(x)
            .map(weight -> sum > 0 ? Math.max(0, weight) / sum : 1.0 / x.length)
            .toArray();
    return optimal
        ? Solution.of(problem, point, problem.value(point), options.gap(), StopReason.COMPLETED)
        : Solution.of(
            problem, point, Double.NEGATIVE_INFINITY, options.gap(), StopReason.TIME_LIMIT);
  }
}
