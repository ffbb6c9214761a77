package io.stqp.solvers.internal.split;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.split.SplitNode.Anchor;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The matrices are convex with an interior minimiser, so B = A is the best proposal there is. */
class CertificateTest {
  private static final int SIZE = 7;

  @Test
  void tellsThresholdsApartThatSinglePrecisionCannot() {
    for (int seed = 0; seed < Reference.SEEDS / 4; seed++) {
      for (double distance : new double[] {-1e-11, 1e-11}) {
        Certificate certificate = certificate(new Random(seed), distance);
        float[] limits = new float[SIZE * SIZE];
        certificate.roundLimits(limits);
        assertThat(certificate.accepts(limits, 0, () -> false))
            .as("seed %d", seed)
            .isEqualTo(distance < 0);
      }
    }
  }

  @Test
  void noProposalProvesAThresholdAboveTheMinimum() {
    for (int seed = 0; seed < Reference.SEEDS; seed++) {
      Random random = new Random(seed);
      Certificate certificate = certificate(random, 1e-11);
      float[] proposal = new float[SIZE * SIZE];
      certificate.roundLimits(proposal);
      proposal[random.nextInt(proposal.length)] += 0.01f;
      assertThat(certificate.accepts(proposal, 0, () -> false)).as("seed %d", seed).isFalse();
      for (float entry : new float[] {0, 1, Float.POSITIVE_INFINITY, Float.NaN}) {
        Arrays.fill(proposal, entry);
        for (int i = 0; i < SIZE; i++) {
          proposal[i * SIZE + i] += 100;
        }
        assertThat(certificate.accepts(proposal, 0, () -> false)).as("seed %d", seed).isFalse();
      }
    }
  }

  /** Loads a node with some members, under random scales, for a threshold near the minimum. */
  private static Certificate certificate(Random random, double distance) {
    Problem problem =
        Problem.of(SymmetricMatrix.generate(SIZE, (i, j) -> i == j ? 9 : random.nextDouble()));
    NormalMatrix matrix = NormalMatrix.of(problem, problem.spread());
    double[] x = Reference.of(problem).x();
    double threshold = matrix.value(x) + distance;
    SplitNode node =
        new SplitNode(
            IntStream.range(0, SIZE).toArray(), random.nextInt(SIZE), new Anchor(x, 1), null);
    Certificate certificate = new Certificate(matrix);
    double level = threshold + (random.nextBoolean() ? 0 : 1e-5);
    certificate.load(node, random.doubles(SIZE, 0.3, 3).toArray(), level, threshold);
    return certificate;
  }
}
