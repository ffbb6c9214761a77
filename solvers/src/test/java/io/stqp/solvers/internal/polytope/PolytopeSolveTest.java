package io.stqp.solvers.internal.polytope;

import static io.stqp.solvers.Reference.AUTO;
import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Status;
import io.stqp.solver.StopReason;
import io.stqp.solvers.Family;
import io.stqp.solvers.RationalOracle;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.search.Watch;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PolytopeSolveTest {
  @ParameterizedTest
  @EnumSource
  void optimaAgreeWithTheEnumeration(Family family) {
    for (int seed = 0; seed < Reference.SEEDS * 7 / 10; seed++) {
      Problem problem =
          LinearProblems.draw(family, 3 + seed % 4, LinearProblems.random(family, seed));
      Solution solution = AUTO.solve(problem, SolveOptions.defaults());
      Reference.assertProves(problem, solution, minimum(problem), "seed " + seed);
      if (family == Family.GAUSSIAN) {
        assertThat(Arrays.stream(solution.x()).filter(w -> w > 0 && w < 1e-9)).isEmpty();
      }
    }
  }

  @Test
  void optimaUnderBadlyScaledRowsAgreeWithTheEnumeration() {
    for (int seed = 0; seed < Reference.SEEDS; seed++) {
      Family family = seed % 2 == 0 ? Family.GAUSSIAN : Family.SMALL_INTEGERS;
      Random random = LinearProblems.random(family, seed);
      int n = 4 + seed % 3;
      Problem problem = Problem.of(family.matrix(n, random), LinearProblems.unevenRows(n, random));
      Solution solution = AUTO.solve(problem, SolveOptions.defaults());
      double minimum = minimum(problem);
      assertThat(solution.status()).as("seed %d: %s", seed, solution).isEqualTo(Status.OPTIMAL);
      // Such rows magnify the rounding in the enumeration's points.
      assertThat(solution.lowerBound()).as("seed %d", seed).isLessThan(minimum + 1e-8);
      assertThat(solution.value()).as("seed %d", seed).isGreaterThan(minimum - 1e-7);
    }
  }

  @Test
  void optimaUnderRowsAgreeWithRationalArithmetic() {
    for (int seed = 0; seed < Reference.SEEDS / 4; seed++) {
      Family family = Family.values()[seed % Family.values().length];
      Random random = LinearProblems.random(family, seed);
      int n = 3 + seed % 2;
      Problem problem =
          Problem.of(family.matrix(n, random), LinearProblems.limits(n, false, random));
      Solution solution = AUTO.solve(problem, SolveOptions.defaults());
      Reference.assertProves(problem, solution, RationalOracle.minimum(problem), "seed " + seed);
    }
  }

  @Test
  void aCutoffEndsTheSolveWithABoundThatReachesIt() {
    for (int seed = 0; seed < Reference.SEEDS / 2; seed++) {
      Family family = seed % 2 == 0 ? Family.GAUSSIAN : Family.SCALED_AND_SHIFTED;
      Problem problem = LinearProblems.draw(family, 5, LinearProblems.random(family, seed));
      double minimum = minimum(problem);
      double cutoff = minimum + problem.spread() * (seed % 3 - 1) / 50;
      Solution solution =
          PolytopeSolve.below(problem, cutoff, AUTO, new Watch(SolveOptions.defaults()));
      Reference.assertBounds(problem, solution, minimum, "seed " + seed);
      assertThat(solution.lowerBound())
          .as("seed %d", seed)
          .isGreaterThanOrEqualTo(Math.min(cutoff, minimum - problem.tolerance(minimum, 1e-6)));
    }
  }

  @Test
  void theResultDoesNotDependOnTheThreads() {
    AtomicInteger tasks = new AtomicInteger();
    Executor counting =
        task -> {
          tasks.incrementAndGet();
          ForkJoinPool.commonPool().execute(task);
        };
    for (int seed = 0; seed < 4; seed++) {
      Problem problem = branching(seed);
      Solution serial = AUTO.solve(problem, SolveOptions.defaults());
      assertThat(serial.status()).isEqualTo(Status.OPTIMAL);
      for (Executor executor : new Executor[] {counting, task -> {}, Runnable::run}) {
        assertThat(AUTO.solve(problem, SolveOptions.defaults().withThreads(3, executor)))
            .isEqualTo(serial);
      }
    }
    assertThat(tasks).hasPositiveValue();
  }

  @Test
  void theBoundHoldsWhereverTheTreeIsCancelled() {
    for (int seed = 0; seed < 4; seed++) {
      Problem problem = branching(seed);
      double minimum = AUTO.solve(problem, SolveOptions.defaults()).value();
      for (int polls = 0; polls < 3000; polls += 1 + polls / 2) {
        AtomicInteger left = new AtomicInteger(polls);
        SolveOptions options =
            SolveOptions.defaults().withCancellation(() -> left.getAndDecrement() <= 0);
        PolytopeSolve solve = new PolytopeSolve(problem, AUTO, new Watch(options));
        Solution cut = solve.run();
        assertThat(solve.bound()).as("seed %d", seed).isLessThan(minimum + 1e-12);
        assertThat(cut.status() == Status.OPTIMAL || cut.stopReason() == StopReason.CANCELLED)
            .isTrue();
      }
    }
  }

  /** Of low rank less a multiple of I, so that there are many minima of nearly equal value. */
  private static Problem branching(int seed) {
    Random random = LinearProblems.random(Family.LOW_RANK, seed);
    double[] a = random.doubles(10, -1, 1).toArray();
    double[] b = random.doubles(10, -1, 1).toArray();
    return Problem.of(
        SymmetricMatrix.generate(10, (i, j) -> a[i] * a[j] + b[i] * b[j] - (i == j ? 0.05 : 0)),
        Constraints.builder(10).maxWeight(0.3).build());
  }

  private static double minimum(Problem problem) {
    return problem.value(ActiveLimitEnumeration.points(problem).get(0));
  }
}
