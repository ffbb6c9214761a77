package io.stqp.solvers.replicator;

import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import io.stqp.plugin.Range;
import io.stqp.solver.Solver;
import io.stqp.solver.SolverProvider;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Watch;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * The solver {@code replicator}: x_i ← x_i·(Ax)_i / x'Ax with A = cE − Q &gt; 0, from the centre of
 * the simplex. It returns the end of that path, or the best vertex if that is better.
 */
public final class ReplicatorSolverProvider implements SolverProvider {
  private static final Parameter<Integer> ITERATIONS =
      Parameter.integer("iterations", "The most steps to take.", Range.atLeast(1))
          .withDefault(10_000);

  /** The path has ended when no weight moves by more than this. */
  private static final double REST = 1e-13;

  /** Weights die out geometrically, and subnormal ones would slow the arithmetic. */
  private static final double EXTINCT = 1e-100;

  @Override
  public String name() {
    return "replicator";
  }

  @Override
  public String description() {
    return "Replicator dynamics from the centre of the simplex; a local method.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ITERATIONS);
  }

  @Override
  public Solver create(Arguments arguments) {
    int iterations = arguments.get(ITERATIONS);
    return (problem, options) -> {
      problem.constraints().requireOnly(Set.of(), "this solver");
      Watch watch = new Watch(options);
      Incumbent incumbent = Incumbent.atBestVertex(problem, watch);
      if (!incumbent.isProved()) {
        incumbent.offer(evolve(incumbent.matrix(), iterations, watch));
      }
      return incumbent.solution();
    };
  }

  private static double[] evolve(NormalMatrix matrix, int iterations, Watch watch) {
    int n = matrix.size();
    double[] scratch = matrix.scratch();
    double ceiling = 0;
    for (int i = 0; i < n; i++) {
      for (double entry : matrix.row(i, scratch)) {
        ceiling = Math.max(ceiling, 1.01 * entry);
      }
    }
    double[] x = new double[n];
    Arrays.fill(x, 1.0 / n);
    double[] costs = new double[n];
    double moved = 1;
    for (int step = 0; step < iterations && moved > REST && !watch.stopped(); step++) {
      double meanFitness = ceiling - matrix.multiply(x, costs, scratch);
      moved = 0;
      for (int i = 0; i < n; i++) {
        double next = x[i] * (ceiling - costs[i]) / meanFitness;
        moved = Math.max(moved, Math.abs(next - x[i]));
        x[i] = next < EXTINCT ? 0 : next;
      }
      Vectors.normalise(x);
    }
    return x;
  }
}
