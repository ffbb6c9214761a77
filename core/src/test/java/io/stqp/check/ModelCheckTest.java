package io.stqp.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.generator.Generators;
import io.stqp.model.Distribution;
import io.stqp.model.Distributions;
import io.stqp.model.Model;
import io.stqp.model.RandomStreams;
import io.stqp.model.Samples;
import io.stqp.problem.SymmetricMatrix;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelCheckTest {
  private static final Distribution NORMAL = Distributions.of(new NormalDistribution());
  private static final SymmetricMatrix NOMINAL = Generators.uniform(4, RandomStreams.open(1));
  private static final SymmetricMatrix IDENTITY = SymmetricMatrix.identity(4);
  private static final SymmetricMatrix SCALE = IDENTITY.times(Math.sqrt(2));
  private static final Model CORRECT = Model.of(NORMAL, NOMINAL, SCALE, ModelCheckTest::draw);

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void passesTheRightScaleAndNamesTheMissingRootOfTwo(long seed) {
    assertThat(failures(CORRECT, seed)).isEmpty();
    assertThat(failures(Model.of(NORMAL, NOMINAL, IDENTITY, ModelCheckTest::draw), seed))
        .contains("the scale is off by a factor of about 1.41", "coverage");
  }

  @Test
  void passesAnAffineImage() {
    assertThat(failures(CORRECT.affine(1e-6, NOMINAL.times(-3)), 1)).isEmpty();
  }

  @Test
  void tellsAWrongLocationFromAWrongShape() {
    assertThat(failures(Model.of(NORMAL, NOMINAL.plusIdentity(0.3), SCALE, CORRECT::draw), 1))
        .contains("the location is off", "below");
    Distribution heavy = Distributions.of(new TDistribution(2));
    SymmetricMatrix sameWidth = SCALE.times(NORMAL.quantile(0.9) / heavy.quantile(0.9));
    assertThat(failures(Model.of(heavy, NOMINAL, sameWidth, CORRECT::draw), 1))
        .contains("F has the wrong shape");
  }

  @Test
  void seesASamplerThatWeightsTheDiagonalWrongly() {
    Model model =
        Model.of(
            NORMAL,
            NOMINAL,
            SCALE,
            random ->
                SymmetricMatrix.generate(4, (i, j) -> NOMINAL.get(i, j) + random.nextGaussian()));
    assertThat(failures(model, 1)).contains("depending on the point");
  }

  @Test
  void seesASamplerWithRandomnessOfItsOwn() {
    RandomGenerator own = RandomStreams.open(5);
    assertThat(failures(Model.of(NORMAL, NOMINAL, SCALE, random -> draw(own)), 1))
        .startsWith("repeatability")
        .hasLineCount(1);
  }

  @Test
  void seesANegativeScaleAWrongDimensionAndUndeclaredNoise() {
    assertThat(failures(Model.of(NORMAL, NOMINAL, SCALE.times(-1), CORRECT::draw), 1))
        .contains("positive-scale");
    assertThat(failures(Model.of(NORMAL, NOMINAL, SCALE, random -> SymmetricMatrix.identity(5)), 1))
        .contains("a draw has 5");
    assertThat(failures(Model.of(NORMAL, NOMINAL, SCALE.times(0), CORRECT::draw), 1))
        .contains("the draws leave x'Mx");
  }

  @Test
  void seesAWrongMoment() {
    Distribution wrong =
        Distributions.of(
            new NormalDistribution(0, 2) {
              @Override
              public double getNumericalVariance() {
                return 1;
              }
            });
    assertThat(LawCheck.moments(wrong).detail()).contains("standard deviation", "make it 2.0");
    assertThat(LawCheck.moments(Distributions.of(new LogNormalDistribution(0, 2.7))).passed())
        .isTrue();
  }

  @Test
  void passesALawThatCrowdsWithinRoundingOfZero() {
    Model model =
        Model.of(
            Distributions.of(new ChiSquaredDistribution(0.1)),
            NOMINAL,
            IDENTITY,
            random -> NOMINAL.plusIdentity(RandomStreams.chiSquared(random, 0.1)));
    assertThat(failures(model, 1)).isEmpty();
  }

  @Test
  void goodnessOfFitTellsTheModelFromAnother() {
    Samples samples = Samples.drawn(CORRECT, 500, 1);
    GoodnessOfFit right = GoodnessOfFit.of(CORRECT, samples).orElseThrow();
    assertThat(right.rejected()).isFalse();
    assertThat(right.coverage()).isBetween(0.93, 0.97);
    Model narrow = Model.of(NORMAL, NOMINAL, SCALE.times(0.5), CORRECT::draw);
    assertThat(GoodnessOfFit.of(narrow, samples).orElseThrow().summary())
        .startsWith("the model does not fit the 500 samples");
    assertThat(GoodnessOfFit.of(Model.of(NORMAL, NOMINAL, SCALE.times(0), CORRECT::draw), samples))
        .isEmpty();
  }

  private static String failures(Model model, long seed) {
    return ModelCheck.run(model, seed).findings().stream()
        .filter(finding -> !finding.passed())
        .map(finding -> finding.name() + ": " + finding.detail())
        .collect(Collectors.joining("\n"));
  }

  private static SymmetricMatrix draw(RandomGenerator random) {
    return SymmetricMatrix.generate(
        4, (i, j) -> NOMINAL.get(i, j) + (i == j ? Math.sqrt(2) : 1) * random.nextGaussian());
  }
}
