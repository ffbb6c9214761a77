package io.stqp.solvers.internal.scale;

import static io.stqp.solvers.Reference.AUTO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Status;
import org.junit.jupiter.api.Test;

class OverstepTest {
  @Test
  void theHairThatACapTakesOffCashIsNotDropped() {
    double[][] entries = {{0, 1, 1}, {1, 1, -1e-3}, {1, -1e-3, 1000}};
    Constraints limits = Constraints.builder(3).maxWeight(0, 1 - 1e-11).build();
    Problem problem = Problem.of(SymmetricMatrix.generate(3, (i, j) -> entries[i][j]), limits);

    Solution solution = AUTO.solve(problem, SolveOptions.defaults());

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.value()).isCloseTo(2e-11, withinPercentage(0.1));
  }
}
