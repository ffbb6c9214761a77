package io.stqp.wishart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.stqp.counterpart.Cce;
import io.stqp.counterpart.Uncertainty;
import io.stqp.model.Distribution;
import io.stqp.model.FittedModel;
import io.stqp.model.MatrixAlgebra;
import io.stqp.model.Model;
import io.stqp.model.ModelProvider;
import io.stqp.model.RandomStreams;
import io.stqp.model.Samples;
import io.stqp.plugin.Arguments;
import io.stqp.portfolio.Portfolio;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.testkit.ModelContract;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class WishartTest extends ModelContract {
  private static final SymmetricMatrix SIGMA =
      SymmetricMatrix.of(new double[][] {{2, 0.6, -0.4}, {0.6, 1, 0.2}, {-0.4, 0.2, 0.5}});
  private static final SymmetricMatrix CASH_AND_TWINS =
      SymmetricMatrix.of(new double[][] {{0, 0, 0, 0}, {0, 1, 1, 0}, {0, 1, 1, 0}, {0, 0, 0, 2}});

  @Override
  protected ModelProvider provider() {
    return new Wishart();
  }

  @Override
  protected List<Map<String, ?>> examples() {
    return List.of(
        Map.of("sigma", SIGMA, "degrees-of-freedom", 5, "eta", 0.5),
        Map.of("sigma", SIGMA.times(1e-10), "degrees-of-freedom", 1),
        Map.of("sigma", CASH_AND_TWINS, "degrees-of-freedom", 252),
        Map.of("sigma", SIGMA.times(0), "degrees-of-freedom", 2, "eta", 1));
  }

  /** Reference values are from SciPy. */
  @Test
  void hasTheGammaLaw() {
    Distribution law = model(SIGMA, 5, 0).distribution();
    assertThat(law.quantile(0.95)).isCloseTo(5.5352488468, within(1e-10));
    assertThat(law.expectedShortfall(0.95)).isCloseTo(6.7786685130, within(1e-10));
    assertThat(2 * model(SIGMA, 1, 0).distribution().quantile(1e-6))
        .isCloseTo(Math.PI / 2 * 1e-12, withinPercentage(1e-8));
  }

  @Test
  void tinySigmaScalesExactly() {
    Cce cce = new Cce();
    Uncertainty tiny = Uncertainty.of(model(SIGMA.times(1e-10), 5, 0));
    SymmetricMatrix matrix =
        cce.reformulate(tiny, Arguments.of(cce, Map.of("alpha", 0.95))).matrix();
    assertThat(matrix.get(2, 2)).isCloseTo(5.5352488468e-10, withinPercentage(1e-8));
  }

  @Test
  void meanIsNotTheLocation() {
    Model model = model(SIGMA, 5, 0.5);
    SymmetricMatrix mean = SIGMA.times(5).plusIdentity(-0.5);
    assertThat(distance(model.mean(), mean)).isLessThan(1e-14);
    assertThat(distance(Samples.drawn(model, 10_000, 1).mean(), mean)).isLessThan(0.25);
  }

  @Test
  void refusesAnIndefiniteSigmaByItsLeastEigenvalue() {
    assertThatThrownBy(() -> model(SymmetricMatrix.of(new double[][] {{1, 2}, {2, 1}}), 5, 0))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("least eigenvalue is -1.0");
    assertThatThrownBy(() -> model(SymmetricMatrix.of(new double[][] {{0, 1}, {1, 0}}), 5, 0))
        .hasMessageContaining("least eigenvalue is -1.0");
    assertThatThrownBy(() -> model(SIGMA.times(-1e-10), 5, 0)).hasMessageContaining("e-10");
  }

  @Test
  void factorsACovarianceOfFewRowsInMixedUnits() {
    RandomGenerator random = RandomStreams.open(1);
    double[][] rows = new double[20][60];
    for (double[] row : rows) {
      Arrays.setAll(row, i -> Math.pow(10, -(i % 9)) * random.nextGaussian());
    }
    SymmetricMatrix sigma = MatrixAlgebra.outerProducts(rows, 1, 0);
    double[][] columns = PivotedCholesky.columns(sigma);
    assertThat(columns.length).isEqualTo(20);
    assertThat(MatrixAlgebra.outerProducts(columns, 1, 0).get(8, 8))
        .isCloseTo(sigma.get(8, 8), withinPercentage(1e-8));
  }

  @Test
  void fitRecoversTheParameters() {
    Samples samples = Samples.drawn(model(SIGMA, 7, 0.5), 5000, 1);
    FittedModel fitted =
        FittedModel.of(provider(), samples, Arguments.of(provider(), Map.of("eta", 0.5)));
    assertThat(fitted.estimated()).containsExactly("sigma", "degrees-of-freedom");
    assertThat(fitted.arguments().asMap()).containsEntry("degrees-of-freedom", 7);
    assertThat(distance(fitted.model().scale(), SIGMA.times(2))).isLessThan(0.12);
  }

  @Test
  void fitsAPortfolioFromItsMomentsAndHorizon() {
    Portfolio portfolio =
        Portfolio.fromMoments(List.of("A", "B", "C"), SIGMA, new double[3]).horizon(4).build();
    FittedModel fitted = FittedModel.of(provider(), portfolio.samples(), Arguments.none());
    assertThat(fitted.arguments().asMap()).containsEntry("degrees-of-freedom", 4);
    assertThat(fitted.model().mean()).isEqualTo(SIGMA);
  }

  @Test
  void fitNamesWhatEqualSamplesCannotGive() {
    Samples equal = Samples.of(List.of(SIGMA, SIGMA));
    assertThatThrownBy(() -> FittedModel.of(provider(), equal, Arguments.none()))
        .hasMessageContaining("degrees-of-freedom cannot be fitted");
  }

  private Model model(SymmetricMatrix sigma, int degrees, double eta) {
    Map<String, ?> values = Map.of("sigma", sigma, "degrees-of-freedom", degrees, "eta", eta);
    return provider().create(Arguments.of(provider(), values));
  }

  private static double distance(SymmetricMatrix first, SymmetricMatrix second) {
    return Arrays.stream(first.plus(-1, second).toArray())
        .flatMapToDouble(Arrays::stream)
        .map(Math::abs)
        .max()
        .orElseThrow();
  }
}
