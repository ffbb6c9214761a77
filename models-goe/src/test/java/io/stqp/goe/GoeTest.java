package io.stqp.goe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.stqp.generator.Generators;
import io.stqp.model.Distribution;
import io.stqp.model.FittedModel;
import io.stqp.model.MatrixAlgebra;
import io.stqp.model.Model;
import io.stqp.model.ModelProvider;
import io.stqp.model.RandomStreams;
import io.stqp.model.Samples;
import io.stqp.plugin.Arguments;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.testkit.ModelContract;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GoeTest extends ModelContract {
  private static final SymmetricMatrix NOMINAL = Generators.uniform(6, RandomStreams.open(1));

  @Override
  protected ModelProvider provider() {
    return new Goe();
  }

  @Override
  protected List<Map<String, ?>> examples() {
    return List.of(
        Map.of("nominal", NOMINAL, "beta", 3),
        Map.of("nominal", SymmetricMatrix.identity(1), "beta", -0.5),
        Map.of("nominal", NOMINAL, "beta", 0));
  }

  /** Reference values are from SciPy. */
  @Test
  void hasTheNormalLaw() {
    Distribution law = model(NOMINAL, 1).distribution();
    assertThat(law.quantile(0.95)).isCloseTo(1.6448536270, within(1e-10));
    assertThat(law.quantile(1e-100)).isCloseTo(-21.273453560965322, within(1e-11));
    assertThat(law.expectedShortfall(0.95)).isCloseTo(2.0627128075, within(1e-10));
  }

  @Test
  void oneSeedGivesEveryNominalMatrixTheSameNoise() {
    SymmetricMatrix noise = model(NOMINAL.times(0), 3).draw(RandomStreams.open(7));
    assertThat(model(NOMINAL, 3).draw(RandomStreams.open(7))).isEqualTo(NOMINAL.plus(1, noise));
  }

  @Test
  void fitRecoversTheParameters() {
    Samples samples = Samples.drawn(model(NOMINAL, 0.3), 2000, 1);
    FittedModel fitted = FittedModel.of(provider(), samples, Arguments.none());
    assertThat(fitted.estimated()).containsExactly("nominal", "beta");
    assertThat((Double) fitted.arguments().asMap().get("beta")).isCloseTo(0.3, within(0.005));
    assertThat(MatrixAlgebra.squaredNorm(fitted.model().mean().plus(-1, NOMINAL)))
        .isLessThan(0.005);
  }

  @Test
  void fitNamesWhatOneSampleCannotGive() {
    assertThatThrownBy(
            () -> FittedModel.of(provider(), Samples.of(List.of(NOMINAL)), Arguments.none()))
        .hasMessageContainingAll("beta cannot be fitted", "at least 2 samples");
  }

  private Model model(SymmetricMatrix nominal, double beta) {
    return provider().create(Arguments.of(provider(), Map.of("nominal", nominal, "beta", beta)));
  }
}
