package io.stqp.study.internal;

import io.stqp.solver.Solution;
import io.stqp.solver.Status;
import io.stqp.solver.StopReason;
import io.stqp.study.Finding;
import io.stqp.study.Summary;
import java.util.Map;

/**
 * How some solves ended.
 *
 * @param limited those that a time limit or a cancellation stopped before their proof
 * @param onDraws the other decisions that were made on draws, which cannot be proved
 */
public record SolveCounts(long solves, long optimal, long limited, long onDraws) {
  public static final SolveCounts NONE = new SolveCounts(0, 0, 0, 0);

  public SolveCounts plus(Solution solution) {
    boolean proved = solution.status() == Status.OPTIMAL;
    boolean stopped = !proved && solution.stopReason() != StopReason.COMPLETED;
    return new SolveCounts(
        solves + 1,
        optimal + (proved ? 1 : 0),
        limited + (stopped ? 1 : 0),
        onDraws + (solution.restsOnDraws() && !stopped ? 1 : 0));
  }

  public SolveCounts plus(SolveCounts other) {
    return new SolveCounts(
        solves + other.solves,
        optimal + other.optimal,
        limited + other.limited,
        onDraws + other.onDraws);
  }

  public Summary with(Map<Finding, Double> findings) {
    return new Summary(solves, optimal, limited, findings);
  }
}
