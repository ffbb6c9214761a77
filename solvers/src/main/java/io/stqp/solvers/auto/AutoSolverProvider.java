package io.stqp.solvers.auto;

import io.stqp.plugin.Arguments;
import io.stqp.solver.Solver;
import io.stqp.solver.SolverProvider;
import io.stqp.solvers.internal.scale.MixedScales;
import io.stqp.solvers.internal.turnover.TurnoverSolver;

/**
 * The solver {@code auto}: exact for any symmetric matrix, and for convex ones under constraints.
 */
public final class AutoSolverProvider implements SolverProvider {
  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "Proves the global minimum of any matrix, and honours constraints.";
  }

  @Override
  public Solver create(Arguments arguments) {
    return new TurnoverSolver(new MixedScales(new AutoSolver()));
  }
}
