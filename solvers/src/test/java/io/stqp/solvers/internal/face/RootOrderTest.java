package io.stqp.solvers.internal.face;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.search.NormalMatrix;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RootOrderTest {
  @Test
  void theDiagonalDominatesOnTheSettledIndices() {
    int partlySettled = 0;
    for (int seed = 0; seed < Reference.SEEDS / 4; seed++) {
      Random random = new Random(seed);
      SymmetricMatrix entries =
          SymmetricMatrix.generate(80, (i, j) -> random.nextDouble() + (i == j ? 0.3 : 0));
      NormalMatrix matrix = NormalMatrix.of(Problem.of(entries), 1);
      for (double threshold = 0.05; threshold < 0.15; threshold += 0.01) {
        RootOrder order = new RootOrder(matrix, threshold);
        int[] settled = Arrays.copyOf(order.indices, order.settled);
        assertThat(greatestLoad(matrix, threshold, settled)).as("seed %d", seed).isLessThan(1);
        partlySettled += order.settled > 0 && order.settled < 80 ? 1 : 0;
      }
    }
    assertThat(partlySettled).isGreaterThan(20);
  }

  private static double greatestLoad(NormalMatrix matrix, double threshold, int[] indices) {
    double greatest = 0;
    for (int i : indices) {
      double load = 0;
      for (int j : indices) {
        load +=
            Math.max(0, threshold - matrix.get(i, j))
                / Math.sqrt((matrix.diagonal(i) - threshold) * (matrix.diagonal(j) - threshold));
      }
      greatest = Math.max(greatest, load);
    }
    return greatest;
  }
}
