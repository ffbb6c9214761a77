package io.stqp.benchmarks;

import io.stqp.engine.Engine;
import io.stqp.model.RandomStreams;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.scenario.MatrixSource;
import io.stqp.scenario.Scenario;
import io.stqp.study.Summary;
import java.time.Duration;

/** Where proofs stop: hard matrices, and the paper's study at a large size. */
final class FrontierMeasurements {
  private static final Duration LIMIT = Duration.ofSeconds(10);
  private static final int WISHART_SEEDS = 10;
  private static final int STUDY_DIMENSION = 200;

  private final Bench bench;

  FrontierMeasurements(Bench bench) {
    this.bench = bench;
  }

  void hardMatrices() {
    Table.start("Hard matrices", "Matrix", "`auto`", "Gap left");
    for (HardFamily family : HardFamily.ALL) {
      solve(family.name() + ", n = " + family.dimension(), family.draw(bench.seed()));
    }
    Table.start("Shifted Wishart matrices, n = 60", "Draw", "`auto`", "Gap left");
    for (int k = 1; k <= WISHART_SEEDS; k++) {
      solve(
          Integer.toString(k), HardFamily.shiftedWishart(60, RandomStreams.open(bench.seed(), k)));
    }
  }

  /** Runs one instance of the paper's study on one thread, at the paper's limit of 60 s a solve. */
  void largeStudy() {
    Scenario paper = Scenario.read(bench.root().resolve("examples/paper.yaml"));
    Scenario large =
        paper.toBuilder()
            .seed(bench.seed())
            .instances(1)
            .model(paper.model().with("nominal", MatrixSource.uniform(STUDY_DIMENSION)))
            .timeLimit(Duration.ofSeconds(60))
            .build();
    Table.start("One instance of the paper's study", "n", "Solves", "Proved", "Time");
    try (Engine engine = Engine.builder().threads(1).build()) {
      double start = Timing.processorSeconds();
      Summary summary = engine.run(large).summary();
      Table.row(
          Integer.toString(STUDY_DIMENSION),
          Long.toString(summary.solves()),
          Long.toString(summary.optimal()),
          Table.time(Timing.processorSeconds() - start));
    }
  }

  private void solve(String name, SymmetricMatrix matrix) {
    Timing ours = Timing.once(Bench.solver("auto"), matrix, bench.options().withTimeLimit(LIMIT));
    Table.row(name, PeerComparison.cell(ours), ours.gapLeft());
  }
}
