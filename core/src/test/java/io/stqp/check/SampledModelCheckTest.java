package io.stqp.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.stqp.generator.Generators;
import io.stqp.model.Model;
import io.stqp.model.RandomStreams;
import io.stqp.model.SampledModel;
import io.stqp.model.Samples;
import io.stqp.problem.SymmetricMatrix;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class SampledModelCheckTest {
  private static final SymmetricMatrix CENTRE = Generators.uniform(4, RandomStreams.open(1));

  @Test
  void aWrongMeanFailsWithItsPlace() {
    SampledModel model = SampledModel.of(random -> CENTRE.plusIdentity(random.nextExponential()));
    assertThat(finding(model.withMean(CENTRE.plusIdentity(1)), "mean").passed()).isTrue();
    assertThat(finding(model.withMean(CENTRE.plusIdentity(1.1)), "mean"))
        .matches(finding -> !finding.passed() && finding.detail().contains("row 1, column 1"));
  }

  @Test
  void aMeanIsEstimatedOnlyWhereThereIsOne() {
    Model light = SampledModel.of(random -> CENTRE.plusIdentity(random.nextExponential()));
    Model rareJumps =
        SampledModel.of(
            random ->
                CENTRE.plusIdentity(
                    random.nextGaussian() + (random.nextDouble() < 0.01 ? 300 : 0)));
    Model cauchy =
        SampledModel.of(
            random -> CENTRE.plusIdentity(random.nextGaussian() / random.nextGaussian()));
    assertThat(light.mean().get(0, 0)).isCloseTo(CENTRE.get(0, 0) + 1, within(0.03));
    assertThat(light.mean().get(0, 1)).isEqualTo(CENTRE.get(0, 1));
    assertThat(rareJumps.hasMean()).isTrue();
    assertThatThrownBy(cauchy::mean).hasMessageContaining("too heavy");
  }

  @Test
  void aHiddenTripleIsNoticedEvenWithoutMoments() {
    SymmetricMatrix scale = Generators.uniform(4, RandomStreams.open(2));
    Model cauchy =
        SampledModel.of(
            random -> CENTRE.plus(random.nextGaussian() / random.nextGaussian(), scale));
    Model independent =
        SampledModel.of(random -> SymmetricMatrix.generate(4, (i, j) -> random.nextExponential()));
    assertThat(finding(cauchy, "triple").detail()).contains("appears to have one");
    assertThat(finding(independent, "triple").detail()).contains("there is none");
  }

  @Test
  void aSamplerWithStateOrAChangingDimensionFails() {
    RandomGenerator own = RandomStreams.open(1);
    assertThat(
            finding(
                    SampledModel.of(random -> CENTRE.plusIdentity(own.nextDouble())),
                    "repeatability")
                .passed())
        .isFalse();
    assertThat(
            finding(
                    SampledModel.of(
                        random -> SymmetricMatrix.identity(random.nextDouble() < 0.9 ? 2 : 3)),
                    "symmetry")
                .passed())
        .isFalse();
  }

  @Test
  void samplesOfAnotherLawAreRejected() {
    Model model = SampledModel.of(random -> CENTRE.plusIdentity(random.nextGaussian()));
    Samples own = Samples.drawn(model, 300, 5);
    assertThat(GoodnessOfFit.of(model, own).orElseThrow().rejected()).isFalse();
    assertThat(GoodnessOfFit.of(model, own.affine(2, CENTRE.times(-1))).orElseThrow().rejected())
        .isTrue();
  }

  private static Finding finding(Model model, String name) {
    return ModelCheck.run(model, 1).findings().stream()
        .filter(finding -> finding.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
