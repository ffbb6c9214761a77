package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.Grid;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.ScenarioBuilder;
import io.stqp.study.Decision;
import io.stqp.study.Finding;
import io.stqp.study.Score;
import io.stqp.study.Summary;
import org.junit.jupiter.api.Test;

/** One decision, without the rest of a study. */
class DecideTest {
  private static final PluginSpec MODEL =
      PluginSpec.of("goe").with("nominal", new double[][] {{1, 0}, {0, 2}}).with("beta", 0.5);
  private static final PluginSpec CCE = PluginSpec.of("cce").with("alpha", 0.9);

  @Test
  void oneCallGivesTheMinimumOfTheCounterpart() {
    double shift = Math.sqrt(2) * 0.5 * 1.2815515655446004;
    Decision decision = Stqp.decide(MODEL, CCE);
    assertThat(decision.solution().value())
        .isCloseTo(1 / (1 / (1 + shift) + 1 / (2 + shift)), within(1e-9));
    assertThat(decision.scores()).containsKey(Score.NOMINAL_VALUE).doesNotContainKey(Score.PRICE);
  }

  @Test
  void aGridIsRefused() {
    assertThatThrownBy(() -> Stqp.decide(MODEL, CCE.with("alpha", Grid.of(0.8, 0.9))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("use run");
  }

  @Test
  void withoutAPriceTheNominalProblemIsNotSolved() {
    ScenarioBuilder scenario = Scenario.builder().model(MODEL).counterpart(CCE);
    try (Engine engine = Engine.create()) {
      assertThat(engine.run(scenario.build()).summary().solves()).isEqualTo(2);
      Summary summary = engine.run(scenario.price(false).build()).summary();
      assertThat(summary.solves()).isEqualTo(1);
      assertThat(summary.findings()).doesNotContainKey(Finding.NOMINAL_OPTIMUM);
    }
  }
}
