package io.stqp.solvers.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.SolveOptions;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.Watch;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class BlockDiagonalTest {
  @Test
  void shuffledBlocksGiveTheMinimumWhateverLiesBetweenThem() {
    int proved = 0;
    for (int seed = 0; seed < Reference.SEEDS; seed++) {
      Problem problem = blocks(seed);
      double minimum = Reference.of(problem).value();
      Watch watch = new Watch(SolveOptions.defaults());
      Incumbent incumbent = Incumbent.atBestVertex(problem, watch);
      if (BlockDiagonal.solve(incumbent, Reference.AUTO, watch)) {
        Reference.assertProves(problem, incumbent.solution(), minimum, "seed " + seed);
        proved++;
      }
      Reference.assertBounds(problem, incumbent.solution(), minimum, "seed " + seed);
    }
    assertThat(proved).isGreaterThan(Reference.SEEDS / 2);
  }

  @Test
  void thePoorPointsOfCancelledBlocksDoNotLiftTheBound() {
    for (int seed = 0; seed < Reference.SEEDS; seed++) {
      Problem problem = blocks(seed);
      AtomicInteger polls = new AtomicInteger(seed % 8);
      Watch watch =
          new Watch(SolveOptions.defaults().withCancellation(() -> polls.getAndDecrement() <= 0));
      Incumbent incumbent = Incumbent.atBestVertex(problem, watch);
      BlockDiagonal.solve(incumbent, Reference.AUTO, watch);
      assertThat(incumbent.bound())
          .as("seed %d", seed)
          .isLessThanOrEqualTo(Reference.normalMinimum(problem) + 1e-13);
    }
  }

  @Test
  void aMinimumOfZeroIsProvedToItsNarrowTolerance() {
    Random random = new Random(0);
    SymmetricMatrix matrix =
        SymmetricMatrix.generate(
            200, (i, j) -> i / 10 != j / 10 ? 0 : random.nextDouble() + (i == j ? 0.5 : 0));
    double minimum = Reference.AUTO.solve(Problem.of(matrix), SolveOptions.defaults()).value();
    Problem shifted =
        Problem.of(SymmetricMatrix.generate(200, (i, j) -> matrix.get(i, j) - minimum));
    Watch watch = new Watch(SolveOptions.defaults());
    assertThat(BlockDiagonal.solve(Incumbent.atBestVertex(shifted, watch), Reference.AUTO, watch))
        .isTrue();
  }

  /** In some, one entry between the blocks is out of line. */
  private static Problem blocks(int seed) {
    Random random = new Random(7919L * seed);
    int n = 4 + random.nextInt(8);
    int[] block = random.ints(n, 0, 2 + random.nextInt(3)).toArray();
    double between = seed % 3 == 0 ? 0 : 1.2 * random.nextDouble() - 0.2;
    return Problem.of(
        SymmetricMatrix.generate(
            n,
            (i, j) ->
                block[i] == block[j] || (seed % 5 == 0 && i == 1 && j == n - 1)
                    ? random.nextDouble() + (i == j ? 1 : -0.2)
                    : between));
  }
}
