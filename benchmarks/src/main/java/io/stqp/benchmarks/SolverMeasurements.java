package io.stqp.benchmarks;

import io.stqp.generator.Generators;
import io.stqp.model.RandomStreams;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solvers.internal.algebra.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.random.RandomGenerator;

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
    for (int k = 0; k < 3000; k++) {
      SymmetricMatrix matrix = Generators.uniform(20 + k % 29, RandomStreams.open(-1, k));
      auto.solve(Problem.of(matrix.plusIdentity(k % 16 / 4.0)), bench.options());
    }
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
      double gap = (solution.value() - solution.lowerBound()) / Math.abs(solution.value());
      Table.row(
          instance.name(),
          Integer.toString(instance.matrix().dimension()),
          Long.toString(support(solution)),
          PeerComparison.cell(ours),
          ours.proved() ? "" : Table.number(100 * gap) + " %");
    }
  }

  void convex() {
    Table.start("Convex instances", "Matrix", "n", "Support", "`auto`", "ojAlgo", "Ratio");
    for (int n : new int[] {225, 2000}) {
      RandomGenerator random = RandomStreams.open(bench.seed(), n);
      compareConvex("factor covariance", factorCovariance(n, random));
      compareConvex(
          "uniform + 0.65·√n·I", Generators.uniform(n, random).plusIdentity(0.65 * Math.sqrt(n)));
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

  private void compareConvex(String name, SymmetricMatrix matrix) {
    Timing ours = bench.auto(matrix);
    Timing peer = Timing.repeated(Bench.solver("ojalgo"), matrix, bench.options());
    ours.check(name, peer.solution().value(), peer.proved(), Bench.PEER_TOLERANCE);
    Table.row(
        name,
        Table.number(matrix.dimension()),
        Long.toString(support(ours.solution())),
        PeerComparison.cell(ours),
        PeerComparison.cell(peer),
        (peer.proved() ? "" : "over ") + Table.number(peer.seconds() / ours.proofSeconds()));
  }

  /** A market factor, nine others, and a variance of each asset's own. */
  private static SymmetricMatrix factorCovariance(int n, RandomGenerator random) {
    double[][] loadings = new double[n][10];
    for (double[] row : loadings) {
      Arrays.setAll(row, k -> random.nextGaussian(k == 0 ? 1 : 0, 0.3));
    }
    return SymmetricMatrix.generate(
        n,
        (i, j) ->
            Vectors.dot(loadings[i], loadings[j], 0, 10)
                + (i == j ? 1 + 3 * random.nextDouble() : 0));
  }

  private static long support(Solution solution) {
    return Arrays.stream(solution.x()).filter(weight -> weight > 0).count();
  }
}
