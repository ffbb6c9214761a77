package io.stqp.solvers.internal.scale;

import io.stqp.problem.LimitKind;
import io.stqp.problem.Problem;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solvers.internal.search.Watch;
import java.util.Set;

/**
 * Lets a solver that resolves values only to 1e-10 of the spread prove much smaller minima. Where
 * that resolution suffices, as it nearly always does, the solver's answer stands as it is.
 */
public final class MixedScales implements Solver {
  private final Solver coarse;

  /** Wraps a solver. */
  public MixedScales(Solver coarse) {
    this.coarse = coarse;
  }

  @Override
  public Solution solve(Problem problem, SolveOptions options) {
    problem.constraints().requireOnly(supportedLimits(), "this solver");
    Watch watch = new Watch(options);
    Solution first = coarse.solve(problem, options);
    // The search over holdings refines its own leaves, and a descent would cross a buy-in.
    Set<LimitKind> kinds = problem.constraints().kinds();
    boolean continuous =
        !kinds.contains(LimitKind.MAX_HOLDINGS) && !kinds.contains(LimitKind.BUY_IN);
    return continuous && Refinement.isNeeded(problem, first, options.gap())
        ? new Refinement(problem, first, coarse, watch).run()
        : first;
  }

  @Override
  public boolean supportsConstraints() {
    return coarse.supportsConstraints();
  }

  @Override
  public Set<LimitKind> supportedLimits() {
    return coarse.supportedLimits();
  }
}
