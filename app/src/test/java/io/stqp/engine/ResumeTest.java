package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.output.ResultFiles;
import io.stqp.plugin.Arguments;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import io.stqp.solver.Solver;
import io.stqp.solver.SolverProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
  private static final String BACKTEST =
      """
      portfolio: {prices: prices.csv, horizon: 5}
      model: wishart
      counterparts: [{type: cce, alpha: 0.9}]
      backtest: {window: 30, calibrate: true}
      solver: counting
      """;

  private final AtomicInteger solves = new AtomicInteger();
  private final Engine plain = Engine.builder().threads(1).build();
  private final Engine engine = Engine.builder().threads(1).plugin(new Counting()).build();
  private final Scenario study =
      Scenarios.small().replications(2).solver(PluginSpec.of("counting")).build();

  @TempDir Path folder;

  @AfterEach
  void close() {
    engine.close();
    plain.close();
  }

  /**
   * The stops fall within a chain, among the realizations, in scoring and in a later replication.
   */
  @ParameterizedTest
  @ValueSource(ints = {3, 60, 104, 150})
  void aResumedRunRepeatsNoSolveAndGivesTheSameBytes(int units) {
    Results unbroken = engine.run(study);
    solves.set(0);
    stopAfter(study, units);
    assertThat(ResultFiles.json(resume(study))).isEqualTo(ResultFiles.json(unbroken));
    assertThat((long) solves.get()).isEqualTo(unbroken.summary().solves());
  }

  @Test
  void aUnitIsOnDiskBeforeItCountsAsFinished() {
    List<Long> sizes = new ArrayList<>();
    RunOptions options = RunOptions.defaults().withCheckpoint(checkpoint(), false);
    engine.run(
        study,
        options.withListener(
            progress -> {
              if (progress.solve().isEmpty()) {
                sizes.add(checkpoint().toFile().length());
              }
            }));
    assertThat(sizes).hasSizeGreaterThan(100).doesNotHaveDuplicates().doesNotContain(0L);
  }

  @Test
  void aBacktestResumesToo() throws IOException {
    Scenarios.prices(folder, 300);
    Results unbroken = engine.run(Scenarios.yaml(folder, BACKTEST));
    solves.set(0);
    stopAfter(Scenarios.yaml(folder, BACKTEST), 45);
    Results resumed = resume(Scenarios.yaml(folder, "# A comment is no change.\n" + BACKTEST));
    assertThat(ResultFiles.json(resumed)).isEqualTo(ResultFiles.json(unbroken));
    assertThat((long) solves.get()).isEqualTo(unbroken.summary().solves());
  }

  @Test
  void aTornOrDamagedCheckpointCostsOnlyWork() throws IOException {
    String unbroken = ResultFiles.json(engine.run(study));
    stopAfter(study, 60);
    byte[] whole = Files.readAllBytes(checkpoint());
    for (int at : new int[] {0, 10, 34, 500, whole.length - 1}) {
      Files.write(checkpoint(), Arrays.copyOf(whole, at));
      assertThat(ResultFiles.json(resume(study))).isEqualTo(unbroken);
    }
    whole[whole.length / 2] ^= 0x40;
    Files.write(checkpoint(), whole);
    assertThat(ResultFiles.json(resume(study))).isEqualTo(unbroken);
  }

  @Test
  void aDamagedHeaderIsNotBlamedOnTheScenario() throws IOException {
    stopAfter(study, 10);
    byte[] whole = Files.readAllBytes(checkpoint());
    for (int at = 0; at < 32; at++) {
      byte[] damaged = whole.clone();
      damaged[at] ^= 1;
      Files.write(checkpoint(), damaged);
      assertThatThrownBy(() -> resume(study))
          .hasMessageContaining("is damaged")
          .hasMessageNotContaining("has changed");
      assertThat(checkpoint()).hasBinaryContent(damaged);
    }
  }

  @Test
  void anotherNameOrRiskLevelIsNoChange() {
    stopAfter(study, 60);
    Scenario renamed = study.toBuilder().name("other").riskLevel(0.9).build();
    assertThat(ResultFiles.json(resume(renamed))).isEqualTo(ResultFiles.json(engine.run(renamed)));
  }

  @Test
  void aChangedScenarioOrInputIsRefused() throws IOException {
    stopAfter(study, 10);
    assertThatThrownBy(() -> resume(study.toBuilder().seed(2).build()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("has changed");

    Scenarios.prices(folder, 300);
    stopAfter(Scenarios.yaml(folder, BACKTEST), 10);

    assertThatThrownBy(() -> resume(Scenarios.yaml(folder, BACKTEST.replace("30", "31"))))
        .hasMessageContaining("has changed");
    Scenarios.prices(folder, 301);
    assertThatThrownBy(() -> resume(Scenarios.yaml(folder, BACKTEST)))
        .hasMessageContaining("has changed");
  }

  @Test
  void readingTheSameFileAnotherWayIsAChange() throws IOException {
    Files.writeString(folder.resolve("q.csv"), "1,500;0\n0;2,500\n");
    String text = "model: {type: goe, nominal: q.csv, beta: 1}\ncounterparts: [box]\nread: ";
    stopAfter(Scenarios.yaml(folder, text + "{decimal: comma}"), 1);
    assertThatThrownBy(() -> resume(Scenarios.yaml(folder, text + "{decimal: point}")))
        .hasMessageContaining("has changed");
  }

  private void stopAfter(Scenario scenario, int units) {
    Scenarios.stopAfter(units, engine, scenario, checkpoint());
  }

  private Results resume(Scenario scenario) {
    return engine.run(scenario, RunOptions.defaults().withCheckpoint(checkpoint(), true));
  }

  private Path checkpoint() {
    return folder.resolve("checkpoint.bin");
  }

  private final class Counting implements SolverProvider {
    @Override
    public String name() {
      return "counting";
    }

    @Override
    public String description() {
      return "auto, counted.";
    }

    @Override
    public Solver create(Arguments arguments) {
      Solver auto = plain.solver(PluginSpec.of("auto"));
      return (problem, options) -> {
        solves.incrementAndGet();
        return auto.solve(problem, options);
      };
    }
  }
}
