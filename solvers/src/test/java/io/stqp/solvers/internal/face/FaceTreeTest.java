package io.stqp.solvers.internal.face;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.SolveOptions;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.Prover.Claim;
import io.stqp.solvers.internal.search.Watch;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FaceTreeTest {
  /** The counted work steers the solve, and which thread's tree gets a unit is left to chance. */
  @Test
  void aUnitCostsTheSameWhateverTheTreeSearchedBefore() {
    Random random = new Random(0);
    Problem problem =
        Problem.of(SymmetricMatrix.generate(50, (i, j) -> random.nextDouble() + (i == j ? 1 : 0)));
    Incumbent incumbent = Incumbent.atBestVertex(problem, new Watch(SolveOptions.defaults()));
    incumbent.offer(Reference.AUTO.solve(problem, SolveOptions.defaults()).x());
    Claim claim = incumbent.claim();
    int[] order = IntStream.range(0, 50).toArray();
    FaceTree used = new FaceTree(incumbent.matrix(), 50);
    for (int unit : order) {
      assertThat(used.search(claim, order, unit, 1L << 50, () -> false))
          .isEqualTo(
              new FaceTree(incumbent.matrix(), 50)
                  .search(claim, order, unit, 1L << 50, () -> false));
    }
  }
}
