package io.stqp.solvers.internal.polytope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Status;
import io.stqp.solvers.RationalOracle;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.polytope.ExactSearch.Minimum;
import io.stqp.solvers.internal.scale.ScaledFamily;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ExactSearchTest {
  private static final SymmetricMatrix IDENTITY =
      SymmetricMatrix.generate(3, (i, j) -> i == j ? 1 : 0);

  @Test
  void agreesWithTheOracleAtAnyScale() {
    for (int seed = 0; seed < Reference.SEEDS / 2; seed++) {
      Problem problem = draw(seed);
      Minimum minimum = search(problem);
      double expected = RationalOracle.minimum(problem);
      assertThat(minimum.exact()).as("seed %d", seed).isTrue();
      assertThat(minimum.value().doubleValue())
          .as("seed %d", seed)
          .isCloseTo(expected, within(2 * Math.ulp(expected)));
      assertThat(problem.constraints().admit(minimum.x())).isTrue();
      assertThat(problem.value(minimum.x()))
          .isCloseTo(expected, within(1e-14 * problem.magnitude(minimum.x())));
    }
  }

  @Test
  void givesNothingOnceItIsStopped() {
    for (int polls = 0; polls < 30; polls++) {
      AtomicInteger left = new AtomicInteger(polls);
      assertThat(ExactSearch.of(draw(1), () -> left.getAndDecrement() <= 0)).isEmpty();
    }
  }

  @Test
  void rowsThatAreTheSameAsDecimalsDoNotCutEachOther() {
    Constraints limits =
        Constraints.builder(3)
            .linear("once", new double[] {0.1, 0.3, 0.5}, 0.3, 0.3)
            .linear("thrice", new double[] {0.3, 0.9, 1.5}, 0.9, 0.9)
            .build();

    assertThat(search(Problem.of(IDENTITY, limits)).value().doubleValue())
        .isCloseTo(1.0 / 3, within(1e-12));
  }

  @Test
  void findsThePointOfCapsThatReach1OnlyAsFractions() {
    Minimum minimum =
        search(Problem.of(IDENTITY, Constraints.builder(3).maxWeight(1.0 / 3).build()));

    assertThat(minimum.x()).containsOnly(new double[] {1.0 / 3}, within(1e-14));
    assertThat(minimum.exact()).isFalse();
  }

  @Test
  void takesTheLimitsAsDoublesWhereAWiderRowPaysOnAHugeEntry() {
    double[][] entries = {{1, -1, -1e9}, {-1, 1, 0}, {-1e9, 0, 1}};
    Constraints limits = Constraints.builder(3).linear("r", new double[] {1, 1, 3}, 0, 1).build();

    Minimum minimum = search(Problem.of(SymmetricMatrix.of(entries), limits));

    assertThat(minimum.x()).containsExactly(0.5, 0.5, 0);
    assertThat(minimum.value()).isZero();
  }

  /** A value of 0 without any terms has no tolerance, so no rounded bound proves it. */
  @Test
  void provesCashThatARowKeepsFromABetterPoint() {
    SymmetricMatrix matrix =
        SymmetricMatrix.of(new double[][] {{0, 0, 0}, {0, -0.7, 0.1}, {0, 0.1, 3.9}});
    Constraints limits =
        Constraints.builder(3)
            .linear("pair", new double[] {0, 0.3, -0.7}, Double.NEGATIVE_INFINITY, 0)
            .linear("size", new double[] {0.1, 0.3, 0.7}, 0.1, 1)
            .build();
    Problem problem = Problem.of(matrix, limits);

    Solution solution = Reference.AUTO.solve(problem, SolveOptions.defaults());

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.value()).isCloseTo(RationalOracle.minimum(problem), within(1e-9));
  }

  private static Problem draw(int seed) {
    Random random = new Random(new Random(seed).nextLong());
    int n = 3 + seed % 2;
    ScaledFamily family = ScaledFamily.values()[seed / 2 % ScaledFamily.values().length];
    return Problem.of(family.matrix(n, random), LinearProblems.limits(n, false, random));
  }

  private static Minimum search(Problem problem) {
    return ExactSearch.of(problem, () -> false).orElseThrow();
  }
}
