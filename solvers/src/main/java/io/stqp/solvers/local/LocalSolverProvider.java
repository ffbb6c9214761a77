package io.stqp.solvers.local;

import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import io.stqp.plugin.Range;
import io.stqp.solver.Solver;
import io.stqp.solver.SolverProvider;
import io.stqp.solvers.internal.convex.Convexity;
import io.stqp.solvers.internal.descent.Multistart;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.Watch;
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
    int starts = arguments.get(STARTS);
    return (problem, options) -> {
      Watch watch = new Watch(options);
      Incumbent incumbent = Incumbent.atBestVertex(problem, watch);
      if (!incumbent.isProved()) {
        Multistart search = new Multistart(incumbent.matrix(), incumbent, watch);
        search.begin();
        if (!Convexity.proves(incumbent, watch)) {
          search.search(starts - 1, Long.MAX_VALUE);
        }
      }
      return incumbent.solution();
    };
  }
}
