package io.stqp.solvers.enumeration;

import io.stqp.plugin.Arguments;
import io.stqp.solver.Solver;
import io.stqp.solver.SolverProvider;
import io.stqp.solvers.internal.scale.MixedScales;

/** The solver {@code enumeration}: exact for small matrices, and independent of {@code auto}. */
public final class EnumerationSolverProvider implements SolverProvider {
  @Override
  public String name() {
    return "enumeration";
  }

  @Override
  public String description() {
    return "Tries every support; exact, for at most " + Enumeration.LARGEST + " weights.";
  }

  @Override
  public Solver create(Arguments arguments) {
    return new MixedScales((problem, options) -> new Enumeration(problem, options).solve());
  }
}
