package io.stqp.solvers.internal.turnover;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.solvers.internal.algebra.Cholesky;
import io.stqp.solvers.internal.convex.ActiveSet;
import io.stqp.solvers.internal.convex.Limits;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Watch;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Bounds a convex problem under many sets of limits. The test of convexity, which would be most of
 * the cost of each solve, runs only once.
 */
final class ConvexParts {
  /** The test adds this share of the greatest diagonal entry, so that singular matrices pass. */
  private static final double SHIFT = 1e-11;

  /**
   * A local minimiser, which may miss its limits by a little, with its value and a bound in the
   * user's units.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Relaxed(double[] parts, double value, double bound) {}

  private final NormalMatrix matrix;
  private final double shift;
  private final Watch watch;

  private ConvexParts(NormalMatrix matrix, Watch watch) {
    this.matrix = matrix;
    this.watch = watch;
    shift =
        SHIFT * IntStream.range(0, matrix.size()).mapToDouble(matrix::diagonal).max().orElseThrow();
  }

  /** Returns nothing unless the matrix is convex on the simplex. */
  static Optional<ConvexParts> of(Problem problem, Watch watch) {
    NormalMatrix matrix = NormalMatrix.of(problem, problem.spread() > 0 ? problem.spread() : 1);
    return Optional.of(new ConvexParts(matrix, watch)).filter(ConvexParts::isConvex);
  }

  Relaxed relax(Constraints limits) {
    ActiveSet end =
        ActiveSet.descend(matrix, new Limits(limits), limits.admissiblePoint(), watch::stopped);
    // Points of the simplex are at most √2 apart, so the shift hides at most twice its size. As
    // much again covers the rounding.
    double bound = Math.nextDown(matrix.toUser(end.tangentBound() - 4 * shift));
    return new Relaxed(end.x(), matrix.toUser(end.value()), bound);
  }

  /** Tests the curvatures of N + shift·I along the edges from the last vertex. */
  private boolean isConvex() {
    int last = matrix.size() - 1;
    double[] edges = matrix.row(last, matrix.scratch());
    double[] scratch = matrix.scratch();
    int factored =
        Cholesky.factor(
            last,
            i -> {
              double[] row = matrix.row(i, scratch);
              double[] reduced = new double[last];
              for (int j = i; j < last; j++) {
                reduced[j] = (row[j] - edges[j]) - (edges[i] - edges[last]) + shift;
              }
              reduced[i] += shift;
              return reduced;
            },
            new double[last][],
            watch::stopped);
    return factored == last;
  }
}
