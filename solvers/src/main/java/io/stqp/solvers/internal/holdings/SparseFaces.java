package io.stqp.solvers.internal.holdings;

import io.stqp.problem.LimitKind;
import io.stqp.problem.Problem;
import io.stqp.solvers.internal.face.FaceSearch;
import io.stqp.solvers.internal.holdings.bound.ScaledObjective;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Prover.Claim;
import io.stqp.solvers.internal.search.Prover.Outcome;
import io.stqp.solvers.internal.search.Prover.Proved;
import io.stqp.solvers.internal.search.Prover.Refuted;
import io.stqp.solvers.internal.search.Watch;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The face search beside the tree, where max-holdings is the only limit. A better point then exists
 * exactly if some minimal set has at most K members. The search needs no convexity, and is the
 * faster of the two when K or n is small.
 */
final class SparseFaces {
  private static final long FIRST_BUDGET = 200_000;

  /**
   * The face search gets most of the work if it expects to need at most this many times the tree's.
   */
  private static final double NEAR = 2;

  private final ScaledObjective objective;
  private final ContinuousPart continuous;
  private final BestHoldings best;
  private final Watch watch;
  private final NormalMatrix matrix;
  private @Nullable FaceSearch search;
  private double threshold = Double.POSITIVE_INFINITY;
  private long budget = FIRST_BUDGET;
  private boolean failed;

  /** Prepares the search, given a point that is no worse than the best vertex. */
  SparseFaces(
      ScaledObjective objective, ContinuousPart continuous, BestHoldings best, Watch watch) {
    this.objective = objective;
    this.continuous = continuous;
    this.best = best;
    this.watch = watch;
    matrix = NormalMatrix.of(objective.problem(), objective.problem().spread());
  }

  static boolean applies(Problem problem) {
    return problem.constraints().kinds().equals(Set.of(LimitKind.MAX_HOLDINGS))
        && problem.spread() > 0;
  }

  /** Catches up with its share of the work, and returns the bound that it proved, if any. */
  double advance(long treeWork) {
    for (Claim claim = claim(); claim != null && !watch.stopped(); claim = claim()) {
      if (search == null) {
        search = new FaceSearch(matrix, threshold, objective.constraints().maxHoldings(), watch);
      }
      double rounds = search.remainingWork() / (treeWork + FIRST_BUDGET);
      double share = rounds < NEAR ? 4 : rounds < 4 * NEAR ? 1 : rounds < 32 * NEAR ? 0.25 : 0.03;
      if (search.work() + budget > 4 * FIRST_BUDGET + share * treeWork) {
        break;
      }
      Outcome outcome = search.advance(claim, budget);
      if (outcome instanceof Proved) {
        return best.value() - 0.9 * best.tolerance();
      } else if (outcome instanceof Refuted refuted) {
        failed = !best.offer(refuted.x());
        continuous.polish(refuted.x(), best);
      } else {
        budget *= 2;
      }
    }
    return Double.NEGATIVE_INFINITY;
  }

  /** Returns the claim that proves the best point, or null if the search cannot resolve it. */
  private @Nullable Claim claim() {
    double[] x = best.x();
    double tolerance = best.tolerance() * (objective.unit() / matrix.unit());
    if (x == null || failed || tolerance < 0.99e-10) {
      return null;
    }
    double value = matrix.value(x);
    // What was proved for a lower threshold says nothing about a higher one.
    search = value - 0.8 * tolerance > threshold ? null : search;
    threshold = value - 0.8 * tolerance;
    return new Claim(threshold, value - 0.4 * tolerance, 0.1 * tolerance);
  }
}
