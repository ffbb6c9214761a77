package io.stqp.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.stqp.problem.InvalidInputException;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.GumbelDistribution;
import org.apache.commons.math3.distribution.LaplaceDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.LogisticDistribution;
import org.apache.commons.math3.distribution.NakagamiDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.ParetoDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reference values are from SciPy, or from the formulas beside them. */
class DistributionTest {
  @Test
  void quantilesAreAccurateInRelativeTerms() {
    assertThat(Distributions.of(new GammaDistribution(2.5, 1e-10)).quantile(0.95))
        .isCloseTo(5.5352488468e-10, withinPercentage(1e-8));
    assertThat(Distributions.of(new ChiSquaredDistribution(1)).quantile(1e-6))
        .isCloseTo(Math.PI / 2 * 1e-12, withinPercentage(1e-8));
    assertThat(Distributions.of(new NormalDistribution(0, 1e200)).quantile(0.05))
        .isCloseTo(-1.6448536270e200, withinPercentage(1e-8));
    assertThat(Distributions.of(new NormalDistribution()).quantile(1e-100))
        .isCloseTo(-21.273453560965322, within(1e-11));
    assertThat(Distributions.of(new TDistribution(3)).quantile(0.5)).isZero();
    assertThat(Distributions.of(new UniformRealDistribution(-7, -5)).quantile(0.25))
        .isCloseTo(-6.5, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 95, Double.NaN})
  void refusesLevelsOutsideTheOpenInterval(double level) {
    Distribution normal = Distributions.of(new NormalDistribution());
    assertThatThrownBy(() -> normal.quantile(level)).isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> normal.expectedShortfall(level))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void integratesLightTails() {
    Distribution normal = bare(new NormalDistribution());
    assertThat(normal.mean()).isCloseTo(0, within(1e-9));
    assertThat(normal.standardDeviation()).isCloseTo(1, within(1e-9));
    assertThat(normal.expectedShortfall(0.95)).isCloseTo(2.0627128075, within(1e-9));
    assertThat(normal.expectedShortfall(0.05)).isCloseTo(2.0627128075 / 19, within(1e-9));
    assertThat(bare(new GammaDistribution(2.5, 1)).expectedShortfall(0.95))
        .isCloseTo(6.7786685130, within(1e-8));
  }

  @Test
  void integralsAgreeWithTheFormulasOfManyLaws() {
    for (RealDistribution source :
        new RealDistribution[] {
          new TriangularDistribution(0, 0.3, 1),
          new UniformRealDistribution(2, 3),
          new LogNormalDistribution(0, 1),
          new NormalDistribution(1e6, 1),
          new GammaDistribution(0.5, 1e-10),
          new BetaDistribution(2, 5),
          new FDistribution(3, 9),
          new GumbelDistribution(1, 2),
          new LaplaceDistribution(1, 2),
          new LogisticDistribution(1, 2),
          new NakagamiDistribution(2, 3),
          new WeibullDistribution(0.7, 2),
          new ParetoDistribution(1, 2.5)
        }) {
      Distribution formulas = Distributions.of(source);
      double deviation = formulas.standardDeviation();
      assertThat(bare(source).mean()).isCloseTo(formulas.mean(), within(1e-6 * deviation));
      assertThat(bare(source).standardDeviation()).isCloseTo(deviation, withinPercentage(1e-2));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 1.1, 1.5, 2, 2.1, 3, 30})
  void findsJustTheMomentsThatStudentsLawHas(double degrees) {
    TDistribution source = new TDistribution(degrees);
    Distribution law = bare(source);
    assertThat(Double.isFinite(law.mean())).isEqualTo(degrees > 1);
    assertThat(Double.isFinite(law.expectedShortfall(0.95))).isEqualTo(degrees > 1);
    assertThat(Double.isFinite(law.standardDeviation())).isEqualTo(degrees > 2);
    assertThat(Double.isFinite(Distributions.of(source).standardDeviation()))
        .isEqualTo(degrees > 2);
    if (degrees > 1) {
      double q = law.quantile(0.95);
      double shortfall = source.density(q) * (degrees + q * q) / ((degrees - 1) * 0.05);
      assertThat(law.expectedShortfall(0.95)).isCloseTo(shortfall, withinPercentage(1e-3));
    }
    if (degrees > 2) {
      assertThat(law.standardDeviation())
          .isCloseTo(Math.sqrt(degrees / (degrees - 2)), withinPercentage(1e-2));
    }
  }

  /** Hides the formulas for the moments, so that the numerical defaults apply. */
  private static Distribution bare(RealDistribution source) {
    Distribution adapted = Distributions.of(source);
    return new Distribution() {
      @Override
      public double cdf(double t) {
        return adapted.cdf(t);
      }

      @Override
      public double quantile(double p) {
        return adapted.quantile(p);
      }
    };
  }
}
