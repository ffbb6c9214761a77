package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.model.RandomStreams;
import io.stqp.scenario.Grid;
import io.stqp.scenario.MatrixSource;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.ScenarioBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.random.RandomGenerator;

/** Scenarios and files that several tests use. */
final class Scenarios {
  private Scenarios() {}

  static ScenarioBuilder small() {
    return Scenario.builder()
        .instances(3)
        .model(PluginSpec.of("goe").with("nominal", MatrixSource.uniform(8)).with("beta", 1))
        .counterpart(PluginSpec.of("cce").with("alpha", Grid.range(0.55, 0.95, 0.04)))
        .counterpart(PluginSpec.of("box").with("rho", 0.8))
        .realizations(20)
        .outOfSample(600)
        .waitAndSee(true);
  }

  static Scenario yaml(Path folder, String text) throws IOException {
    return Scenario.readDraft(Files.writeString(folder.resolve("s.yaml"), text));
  }

  /** Runs a scenario until so many steps are finished and kept in a checkpoint. */
  static void stopAfter(int steps, Engine engine, Scenario scenario, Path checkpoint) {
    AtomicBoolean stop = new AtomicBoolean();
    RunOptions options =
        RunOptions.defaults()
            .withCheckpoint(checkpoint, false)
            .withCancellation(stop::get)
            .withListener(progress -> stop.set(progress.finished() >= steps));
    assertThat(engine.run(scenario, options).partial()).isTrue();
  }

  /** Writes prices.csv: independent Gaussian returns with deviations of 1, 2 and 3 %. */
  static Path prices(Path folder, int rows) throws IOException {
    RandomGenerator random = RandomStreams.open(5);
    StringBuilder text = new StringBuilder("Date,NO,ON,=1+1\n");
    double[] prices = {100, 100, 100};
    for (int row = 0; row <= rows; row++) {
      text.append(LocalDate.of(2020, 1, 1).plusDays(row));
      for (int i = 0; i < prices.length; i++) {
        text.append(',').append(prices[i]);
        prices[i] *= 1 + (i + 1) * (0.002 + 0.01 * random.nextGaussian());
      }
      text.append('\n');
    }
    return Files.writeString(folder.resolve("prices.csv"), text);
  }
}
