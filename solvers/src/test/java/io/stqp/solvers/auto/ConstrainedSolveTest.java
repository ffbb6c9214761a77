package io.stqp.solvers.auto;

import static io.stqp.solvers.Reference.AUTO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Status;
import io.stqp.solvers.DecimalLimits;
import io.stqp.solvers.Family;
import io.stqp.solvers.RationalOracle;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.polytope.PolytopeSolve;
import io.stqp.solvers.internal.search.Watch;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConstrainedSolveTest {
  @Test
  void convexOptimaAgreeWithRationalArithmetic() {
    for (int seed = 0; seed < Reference.SEEDS / 5; seed++) {
      Problem problem = constrained(Family.LOW_RANK, 2 + seed % 3, 2, seed);
      Reference.assertProves(
          problem, solve(problem), RationalOracle.minimum(problem), "seed " + seed);
    }
  }

  @Test
  void nonconvexOptimaAgreeWithRationalArithmetic() {
    for (int seed = 0; seed < Reference.SEEDS / 5; seed++) {
      Problem problem =
          constrained(
              seed % 2 == 0 ? Family.SMALL_INTEGERS : Family.GAUSSIAN, 2 + seed % 3, 2, seed);
      double minimum = RationalOracle.minimum(problem);
      Solution solution = solve(problem);
      Reference.assertProves(problem, solution, minimum, "seed " + seed);
      assertThat(solution.value()).as("seed %d", seed).isCloseTo(minimum, within(1e-6));
    }
  }

  @Test
  void provesLargerSingularProblemsWithDegenerateLimits() {
    for (int seed = 0; seed < 2 * Reference.SEEDS; seed++) {
      Problem problem = constrained(Family.LOW_RANK, 5 + seed % 40, 6, seed);
      assertThat(solve(problem).status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void provesTinySingularCovariancesUnderDecimalLimits() {
    for (int seed = 0; seed < Reference.SEEDS; seed++) {
      Random random = new Random(seed);
      int n = 5 + seed % 40;
      Problem problem =
          Problem.of(
              Family.LOW_RANK.matrix(n, random).times(1e-8),
              DecimalLimits.draw(n, seed % 7, random));
      assertThat(solve(problem).status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
    }
  }

  /** A solution cuts its bound down to its value, which would hide a bound that is too high. */
  @Test
  void theUncutBoundsStayBelowTheBestValueWhereverASolveIsCancelled() {
    for (int seed = 0; seed < Reference.SEEDS / 2; seed++) {
      Random random = new Random(seed);
      double[] costs = random.doubles(8, 0, 0.02).sorted().toArray();
      Constraints.Builder floors = Constraints.builder(8).minWeight(0.05);
      // The first kind takes branch and bound, and the second is an StQP above its floors.
      Problem problem =
          seed % 2 == 0
              ? Problem.of(
                  SymmetricMatrix.generate(8, (i, j) -> -costs[i] - costs[j] - (i == j ? 1 : 0)),
                  floors.maxWeight(0.25).build())
              : Problem.of(Family.GAUSSIAN.matrix(8, random), floors.build());
      double[] cheapest = {0.05, 0.05, 0.05, 0.05, 0.05, 0.25, 0.25, 0.25};
      double best = Math.min(solve(problem).value(), problem.value(cheapest));
      for (int polls = 0; polls < 200; polls += 1 + polls / 8) {
        AtomicInteger left = new AtomicInteger(polls);
        SolveOptions options =
            SolveOptions.defaults().withCancellation(() -> left.getAndDecrement() <= 0);
        PolytopeSolve cut = new PolytopeSolve(problem, AUTO, new Watch(options));
        cut.run();
        assertThat(cut.bound()).as("seed %d", seed).isLessThan(best + 1e-11);
      }
    }
  }

  @Test
  void aStartJustOffTheSimplexDoesNotBecomeTheAnswer() {
    double[][] rows = {{1, 0, 1e12}, {0, 1, 1e12}, {1e12, 1e12, 5}};
    Problem problem =
        Problem.of(SymmetricMatrix.of(rows), Constraints.builder(3).maxWeight(0.9).build());
    for (double[] start : new double[][] {{0.9, 0.1 + 5e-10, -5e-10}, {0.5, 0.5 - 9e-10, 0}}) {
      Solution solution = AUTO.solve(problem, SolveOptions.defaults().withStart(start));
      Reference.assertProves(problem, solution, 0.5, Arrays.toString(start));
    }
  }

  @Test
  void provesAConvexProblemWhoseStartIsFarAboveItsMinimum() {
    for (double huge : new double[] {1e20, 1e40, 1e200}) {
      SymmetricMatrix matrix =
          SymmetricMatrix.generate(6, (i, j) -> i == j ? (i == 0 ? huge : i) : i == 0 ? 0 : 0.1);
      Problem problem = Problem.of(matrix, Constraints.builder(6).maxWeight(0.4).build());
      assertThat(solve(problem).status()).as("%s", huge).isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void floorsAloneAreSolvedExactlyOnAnyMatrix() {
    for (int seed = 0; seed < 20; seed++) {
      SymmetricMatrix matrix = Family.GAUSSIAN.matrix(12, new Random(seed));
      Problem problem = Problem.of(matrix, Constraints.builder(12).minWeight(0.02).build());
      assertThat(solve(problem).status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void aCappedCashAssetLeavesARiskyRest() {
    SymmetricMatrix covariance =
        SymmetricMatrix.of(new double[][] {{0, 0, 0}, {0, 1, 0}, {0, 0, 3}});
    Solution solution =
        solve(Problem.of(covariance, Constraints.builder(3).maxWeight(0, 0.6).build()));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.x()).containsExactly(new double[] {0.6, 0.3, 0.1}, within(1e-12));
  }

  private static Solution solve(Problem problem) {
    return AUTO.solve(problem, SolveOptions.defaults());
  }

  /** Limits on a coarse binary grid, so that they are exact and often tie. */
  private static Problem constrained(Family family, int n, int mostGroups, int seed) {
    Random random = new Random(31L * seed);
    random.nextLong();
    SymmetricMatrix matrix = family.matrix(n, random);
    double grid = 0.25 / Integer.highestOneBit(n);
    while (true) {
      Constraints.Builder builder = Constraints.builder(n);
      for (int i = 0; i < n; i++) {
        double floor = grid * Math.max(0, random.nextInt(5) - 2);
        builder.minWeight(i, floor).maxWeight(i, Math.min(1, floor + 2 * grid * random.nextInt(6)));
      }
      for (int g = random.nextInt(mostGroups + 1); g > 0; g--) {
        int always = random.nextInt(n);
        List<Integer> members =
            IntStream.range(0, n)
                .filter(i -> i == always || random.nextInt(3) == 0)
                .boxed()
                .toList();
        double min = random.nextInt(4) / 8.0;
        builder.group("g" + g, members, min, min + random.nextInt(4) / 8.0);
      }
      try {
        return Problem.of(matrix, builder.build());
      } catch (InvalidInputException contradiction) {
        assertThat(contradiction).hasMessageContaining("sum to");
      }
    }
  }
}
