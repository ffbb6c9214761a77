package io.stqp.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.plugin.Arguments;
import io.stqp.problem.Problem;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.Status;
import io.stqp.solvers.auto.AutoSolverProvider;
import io.stqp.solvers.enumeration.EnumerationSolverProvider;
import io.stqp.solvers.internal.search.NormalMatrix;

/** The enumeration as the judge of the other solvers. */
public final class Reference {
  public static final Solver AUTO = new AutoSolverProvider().create(Arguments.none());
  public static final Solver ENUMERATION = new EnumerationSolverProvider().create(Arguments.none());

  /** The seeds for each family; a longer hunt sets the property {@code stqp.seeds}. */
  public static final int SEEDS = Integer.getInteger("stqp.seeds", 200);

  private Reference() {}

  /** Returns a global minimiser. */
  public static Solution of(Problem problem) {
    return ENUMERATION.solve(problem, SolveOptions.defaults());
  }

  /** Returns the minimum in the units of the normalised matrix, free of the offset's rounding. */
  public static double normalMinimum(Problem problem) {
    return NormalMatrix.of(problem, problem.spread()).value(of(problem).x());
  }

  /** Asserts that a solution is optimal and that its bound is below the true minimum. */
  public static void assertProves(Problem problem, Solution solution, double minimum, String name) {
    assertThat(solution.status()).as("%s: %s", name, solution).isEqualTo(Status.OPTIMAL);
    assertBounds(problem, solution, minimum, name);
  }

  /** Asserts that the true minimum lies between a solution's bound and its value. */
  public static void assertBounds(Problem problem, Solution solution, double minimum, String name) {
    double rounding = problem.tolerance(minimum, 0) / 10 + 4 * Math.ulp(minimum);
    assertThat(solution.lowerBound()).as(name).isLessThanOrEqualTo(minimum + rounding);
    assertThat(solution.value()).as(name).isGreaterThanOrEqualTo(minimum - rounding);
  }
}
