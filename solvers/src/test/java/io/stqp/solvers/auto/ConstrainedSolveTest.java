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
import io.stqp.solvers.Family;
import io.stqp.solvers.RationalOracle;
import io.stqp.solvers.Reference;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConstrainedSolveTest {
  @Test
  void convexOptimaAgreeWithRationalArithmetic() {
    for (int seed = 0; seed < Reference.SEEDS / 3; seed++) {
      Problem problem = constrained(Family.LOW_RANK, 2 + seed % 3, 2, seed);
      Reference.assertProves(
          problem, solve(problem), RationalOracle.minimum(problem), "seed " + seed);
    }
  }

  @Test
  void nonconvexBoundsEncloseTheMinimum() {
    for (int seed = 0; seed < Reference.SEEDS / 3; seed++) {
      Problem problem =
          constrained(
              seed % 2 == 0 ? Family.SMALL_INTEGERS : Family.GAUSSIAN, 2 + seed % 3, 2, seed);
      double minimum = RationalOracle.minimum(problem);
      Solution solution = solve(problem);
      Reference.assertBounds(problem, solution, minimum, "seed " + seed);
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
