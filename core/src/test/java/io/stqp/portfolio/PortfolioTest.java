package io.stqp.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.stqp.counterpart.Uncertainty;
import io.stqp.model.Distributions;
import io.stqp.model.Model;
import io.stqp.problem.SymmetricMatrix;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

/** Reference values are from NumPy and SciPy. */
class PortfolioTest {
  private static final List<String> LABELS = List.of("A", "B", "C");
  private static final List<String> DATES = List.of("1", "2", "3", "4", "5");
  private static final double[][] RETURNS = {
    {0.01, 0.04, 0.001},
    {-0.02, -0.05, 0.001},
    {0.03, 0.06, 0.001},
    {0, -0.01, 0.001},
    {0.03, 0.01, 0.001}
  };
  private static final double[] X = {0.5, 0.3, 0.2};

  @Test
  void estimatesMomentsAndKeepsCashRiskless() {
    Portfolio portfolio = builder().build();
    assertThat(portfolio.mean()).containsExactly(new double[] {0.01, 0.01, 0.001}, within(1e-17));
    assertThat(portfolio.covariance().get(0, 1)).isCloseTo(7.5e-4, within(1e-18));
    assertThat(portfolio.covariance().get(2, 2)).isZero();
    assertThat(portfolio.expectedReturn(X)).isCloseTo(0.0082, within(1e-17));
    assertThat(portfolio.volatility(X)).isCloseTo(Math.sqrt(5.04e-4), within(1e-15));
    assertThat(portfolio.warnings()).isEmpty();
  }

  @Test
  void samplesAreWholeBlocksAroundTheOverallMean() {
    Portfolio portfolio = builder().horizon(2).build();
    assertThat(portfolio.samples().count()).isEqualTo(2);
    assertThat(portfolio.samples().get(1).get(0, 1))
        .isCloseTo((0.02 * 0.05 + 0.01 * 0.02) / 2, within(1e-18));
    assertThat(portfolio.samples().mean()).isEqualTo(portfolio.covariance());
  }

  @Test
  void shrinksByLedoitAndWolf() {
    Portfolio shrunk = builder().shrinkage(Shrinkage.LEDOIT_WOLF).build();
    double intensity = 0.30719866071429;
    assertThat(shrunk.shrinkageIntensity()).isCloseTo(intensity, within(1e-12));
    assertThat(shrunk.covariance().get(0, 1)).isCloseTo((1 - intensity) * 7.5e-4, within(1e-15));
    assertThat(shrunk.covariance().get(2, 2)).isCloseTo(intensity * 2.3e-3 / 3, within(1e-15));
  }

  @Test
  void warnsOfMoreAssetsThanRowsUnlessShrunk() {
    Portfolio.Builder few =
        Portfolio.fromReturns(LABELS, DATES.subList(0, 2), new double[][] {RETURNS[0], RETURNS[1]});
    assertThat(few.build().warnings()).singleElement().asString().contains("2 rows for 3 assets");
    assertThat(few.shrinkage(Shrinkage.LEDOIT_WOLF).build().warnings()).isEmpty();
  }

  @Test
  void meanVarianceIsRiskTimesAversionLessReturn() {
    Portfolio portfolio = builder().horizon(2).build();
    SymmetricMatrix covariance = portfolio.covariance();
    Model model =
        Model.of(
            Distributions.of(new NormalDistribution()), covariance, covariance, r -> covariance);
    Uncertainty objective = Objective.meanVariance(3).uncertainty(portfolio, model);
    assertThat(objective.model().mean().quadraticForm(X))
        .isCloseTo(3 * 5.04e-4 - 0.0082, within(1e-16));
    assertThat(objective.model().scale()).isEqualTo(covariance.times(3));
    assertThat(objective.realizations().get(0).quadraticForm(X))
        .isCloseTo(3 * portfolio.samples().get(0).quadraticForm(X) - 0.0082, within(1e-16));
    Portfolio moments = Portfolio.fromMoments(LABELS, covariance, portfolio.mean()).build();
    assertThatThrownBy(Objective.minimumVariance().uncertainty(moments, model)::realizations)
        .hasMessageContaining("prices or returns");
  }

  @Test
  void refusalsNameThePlace() {
    double[][] holed = {RETURNS[0], {0, Double.NaN, 0}};
    assertThatThrownBy(() -> Portfolio.fromReturns(LABELS, List.of("May", "June"), holed))
        .hasMessageContaining("row June, asset B");
    SymmetricMatrix identity = SymmetricMatrix.identity(3);
    assertThatThrownBy(() -> Portfolio.fromMoments(LABELS, identity, new double[2]))
        .hasMessageContaining("mean has 2 entries");
    assertThatThrownBy(() -> Portfolio.fromMoments(LABELS, identity.times(-1), X))
        .hasMessageContaining("asset A is negative");
    assertThatThrownBy(
            Portfolio.fromMoments(LABELS, identity, X).shrinkage(Shrinkage.LEDOIT_WOLF)::build)
        .hasMessageContaining("shrinkage needs prices or returns");
  }

  @Test
  void kupiecFailsOnlyAPromiseThatHoldsTooRarely() {
    Coverage poor = new Coverage(0.95, 250, 229);
    assertThat(poor.kupiecStatistic()).isCloseTo(5.09724539987, within(1e-9));
    assertThat(poor.pValue()).isCloseTo(0.02396387033, within(1e-9));
    assertThat(poor.failed()).isTrue();
    assertThat(new Coverage(0.95, 250, 234).failed()).isFalse();
    assertThat(new Coverage(0.95, 250, 250).failed()).isFalse();
    assertThat(new Coverage(0.95, 250, 0).failed()).isTrue();
  }

  private static Portfolio.Builder builder() {
    return Portfolio.fromReturns(LABELS, DATES, RETURNS);
  }
}
