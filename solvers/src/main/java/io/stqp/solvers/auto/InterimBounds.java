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
final class InterimBounds {
  private static final long FIRST_BUDGET = 100_000;

  /** Within this relative gap, the next halving is worth little and costs nearly a whole proof. */
  private static final double CLOSE = 0.02;

  private final NormalMatrix kernel;
  private final Incumbent incumbent;
  private final Consumer<double[]> improve;
  private final Watch watch;
  private @Nullable Attempt attempt;
  private long credit;

  private record Attempt(Claim claim, Prover prover) {}

  InterimBounds(NormalMatrix kernel, Incumbent incumbent, Consumer<double[]> improve, Watch watch) {
    this.kernel = kernel;
    this.incumbent = incumbent;
    this.improve = improve;
    this.watch = watch;
  }

  /** Works on for about this many operations, or for fewer once the bound is close. */
  void raise(long budget) {
    credit += isClose() ? budget / 4 : budget;
    while (credit > 0 && !incumbent.isProved() && !watch.stopped()) {
      Claim last = incumbent.claim();
      if (attempt == null || attempt.claim().improvement() != last.improvement()) {
        double threshold = Math.min(last.threshold(), (incumbent.bound() + last.threshold()) / 2);
        attempt =
            new Attempt(
                new Claim(threshold, last.improvement(), last.allowance()),
                new ProverScheduler(kernel, incumbent, threshold, watch));
      }
      long before = attempt.prover().work();
      long share = FIRST_BUDGET + Math.min(2 * before, credit);
      Outcome outcome = attempt.prover().advance(attempt.claim(), share);
      credit -= FIRST_BUDGET + attempt.prover().work() - before;
      if (outcome instanceof Proved) {
        incumbent.accept(attempt.claim());
        attempt = null;
      } else if (outcome instanceof Refuted refuted) {
        improve.accept(refuted.x());
      }
    }
  }

  private boolean isClose() {
    NormalMatrix matrix = incumbent.matrix();
    double size = Math.min(1, Math.abs(matrix.toUser(incumbent.value())) / matrix.unit());
    return incumbent.value() - incumbent.bound() < CLOSE * size;
  }
}
