package io.stqp.solvers.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stqp.problem.SymmetricMatrix;
import io.stqp.solvers.Family;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LowSpectrumTest {
  @ParameterizedTest
  @EnumSource(names = {"GAUSSIAN", "GRAPH", "CIRCULANT", "REPEATED_ROWS", "SMALL_INTEGERS"})
  void splitsAMatrixIntoOrthogonalPositiveAndNegativeParts(Family family) {
    for (int n = 1; n < 90; n += 4) {
      SymmetricMatrix matrix = family.matrix(n, new Random(n)).plusIdentity(-0.7);
      LowSpectrum spectrum = new LowSpectrum(n + 3);
      int count = spectrum.decompose(matrix.toArray(), n, 0, () -> false);
      double[][] rows = matrix.toArray();
      double[][] rest = matrix.plusIdentity(1e-3).toArray();
      for (int k = 0; k < count; k++) {
        double[] vector = spectrum.vectors()[k];
        for (int i = 0; i < n; i++) {
          assertThat(Vectors.dot(rows[i], vector, 0, n))
              .isCloseTo(spectrum.value(k) * vector[i], within(1e-3));
          Vectors.add(rest[i], -spectrum.value(k) * vector[i], vector, 0, n);
        }
      }
      assertThat(Cholesky.factor(n, i -> rest[i], new double[n][], () -> false)).isEqualTo(n);
    }
  }
}
