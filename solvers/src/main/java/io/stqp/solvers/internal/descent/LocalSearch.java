package io.stqp.solvers.internal.descent;

import io.stqp.problem.Problem;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solvers.internal.convex.Convexity;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.Watch;

/** The best of some local minimisers, with a proof if the problem is convex. */
public final class LocalSearch implements Solver {
  private final int starts;

  /** Prepares a search from this many points. One is enough for a convex problem. */
  public LocalSearch(int starts) {
    this.starts = starts;
  }

  @Override
  public Solution solve(Problem problem, SolveOptions options) {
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
  }
}
