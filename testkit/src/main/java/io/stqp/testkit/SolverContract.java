package io.stqp.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.generator.Generators;
import io.stqp.plugin.Arguments;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.solver.NoAdmissiblePointException;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.SolverProvider;
import io.stqp.solver.Status;
import io.stqp.solver.StopReason;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * What a solver plugin must do: return an admissible point and a bound that is true, and say
 * optimal only of an optimum. A local method that only ever says feasible passes. An exact one
 * overrides {@link #isExact}. Limits are tried only of the kinds in {@link Solver#supportedLimits}.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class SolverContract extends PluginContract<SolverProvider> {
  private static final String UNDECLARED = "the solver does not declare these kinds of limit";

  /** Creates the contract. */
  protected SolverContract() {
    super(SolverProvider.class, "type", "gap", "time-limit");
  }

  /** Returns the solver's arguments by name; none by default. */
  protected Map<String, ?> arguments() {
    return Map.of();
  }

  /** Tells whether the solver must prove every small problem that no limit cuts short. */
  protected boolean isExact() {
    return false;
  }

  @Test
  public void answersAwkwardProblems() {
    Solver solver = solver();
    KnownProblem.awkward().forEach(known -> verify(solver, known, SolveOptions.defaults()));
  }

  @Test
  public void answersRandomProblems() {
    Solver solver = solver();
    KnownProblem.random(60).forEach(known -> verify(solver, known, SolveOptions.defaults()));
  }

  @Test
  public void isNotMisledByAPoorOrInadmissibleStart() {
    Solver solver = solver();
    for (KnownProblem known : KnownProblem.random(12)) {
      double[] start = new double[known.problem().dimension()];
      start[0] = 1;
      verify(solver, known, SolveOptions.defaults().withStart(start));
      start[1] = -3;
      verify(solver, known, SolveOptions.defaults().withStart(start));
    }
  }

  @Test
  public void givesTheSameAnswersOnAnyThreads() {
    Solver solver = solver();
    List<Problem> problems = KnownProblem.random(12).stream().map(KnownProblem::problem).toList();
    SolveOptions alone = SolveOptions.defaults();
    SolveOptions helped = alone.withThreads(3, ForkJoinPool.commonPool());
    SolveOptions neverHelped = alone.withThreads(3, task -> {});
    List<Solution> serial = problems.stream().map(each -> solver.solve(each, alone)).toList();
    assertThat(problems.parallelStream().map(each -> solver.solve(each, helped)).toList())
        .as("with one solver shared by threads")
        .isEqualTo(serial);
    assertThat(problems.stream().map(each -> solver.solve(each, neverHelped)).toList())
        .as("with an executor that never starts a task")
        .isEqualTo(serial);
  }

  @Test
  public void stopsWithAValidAnswerWhenCancelled() {
    verifyStop(SolveOptions.defaults().withCancellation(() -> true), StopReason.CANCELLED);
  }

  @Test
  public void stopsWithAValidAnswerAtTheTimeLimit() {
    verifyStop(SolveOptions.defaults().withTimeLimit(Duration.ZERO), StopReason.TIME_LIMIT);
  }

  @Test
  public void honoursConstraints() {
    Solver solver = solver();
    declared(solver, KnownLimits.convex())
        .forEach(known -> verify(solver, known, SolveOptions.defaults()));
  }

  @Test
  public void honoursHoldingsOnIndefiniteProblemsFromAnyStart() {
    Solver solver = solver();
    for (KnownProblem known : declared(solver, KnownProblem.sparse(24))) {
      double[] everything = new double[known.problem().dimension()];
      Arrays.fill(everything, 1.0 / everything.length);
      verify(solver, known, SolveOptions.defaults());
      verify(solver, known, SolveOptions.defaults().withStart(everything));
    }
  }

  @Test
  public void givesAnAdmissiblePointOrNoneWhenStoppedUnderLimits() {
    Solver solver = solver();
    SolveOptions options = SolveOptions.defaults().withTimeLimit(Duration.ZERO);
    for (KnownProblem known : declared(solver, KnownLimits.needingSearch())) {
      try {
        known.verify(solver.solve(known.problem(), options), options.gap());
      } catch (NoAdmissiblePointException none) {
        assertThat(none.stopReason()).as("%s", known).isEqualTo(StopReason.TIME_LIMIT);
      }
    }
  }

  @Test
  public void refusesLimitsThatNoPointMeets() {
    Solver solver = solver();
    Problem problem = KnownLimits.withoutAPoint();
    Assumptions.assumeTrue(declares(solver, problem), UNDECLARED);
    assertThatThrownBy(() -> solver.solve(problem, SolveOptions.defaults()))
        .isInstanceOf(InvalidInputException.class);
  }

  /** Returns the problems whose limits the solver declares, and skips the test if there is none. */
  private static List<KnownProblem> declared(Solver solver, List<KnownProblem> problems) {
    List<KnownProblem> taken =
        problems.stream().filter(known -> declares(solver, known.problem())).toList();
    Assumptions.assumeFalse(taken.isEmpty(), UNDECLARED);
    return taken;
  }

  private static boolean declares(Solver solver, Problem problem) {
    return solver.supportedLimits().containsAll(problem.constraints().kinds());
  }

  private Solver solver() {
    return provider().create(Arguments.of(provider(), arguments()));
  }

  private void verify(Solver solver, KnownProblem known, SolveOptions options) {
    Solution solution = solver.solve(known.problem(), options);
    known.verify(solution, options.gap());
    assertThat(solution.stopReason()).as("%s", known).isEqualTo(StopReason.COMPLETED);
    if (isExact()) {
      assertThat(solution.status()).as("%s", known).isEqualTo(Status.OPTIMAL);
    }
  }

  private void verifyStop(SolveOptions options, StopReason reason) {
    Solver solver = solver();
    for (KnownProblem known : KnownProblem.random(12)) {
      Solution solution = solver.solve(known.problem(), options);
      known.verify(solution, options.gap());
      assertThat(solution.stopReason()).as("%s", known).isIn(reason, StopReason.COMPLETED);
    }
    Problem hard = Problem.of(Generators.nowak(200, 0.9, 1));
    try {
      assertThat(solver.solve(hard, options).stopReason())
          .as("on a problem that takes long")
          .isIn(isExact() ? List.of(reason) : List.of(reason, StopReason.COMPLETED));
    } catch (InvalidInputException beyondThisSolver) {
      assertThat(beyondThisSolver.getMessage()).as("the reason for a refusal").isNotBlank();
    }
  }
}
