package io.stqp.study.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * Takes batches through the phases of a study in step: solve, then evaluate. The units of a phase
 * are independent of each other, and no result depends on which batches go together.
 */
public final class StudyPhases {
  /** About the most realizations that are asked for at a time, which bounds the memory. */
  private static final int MOST_FORESEEN_AT_ONCE = 1 << 14;

  private StudyPhases() {}

  /** Returns the most steps of progress that a study reports: solves and blocks of draws. */
  public static long steps(Design design) {
    long perInstance =
        (long) design.rules().size()
            + (design.solvesNominal() ? 1 : 0)
            + (design.waitAndSee() ? design.realizations() : 0)
            + Scoring.blocks(design.realizations()).count()
            + Scoring.blocks(design.outOfSample()).count();
    return perInstance * design.instances();
  }

  /** Runs the batches into their tallies. Decisions come first, for a cancelled run to show. */
  public static void run(List<Batch> batches, Dispatcher dispatcher) {
    solve(batches, dispatcher);
    batches.forEach(Batch::scoreByLaw);
    if (!dispatcher.isCutShort()) {
      List<Dispatcher.Request> requests = new ArrayList<>();
      batches.forEach(batch -> batch.addEvaluation(requests));
      dispatcher.run(requests);
    }
    batches.forEach(batch -> batch.finish(!dispatcher.isCutShort()));
  }

  private static void solve(List<Batch> batches, Dispatcher dispatcher) {
    int most = batches.stream().mapToInt(Batch::foreseen).max().orElse(0);
    int stride = 1 + MOST_FORESEEN_AT_ONCE / batches.stream().mapToInt(Batch::size).sum();
    int next = 0;
    do {
      List<Dispatcher.Request> requests = new ArrayList<>();
      if (next == 0) {
        batches.forEach(batch -> batch.addDecisions(requests));
      }
      for (Batch batch : batches) {
        batch.addForesight(next, stride, requests);
      }
      dispatcher.run(requests);
      next += stride;
    } while (next < most && !dispatcher.isCutShort());
  }
}
