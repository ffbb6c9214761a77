package io.stqp.solvers.internal.turnover;

import io.stqp.problem.Constraints;
import io.stqp.problem.LimitKind;
import io.stqp.problem.Problem;
import io.stqp.problem.TurnoverLimit;
import io.stqp.solver.NoAdmissiblePointException;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.StopReason;
import io.stqp.solvers.internal.holdings.HoldingsSolve;
import io.stqp.solvers.internal.search.Watch;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** Adds max-turnover to an exact solver for all other kinds of limit, which never sees it. */
public final class TurnoverSolver implements Solver {
  private final Solver exact;

  /** Wraps a solver. */
  public TurnoverSolver(Solver exact) {
    this.exact = exact;
  }

  @Override
  public Solution solve(Problem problem, SolveOptions options) {
    Constraints limits = problem.constraints();
    TurnoverLimit turnover = limits.turnoverLimit().orElse(null);
    if (turnover == null) {
      return exact.solve(problem, options);
    }
    Watch watch = new Watch(options);
    BestTrade best = new BestTrade(problem, turnover, watch);
    best.offer(limits.admissiblePoint());
    options.start().filter(limits::admit).ifPresent(best::offer);
    try {
      if (!HoldingsSolve.isNeeded(limits)) {
        StopReason reason = solveOnParts(new SplitWeights(problem, turnover), limits, best, watch);
        return best.solution(reason).orElseThrow();
      }
      new TradeSearch(problem, turnover, exact, best, watch).run();
    } catch (CancellationException undecided) {
      // A check of some part's limits was cut short. The best point and bound so far still hold.
      watch.rethrowUnlessStopped(undecided);
    }
    // The last node may have been cut short by a stop that only its own watch has seen.
    watch.poll();
    return best.solution(watch.reason())
        .orElseThrow(
            () ->
                best.isSettled()
                    ? new TurnoverConflict(limits, turnover, exact, watch).error()
                    : withoutAPoint(watch.reason()));
  }

  @Override
  public boolean supportsConstraints() {
    return true;
  }

  @Override
  public Set<LimitKind> supportedLimits() {
    Set<LimitKind> kinds = EnumSet.of(LimitKind.MAX_TURNOVER);
    kinds.addAll(exact.supportedLimits());
    return kinds;
  }

  /** The parts have the values of the weights, so the caller hears of their solve directly. */
  private StopReason solveOnParts(
      SplitWeights weights, Constraints limits, BestTrade best, Watch watch) {
    Problem parts = Problem.of(weights.matrix(), weights.limits(watch::stopped));
    SolveOptions asked = watch.options();
    double[] start = asked.start().filter(limits::admit).orElseGet(limits::admissiblePoint);
    Solution solution =
        exact.solve(
            parts,
            watch
                .nestedOptions(asked.gap())
                .withListener(asked.listener())
                .withStart(weights.split(start)));
    best.offer(weights.join(solution.x()));
    best.raiseBound(solution.lowerBound());
    return solution.stopReason();
  }

  private static RuntimeException withoutAPoint(StopReason reason) {
    return reason == StopReason.COMPLETED
        ? new IllegalStateException("the search could neither find a point nor rule one out")
        : new NoAdmissiblePointException(reason);
  }
}
