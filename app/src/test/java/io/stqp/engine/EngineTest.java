package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.stqp.generator.Generators;
import io.stqp.output.ResultFiles;
import io.stqp.problem.Problem;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Status;
import io.stqp.solver.StopReason;
import io.stqp.study.Score;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

/** What the engine promises an application that embeds it. */
class EngineTest {
  @Test
  void oneLineSolvesAnArray() {
    Solution solution = Stqp.solve(new double[][] {{1, 0, 3}, {0, 1, 3}, {3, 3, 0.6}});
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.x()).containsExactly(new double[] {0.5, 0.5, 0}, within(1e-12));
  }

  /** The callers fill the very executor that the engine takes its helpers from. */
  @Test
  void eightThreadsShareOneEngineAndGetTheSerialResults() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try (Engine shared = Engine.builder().threads(4).executor(pool).build();
        Engine serial = Engine.builder().threads(1).build()) {
      List<Callable<String>> runs = new ArrayList<>();
      for (int seed = 0; seed < 8; seed++) {
        var scenario = Scenarios.small().seed(seed).build();
        runs.add(() -> ResultFiles.json(shared.run(scenario)));
      }
      List<Future<String>> answers = pool.invokeAll(runs);
      for (int seed = 0; seed < 8; seed++) {
        assertThat(answers.get(seed).get())
            .isEqualTo(ResultFiles.json(serial.run(Scenarios.small().seed(seed).build())));
      }
    }
    assertThat(pool.isShutdown()).isFalse();
    pool.shutdown();
  }

  @Test
  void progressRisesToItsTotal() {
    List<RunProgress> heard = new ArrayList<>();
    try (Engine engine = Engine.create()) {
      engine.run(
          Scenarios.small().replications(2).build(),
          RunOptions.defaults().withListener(heard::add));
    }
    assertThat(heard.stream().map(RunProgress::finished).toList())
        .isSorted()
        .endsWith(heard.get(0).total());
  }

  @Test
  void aCancelledSolveReturnsItsBestPoint() {
    Problem hard = Problem.of(Generators.nowak(400, 0.9, 1));
    AtomicBoolean stop = new AtomicBoolean();
    try (Engine engine = Engine.create()) {
      Solution solution =
          engine.solve(
              hard,
              SolveOptions.defaults()
                  .withCancellation(stop::get)
                  .withListener(state -> stop.set(true)));
      assertThat(solution.stopReason()).isEqualTo(StopReason.CANCELLED);
      assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
      assertThat(solution.lowerBound()).isLessThan(solution.value());
    }
  }

  @Test
  void aCancelledRunKeepsItsDecisionsButClaimsNoFindings() {
    AtomicBoolean stop = new AtomicBoolean();
    RunOptions options =
        RunOptions.defaults()
            .withCancellation(stop::get)
            .withListener(now -> stop.set(now.finished() >= 5));
    try (Engine engine = Engine.builder().threads(1).build()) {
      Results results = engine.run(Scenarios.small().replications(2).build(), options);
      assertThat(results.partial()).isTrue();
      assertThat(results.decisions()).hasSize(5);
      assertThat(results.decisions().get(0).scores())
          .containsKey(Score.VALUE_AT_RISK)
          .doesNotContainKey(Score.COVERAGE);
      assertThat(results.summary().findings()).isEmpty();
      assertThat(ResultFiles.json(results)).contains("\"partial\": true");
    }
  }

  @Test
  void anInterruptCancelsAndStaysSet() {
    try (Engine engine = Engine.create()) {
      Thread.currentThread().interrupt();
      boolean partial = engine.run(Scenarios.small().build()).partial();
      assertThat(Thread.interrupted()).isTrue();
      assertThat(partial).isTrue();
    }
  }

  @Test
  void closingCancelsEndsTheThreadsAndRefusesMore() {
    Engine engine = Engine.builder().threads(3).build();
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    RunOptions options =
        RunOptions.defaults()
            .withListener(
                progress -> {
                  threads.add(Thread.currentThread());
                  if (threads.size() > 1) {
                    engine.close();
                  }
                });
    assertThat(engine.run(Scenarios.small().replications(1000).build(), options).partial())
        .isTrue();
    assertThat(threads).filteredOn(Thread::isAlive).isSubsetOf(Thread.currentThread());
    assertThatThrownBy(() -> engine.run(Scenarios.small().build()))
        .hasMessage("the engine is closed");
  }
}
