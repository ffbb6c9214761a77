package io.stqp.solvers.auto;

import static io.stqp.solvers.Reference.AUTO;
import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Status;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParallelSolveTest {
  @ParameterizedTest
  @CsvSource({"150, 0.4, false", "70, 1.8, false", "120, 0, true"})
  void theResultDoesNotDependOnTheThreads(int n, double shift, boolean graph) {
    AtomicInteger tasks = new AtomicInteger();
    Executor counting =
        task -> {
          tasks.incrementAndGet();
          ForkJoinPool.commonPool().execute(task);
        };
    Executor neverRuns = task -> {};
    Executor refuses =
        task -> {
          throw new RejectedExecutionException();
        };
    for (int seed = 0; seed < 3; seed++) {
      Random random = new Random(seed);
      Problem problem =
          Problem.of(
              SymmetricMatrix.generate(
                  n,
                  (i, j) ->
                      graph
                          ? (i == j || random.nextInt(4) == 0 ? 1 : 0)
                          : random.nextDouble() + (i == j ? shift : 0)));
      Solution serial = AUTO.solve(problem, SolveOptions.defaults());
      assertThat(serial.status()).isEqualTo(Status.OPTIMAL);
      for (Executor executor : new Executor[] {counting, neverRuns, refuses, Runnable::run}) {
        assertThat(AUTO.solve(problem, SolveOptions.defaults().withThreads(3, executor)))
            .isEqualTo(serial);
      }
    }
    assertThat(tasks).hasPositiveValue();
  }
}
