package io.stqp.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.stqp.counterpart.Cce;
import io.stqp.counterpart.Counterpart;
import io.stqp.counterpart.CounterpartProvider;
import io.stqp.counterpart.HereAndNow;
import io.stqp.counterpart.Uncertainty;
import io.stqp.generator.Generators;
import io.stqp.goe.Goe;
import io.stqp.model.Distributions;
import io.stqp.model.MatrixAlgebra;
import io.stqp.model.Model;
import io.stqp.model.ModelProvider;
import io.stqp.model.RandomStreams;
import io.stqp.model.Samples;
import io.stqp.plugin.Arguments;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.wishart.Wishart;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Confirms each counterpart's matrix by simulation, or by building the worst case it guards. */
class CounterpartsTest {
  private static final double[] X = {0.5, 0.3, 0.2};
  private static final SymmetricMatrix SIGMA =
      SymmetricMatrix.of(new double[][] {{2, 0.6, -0.4}, {0.6, 1, 0.2}, {-0.4, 0.2, 0.5}});
  private static final Model GOE =
      model(new Goe(), Map.of("nominal", Generators.uniform(3, RandomStreams.open(1)), "beta", -3));
  private static final Model WISHART =
      model(new Wishart(), Map.of("sigma", SIGMA, "degrees-of-freedom", 5, "eta", 0.5));
  private static final int DRAWS = 40_000;

  static List<Model> models() {
    return List.of(GOE, WISHART, WISHART.affine(2, GOE.location()));
  }

  @ParameterizedTest
  @MethodSource("models")
  void stochasticCounterpartsAgreeWithSimulation(Model model) {
    double[] values = sortedValues(model);
    double mean = StatUtils.mean(values);
    double deviation = Math.sqrt(StatUtils.variance(values));
    assertThat(value(new HereAndNow(), model, Map.of())).isCloseTo(mean, within(0.02 * deviation));
    for (double alpha : new double[] {0.3, 0.7, 0.95}) {
      Map<String, ?> level = Map.of("alpha", alpha);
      double promise = value(new Cce(), model, level);
      assertThat(Arrays.stream(values).filter(value -> value <= promise).count() / (double) DRAWS)
          .isCloseTo(alpha, within(4 * Math.sqrt(alpha * (1 - alpha) / DRAWS)));
      int first = (int) Math.round(alpha * DRAWS);
      assertThat(value(new Cvar(), model, level))
          .isCloseTo(StatUtils.mean(values, first, DRAWS - first), within(0.08 * deviation));
    }
  }

  /** With 1 − α at the promised value and α at one lower point, both moments can just be met. */
  @ParameterizedTest
  @MethodSource("models")
  void chebyshevIsAttainedByALawOnTwoPoints(Model model) {
    double[] values = sortedValues(model);
    double mean = StatUtils.mean(values);
    double high = value(new Chebyshev(), model, Map.of("alpha", 0.9));
    double low = (mean - 0.1 * high) / 0.9;
    double variance = 0.9 * Math.pow(low - mean, 2) + 0.1 * Math.pow(high - mean, 2);
    assertThat(variance).isCloseTo(StatUtils.variance(values), withinPercentage(5));
  }

  @ParameterizedTest
  @MethodSource("models")
  void frobeniusIsTheWorstOverItsBall(Model model) {
    double guarded = value(new Frobenius(), model, Map.of("radius", 2));
    assertIsWorst(guarded, model.mean(), MatrixUtils.createRealIdentityMatrix(3));
  }

  @ParameterizedTest
  @MethodSource("models")
  void ellipsoidIsTheWorstOverItsSet(Model model) {
    RealMatrix scale = MatrixUtils.createRealMatrix(model.scale().toArray());
    double guarded = value(new Ellipsoid(), model, Map.of("radius", 2));
    assertIsWorst(guarded, model.mean(), new EigenDecomposition(scale).getSquareRoot());
  }

  /** Whatever the transport, it moves the samples' mean by no more than its own mean length. */
  @Test
  void wassersteinIsTheWorstOverTransportsOfTheSamples() {
    Samples samples = realizations(WISHART);
    double guarded = value(new Wasserstein(), WISHART, Map.of("radius", 2));
    SymmetricMatrix farMove = withNorm(outer(X), 2 * samples.count());
    double moved =
        IntStream.range(0, samples.count())
            .mapToDouble(k -> samples.get(k).plus(k == 0 ? 1 : 0, farMove).quadraticForm(X))
            .average()
            .orElseThrow();
    assertThat(guarded).isCloseTo(moved, within(1e-12));
    assertIsWorst(guarded, samples.mean(), MatrixUtils.createRealIdentityMatrix(3));
  }

