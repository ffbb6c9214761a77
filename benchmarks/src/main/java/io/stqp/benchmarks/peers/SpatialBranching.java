package io.stqp.benchmarks.peers;

import com.google.ortools.linearsolver.MPModelProto;
import io.stqp.plugin.Arguments;
import io.stqp.solver.Solver;
import io.stqp.solver.SolverProvider;

/** SCIP on the quadratic objective itself: spatial branching, as in the paper. */
public final class SpatialBranching implements SolverProvider {
  @Override
  public String name() {
    return "spatial-scip";
  }

  @Override
  public String description() {
    return "Spatial branching on SCIP.";
  }

  @Override
  public Solver create(Arguments arguments) {
    return (problem, options) -> {
      MPModelProto.Builder model = OrTools.simplex(problem.dimension());
      QuadraticModel.addProducts(model, problem.matrix());
      return OrTools.SCIP.solve(model, problem, options);
    };
  }
}
