package io.stqp.solvers.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stqp.plugin.Arguments;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.Status;
import io.stqp.solvers.Family;
import io.stqp.solvers.Reference;
import io.stqp.solvers.replicator.ReplicatorSolverProvider;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LocalSolversTest {
  private static final Solver LOCAL = new LocalSolverProvider().create(Arguments.none());
  private static final Solver REPLICATOR = new ReplicatorSolverProvider().create(Arguments.none());

  @ParameterizedTest
  @EnumSource
  void theirBoundsEncloseTheMinimum(Family family) {
    for (int seed = 0; seed < 10; seed++) {
      Problem problem = family.problem(seed, 8);
      for (Solver solver : List.of(LOCAL, REPLICATOR)) {
        Reference.assertBounds(
            problem,
            solve(solver, problem.matrix()),
            Reference.of(problem).value(),
            "seed " + seed);
      }
    }
  }

  @Test
  void localSearchProvesOnlyWhatIsConvex() {
    Solution nonconvex =
        solve(LOCAL, SymmetricMatrix.of(new double[][] {{1, 0, 3}, {0, 1, 3}, {3, 3, 0.6}}));
    assertThat(nonconvex.value()).isCloseTo(0.5, within(1e-12));
    assertThat(nonconvex.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solve(LOCAL, convex()).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void replicatorDynamicsReachAConvexMinimum() {
    assertThat(solve(REPLICATOR, convex()).x())
        .containsExactly(solve(LOCAL, convex()).x(), within(1e-9));
  }

  private static SymmetricMatrix convex() {
    return SymmetricMatrix.of(new double[][] {{3, 1, 0}, {1, 4, 2}, {0, 2, 5}});
  }

  private static Solution solve(Solver solver, SymmetricMatrix matrix) {
    return solver.solve(Problem.of(matrix), SolveOptions.defaults());
  }
}
