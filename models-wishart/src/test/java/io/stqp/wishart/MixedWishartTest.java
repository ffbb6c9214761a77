package io.stqp.wishart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.stqp.check.ModelCheck;
import io.stqp.model.Distribution;
import io.stqp.model.FittedModel;
import io.stqp.model.MatrixAlgebra;
import io.stqp.model.Model;
import io.stqp.model.ModelProvider;
import io.stqp.model.RandomStreams;
import io.stqp.model.Samples;
import io.stqp.plugin.Arguments;
import io.stqp.portfolio.Portfolio;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.testkit.ModelContract;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MixedWishartTest extends ModelContract {
  private static final SymmetricMatrix SIGMA =
      SymmetricMatrix.of(new double[][] {{2, 0.6, -0.4}, {0.6, 1, 0.2}, {-0.4, 0.2, 0.5}});
  private static final SymmetricMatrix CASH_AND_TWINS =
      SymmetricMatrix.of(new double[][] {{0, 0, 0, 0}, {0, 1, 1, 0}, {0, 1, 1, 0}, {0, 0, 0, 2}});

  @Override
  protected ModelProvider provider() {
    return new MixedWishart();
  }

  @Override
  protected List<Map<String, ?>> examples() {
    return List.of(
        Map.of("sigma", SIGMA, "degrees-of-freedom", 5, "tail-degrees", 7),
        Map.of("sigma", SIGMA.times(1e-10), "degrees-of-freedom", 1, "tail-degrees", 30),
        Map.of("sigma", CASH_AND_TWINS, "degrees-of-freedom", 21, "tail-degrees", 5.5));
  }

  /** Reference values are from SciPy. */
  @Test
  void hasFishersLaw() {
    Distribution law = model(5, 7, 0).distribution();
    assertThat(law.quantile(0.95)).isCloseTo(3.9715231506, within(1e-9));
    assertThat(law.expectedShortfall(0.95)).isCloseTo(6.3592092886, within(1e-8));
    assertThat(law.mean()).isEqualTo(1.4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 3, 1e9})
  void itsTripleHoldsForAnyTails(double tailDegrees) {
    Model model = model(4, tailDegrees, 0.5);
    assertThat(ModelCheck.run(model, 1).findings()).allMatch(finding -> finding.passed());
    assertThat(model.hasMean()).isEqualTo(tailDegrees > 2);
    assertThat(Double.isFinite(model.distribution().standardDeviation()))
        .isEqualTo(tailDegrees > 4);
  }

  @Test
  void tendsToWishart() {
    Wishart plain = new Wishart();
    Model limit =
        plain.create(
            Arguments.of(plain, Map.of("sigma", SIGMA, "degrees-of-freedom", 5, "eta", 0.5)));
    for (double alpha : new double[] {0.05, 0.5, 0.99}) {
      for (double tailDegrees : new double[] {1e2, 1e4, 1e6}) {
        assertThat(quantileAtVertex(model(5, tailDegrees, 0.5), alpha))
            .isCloseTo(quantileAtVertex(limit, alpha), within(300 / tailDegrees));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 6, 0", "2, 10, 0", "5, 5, 0.5", "21, 12, 0"})
  void theFitRecoversKnownParameters(int degrees, double tailDegrees, double eta) {
    Samples samples = Samples.drawn(model(degrees, tailDegrees, eta), 20_000, 3);
    Arguments fitted =
        FittedModel.of(provider(), samples, Arguments.of(provider(), Map.of("eta", eta)))
            .arguments();
    assertThat(fitted.get(Wishart.DEGREES)).isEqualTo(degrees);
    assertThat(fitted.get(MixedWishart.TAIL_DEGREES))
        .isCloseTo(tailDegrees, withinPercentage(degrees == 1 ? 35 : 15));
    assertThat(MatrixAlgebra.squaredNorm(fitted.get(Wishart.SIGMA).plus(-1, SIGMA)))
        .isLessThan(0.02);
  }

  @Test
  void aPortfolioKeepsItsCovarianceAsTheScaleAndSkipsCash() {
    RandomGenerator random = RandomStreams.open(2);
    double[][] returns = new double[21_000][];
    double level = 0;
    for (int row = 0; row < returns.length; row++) {
      level = row % 21 == 0 ? 0.01 * Math.sqrt(9 / RandomStreams.chiSquared(random, 9)) : level;
      returns[row] =
          new double[] {level * random.nextGaussian(), 1e-4, 2 * level * random.nextGaussian()};
    }
    List<String> dates = IntStream.range(0, returns.length).mapToObj(Integer::toString).toList();
    Portfolio portfolio = Portfolio.fromReturns(List.of("A", "cash", "B"), dates, returns).build();
    FittedModel fitted = FittedModel.of(provider(), portfolio.samples(), Arguments.none());
    assertThat(fitted.arguments().get(MixedWishart.TAIL_DEGREES))
        .isCloseTo(9, withinPercentage(15));
    assertThat(fitted.model().scale().get(2, 2))
        .isCloseTo(portfolio.covariance().get(2, 2), withinPercentage(1e-9));
  }

  @Test
  void aFittedModelHasAVariance() {
    Samples wild = Samples.drawn(model(5, 1, 0), 500, 1);
    assertThat(
            FittedModel.of(provider(), wild, Arguments.none())
                .model()
                .distribution()
                .standardDeviation())
        .isFinite();
  }

  @Test
  void oneSampleIsTooFew() {
    assertThatThrownBy(
            () ->
                FittedModel.of(
                    provider(),
                    Samples.of(List.of(SIGMA)),
                    Arguments.of(provider(), Map.of("degrees-of-freedom", 3))))
        .hasMessageContaining("tail-degrees cannot be fitted");
  }

  private static double quantileAtVertex(Model model, double alpha) {
    return model.location().get(0, 0)
        + model.distribution().quantile(alpha) * model.scale().get(0, 0);
  }

  private Model model(int degrees, double tailDegrees, double eta) {
    return provider()
        .create(
            Arguments.of(
                provider(),
                Map.of(
                    "sigma",
                    SIGMA,
                    "degrees-of-freedom",
                    degrees,
                    "tail-degrees",
                    tailDegrees,
                    "eta",
                    eta)));
  }
}
