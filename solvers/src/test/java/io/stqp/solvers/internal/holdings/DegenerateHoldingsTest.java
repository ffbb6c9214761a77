package io.stqp.solvers.internal.holdings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Status;
import io.stqp.solvers.Reference;
import org.junit.jupiter.api.Test;

/** Matrices full of zeros, and limits that meet in one point only as decimals. */
class DegenerateHoldingsTest {
  @Test
  void findsTheDensestPartOfAGraph() {
    // Two lone pairs, a triangle on 4, 5 and 6, and a vertex without edges.
    int[] component = {0, 0, 1, 1, 2, 2, 2, 3};
    SymmetricMatrix graph =
        SymmetricMatrix.generate(8, (i, j) -> i != j && component[i] == component[j] ? -1 : 0);
    Constraints limits = Constraints.builder(8).maxHoldings(3).maxWeight(0.5).build();

    assertMinimum(Problem.of(graph, limits), -2.0 / 3);
  }

  @Test
  void keepsASupportOnWhichARowIsNearlyConstant() {
    // Without the last weight, the row puts the first exactly at its buy-in.
    Constraints limits =
        Constraints.builder(3)
            .buyIn(0.4)
            .linear("row", new double[] {1.00001, 1, 0}, 1.000004, 1.000004)
            .build();

    assertMinimum(Problem.of(identity(3), limits), 0.52);
  }

  @Test
  void findsThePointThatTheBuilderAcceptedTheLimitsFor() {
    Constraints limits =
        Constraints.builder(2)
            .buyIn(0, 0.6)
            .buyIn(1, 0.4)
            .maxWeight(0, 0.6)
            .maxWeight(1, 0.4)
            .linear("row", new double[] {1.00001, 1}, 1.000006, 1.000006)
            .build();

    assertMinimum(Problem.of(identity(2), limits), 0.52);
  }

  @Test
  void provesASmallValueWhereTheLimitsShutOutTheLeastEntry() {
    double[][] entries = {{-1000, 0, 0}, {0, 0, 0}, {0, 0, 1e-9}};
    Constraints.Builder limits = Constraints.builder(3).maxHoldings(2).maxWeight(0, 0);

    assertMinimum(Problem.of(SymmetricMatrix.of(entries), limits.build()), 0);
    assertMinimum(Problem.of(SymmetricMatrix.of(entries), limits.minWeight(2, 0.1).build()), 1e-11);
  }

  private static SymmetricMatrix identity(int n) {
    return SymmetricMatrix.generate(n, (i, j) -> i == j ? 1 : 0);
  }

  private static void assertMinimum(Problem problem, double minimum) {
    Solution solution = Reference.AUTO.solve(problem, SolveOptions.defaults());

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.value()).isCloseTo(minimum, within(1e-8));
    assertThat(problem.constraints().admit(solution.x())).isTrue();
  }
}
