package io.stqp.application;

import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.Status;
import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Whether x'Qx ≥ 0 for all x ≥ 0, which the sign of the minimum over the simplex decides. */
public final class Copositivity {
  /** The relative tolerance unless another is given. */
  public static final double DEFAULT_TOLERANCE = 1e-9;

  /** The ratio of the roots of two diagonal entries from which the rows count as uneven. */
  private static final double UNEVEN = 10;

  private final Verdict verdict;
  private final Solution solution;
  private final double tolerance;

  /** Where a matrix lies with respect to the copositive cone. */
  public enum Verdict {
    /** A proved lower bound lies above the tolerance. */
    STRICTLY_COPOSITIVE,
    /** The minimum is proved to be 0 within the tolerance. */
    BOUNDARY,
    /** The solution's point has a value below minus the tolerance. */
    NOT_COPOSITIVE,
    /** The solver found no such point, and its bound is too weak to exclude one or a zero. */
    UNDECIDED
  }

  private Copositivity(Verdict verdict, Solution solution, double tolerance) {
    this.verdict = verdict;
    this.solution = solution;
    this.tolerance = tolerance;
  }

  /** Tests a matrix with the default tolerance. */
  public static Copositivity test(SymmetricMatrix matrix, Solver solver, SolveOptions options) {
    return test(matrix, DEFAULT_TOLERANCE, solver, options);
  }

  /**
   * Tests a matrix. The verdict does not change when the matrix is scaled.
   *
   * @param relativeTolerance a share, from 1e-10 to 0.1, of x'|Q|x: the size of the terms that
   *     cancel in x'Qx
   */
  public static Copositivity test(
      SymmetricMatrix matrix, double relativeTolerance, Solver solver, SolveOptions options) {
    if (!(relativeTolerance >= 1e-10 && relativeTolerance <= 0.1)) {
      throw new InvalidInputException(
          "tolerance must lie between 1e-10 and 0.1, but is " + relativeTolerance);
    }
    long start = System.nanoTime();
    Problem problem = Problem.of(matrix);
    Copositivity first = judge(problem, solver.solve(problem, options), relativeTolerance);
    boolean open = first.verdict == Verdict.BOUNDARY || first.verdict == Verdict.UNDECIDED;
    if (!open || !hasUnevenDiagonal(matrix)) {
      return first;
    }
    // A minimum that is 0 beside its own large terms can hide a plain witness on small rows.
    SolveOptions rest =
        options.timeLimit().map(limit -> options.withTimeLimit(left(limit, start))).orElse(options);
    double[] x = leastAtUnitDiagonal(matrix, solver, rest);
    Solution witness =
        Solution.of(
            problem,
            x,
            Math.min(first.solution.lowerBound(), problem.value(x)),
            options.gap(),
            first.solution.stopReason());
    Copositivity second = judge(problem, witness, relativeTolerance);
    return second.verdict == Verdict.NOT_COPOSITIVE ? second : first;
  }

  private static Copositivity judge(Problem problem, Solution solution, double relativeTolerance) {
    double tolerance = relativeTolerance * problem.magnitude(solution.x());
    if (solution.value() < -tolerance) {
      return new Copositivity(Verdict.NOT_COPOSITIVE, solution, tolerance);
    }
    if (solution.lowerBound() > tolerance) {
      return new Copositivity(Verdict.STRICTLY_COPOSITIVE, solution, tolerance);
    }
    // A proved minimum can reach beyond the tolerance by its own gap.
    double enclosure = Math.max(-solution.lowerBound(), solution.value());
    return enclosure <= tolerance || solution.status() == Status.OPTIMAL
        ? new Copositivity(Verdict.BOUNDARY, solution, Math.max(tolerance, enclosure))
        : new Copositivity(Verdict.UNDECIDED, solution, tolerance);
  }

  private static boolean hasUnevenDiagonal(SymmetricMatrix matrix) {
    DoubleSummaryStatistics sizes = Arrays.stream(diagonalRoots(matrix)).summaryStatistics();
    return sizes.getMax() > UNEVEN * sizes.getMin();
  }

  /** Minimises z'DQDz, where D makes the diagonal 1, and returns Dz as a point of the simplex. */
  private static double[] leastAtUnitDiagonal(
      SymmetricMatrix matrix, Solver solver, SolveOptions options) {
    double[] roots = diagonalRoots(matrix);
    SymmetricMatrix scaled =
        SymmetricMatrix.generate(
            roots.length,
            (i, j) -> Math.max(-2, Math.min(1e100, matrix.get(i, j) / roots[i] / roots[j])));
    double[] x = solver.solve(Problem.of(scaled), options).x();
    Arrays.setAll(x, i -> x[i] / roots[i]);
    double sum = Arrays.stream(x).sum();
    return Arrays.stream(x).map(weight -> weight / sum).toArray();
  }

  /** Returns √|Q_ii|, with the least of the others in place of a 0. */
  private static double[] diagonalRoots(SymmetricMatrix matrix) {
    double[] roots = new double[matrix.dimension()];
    Arrays.setAll(roots, i -> Math.sqrt(Math.abs(matrix.get(i, i))));
    double least = Arrays.stream(roots).filter(root -> root > 0).min().orElse(1);
    return Arrays.stream(roots).map(root -> Math.max(root, least)).toArray();
  }

  private static Duration left(Duration limit, long start) {
    Duration left = limit.minusNanos(System.nanoTime() - start);
    return left.isNegative() ? Duration.ZERO : left;
  }

  /** Returns what the solution shows. */
  public Verdict verdict() {
    return verdict;
  }

  /** Returns the witness if the matrix is not copositive, and otherwise the least point found. */
  public Solution solution() {
    return solution;
  }

  /** Returns how near to 0 a value counts as 0. */
  public double tolerance() {
    return tolerance;
  }
}