  @Test
  void boxIsTheWorstCornerOfTheShrunkRange() {
    Samples samples = realizations(WISHART);
    SymmetricMatrix mean = WISHART.mean();
    SymmetricMatrix corner =
        SymmetricMatrix.generate(
            3,
            (i, j) ->
                IntStream.range(0, samples.count())
                    .mapToDouble(k -> 0.2 * mean.get(i, j) + 0.8 * samples.get(k).get(i, j))
                    .max()
                    .orElseThrow());
    assertSame(reformulate(new Box(), WISHART, Map.of("rho", 0.8)).matrix(), corner);
    assertSame(reformulate(new Box(), WISHART, Map.of("upper", SIGMA)).matrix(), SIGMA);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.7, 0.99})
  void cceEqualsFrobeniusUnderGoe(double alpha) {
    Map<String, ?> level = Map.of("alpha", alpha);
    double radius = Math.sqrt(2) * 3 * GOE.distribution().quantile(alpha);
    Counterpart byRadius = reformulate(new Frobenius(), GOE, Map.of("radius", radius));
    Counterpart byLevel = reformulate(new Frobenius(), GOE, level);
    assertSame(byRadius.matrix(), reformulate(new Cce(), GOE, level).matrix());
    assertSame(byRadius.matrix(), byLevel.matrix());
    assertThat(byLevel.derived().get("radius")).isCloseTo(radius, within(1e-12));
    assertThat(byRadius.derived().get("alpha")).isCloseTo(alpha, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.6, 0.95})
  void cceEqualsEllipsoidUnderWishart(double alpha) {
    Map<String, ?> level = Map.of("alpha", alpha);
    SymmetricMatrix cce = reformulate(new Cce(), WISHART, level).matrix();
    double radius = WISHART.distribution().quantile(alpha) - 2.5;
    assertSame(reformulate(new Ellipsoid(), WISHART, Map.of("radius", radius)).matrix(), cce);
    assertSame(reformulate(new Ellipsoid(), WISHART, level).matrix(), cce);
  }

  @Test
  void refusalsNameTheCause() {
    assertRefused(new Frobenius(), GOE, Map.of("alpha", 0.4), "at least 0.5000");
    assertRefused(new Frobenius(), WISHART, Map.of("alpha", 0.9), "multiple of the identity");
    assertRefused(new Frobenius(), GOE, Map.of(), "either radius or alpha");
    assertRefused(new Ellipsoid(), GOE, Map.of("alpha", 0.9, "radius", 1), "not both");
    assertRefused(new Box(), GOE, Map.of("upper", SymmetricMatrix.identity(2)), "dimension 2");
    assertRefused(new Cce(), GOE, Map.of("alpha", 95), "write 0.95");
    assertRefused(new Chebyshev(), student(2), Map.of("alpha", 0.9), "standard deviation");
    assertRefused(new Cvar(), student(1), Map.of("alpha", 0.9), "expected shortfall");
    assertRefused(new HereAndNow(), student(1), Map.of(), "no mean");
  }

  /**
   * Over centre + RVR with ‖V‖_F = 2, a V along Rx attains the value and random ones stay below.
   */
  private static void assertIsWorst(double guarded, SymmetricMatrix centre, RealMatrix root) {
    double[] image = root.operate(X);
    double base = centre.quadraticForm(X);
    assertThat(base + withNorm(outer(image), 2).quadraticForm(image))
        .isCloseTo(guarded, within(1e-10));
    Samples directions = Samples.drawn(GOE, 1000, 2);
    for (int k = 0; k < directions.count(); k++) {
      assertThat(base + withNorm(directions.get(k), 2).quadraticForm(image)).isLessThan(guarded);
    }
  }

  private static void assertRefused(
      CounterpartProvider provider, Model model, Map<String, ?> values, String cause) {
    assertThatThrownBy(() -> reformulate(provider, model, values)).hasMessageContaining(cause);
  }

  private static void assertSame(SymmetricMatrix actual, SymmetricMatrix expected) {
    assertThat(Math.sqrt(MatrixAlgebra.squaredNorm(actual.plus(-1, expected)))).isLessThan(1e-12);
  }

  private static SymmetricMatrix outer(double[] vector) {
    return SymmetricMatrix.generate(3, (i, j) -> vector[i] * vector[j]);
  }

  private static SymmetricMatrix withNorm(SymmetricMatrix matrix, double norm) {
    return matrix.times(norm / Math.sqrt(MatrixAlgebra.squaredNorm(matrix)));
  }

  private static double[] sortedValues(Model model) {
    Samples draws = Samples.drawn(model, DRAWS, 3);
    return IntStream.range(0, DRAWS)
        .mapToDouble(k -> draws.get(k).quadraticForm(X))
        .sorted()
        .toArray();
  }

  private static Model student(double degrees) {
    return Model.of(Distributions.of(new TDistribution(degrees)), SIGMA, SIGMA, random -> SIGMA);
  }

  private static Model model(ModelProvider provider, Map<String, ?> values) {
    return provider.create(Arguments.of(provider, values));
  }

  private static Samples realizations(Model model) {
    return Samples.drawn(model, 20, 1);
  }

  private static double value(CounterpartProvider provider, Model model, Map<String, ?> values) {
    return reformulate(provider, model, values).matrix().quadraticForm(X);
  }

  private static Counterpart reformulate(
      CounterpartProvider provider, Model model, Map<String, ?> values) {
    return provider.reformulate(
        Uncertainty.of(model, realizations(model)), Arguments.of(provider, values));
  }
}
