package com.example.embedding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stqp.engine.Engine;
import io.stqp.engine.Results;
import io.stqp.scenario.MatrixSource;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import io.stqp.solver.Status;
import io.stqp.study.Decision;
import io.stqp.study.Score;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class EmbeddingTest {
  @Test
  void oneLineFindsTheGlobalMinimum() {
    assertEquals(Status.OPTIMAL, WithBuilder.solveOne().status());
    assertArrayEquals(new double[] {0.5, 0.5, 0}, WithBuilder.solveOne().x(), 1e-9);
  }

  @Test
  void promisesHoldAtTheirLevelAndProgressReachesTheEnd() {
    List<Double> shares = new ArrayList<>();
    Results results = WithBuilder.run(ForkJoinPool.commonPool(), shares::add, new AtomicBoolean());
    assertFalse(results.partial());
    assertEquals(1.0, shares.get(shares.size() - 1));
    for (Decision decision : results.decisions().subList(0, 4)) {
      double held = decision.score(Score.OUT_OF_SAMPLE_COVERAGE).orElseThrow();
      assertEquals(decision.variant().level().orElseThrow(), held, 0.02);
    }
  }

  @Test
  void theStopButtonKeepsWhatIsFinished() {
    AtomicBoolean stop = new AtomicBoolean();
    Results results = WithBuilder.run(Runnable::run, share -> stop.set(true), stop);
    assertTrue(results.partial());
    assertEquals(1, results.decisions().size());
  }

  @Test
  void theHostsPluginGetsItsDependency() {
    MatrixSource nominal = MatrixSource.of(new double[][] {{0, 0}, {0, 2}});
    Scenario scenario =
        Scenario.builder()
            .model(PluginSpec.of("goe").with("nominal", nominal).with("beta", 1))
            .counterpart(PluginSpec.of("house-rule"))
            .build();
    try (Engine engine =
        WithGuice.injector(new WithGuice.RiskPolicy(1)).getInstance(Engine.class)) {
      double[] x = engine.run(scenario).decisions().get(0).solution().x();
      assertArrayEquals(new double[] {0.75, 0.25}, x, 1e-9);
    }
  }

  @Test
  void theCommandLinesLibraryStaysBehind() {
    assertNull(getClass().getResource("/picocli/CommandLine.class"));
  }
}
