package io.stqp.benchmarks.peers;

import io.stqp.plugin.Arguments;
import io.stqp.solver.Solver;
import io.stqp.solver.SolverProvider;
import java.util.Arrays;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.matrix.store.SparseStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

/**
 * ojAlgo's convex solver, given the matrices directly to spare it the cost of its modelling layer.
 */
public final class OjAlgo implements SolverProvider {
  @Override
  public String name() {
    return "ojalgo";
  }

  @Override
  public String description() {
    return "ojAlgo's active-set solver, for positive definite matrices only.";
  }

  @Override
  public Solver create(Arguments arguments) {
    return (problem, options) -> {
      int n = problem.dimension();
      R064Store ones = R064Store.FACTORY.make(1, n);
      ones.fillAll(1.0);
      R064Store one = R064Store.FACTORY.make(1, 1);
      one.fillAll(1.0);
      SparseStore<Double> signs = SparseStore.R064.make(n, n);
      for (int i = 0; i < n; i++) {
        signs.set(i, i, -1.0);
      }
      Optimisation.Options settings = new Optimisation.Options();
      // On these matrices its direct method is faster than the iterative one that it would pick.
      settings.sparse = false;
      options.timeLimit().ifPresent(limit -> settings.time_abort = limit.toMillis());
      Optimisation.Result result =
          ConvexSolver.newBuilder()
              .objective(RawStore.wrap(problem.matrix().toArray()), R064Store.FACTORY.make(n, 1))
              .equalities(ones, one)
              .inequalities(signs, R064Store.FACTORY.make(n, 1))
              .build(settings)
              .solve();
      double[] x = new double[n];
      Arrays.setAll(x, result::doubleValue);
      return Answers.of(problem, options, x, result.getState().isOptimal());
    };
  }
}
