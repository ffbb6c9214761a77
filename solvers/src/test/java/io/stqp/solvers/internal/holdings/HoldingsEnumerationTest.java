package io.stqp.solvers.internal.holdings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Status;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.scale.ScaledFamily;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HoldingsEnumerationTest {
  @Test
  void everyMixOfLimitsGivesTheExactMinimum() {
    int refused = 0;
    for (SolvedProblem solved : SolvedProblem.all()) {
      int seed = solved.seed();
      Problem problem = solved.problem();
      double minimum = solved.enumeration().minimum();
      if (Double.isFinite(minimum)) {
        Solution solution = solve(problem, seed % 7 == 0 ? 0 : SolveOptions.DEFAULT_GAP);
        double rounding = 10 * problem.tolerance(minimum, 0) + 4 * Math.ulp(minimum);
        assertThat(solution.lowerBound())
            .as("seed %d", seed)
            .isLessThanOrEqualTo(minimum + rounding / 100 + 4 * Math.ulp(minimum));
        assertThat(solution.value()).as("seed %d", seed).isGreaterThanOrEqualTo(minimum - rounding);
        assertThat(solution.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
      } else {
        refused++;
        assertThatThrownBy(() -> solve(problem, 0), "seed " + seed)
            .isInstanceOf(InvalidInputException.class);
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void entriesOfVeryDifferentSizesGiveNoWrongProof() {
    int solved = 0;
    int proved = 0;
    for (int seed = 0; seed < Reference.SEEDS / 2; seed++) {
      Random random = HoldingsProblems.random(seed);
      int n = 3 + random.nextInt(3);
      SymmetricMatrix matrix =
          ScaledFamily.values()[seed % ScaledFamily.values().length].matrix(n, random);
      Problem problem = Problem.of(matrix, HoldingsProblems.limits(n, random));
      double minimum = new SupportEnumeration(problem).minimum();
      if (Double.isFinite(minimum)) {
        Solution solution = solve(problem, SolveOptions.DEFAULT_GAP);
        double magnitude = problem.magnitude(solution.x());
        assertThat(solution.lowerBound())
            .as("seed %d: %s", seed, solution)
            .isLessThanOrEqualTo(minimum + 1e-8 * magnitude);
        assertThat(solution.value())
            .as("seed %d", seed)
            .isGreaterThanOrEqualTo(minimum - 1e-6 * magnitude);
        solved++;
        proved += solution.status() == Status.OPTIMAL ? 1 : 0;
      }
    }
    assertThat(proved).isPositive().isEqualTo(solved);
  }

  private static Solution solve(Problem problem, double gap) {
    return Reference.AUTO.solve(problem, SolveOptions.defaults().withGap(gap));
  }
}
