package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stqp.output.ResultFiles;
import io.stqp.scenario.Scenario;
import io.stqp.study.Comparison;
import io.stqp.study.Finding;
import io.stqp.study.Replication;
import io.stqp.study.Score;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PaperStudyTest {
  private static final Scenario PAPER = Scenario.read(Path.of("../examples/paper.yaml"));
  private static final Results RESULTS = run(PAPER, 2);

  @Test
  void everySolveIsProved() {
    assertThat(RESULTS.summary().solves()).isEqualTo(1470);
    assertThat(RESULTS.summary().optimal()).isEqualTo(1470);
    assertThat(RESULTS.warnings()).isEmpty();
  }

  /**
   * The ranges are those of an independent NumPy implementation over 40 seeds; the threshold's,
   * 1,000.
   */
  @Test
  void theFindingsLieInTheirKnownRanges() {
    Map<Finding, Double> found = RESULTS.summary().findings();
    assertThat(found.get(Finding.NOMINAL_OPTIMUM)).isBetween(0.018, 0.046);
    assertThat(found.get(Finding.WAIT_AND_SEE)).isBetween(-8.69, -7.81);
    assertThat(found.get(Finding.PSD_THRESHOLD)).isBetween(0.746, 0.819);
    assertThat(found.get(Finding.CONVEXITY_THRESHOLD))
        .isLessThanOrEqualTo(found.get(Finding.PSD_THRESHOLD));
    assertThat(found.get(Finding.CROSSOVER_NOMINAL)).isBetween(0.58, 0.92);
    assertThat(found.get(Finding.CROSSOVER_OUT_OF_SAMPLE))
        .isCloseTo(found.get(Finding.CROSSOVER_NOMINAL), within(0.03));
  }

  @Test
  void promisesHoldAtTheirLevelOnFreshDraws() {
    for (Comparison row : RESULTS.comparison().subList(1, 46)) {
      assertThat(row.scores().get(Score.OUT_OF_SAMPLE_COVERAGE))
          .isCloseTo(row.variant().level().orElseThrow(), within(0.02));
    }
  }

  @Test
  void noDecisionHasLessValueAtRiskThanCceAtThatLevel() {
    Comparison cce = RESULTS.comparison().get(41);
    assertThat(cce.variant().label()).isEqualTo("cce alpha=0.95");
    for (Comparison row : RESULTS.comparison()) {
      assertThat(row.scores().get(Score.VALUE_AT_RISK))
          .isGreaterThan(cce.scores().get(Score.VALUE) - 1e-6);
      assertThat(row.scores().get(Score.PRICE)).isNotNegative();
    }
  }

  @Test
  void oneThreadGivesTheSameBytes() {
    assertThat(ResultFiles.json(run(PAPER, 1))).isEqualTo(ResultFiles.json(RESULTS));
  }

  @Test
  void eachReplicationIsThePlainRunUnderItsSeed() {
    Results replicated = run(Scenarios.small().seed(9).replications(3).build(), 2);
    assertThat(replicated.replications())
        .extracting(Replication::seed)
        .startsWith(9L)
        .doesNotHaveDuplicates();
    long solves = 0;
    for (Replication replication : replicated.replications()) {
      Results single = run(Scenarios.small().seed(replication.seed()).build(), 1);
      assertThat(single.replications()).containsExactly(replication);
      solves += single.summary().solves();
    }
    assertThat(replicated.summary().solves()).isEqualTo(solves);
    assertThat(replicated.spread(Finding.WAIT_AND_SEE).orElseThrow().standardDeviation())
        .isPositive();
  }

  private static Results run(Scenario scenario, int threads) {
    try (Engine engine = Engine.builder().threads(threads).build()) {
      return engine.run(scenario);
    }
  }
}
