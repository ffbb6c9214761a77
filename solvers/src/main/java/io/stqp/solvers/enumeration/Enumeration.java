package io.stqp.solvers.enumeration;

import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.StopReason;
import java.time.Duration;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * One solve by trying every support. It is the check on the other solvers, so it shares no code
 * with them.
 *
 * <p>Let P = (Q − least entry)/spread, whose minimum is positive. A minimiser with the smallest
 * support T has P_TT positive definite, and is a multiple of the solution of P_TT·z = e.
 */
final class Enumeration {
  static final int LARGEST = 24;

  private final Problem problem;
  private final SolveOptions options;
  private final long start = System.nanoTime();
  private final LinearSolverDense<DMatrixRMaj> cholesky = LinearSolverFactory_DDRM.chol(LARGEST);
  private final int size;
  private double[] best;
  private double bestValue = Double.POSITIVE_INFINITY;

  Enumeration(Problem problem, SolveOptions options) {
    size = problem.dimension();
    if (size > LARGEST) {
      throw new InvalidInputException(
          "enumeration takes at most "
              + LARGEST
              + " weights, but there are "
              + size
              + "; use the solver auto");
    }
    this.problem = problem;
    this.options = options;
    best = new double[size];
  }

  Solution solve() {
    for (int i = 0; i < size; i++) {
      offer(new int[] {i}, new double[] {1});
    }
    for (int support = 1; support < 1 << size && problem.spread() > 0; support++) {
      StopReason reason = support % 256 == 1 ? stopReason() : StopReason.COMPLETED;
      if (reason != StopReason.COMPLETED) {
        return Solution.of(problem, best, Double.NEGATIVE_INFINITY, options.gap(), reason);
      }
      trySupport(support);
    }
    double value = problem.value(best);
    double rounding = problem.tolerance(value, 0) / 4;
    return Solution.of(problem, best, value - rounding, options.gap(), StopReason.COMPLETED);
  }

  private void trySupport(int support) {
    int count = Integer.bitCount(support);
    int[] members = new int[count];
    int rest = support;
    for (int a = 0; a < count; a++) {
      members[a] = Integer.numberOfTrailingZeros(rest);
      rest &= rest - 1;
    }
    DMatrixRMaj block = new DMatrixRMaj(count, count);
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        block.set(a, b, entry(members[a], members[b]));
      }
    }
    if (cholesky.setA(block)) {
      DMatrixRMaj ones = new DMatrixRMaj(count, 1);
      DMatrixRMaj weights = new DMatrixRMaj(count, 1);
      ones.fill(1);
      cholesky.solve(ones, weights);
      offer(members, weights.getData());
    }
  }

  /** Evaluates a real point, so that an inaccurate solve cannot yield a false value. */
  private void offer(int[] members, double[] weights) {
    double sum = 0;
    for (double weight : weights) {
      if (!(weight > 0)) {
        return;
      }
      sum += weight;
    }
    double[] x = new double[size];
    for (int a = 0; a < members.length; a++) {
      x[members[a]] = weights[a] / sum;
    }
    double value = 0;
    for (int i : members) {
      for (int j : members) {
        value += x[i] * x[j] * entry(i, j);
      }
    }
    if (value < bestValue) {
      bestValue = value;
      best = x;
    }
  }

  private double entry(int i, int j) {
    double above = problem.matrix().get(i, j) - problem.leastEntry();
    return problem.spread() > 0 ? above / problem.spread() : above;
  }

  private StopReason stopReason() {
    if (options.isCancelled()) {
      return StopReason.CANCELLED;
    }
    Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
    boolean late = options.timeLimit().filter(limit -> elapsed.compareTo(limit) >= 0).isPresent();
    return late ? StopReason.TIME_LIMIT : StopReason.COMPLETED;
  }
}
