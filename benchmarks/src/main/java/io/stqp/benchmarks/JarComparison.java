package io.stqp.benchmarks;

import io.stqp.generator.Generators;
import io.stqp.model.RandomStreams;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Times {@code auto} beside that of an earlier jar, in one JVM. */
final class JarComparison {
  private final Bench bench;
  private final Solver earlier;

  JarComparison(Bench bench, Solver earlier) {
    this.bench = bench;
    this.earlier = earlier;
    SolverMeasurements.warmUp(earlier, bench.options());
  }

  void run(List<Instance> reference) {
    compare("Reference instances beside the earlier jar", reference);
    List<Instance> large = new ArrayList<>();
    for (int n : new int[] {170, 200}) {
      for (int shift = 1; shift <= 4; shift++) {
        SymmetricMatrix matrix =
            Generators.uniform(n, RandomStreams.open(bench.seed(), n, shift)).plusIdentity(shift);
        large.add(
            new Instance(
                "shifted", "uniform " + n + ", τ = " + shift, matrix, OptionalDouble.empty()));
      }
    }
    compare("Uniform + τI beside the earlier jar", large);
  }

  private void compare(String title, List<Instance> instances) {
    Table.start(title, "Instance", "`auto`", "Earlier", "Ratio");
    for (Instance instance : instances) {
      Timing ours = bench.auto(instance.matrix());
      Timing theirs = Timing.repeated(earlier, instance.matrix(), bench.options());
      ours.check(instance.name(), theirs.solution().value(), theirs.proved(), 2e-6);
      Table.row(
          instance.name(),
          PeerComparison.cell(ours),
          PeerComparison.cell(theirs),
          ours.speedUpOver(theirs.proved(), theirs.seconds()));
    }
  }
}
