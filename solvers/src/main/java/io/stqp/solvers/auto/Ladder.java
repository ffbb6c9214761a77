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
import org.jspecify.annotations.Nullable;

/**
 * Raises the lower bound during a long solve. An unfinished proof bounds nothing, since it looks
 * only at minimal sets. But the cost of a proof falls steeply with its threshold, so a small share
 * of the work proves one threshold after another, each of which halves the gap.
 */
final class Ladder {
  private static final long FIRST_BUDGET = 100_000;

  private final NormalMatrix kernel;
  private final Incumbent incumbent;
  private final Consumer<double[]> improve;
  private final Watch watch;
  private @Nullable Rung rung;
  private long credit;

  private record Rung(Claim claim, Prover prover) {}

  Ladder(NormalMatrix kernel, Incumbent incumbent, Consumer<double[]> improve, Watch watch) {
    this.kernel = kernel;
    this.incumbent = incumbent;
    this.improve = improve;
    this.watch = watch;
  }

  /** Climbs on for about this many operations. */
  void climb(long budget) {
    credit += budget;
    while (credit > 0 && !incumbent.isProved() && !watch.stopped()) {
      Claim last = incumbent.claim();
      if (rung == null || rung.claim().improvement() != last.improvement()) {
        double threshold = Math.min(last.threshold(), (incumbent.bound() + last.threshold()) / 2);
        rung =
            new Rung(
                new Claim(threshold, last.improvement(), last.allowance()),
                new Race(kernel, incumbent, threshold, watch));
      }
      long before = rung.prover().work();
      long share = FIRST_BUDGET + 2 * before;
      Outcome outcome = rung.prover().advance(rung.claim(), share);
      credit -= FIRST_BUDGET + rung.prover().work() - before;
      if (outcome instanceof Proved) {
        incumbent.accept(rung.claim());
        rung = null;
      } else if (outcome instanceof Refuted refuted) {
        improve.accept(refuted.x());
      }
    }
  }
}
