package io.stqp.solvers.internal.scale;

import static io.stqp.solvers.Reference.AUTO;
import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Status;
import io.stqp.solvers.RationalOracle;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.convex.Limits;
import io.stqp.solvers.internal.convex.LinearBound;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Ties with riskless hedges, among too many weights for an exact search. */
class SingularMatricesTest {
  private static final int SIZE = 16;

  @Test
  void theLongFactorisationProvesNoThresholdAboveTheMinimum() {
    int proved = 0;
    for (int seed = 0; seed < Reference.SEEDS / 2; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      int n = 3 + seed % 3 / 2;
      Problem problem = Problem.of(ScaledFamily.values()[seed % 10].matrix(n, random));
      double minimum = RationalOracle.minimum(problem);
      double step = Math.max(1e-12 * Math.abs(minimum), 1e-100);
      for (double sigma : new double[] {-1e9, 0, step / 2, 1e6 * step}) {
        assertThat(proves(problem, minimum + step, sigma)).as("seed %d", seed).isFalse();
      }
      proved += proves(problem, minimum - 1e6 * step, 5e5 * step) ? 1 : 0;
    }
    assertThat(proved).isGreaterThan(Reference.SEEDS / 20);
  }

  @Test
  void multipliersThatOverflowProveNothing() {
    Problem problem = Problem.of(SymmetricMatrix.identity(2));
    LinearBound overflowed = new LinearBound(new double[] {Double.POSITIVE_INFINITY, 0}, 0);
    Excess excess = new Excess(problem, Limits.simplex(2), overflowed, 0);
    assertThat(LongCholesky.proves(excess, 0, () -> false)).isFalse();
  }

  @Test
  void oneFactorAtMixedScalesIsProvedUnderAnOffset() {
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      double[] loadings =
          random.doubles(SIZE, -1, 1).map(u -> u * Math.pow(10, random.nextInt(-3, 4))).toArray();
      SymmetricMatrix matrix =
          SymmetricMatrix.generate(SIZE, (i, j) -> loadings[i] * loadings[j] + 1);
      assertThat(status(Problem.of(matrix))).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void cashIsProvedWhereLimitsLeaveATinyHedgeOrNone() {
    for (int seed = 0; seed < 3; seed++) {
      double[] loadings = new Random(seed).doubles(SIZE, -1, 1).toArray();
      loadings[0] = 0;
      SymmetricMatrix matrix = SymmetricMatrix.generate(SIZE, (i, j) -> loadings[i] * loadings[j]);
      Constraints tiny = Constraints.builder(SIZE).maxWeight(1e-8).maxWeight(0, 1).build();
      Constraints none = Constraints.builder(SIZE).minWeight(0, 1).build();
      assertThat(status(Problem.of(matrix, tiny))).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
      assertThat(status(Problem.of(matrix, none))).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
    }
  }

  private static boolean proves(Problem problem, double threshold, double sigma) {
    int n = problem.dimension();
    LinearBound none = new LinearBound(new double[n], 0);
    return LongCholesky.proves(
        new Excess(problem, Limits.simplex(n), none, threshold), sigma, () -> false);
  }

  private static Status status(Problem problem) {
    return AUTO.solve(problem, SolveOptions.defaults().withGap(1e-8)).status();
  }
}
