package io.stqp.solvers.auto;

import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Prover;
import io.stqp.solvers.internal.search.Prover.Claim;
import io.stqp.solvers.internal.search.Prover.Outcome;
import io.stqp.solvers.internal.search.Prover.Proved;
import io.stqp.solvers.internal.search.Prover.Refuted;
import io.stqp.solvers.internal.search.Watch;
import java.util.function.Consumer;

/**
 * Raises the lower bound during a long solve. An unfinished proof bounds nothing, since it looks
 * only at minimal sets. But the cost of a proof falls steeply with its threshold, so a small share
 * of the work proves ever higher thresholds below the final one.
 */
final class Ladder {
  private final NormalMatrix kernel;
  private final Incumbent incumbent;
  private final Consumer<double[]> improve;
  private final Watch watch;

  /** The share of the gap that the next rung tries to close. */
  private double stride = 0.5;

  Ladder(NormalMatrix kernel, Incumbent incumbent, Consumer<double[]> improve, Watch watch) {
    this.kernel = kernel;
    this.incumbent = incumbent;
    this.improve = improve;
    this.watch = watch;
  }

  /** Climbs for about this many operations. */
  void climb(long budget) {
    for (long left = budget; left > budget / 4 && !incumbent.isProved() && !watch.stopped(); ) {
      Claim last = incumbent.claim();
      double threshold = incumbent.bound() + stride * (last.threshold() - incumbent.bound());
      Claim rung =
          new Claim(Math.min(threshold, last.threshold()), last.improvement(), last.allowance());
      Prover race = new Race(kernel, incumbent, rung.threshold(), watch);
      Outcome outcome = new Prover.Undecided();
      for (long share = left / 16;
          outcome instanceof Prover.Undecided
              && race.work() < left / 2
              && share < 8 * left
              && !watch.stopped();
          share *= 2) {
        outcome = race.advance(rung, share);
      }
      if (outcome instanceof Proved) {
        incumbent.accept(rung);
        stride = race.work() < budget / 4 ? Math.min(0.5, 2 * stride) : stride;
      } else if (outcome instanceof Refuted refuted) {
        improve.accept(refuted.x());
      } else {
        stride = Math.max(stride / 2, 1.0 / 16);
      }
      left -= race.work() + budget / 64;
    }
  }
}
