package io.stqp.goe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.stqp.check.ModelCheck;
import io.stqp.generator.Generators;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WignerTest extends ModelContract {
  private static final SymmetricMatrix NOMINAL = Generators.uniform(3, RandomStreams.open(1));
  private static final SymmetricMatrix DEVIATION =
      SymmetricMatrix.of(new double[][] {{1, 0, 2}, {0, 0, 0.5}, {2, 0.5, 3}});

  @Override
  protected ModelProvider provider() {
    return new Wigner();
  }

  @Override
  protected List<Map<String, ?>> examples() {
    return List.of(
        Map.of("nominal", NOMINAL, "deviation", 0.5),
        Map.of("nominal", NOMINAL, "deviation", DEVIATION, "law", "laplace"),
        Map.of("nominal", NOMINAL, "deviation", 0));
  }

  @ParameterizedTest
  @CsvSource({"normal, 3", "uniform, 1.8", "laplace, 6"})
  void eachLawHasTheGivenDeviationAndItsOwnKurtosis(String law, double kurtosis) {
    Samples draws = Samples.drawn(model(DEVIATION, law), 40_000, 1);
    double squares = 0;
    double fourths = 0;
    for (int k = 0; k < draws.count(); k++) {
      double noise = (draws.get(k).get(2, 0) - NOMINAL.get(2, 0)) / 2;
      squares += noise * noise / draws.count();
      fourths += Math.pow(noise, 4) / draws.count();
    }
    assertThat(squares).isCloseTo(1, withinPercentage(4));
    assertThat(fourths).isCloseTo(kurtosis, withinPercentage(15));
  }

  @Test
  void hasATripleOnlyWithTheDeviationsOfGoe() {
    SymmetricMatrix goe = SymmetricMatrix.generate(3, (i, j) -> i == j ? Math.sqrt(2) : 1);
    assertThat(advice(model(goe, "normal"))).contains("appears to have one");
    assertThat(advice(model(goe, "laplace"))).contains("there is none");
    assertThat(advice(model(1, "normal"))).contains("there is none");
  }

  @Test
  void refusesDeviationsThatDescribeNoModel() {
    assertThatThrownBy(() -> model(-1, "normal")).hasMessageContaining("at least 0, but is -1");
    assertThatThrownBy(() -> model(DEVIATION.plusIdentity(-0.5), "normal"))
        .hasMessageContaining("row 2, column 2");
    assertThatThrownBy(() -> model(SymmetricMatrix.identity(2), "normal"))
        .hasMessageContaining("dimension 2");
  }

  private static String advice(Model model) {
    return ModelCheck.run(model, 1).findings().stream()
        .filter(finding -> finding.name().equals("triple"))
        .findFirst()
        .orElseThrow()
        .detail();
  }

  private Model model(Object deviation, String law) {
    return provider()
        .create(
            Arguments.of(
                provider(), Map.of("nominal", NOMINAL, "deviation", deviation, "law", law)));
  }
}
