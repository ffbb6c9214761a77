package io.stqp.solvers.local;

import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import io.stqp.plugin.Range;
import io.stqp.solver.Solver;
import io.stqp.solver.SolverProvider;
import io.stqp.solvers.internal.descent.LocalSearch;
import io.stqp.solvers.internal.scale.MixedScales;
import java.util.List;

/**
 * The solver {@code local}: the best of many local minimisers. It says {@code optimal} only where
 * convexity or a closed-form bound proves it.
 */
public final class LocalSolverProvider implements SolverProvider {
  private static final Parameter<Integer> STARTS =
      Parameter.integer("starts", "The number of local searches.", Range.atLeast(1))
          .withDefault(100);

  @Override
  public String name() {
    return "local";
  }

  @Override
  public String description() {
    return "Local search from many starts; a proof only for convex problems.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(STARTS);
  }

  @Override
  public Solver create(Arguments arguments) {
    return new MixedScales(new LocalSearch(arguments.get(STARTS)));
  }
}
