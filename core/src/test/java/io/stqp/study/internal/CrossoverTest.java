package io.stqp.study.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.study.Comparison;
import io.stqp.study.Score;
import io.stqp.study.Variant;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class CrossoverTest {
  @Test
  void isTheEndOfTheFirstRunOfWinsInRisingAlpha() {
    assertThat(crossover(box(2), cce(0.9, 1), cce(0.6, 1), cce(0.8, 3), cce(0.7, 1.5)))
        .isEqualTo(0.7);
  }

  @Test
  void isTheLastAlphaIfCceAlwaysWins() {
    assertThat(crossover(box(-1), cce(0.6, -3), cce(0.7, -2))).isEqualTo(0.7);
  }

  @Test
  void isMissingWithoutAFirstWinOrWithOneAlpha() {
    assertThat(crossover(box(2), cce(0.6, 2), cce(0.7, 1))).isNaN();
    assertThat(crossover(box(2), cce(0.6, 1))).isNaN();
  }

  private static double crossover(Comparison box, Comparison... levels) {
    return Crossover.of(List.of(levels), box, Score.NOMINAL_VALUE);
  }

  private static Comparison cce(double alpha, double value) {
    return row("cce", OptionalDouble.of(alpha), value);
  }

  private static Comparison box(double value) {
    return row("box", OptionalDouble.empty(), value);
  }

  private static Comparison row(String name, OptionalDouble level, double value) {
    Variant variant = new Variant(name, Map.of(), level, OptionalDouble.empty());
    return new Comparison(variant, 1, Map.of(Score.NOMINAL_VALUE, value));
  }
}
