package io.stqp.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.stqp.model.RandomStreams;
import io.stqp.problem.SymmetricMatrix;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class GeneratorsTest {
  @Test
  void nowakReproducesThePublishedSequence() {
    assertThat(Generators.nowak(5, 0.5, 1).toArray()[0])
        .containsExactly(
            1.3127651512622833,
            7.147509776055813,
            1.3149303197860718,
            8.073832213878632,
            -6.7683703899383545);
  }

  @Test
  void nowakRefusesADensityInPercent() {
    assertThatThrownBy(() -> Generators.nowak(5, 50, 1)).hasMessageContaining("density");
  }

  @Test
  void uniformFillsTheUnitIntervalAndRepeatsUnderASeed() {
    SymmetricMatrix matrix = Generators.uniform(100, RandomStreams.open(3));
    var entries =
        Arrays.stream(matrix.toArray()).flatMapToDouble(Arrays::stream).summaryStatistics();
    assertThat(entries.getMin()).isBetween(0.0, 0.01);
    assertThat(entries.getMax()).isBetween(0.99, 1.0);
    assertThat(entries.getAverage()).isCloseTo(0.5, within(0.02));
    assertThat(Generators.uniform(100, RandomStreams.open(3))).isEqualTo(matrix);
  }
}
