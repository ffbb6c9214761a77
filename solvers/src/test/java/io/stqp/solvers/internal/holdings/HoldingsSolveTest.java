package io.stqp.solvers.internal.holdings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.NoAdmissiblePointException;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Status;
import io.stqp.solver.StopReason;
import io.stqp.solvers.Family;
import io.stqp.solvers.Reference;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class HoldingsSolveTest {
  private static final SolveOptions DEFAULTS = SolveOptions.defaults();

  /** Large enough for many rounds of the tree, and for renewals. */
  private static Problem medium(int seed) {
    Random random = HoldingsProblems.random(seed);
    SymmetricMatrix matrix =
        seed % 2 == 0
            ? HoldingsProblems.covariance(28, 40, random)
            : Family.GAUSSIAN.matrix(24, random).plusIdentity(7);
    Constraints.Builder limits = Constraints.builder(matrix.dimension()).maxHoldings(7);
    return Problem.of(matrix, (seed < 2 ? limits : limits.buyIn(0.1).maxWeight(0.25)).build());
  }

  @Test
  void threadsDoNotChangeTheResult() {
    ExecutorService pool = Executors.newFixedThreadPool(3);
    try {
      for (int seed = 0; seed < 4; seed++) {
        Solution serial = Reference.AUTO.solve(medium(seed), DEFAULTS);
        assertThat(serial.status()).isEqualTo(Status.OPTIMAL);
        assertThat(Reference.AUTO.solve(medium(seed), DEFAULTS.withThreads(4, pool)))
            .isEqualTo(serial);
      }
    } finally {
      pool.shutdownNow();
    }
  }

  @Test
  void aSolveThatIsStoppedAnywhereHasAValidBound() {
    int unfinished = 0;
    for (int seed = 0; seed < 4; seed++) {
      Problem problem = medium(seed);
      double minimum = Reference.AUTO.solve(problem, DEFAULTS).value();
      for (int polls = 20; polls < 3000; polls *= 2) {
        AtomicInteger left = new AtomicInteger(polls);
        Solution stopped =
            Reference.AUTO.solve(
                problem, DEFAULTS.withCancellation(() -> left.decrementAndGet() < 0));
        assertThat(stopped.lowerBound()).isLessThanOrEqualTo(minimum);
        if (stopped.status() != Status.OPTIMAL) {
          assertThat(stopped.stopReason()).isEqualTo(StopReason.CANCELLED);
          unfinished++;
        }
      }
    }
    assertThat(unfinished).isGreaterThan(10);
  }

  @Test
  void tiesDoNotMakeTheSearchVisitEverySupport() {
    Constraints limits = Constraints.builder(40).maxHoldings(10).buyIn(0.02).build();
    Solution solution =
        Reference.AUTO.solve(Problem.of(SymmetricMatrix.identity(40), limits), DEFAULTS);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.value()).isCloseTo(0.1, within(1e-12));
    assertThat(Arrays.stream(solution.x()).filter(x -> x != 0)).hasSize(10);
  }

  @Test
  void aTinyBuyInOnALargeRowIsNotUndercut() {
    // The best weight for the hedge would be 2e-7, so every step below its buy-in would gain.
    double[][] hedge = {{1e-4, -20}, {-20, 1e8}};
    Constraints limits = Constraints.builder(2).buyIn(1e-6).minWeight(1, 1e-12).build();
    Solution solution =
        Reference.AUTO.solve(Problem.of(SymmetricMatrix.of(hedge), limits), DEFAULTS);
    assertThat(solution.x()[1]).isCloseTo(1e-6, within(1e-15));
  }

  @Test
  void cashBesideARisklessHedgeIsProved() {
    double[] exposures = {1, -2, 0, -1, 0, 0};
    SymmetricMatrix matrix = SymmetricMatrix.generate(6, (i, j) -> exposures[i] * exposures[j]);
    Problem problem = Problem.of(matrix, Constraints.builder(6).maxHoldings(3).build());
    Solution solution = Reference.AUTO.solve(problem, DEFAULTS);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.value()).isCloseTo(0, within(1e-15));
  }

  @Test
  void aConflictThatTakesASearchNamesOnlyItsOwnLimits() {
    Constraints limits =
        Constraints.builder(6)
            .maxHoldings(2)
            .maxWeight(0.9)
            .group("a", List.of(0, 1), 0.1, 1)
            .group("spare", List.of(0, 2), 0, 0.95)
            .group("b", List.of(2, 3), 0.1, 1)
            .linear("c", new double[] {0, 0, 0, 0, 2, 3}, 0.1, 9)
            .build();
    assertThatThrownBy(
            () -> Reference.AUTO.solve(Problem.of(SymmetricMatrix.identity(6), limits), DEFAULTS))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage(
            "no weights meet these limits together: max-holdings 2, group 'a', group 'b',"
                + " linear limit 'c'; loosen one of them");
  }

  @Test
  void aTimeLimitBeforeAnyPointIsNoProofThatThereIsNone() {
    Constraints limits =
        Constraints.builder(4)
            .maxHoldings(1)
            .linear("middle", new double[] {0, 5, 2, 9}, 4.5, 5.5)
            .linear("other", new double[] {9, 5, 0, 1}, 4.5, 5.5)
            .build();
    Problem problem = Problem.of(SymmetricMatrix.identity(4), limits);
    assertThatThrownBy(() -> Reference.AUTO.solve(problem, DEFAULTS.withTimeLimit(Duration.ZERO)))
        .isInstanceOf(NoAdmissiblePointException.class);
    assertThat(Reference.AUTO.solve(problem, DEFAULTS).x()).containsExactly(0, 1, 0, 0);
  }
}
