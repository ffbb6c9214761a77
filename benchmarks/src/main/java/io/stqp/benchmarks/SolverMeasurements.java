package io.stqp.benchmarks;

import io.stqp.generator.Generators;
import io.stqp.model.RandomStreams;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Measurements of {@code auto} within this JVM. */
final class SolverMeasurements {
  private static final int SEEDS = 5;

  private final Bench bench;

  SolverMeasurements(Bench bench) {
    this.bench = bench;
  }

  /** Lets the JIT see every method, on instances that are not measured, and loads the peers. */
  void warmUp() {
    Solver auto = Bench.solver("auto");
    warmUp(auto, bench.options());
    SymmetricMatrix small = Generators.nowak(10, 0.5, 0);
    bench.milp("warm-up", small, Timing.once(auto, small, bench.options()));
  }

  void reference(List<Instance> instances) {
    Table.start("Every reference instance", "Instance", "n", "Support", "`auto`", "Gap left");
    for (Instance instance : instances) {
      Timing ours = bench.auto(instance.matrix());
      Solution solution = ours.solution();
      instance.minimum().ifPresent(minimum -> ours.check(instance.name(), minimum, false, 1e-7));
      if (solution.value() > instance.minimum().orElseThrow() + 1e-7 * Math.abs(solution.value())) {
        throw new IllegalStateException(instance.name() + " misses its minimum: " + solution);
      }

      Table.row(
          instance.name(),
          Integer.toString(instance.matrix().dimension()),
          Long.toString(support(solution)),
          PeerComparison.cell(ours),
          ours.gapLeft());
    }
  }

  void growth() {
    Table.start("Uniform matrices, mean of " + SEEDS, "n", "`auto`", "Nanoseconds per entry");
    Solver auto = Bench.solver("auto");
    for (int n : new int[] {1000, 2000, 5000, 10_000}) {
      double total = 0;
      for (int k = 0; k < SEEDS; k++) {
        total +=
            Timing.repeated(
                    auto,
                    Generators.uniform(n, RandomStreams.open(bench.seed(), n, k)),
                    bench.options())
                .proofSeconds();
      }
      Table.row(
          Table.number(n), Table.time(total / SEEDS), Table.number(1e9 * total / SEEDS / n / n));
    }
  }

  void threads() {
    Table.start("Two threads", "Instance", "One thread", "Two threads", "Ratio");
    Solver auto = Bench.solver("auto");
    ExecutorService pool = Executors.newSingleThreadExecutor();
    try {
      SolveOptions two = bench.options().withThreads(2, pool);
      for (int n : new int[] {500, 1000}) {
        SymmetricMatrix matrix = Generators.nowak(n, 0.5, 1);
        List<Double> serial = new ArrayList<>();
        List<Double> parallel = new ArrayList<>();
        for (int round = 0; round < 3; round++) {
          Timing alone = bench.auto(matrix);
          Timing together = Timing.repeated(auto, matrix, two);
          if (!alone.solution().equals(together.solution())) {
            throw new IllegalStateException("the solution depends on the threads");
          }
          serial.add(alone.proofSeconds());
          parallel.add(together.proofSeconds());
        }
        double one = Timing.median(serial);
        double both = Timing.median(parallel);
        Table.row(
            "Nowak " + n + ", density 0.5",
            Table.time(one),
            Table.time(both),
            Table.number(one / both));
      }
    } finally {
      pool.shutdown();
    }
  }

  static void warmUp(Solver solver, SolveOptions options) {
    for (int k = 0; k < 3000; k++) {
      SymmetricMatrix matrix = Generators.uniform(20 + k % 29, RandomStreams.open(-1, k));
      solver.solve(Problem.of(matrix.plusIdentity(k % 16 / 4.0)), options);
    }
  }

  private static long support(Solution solution) {
    return Arrays.stream(solution.x()).filter(weight -> weight > 0).count();
  }
}
