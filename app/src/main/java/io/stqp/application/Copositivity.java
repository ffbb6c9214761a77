package io.stqp.application;

import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.Status;

/** Whether x'Qx ≥ 0 for all x ≥ 0, which the sign of the minimum over the simplex decides. */
public final class Copositivity {
  /** The relative tolerance unless another is given. */
  public static final double DEFAULT_TOLERANCE = 1e-9;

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

  private Copositivity(Solution solution, double tolerance) {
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
   * @param relativeTolerance a share, from 1e-10 to 0.1, of the size of the terms that cancel in
   *     x'Qx: the larger of x'|Q|x and {@link Problem#spread()}
   */
  public static Copositivity test(
      SymmetricMatrix matrix, double relativeTolerance, Solver solver, SolveOptions options) {
    if (!(relativeTolerance >= 1e-10 && relativeTolerance <= 0.1)) {
      throw new InvalidInputException(
          "tolerance must lie between 1e-10 and 0.1, but is " + relativeTolerance);
    }
    Problem problem = Problem.of(matrix);
    Solution solution = solver.solve(problem, options);
    double scale = Math.max(problem.spread(), absoluteForm(matrix, solution.x()));
    return new Copositivity(solution, relativeTolerance * scale);
  }

  private static double absoluteForm(SymmetricMatrix matrix, double[] x) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; x[i] != 0 && j < x.length; j++) {
        sum += x[i] * x[j] * Math.abs(matrix.get(i, j));
      }
    }
    return sum;
  }

  /** Returns what the solution shows. */
  public Verdict verdict() {
    if (solution.value() < -tolerance) {
      return Verdict.NOT_COPOSITIVE;
    }
    if (solution.lowerBound() > tolerance) {
      return Verdict.STRICTLY_COPOSITIVE;
    }
    boolean enclosed = solution.lowerBound() >= -tolerance && solution.value() <= tolerance;
    // A proved minimum can straddle the edge of the tolerance by its own gap.
    return enclosed || solution.status() == Status.OPTIMAL ? Verdict.BOUNDARY : Verdict.UNDECIDED;
  }

  /** Returns the least value found, with its point: the witness if the matrix is not copositive. */
  public Solution solution() {
    return solution;
  }

  /** Returns how near to 0 a value counts as 0. */
  public double tolerance() {
    return tolerance;
  }
}
