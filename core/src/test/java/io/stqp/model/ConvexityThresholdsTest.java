package io.stqp.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stqp.generator.Generators;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Matrices;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.CauchyDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvexityThresholdsTest {
  private static final Distribution NORMAL = Distributions.of(new NormalDistribution());

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1, 1e12})
  void matchTheLeastEigenvaluesWhereTheScaleIsAMultipleOfTheIdentity(double unit) {
    SymmetricMatrix location = Generators.uniform(12, RandomStreams.open(1));
    RealMatrix whole = MatrixUtils.createRealMatrix(location.toArray());
    RealMatrix centring =
        MatrixUtils.createRealMatrix(
            SymmetricMatrix.generate(12, (i, j) -> (i == j ? 1 : 0) - 1.0 / 12).toArray());
    ConvexityThresholds found =
        thresholds(NORMAL, location.times(unit), SymmetricMatrix.identity(12).times(unit));
    assertThat(found.positiveSemidefinite()).isCloseTo(NORMAL.cdf(-least(whole)), within(1e-9));
    assertThat(found.convex())
        .isCloseTo(NORMAL.cdf(-least(centring.multiply(whole).multiply(centring))), within(1e-9));
  }

  @Test
  void convexityComesFirst() {
    SymmetricMatrix location = SymmetricMatrix.of(new double[][] {{-1, -3}, {-3, -2}});
    Distribution cauchy = Distributions.of(new CauchyDistribution());
    ConvexityThresholds found = thresholds(cauchy, location, SymmetricMatrix.identity(2));
    assertThat(found.positiveSemidefinite())
        .isCloseTo(cauchy.cdf(1.5 + Math.sqrt(9.25)), within(1e-9));
    assertThat(found.convex()).isCloseTo(cauchy.cdf(-1.5), within(1e-9));
  }

  @Test
  void singularScaleHelpsOnlyWithinItsRange() {
    RandomGenerator random = RandomStreams.open(2);
    double[][] vectors = new double[3][8];
    for (double[] vector : vectors) {
      Arrays.setAll(vector, i -> random.nextGaussian());
    }
    SymmetricMatrix scale = Matrices.outerProducts(vectors, 1, 0);
    ConvexityThresholds inRange = thresholds(NORMAL, scale.times(-2), scale);
    assertThat(inRange.positiveSemidefinite()).isCloseTo(NORMAL.cdf(2), within(1e-9));
    assertThat(inRange.convex()).isCloseTo(NORMAL.cdf(2), within(1e-9));
    assertThat(thresholds(NORMAL, SymmetricMatrix.identity(8).times(-0.01), scale))
        .isEqualTo(new ConvexityThresholds(1, 1));
  }

  @Test
  void withoutRandomnessTheLocationDecides() {
    SymmetricMatrix zero = SymmetricMatrix.of(new double[2][2]);
    assertThat(thresholds(NORMAL, zero, zero)).isEqualTo(new ConvexityThresholds(0, 0));
    assertThat(thresholds(NORMAL, SymmetricMatrix.of(new double[][] {{1, 1}, {1, 1}}), zero))
        .isEqualTo(new ConvexityThresholds(0, 0));
    assertThat(thresholds(NORMAL, SymmetricMatrix.of(new double[][] {{-1, -3}, {-3, -2}}), zero))
        .isEqualTo(new ConvexityThresholds(1, 0));
    assertThat(thresholds(NORMAL, SymmetricMatrix.of(new double[][] {{1, 2}, {2, 1}}), zero))
        .isEqualTo(new ConvexityThresholds(1, 1));
  }

  @Test
  void oneWeightIsAlwaysConvex() {
    SymmetricMatrix one = SymmetricMatrix.identity(1);
    ConvexityThresholds found = thresholds(NORMAL, one.times(-1), one);
    assertThat(found.positiveSemidefinite()).isCloseTo(NORMAL.cdf(1), within(1e-9));
    assertThat(found.convex()).isZero();
  }

  private static ConvexityThresholds thresholds(
      Distribution law, SymmetricMatrix location, SymmetricMatrix scale) {
    return ConvexityThresholds.of(Model.of(law, location, scale, random -> location));
  }

  private static double least(RealMatrix matrix) {
    RealMatrix symmetric = matrix.add(matrix.transpose()).scalarMultiply(0.5);
    return Arrays.stream(new EigenDecomposition(symmetric).getRealEigenvalues())
        .min()
        .orElseThrow();
  }
}
