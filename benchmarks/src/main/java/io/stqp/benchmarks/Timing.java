package io.stqp.benchmarks;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.Status;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** A solution and the seconds that it took, from the matrix on. */
record Timing(Solution solution, double seconds) {
  /** Takes the median wall time of solves repeated for about a second. */
  static Timing repeated(Solver solver, SymmetricMatrix matrix, SolveOptions options) {
    DoubleSupplier clock =
        options.threads() > 1 ? () -> System.nanoTime() / 1e9 : Timing::processorSeconds;
    List<Double> times = new ArrayList<>();
    long begin = System.nanoTime();
    Solution solution;
    do {
      double start = clock.getAsDouble();
      solution = solver.solve(Problem.of(matrix), options);
      times.add(clock.getAsDouble() - start);
    } while (System.nanoTime() - begin < (times.size() < 3 ? 5e9 : 1e9));
    return new Timing(solution, median(times));
  }

  /** Takes the thread's processor time of one solve, which a busy machine does not inflate. */
  static Timing once(Solver solver, SymmetricMatrix matrix, SolveOptions options) {
    double start = processorSeconds();
    Solution solution = solver.solve(Problem.of(matrix), options);
    return new Timing(solution, processorSeconds() - start);
  }

  /** Returns the processor time that this thread has had. */
  static double processorSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  static double median(List<Double> values) {
    return new Median().evaluate(values.stream().mapToDouble(Double::doubleValue).toArray());
  }

  String gapLeft() {
    double gap = (solution.value() - solution.lowerBound()) / Math.abs(solution.value());
    return proved() ? "" : Table.number(100 * gap) + " %";
  }

  /** Says how many times as fast this was as another solve, which may not have finished. */
  String speedUpOver(boolean otherProved, double otherSeconds) {
    if (!proved() && !otherProved) {
      return "neither proved";
    }
    return (proved() == otherProved ? "" : proved() ? "over " : "below ")
        + Table.number(otherSeconds / seconds);
  }

  boolean proved() {
    return solution.status() == Status.OPTIMAL;
  }

  /** Returns the seconds to a proof: infinity if there was none. */
  double proofSeconds() {
    return proved() ? seconds : Double.POSITIVE_INFINITY;
  }

  /**
   * Throws unless a value fits this solution: never below its bound, and equal if both are proved.
   */
  void check(String name, double value, boolean valueProved, double tolerance) {
    double slack = tolerance * Math.max(Math.abs(value), 1e-2);
    if (value < solution.lowerBound() - slack
        || (valueProved && value > solution.value() + slack)) {
      throw new IllegalStateException(name + ": " + value + " disagrees with " + solution);
    }
  }
}
