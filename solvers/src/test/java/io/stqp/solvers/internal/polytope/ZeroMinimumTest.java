package io.stqp.solvers.internal.polytope;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Status;
import io.stqp.solvers.Reference;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ZeroMinimumTest {
  @Test
  void endsAtAPointWhoseValueIsTheLeastEntry() {
    double[][] entries = {{0, 0, 0.03}, {0, 0, 0.3}, {0.03, 0.3, 0.2}};
    Constraints limits = Constraints.builder(3).maxWeight(0, 1.0 / 3).maxWeight(1, 2.0 / 3).build();
    Problem problem = Problem.of(SymmetricMatrix.generate(3, (i, j) -> entries[i][j]), limits);
    AtomicInteger polls = new AtomicInteger();
    SolveOptions options =
        SolveOptions.defaults()
            .withStart(new double[] {0, 0, 1})
            .withCancellation(() -> polls.incrementAndGet() > 10_000);

    Solution solution = Reference.AUTO.solve(problem, options);

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.value()).isZero();
    assertThat(polls.get()).isLessThan(10_000);
  }
}
