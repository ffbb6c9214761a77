package io.stqp.solvers.auto;

import static io.stqp.solvers.Reference.AUTO;
import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Status;
import io.stqp.solvers.Family;
import io.stqp.solvers.Reference;
import io.stqp.solvers.TightLimits;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Limits that a known point meets are accepted, and a solve under them ends well. */
class TightLimitsTest {
  @Test
  void convexProblemsAreProved() {
    for (int seed = 0; seed < 10 * Reference.SEEDS; seed++) {
      Problem problem = problem(Family.LOW_RANK, seed % 10 == 0 ? 50 : 20, seed);
      assertThat(solve(problem).status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void otherProblemsAreProvedToo() {
    for (int seed = 0; seed < Reference.SEEDS / 2; seed++) {
      Problem problem = problem(Family.GAUSSIAN, 15, seed);
      assertThat(solve(problem).status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
    }
  }

  private static Problem problem(Family family, int largest, int seed) {
    Random random = new Random(new Random(seed).nextLong());
    int n = 2 + random.nextInt(largest);
    Constraints limits = TightLimits.draw(n, 1 + random.nextInt(largest), random);
    return Problem.of(family.matrix(n, random), limits);
  }

  private static Solution solve(Problem problem) {
    return AUTO.solve(problem, SolveOptions.defaults());
  }
}
