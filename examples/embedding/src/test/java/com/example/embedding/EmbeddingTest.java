package com.example.embedding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stqp.engine.Engine;
import io.stqp.engine.Results;
import io.stqp.portfolio.Period;
import io.stqp.scenario.MatrixSource;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import io.stqp.solver.Status;
import io.stqp.study.Decision;
import io.stqp.study.Score;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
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
        WithGuice.injector(new WithGuice.RiskPolicy(1), new MemoryJournal())
            .getInstance(Engine.class)) {
      double[] x = engine.run(scenario).decisions().get(0).solution().x();
      assertArrayEquals(new double[] {0.75, 0.25}, x, 1e-9);
    }
  }

  @Test
  void aDecisionFromAnArrayKeepsItsPromise() {
    Decision decision = FromMemory.decide(new double[][] {{1, 0}, {0, 1}});
    assertArrayEquals(new double[] {0.5, 0.5}, decision.solution().x(), 1e-9);
    assertEquals(0.95, decision.score(Score.MODEL_COVERAGE).orElseThrow(), 1e-9);
  }

  @Test
  void aBacktestOfSyntheticPricesFavoursTheCalmAsset() {
    Random random = new Random(1);
    List<String> dates = new ArrayList<>();
    double[][] prices = new double[253 + 10 * 21][];
    double calm = 100;
    double wild = 100;
    for (int row = 0; row < prices.length; row++) {
      calm *= 1 + 0.005 * random.nextGaussian();
      wild *= 1 + 0.02 * random.nextGaussian();
      prices[row] = new double[] {calm, wild};
      dates.add(LocalDate.of(2020, 1, 1).plusDays(row).toString());
    }
    List<Period> periods =
        FromMemory.backtest(List.of("calm", "wild"), dates, prices)
            .strategies()
            .get(0)
            .track()
            .periods();
    assertEquals(10, periods.size());
    assertEquals(dates.get(253), periods.get(0).from());
    assertTrue(periods.get(0).weights()[0] > 0.85);
  }

  @Test
  void theHostsJournalSparesASecondRunItsWork() {
    MemoryJournal journal = new MemoryJournal();
    try (Engine engine =
        WithGuice.injector(new WithGuice.RiskPolicy(1), journal).getInstance(Engine.class)) {
      Results first = engine.run(WithBuilder.scenario());
      int kept = journal.size();
      assertTrue(kept > first.decisions().size());
      assertEquals(first.decisions(), engine.run(WithBuilder.scenario()).decisions());
      assertEquals(kept, journal.size());
    }
  }

  @Test
  void theCommandLinesLibraryStaysBehind() {
    assertNull(getClass().getResource("/picocli/CommandLine.class"));
  }
}
