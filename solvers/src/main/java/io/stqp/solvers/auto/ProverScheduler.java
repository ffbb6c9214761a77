package io.stqp.solvers.auto;

import io.stqp.solvers.internal.face.FaceSearch;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Prover;
import io.stqp.solvers.internal.search.Watch;
import io.stqp.solvers.internal.split.SplitSearch;

/**
 * Shares the work between the face search and the split search. Either can be faster by orders of
 * magnitude. The face search can estimate what it has left, so it runs a little, and that estimate
 * decides who gets the rest.
 */
final class ProverScheduler implements Prover {
  /** The face search gets most of the work if it expects to finish within this many budgets. */
  private static final double NEAR = 3;

  /** Beyond this many budgets, it gets only enough to keep its estimate up. */
  private static final double FAR = 1000;

  /** The split search starts once it has credit for this many of its steps. */
  private static final int ENTRY_STEPS = 3;

  private final FaceSearch faces;
  private final SplitSearch splits;
  private final long entryWork;
  private long splitCredit;

  ProverScheduler(NormalMatrix kernel, Incumbent incumbent, double threshold, Watch watch) {
    faces = new FaceSearch(kernel, threshold, watch);
    splits = new SplitSearch(kernel, incumbent, watch);
    boolean fits = SplitSearch.fits(kernel.size(), 1);
    entryWork = fits ? ENTRY_STEPS * SplitSearch.stepWork(kernel.size()) : Long.MAX_VALUE;
  }

  @Override
  public Outcome advance(Claim claim, long budget) {
    double left = faces.remainingWork();
    boolean outOfReach = Double.isFinite(left) && left > FAR * budget;
    Outcome outcome = faces.advance(claim, budget / (outOfReach ? 128 : 16));
    if (!(outcome instanceof Undecided)) {
      return outcome;
    }
    double rounds = faces.remainingWork() / budget;
    double faceShare = rounds < NEAR ? 0.9 : rounds < 5 * NEAR ? 0.3 : 0;
    splitCredit += (long) ((1 - faceShare) * budget);
    if (splitCredit >= entryWork && splitCredit > splits.work() && faceShare < 0.5) {
      outcome = splits.advance(claim, splitCredit - splits.work());
    }
    if (outcome instanceof Undecided && faceShare > 0) {
      // A search that is cut off loses its current index, so one near its end may run on.
      double share = rounds < NEAR ? Math.max(faceShare, 1.5 * rounds) : faceShare;
      outcome = faces.advance(claim, (long) (share * budget));
    }
    return outcome;
  }

  @Override
  public long work() {
    return faces.work() + splits.work();
  }
}
