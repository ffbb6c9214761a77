package io.stqp.solvers.internal.turnover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.stqp.plugin.Arguments;
import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.SolverProvider;
import io.stqp.solver.Status;
import io.stqp.solvers.auto.AutoSolverProvider;
import io.stqp.solvers.enumeration.EnumerationSolverProvider;
import io.stqp.solvers.internal.holdings.HoldingsProblems;
import io.stqp.solvers.local.LocalSolverProvider;
import io.stqp.solvers.replicator.ReplicatorSolverProvider;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TurnoverSolverTest {
  private static final Solver AUTO = create(new AutoSolverProvider());
  private static final SolveOptions DEFAULTS = SolveOptions.defaults();

  @Test
  void aSeriesOfPeriodsLeavesNoDust() {
    Random random = HoldingsProblems.random(0);
    int n = 60;
    double[] current = equalWeights(n, n / 2);
    for (int period = 0; period < 12; period++) {
      double limit = period % 4 == 3 ? 0 : 0.15;
      Constraints limits =
          Constraints.builder(n).maxWeight(0.05).maxTurnover(current, limit).build();
      Problem problem = Problem.of(HoldingsProblems.covariance(n, 40, random), limits);
      Solution solution = AUTO.solve(problem, DEFAULTS);
      assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
      double[] before = current;
      double[] x = solution.x();
      assertThat(IntStream.range(0, n).mapToObj(i -> Math.abs(x[i] - before[i])))
          .allMatch(trade -> trade == 0 || (trade > 1e-9 && limit > 0));
      current = x;
    }
  }

  @Test
  void aStoppedSearchForHoldingsKeepsItsStart() {
    double[] start = {0, 0, 0.5, 0.5};
    Constraints limits =
        Constraints.builder(4).maxHoldings(2).maxTurnover(equalWeights(4, 4), 0.6).build();
    Problem problem = Problem.of(SymmetricMatrix.generate(4, (i, j) -> i == j ? 4 - i : 0), limits);
    Solution stopped = AUTO.solve(problem, DEFAULTS.withStart(start).withCancellation(() -> true));
    assertThat(stopped.value()).isLessThanOrEqualTo(problem.value(start));
  }

  @Test
  void weightsThatAreAlreadyBestStayAsTheyAre() {
    double[] current = {0.1, 0.2, 0.3, 0.4};
    Constraints limits = Constraints.builder(4).maxTurnover(current, 0.5).build();
    SymmetricMatrix best = SymmetricMatrix.generate(4, (i, j) -> i == j ? 1 / current[i] : 0);
    SymmetricMatrix flat = SymmetricMatrix.generate(4, (i, j) -> 3);
    for (SymmetricMatrix matrix : List.of(best, flat)) {
      assertThat(AUTO.solve(Problem.of(matrix, limits), DEFAULTS).x()).containsExactly(current);
    }
  }

  @Test
  void aSearchWithTurnsRepeatsOnAnyThreads() {
    int n = 24;
    SymmetricMatrix matrix =
        HoldingsProblems.covariance(n, 60, HoldingsProblems.random(0)).plusIdentity(1);
    Constraints limits =
        Constraints.builder(n).maxHoldings(5).maxTurnover(equalWeights(n, 5), 0.5).build();
    Problem problem = Problem.of(matrix, limits);
    Solution alone = AUTO.solve(problem, DEFAULTS);
    assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
    assertThat(AUTO.solve(problem, DEFAULTS.withThreads(3, ForkJoinPool.commonPool())))
        .isEqualTo(alone);
  }

  @Test
  void provesAMinimumFarBelowTheLargestEntries() {
    double[] variances = {1e-12, 1e-12, 1e-12, 1};
    SymmetricMatrix matrix = SymmetricMatrix.generate(4, (i, j) -> i == j ? variances[i] : 0);
    Constraints.Builder limits =
        Constraints.builder(4).maxTurnover(new double[] {0.9, 0, 0, 0.1}, 0.2);
    Solution free = AUTO.solve(Problem.of(matrix, limits.build()), DEFAULTS);
    Solution pair = AUTO.solve(Problem.of(matrix, limits.maxHoldings(2).build()), DEFAULTS);
    assertThat(List.of(free.status(), pair.status())).containsOnly(Status.OPTIMAL);
    assertThat(free.value()).isCloseTo(0.66e-12, withinPercentage(1e-3));
    assertThat(pair.value()).isCloseTo(0.68e-12, withinPercentage(1e-3));
  }

  @Test
  void aConflictNamesOnlyTheKindsThatItNeeds() {
    Constraints limits =
        Constraints.builder(4)
            .maxHoldings(2)
            .maxWeight(0.9)
            .buyIn(0.01)
            .maxTurnover(equalWeights(4, 4), 0.4)
            .build();
    assertThatThrownBy(() -> AUTO.solve(Problem.of(SymmetricMatrix.identity(4), limits), DEFAULTS))
        .hasMessage(
            "no weights meet these limits together: max-holdings 2, max-turnover 0.4; loosen one of them");
  }

  @Test
  void aConflictOfTheOtherLimitsDoesNotNameIt() {
    Constraints limits =
        Constraints.builder(3)
            .maxHoldings(2)
            .linear("a", new double[] {1, -1, 0}, 0, 0)
            .linear("b", new double[] {0, 1, -1}, 0, 0)
            .maxTurnover(equalWeights(3, 3), 0.1)
            .build();
    assertThatThrownBy(() -> AUTO.solve(Problem.of(SymmetricMatrix.identity(3), limits), DEFAULTS))
        .hasMessageContaining("max-holdings 2, linear limit 'a', linear limit 'b';");
  }

  @Test
  void theOtherSolversRefuseIt() {
    Constraints limits = Constraints.builder(3).maxTurnover(equalWeights(3, 1), 0.1).build();
    Problem problem = Problem.of(SymmetricMatrix.identity(3), limits);
    for (SolverProvider provider :
        List.of(
            new LocalSolverProvider(),
            new ReplicatorSolverProvider(),
            new EnumerationSolverProvider())) {
      assertThatThrownBy(() -> create(provider).solve(problem, DEFAULTS))
          .hasMessageContaining("cannot honour");
    }
  }

  private static double[] equalWeights(int n, int held) {
    double[] weights = new double[n];
    Arrays.fill(weights, 0, held, 1.0 / held);
    return weights;
  }

  private static Solver create(SolverProvider provider) {
    return provider.create(Arguments.of(provider, Map.of()));
  }
}
