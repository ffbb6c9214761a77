package io.stqp.benchmarks;

import io.stqp.engine.Engine;
import io.stqp.scenario.MatrixSource;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import java.io.IOException;

/** The time and the memory of a {@code cce} decision under a model without a triple. */
final class SampledMeasurements {
  private static final int DIMENSION = 30;
  private static final int MODELS = 5;
  private static final int HEAP_MEGABYTES = 64;

  private final Bench bench;

  SampledMeasurements(Bench bench) {
    this.bench = bench;
  }

  void run() throws IOException, InterruptedException {
    Table.start(
        "A sampled decision at n = " + DIMENSION + ", mean of " + MODELS + " models",
        "Draws",
        "Warm",
        "The jar in a heap of " + HEAP_MEGABYTES + " MB",
        "The draws would fill");
    try (Engine engine = Engine.builder().threads(1).build()) {
      seconds(engine, 10_000);
      for (int draws : new int[] {10_000, 100_000}) {
        Table.row(
            Table.number(draws),
            Table.time(seconds(engine, draws)),
            Table.time(bench.scenario(HEAP_MEGABYTES, scenario(draws, 0).toYaml())),
            Table.number(8e-6 * DIMENSION * DIMENSION * draws) + " MB");
      }
    }
  }

  private double seconds(Engine engine, int draws) {
    double start = Timing.processorSeconds();
    for (int model = 0; model < MODELS; model++) {
      engine.decide(scenario(draws, model), warning -> {});
    }
    return (Timing.processorSeconds() - start) / MODELS;
  }

  private Scenario scenario(int draws, int model) {
    MatrixSource uniform = MatrixSource.uniform(DIMENSION);
    return Scenario.builder()
        .seed(bench.seed() + model)
        .model(PluginSpec.of("wigner").with("nominal", uniform).with("deviation", uniform))
        .counterpart(PluginSpec.of("cce").with("alpha", 0.95))
        .draws(draws)
        .price(false)
        .build();
  }
}
