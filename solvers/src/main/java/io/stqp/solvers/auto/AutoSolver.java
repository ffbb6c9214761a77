package io.stqp.solvers.auto;

import io.stqp.problem.LimitKind;
import io.stqp.problem.Problem;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solvers.internal.convex.Convexity;
import io.stqp.solvers.internal.descent.Multistart;
import io.stqp.solvers.internal.holdings.HoldingsSolve;
import io.stqp.solvers.internal.polytope.PolytopeSolve;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Prover;
import io.stqp.solvers.internal.search.Prover.Claim;
import io.stqp.solvers.internal.search.Prover.Outcome;
import io.stqp.solvers.internal.search.Prover.Proved;
import io.stqp.solvers.internal.search.Prover.Refuted;
import io.stqp.solvers.internal.search.Prover.Undecided;
import io.stqp.solvers.internal.search.Watch;
import io.stqp.solvers.internal.split.SplitSearch;
import io.stqp.solvers.internal.structure.BlockDiagonal;
import io.stqp.solvers.internal.structure.Structures;
import java.util.EnumSet;
import java.util.Set;

/**
 * The exact solver. Local search finds the best point, and the time goes into proving that N − vE
 * is copositive for a threshold v just below its value.
 */
final class AutoSolver implements Solver {
  /** A smaller matrix is solved whole about as fast as its blocks are found. */
  private static final int LEAST_BLOCK_SIZE = 32;

  private static final long LARGEST_FIRST_BUDGET = 100_000_000;

  /** Solves shorter than this, about half a second, spend nothing on interim bounds. */
  private static final long INTERIM_BOUNDS_BUDGET = 200_000_000;

  @Override
  public Solution solve(Problem problem, SolveOptions options) {
    Watch watch = new Watch(options);
    if (HoldingsSolve.isNeeded(problem.constraints())) {
      return new HoldingsSolve(problem, this, watch).run();
    }
    if (!problem.constraints().isEmpty()) {
      return new PolytopeSolve(problem, this, watch).run();
    }
    Incumbent incumbent = Incumbent.atBestVertex(problem, watch);
    boolean large = problem.dimension() >= LEAST_BLOCK_SIZE;
    if (incumbent.isProved() || (large && BlockDiagonal.solve(incumbent, this, watch))) {
      return incumbent.solution();
    }
    if (!CliqueStages.solve(incumbent, watch)) {
      Multistart local = new Multistart(incumbent.matrix(), incumbent, watch);
      if (!Convexity.solves(incumbent, local::begin, watch)) {
        prove(incumbent, local, watch);
      }
    }
    return incumbent.solution();
  }

  @Override
  public boolean supportsConstraints() {
    return true;
  }

  @Override
  public Set<LimitKind> supportedLimits() {
    return EnumSet.range(LimitKind.MIN_WEIGHT, LimitKind.BUY_IN);
  }

  /** A large matrix gets too little to start the split search, so that structures come first. */
  private static long firstBudget(int dimension) {
    double steps = dimension >= Structures.LARGE ? 2.5 : 4;
    return Math.min(
        LARGEST_FIRST_BUDGET, 20_000 + (long) (steps * SplitSearch.stepWork(dimension)));
  }

  private static void prove(Incumbent incumbent, Multistart local, Watch watch) {
    int starts = Math.min(1 + incumbent.matrix().size() / 8, 64);
    local.search(starts, Long.MAX_VALUE);
    if (incumbent.isProved() || watch.stopped()) {
      // A wide gap can put the threshold below every entry, where no kernel would be left.
      return;
    }
    NormalMatrix kernel = Reductions.kernel(incumbent.matrix(), incumbent.claim().threshold());
    Prover provers = new ProverScheduler(kernel, incumbent, incumbent.claim().threshold(), watch);
    Structures structures = new Structures(kernel, incumbent, ProverScheduler::new, watch);
    InterimBounds interimBounds =
        new InterimBounds(kernel, incumbent, x -> local.adopt(kernel.lift(x)), watch);
    long budget = firstBudget(kernel.size());
    while (!incumbent.isProved() && !watch.stopped()) {
      Claim claim = incumbent.claim();
      Outcome outcome = provers.advance(claim, budget);
      if (outcome instanceof Undecided) {
        outcome = structures.advance(claim, budget);
      }
      if (outcome instanceof Proved) {
        incumbent.accept(claim);
      } else if (outcome instanceof Refuted refuted) {
        local.adopt(kernel.lift(refuted.x()));
      } else if (!incumbent.isProved()) {
        budget = Math.min(2 * budget, 1L << 50);
        starts = Math.min(2 * starts, 50 * kernel.size());
        local.search(starts, budget / 16);
        if (budget >= INTERIM_BOUNDS_BUDGET && structures.isBounded()) {
          interimBounds.raise(budget / 5);
        }
      }
    }
  }
}
