package io.stqp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SpreadTest {
  @Test
  void matchesNumPysDefaults() {
    Spread spread = Spread.of(10, 1, 4, 2).orElseThrow();
    assertThat(
            new double[] {
              spread.mean(),
              spread.standardDeviation(),
              spread.low(),
              spread.median(),
              spread.high()
            })
        .containsExactly(new double[] {4.25, Math.sqrt(16.25), 1.15, 3, 9.1}, within(1e-12));
  }

  @Test
  void equalValuesHaveNoSpreadAndNoValuesHaveNone() {
    assertThat(Spread.of(0.7, 0.7, 0.7)).contains(new Spread(3, 0.7, 0, 0.7, 0.7, 0.7, 0.7, 0.7));
    assertThat(Spread.of()).isEmpty();
  }
}
