package io.stqp.solvers.internal.scale;

import static io.stqp.solvers.Reference.AUTO;
import static io.stqp.solvers.Reference.ENUMERATION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.stqp.plugin.Arguments;
import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.Status;
import io.stqp.solver.StopReason;
import io.stqp.solvers.Family;
import io.stqp.solvers.RationalOracle;
import io.stqp.solvers.internal.convex.Limits;
import io.stqp.solvers.internal.convex.LinearBound;
import io.stqp.solvers.internal.polytope.LinearProblems;
import io.stqp.solvers.internal.search.Watch;
import io.stqp.solvers.local.LocalSolverProvider;
import io.stqp.solvers.replicator.ReplicatorSolverProvider;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MixedScalesTest {
  /** The number of matrices over all families; the full check sets 20,000. */
  private static final int MATRICES = Integer.getInteger("stqp.scaled", 500);

  private static final int SEEDS = MATRICES / ScaledFamily.values().length;
  private static final Solver LOCAL = new LocalSolverProvider().create(Arguments.none());
  private static final Solver REPLICATOR = new ReplicatorSolverProvider().create(Arguments.none());

  @Test
  void everySolverAgreesWithRationalArithmetic() {
    int proved = 0;
    for (ScaledFamily family : ScaledFamily.values()) {
      for (int seed = 0; seed < SEEDS; seed++) {
        Problem problem = Problem.of(family.matrix(3 + seed % 5, random(family, seed)));
        double minimum = RationalOracle.minimum(problem);
        String name = family + " " + seed;
        proved += isRightlyProved(problem, solve(AUTO, problem), minimum, name) ? 1 : 0;
        for (Solver other : List.of(ENUMERATION, LOCAL, REPLICATOR)) {
          isRightlyProved(problem, solve(other, problem), minimum, name);
        }
      }
    }
    System.out.printf("auto proved %d of %d matrices at mixed scales%n", proved, MATRICES);
    assertThat(proved).isGreaterThan(MATRICES * 99 / 100);
  }

  @ParameterizedTest
  @EnumSource
  void solutionsUnderLimitsAgreeWithRationalArithmetic(ScaledFamily family) {
    int proved = 0;
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Random random = random(family, seed);
      int n = 3 + seed % 2;
      SymmetricMatrix matrix = family.matrix(n, random);
      boolean rows = seed % 3 == 2;
      Problem problem =
          Problem.of(
              matrix,
              rows ? LinearProblems.limits(n, false, random) : ScaledFamily.limits(n, random));
      double minimum = RationalOracle.minimum(problem);
      proved += isRightlyProved(problem, solve(AUTO, problem), minimum, "seed " + seed) ? 1 : 0;
    }
    assertThat(proved).isEqualTo(SEEDS / 2);
  }

  @ParameterizedTest
  @EnumSource(names = {"COVARIANCE", "WIDE_COVARIANCE"})
  void provesLargerCovariancesWithAndWithoutCaps(ScaledFamily family) {
    for (int seed = 0; seed < 20; seed++) {
      int n = 15 + 2 * seed;
      SymmetricMatrix matrix = family.matrix(n, random(family, seed));
      Problem capped = Problem.of(matrix, Constraints.builder(n).maxWeight(0.3).build());
      assertThat(solve(LOCAL, Problem.of(matrix)).status()).isEqualTo(Status.OPTIMAL);
      assertThat(solve(AUTO, capped).status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void provesCashBesideAnyCovariance() {
    for (int seed = 0; seed < 40; seed++) {
      int n = 4 + seed;
      SymmetricMatrix risky = Family.LOW_RANK.matrix(n, new Random(seed)).times(1e-4);
      Problem problem =
          Problem.of(SymmetricMatrix.generate(n + 1, (i, j) -> j == n ? 0 : risky.get(i, j)));
      Solution solution = solve(AUTO, problem);
      assertThat(solution.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
      assertThat(Math.abs(solution.value())).as("seed %d", seed).isLessThan(1e-16);
    }
  }

  @Test
  void keepsCashWhereAHedgeTiesExactly() {
    double[][] rows = {{1, -1, 0}, {-1, 1, 0}, {0, 0, 0}};
    Solution solution = solve(AUTO, Problem.of(SymmetricMatrix.of(rows)));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.x()).containsExactly(0, 0, 1);
  }

  @Test
  void looksPastALargeHedgeThatIsOptimalAtItsOwnScale() {
    double[][] rows = {
      {1e10, -1e10, 0, 0}, {-1e10, 1e10, 0, 0}, {0, 0, 1e-8, -3e-8}, {0, 0, -3e-8, 1e-8}
    };
    Problem problem = Problem.of(SymmetricMatrix.of(rows));
    Solution solution =
        AUTO.solve(problem, SolveOptions.defaults().withStart(new double[] {0.5, 0.5, 0, 0}));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.value()).isCloseTo(-1e-8, withinPercentage(1e-8));
  }

  /** The check alone, since the descent before it would hide a false proof. */
  @ParameterizedTest
  @EnumSource
  void noThresholdAboveTheMinimumIsProved(ScaledFamily family) {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      int n = 3 + seed % 3;
      Problem problem = Problem.of(family.matrix(n, random(family, seed)));
      double minimum = RationalOracle.minimum(problem);
      double above = minimum + Math.max(1e-12 * Math.abs(minimum), 1e-100);
      Excess excess =
          new Excess(problem, Limits.simplex(n), new LinearBound(new double[n], 0), above);
      UnitDiagonalCheck check =
          new UnitDiagonalCheck(AUTO, new Watch(SolveOptions.defaults()), point -> {});
      assertThat(check.check(excess, new double[n], true))
          .as("seed %d", seed)
          .isNotEqualTo(UnitDiagonalCheck.Result.COPOSITIVE);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"COVARIANCE", "HEDGED_PAIR", "INDEFINITE"})
  void theBoundHoldsWhereverASolveIsCancelled(ScaledFamily family) {
    for (int seed = 0; seed < 10; seed++) {
      Problem problem = Problem.of(family.matrix(5, random(family, seed)));
      double minimum = RationalOracle.minimum(problem);
      for (int polls = 0; polls < 20; polls++) {
        AtomicInteger left = new AtomicInteger(polls);
        Solution cut =
            AUTO.solve(
                problem,
                SolveOptions.defaults().withCancellation(() -> left.getAndDecrement() <= 0));
        if (!isRightlyProved(problem, cut, minimum, "seed " + seed)) {
          assertThat(cut.stopReason()).isEqualTo(StopReason.CANCELLED);
        }
      }
    }
  }

  /** Fails on a false bound or a false proof, and tells whether there was a proof. */
  private static boolean isRightlyProved(
      Problem problem, Solution solution, double minimum, String name) {
    double magnitude = problem.magnitude(solution.x());
    assertThat(solution.lowerBound()).as(name).isLessThanOrEqualTo(minimum + 1e-10 * magnitude);
    if (solution.status() == Status.OPTIMAL) {
      assertThat(Math.abs(solution.value() - minimum))
          .as("%s: %s, but the minimum is %s", name, solution, minimum)
          .isLessThanOrEqualTo(1.01e-6 * magnitude);
    }
    return solution.status() == Status.OPTIMAL;
  }

  private static Solution solve(Solver solver, Problem problem) {
    return solver.solve(problem, SolveOptions.defaults());
  }

  private static Random random(ScaledFamily family, int seed) {
    return new Random(new Random(1_000_003L * seed + family.ordinal()).nextLong());
  }
}
