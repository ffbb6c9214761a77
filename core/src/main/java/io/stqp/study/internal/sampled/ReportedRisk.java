package io.stqp.study.internal.sampled;

import io.stqp.counterpart.TailRisk;

/**
 * The figure that the measuring draws will give for a point. A promise is a quantile at a level a
 * little above α, and chance moves that level. Under jumps this matters: a point whose accepted
 * events fill 1 − α to the brim has a low quantile, but its promise is the size of a jump.
 */
final class ReportedRisk {
  /** How far chance is taken to move a promise's level, in standard errors. */
  private static final double REACH = 1.75;

  private final TailRisk risk;
  private final int draws;
  private final double confidence;
  private final double level;

  /** Takes the number of measuring draws. */
  ReportedRisk(TailRisk risk, int draws, double confidence) {
    this.risk = risk;
    this.draws = draws;
    this.confidence = confidence;
    this.level =
        isPromise()
            ? OrderStatistics.promiseRank(draws, risk.alpha(), confidence) / (draws + 1.0)
            : risk.alpha();
  }

  boolean isPromise() {
    return risk.measure() == TailRisk.Measure.QUANTILE;
  }

  /** Returns the figure from the sorted values of the measuring draws. */
  double measure(double[] sorted) {
    return isPromise()
        ? OrderStatistics.promise(sorted, risk.alpha(), confidence)
        : OrderStatistics.estimate(sorted, risk);
  }

  /** Returns the figure to be expected, from the sorted values of other draws. */
  double forecast(double[] sorted) {
    return isPromise()
        ? OrderStatistics.meanBetween(sorted, shifted(-REACH).alpha(), shifted(REACH).alpha())
        : OrderStatistics.estimate(sorted, risk);
  }

  /** Returns the risk at the figure's level plus some standard errors of that level. */
  TailRisk shifted(double errors) {
    double moved = level + errors * Math.sqrt(level * (1 - level) / draws);
    double edge = Math.min(0.5 / draws, Math.min(level, 1 - level));
    return new TailRisk(risk.measure(), Math.max(edge, Math.min(1 - edge, moved)));
  }
}
