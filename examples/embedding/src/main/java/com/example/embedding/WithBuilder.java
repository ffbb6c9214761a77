package com.example.embedding;

import io.stqp.engine.Engine;
import io.stqp.engine.Results;
import io.stqp.engine.RunOptions;
import io.stqp.engine.Stqp;
import io.stqp.scenario.Grid;
import io.stqp.scenario.MatrixSource;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import io.stqp.solver.Solution;
import io.stqp.study.Decision;
import io.stqp.study.Score;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleConsumer;

/** Uses stqp from a host without Guice. */
public final class WithBuilder {
  private WithBuilder() {}

  /** Minimises x'Qx over the simplex. */
  public static Solution solveOne() {
    Solution best = Stqp.solve(new double[][] {{1, 0, 3}, {0, 1, 3}, {3, 3, 0.6}});
    return best;
  }

  /** Describes a study in Java, as a YAML file would. */
  public static Scenario scenario() {
    Scenario scenario =
        Scenario.builder()
            .model(PluginSpec.of("goe").with("nominal", MatrixSource.uniform(12)).with("beta", 3))
            .counterpart(PluginSpec.of("cce").with("alpha", Grid.range(0.6, 0.9, 0.1)))
            .counterpart(PluginSpec.of("box").with("rho", 0.8))
            .outOfSample(10_000)
            .build();
    return scenario;
  }

  /** Runs the study on the host's executor, with a progress bar and a stop button. */
  public static Results run(Executor executor, DoubleConsumer bar, AtomicBoolean stop) {
    RunOptions options =
        RunOptions.defaults()
            .withListener(progress -> bar.accept((double) progress.finished() / progress.total()))
            .withCancellation(stop::get);
    try (Engine engine = Engine.builder().threads(4).executor(executor).build()) {
      return engine.run(scenario(), options);
    }
  }

  /** Prints how often each promise held on fresh draws. */
  public static void main(String[] args) {
    Scenario scenario = scenario();
    try (Engine engine = Engine.create()) {
      for (Decision decision : engine.run(scenario).decisions()) {
        double held = decision.score(Score.OUT_OF_SAMPLE_COVERAGE).orElseThrow();
        System.out.println(decision.variant().label() + " held in " + held + " of the draws");
      }
    }
  }
}
