package io.stqp.study.internal;

import io.stqp.model.Distribution;
import io.stqp.model.Model;
import io.stqp.study.Score;
import java.util.EnumMap;
import java.util.Map;

/**
 * A decision x with its scores so far. Under the model, x'Q̃x is x'Mx + Z·x'Sx, where Z follows F.
 */
final class ScoredDecision {
  /** The relative error that is put down to rounding. */
  private static final double ROUNDING = 0x1p-46;

  private final int rule;
  private final Proposal proposal;
  private final SparsePoint point;
  private final double location;
  private final double scale;
  private final double rounding;
  private final Map<Score, Double> scores = new EnumMap<>(Score.class);
  private double coverageWithRounding = 1;

  /** The figures of F that all decisions of an instance are scored with. */
  record Law(Distribution distribution, double mean, double quantile, double shortfall) {
    static Law of(Distribution law, double riskLevel) {
      return new Law(law, law.mean(), law.quantile(riskLevel), law.expectedShortfall(riskLevel));
    }
  }

  ScoredDecision(int rule, Proposal proposal, Model model) {
    this.rule = rule;
    this.proposal = proposal;
    this.point = SparsePoint.of(proposal.solution().x());
    this.location = point.valueOn(model.location());
    this.scale = point.valueOn(model.scale());
    this.rounding = ROUNDING * (point.magnitudeOn(model.location()) + Math.abs(value()));
  }

  int rule() {
    return rule;
  }

  Proposal proposal() {
    return proposal;
  }

  Promises.Promise promise() {
    return new Promises.Promise(point, margin());
  }

  Map<Score, Double> scores() {
    return scores;
  }

  /** Returns the most that the model's coverage can be, if rounding has worked against it. */
  double coverageWithRounding() {
    return coverageWithRounding;
  }

  /** Adds the scores that the triple gives in closed form. The nominal optimum may be NaN. */
  void scoreByLaw(Law law, double nominalOptimum) {
    double price = valueAt(law.mean()) - nominalOptimum;
    double coverage = coverage(law.distribution(), value() - location);
    scores.put(Score.VALUE, value());
    scores.put(Score.NOMINAL_VALUE, valueAt(law.mean()));
    scores.put(Score.PRICE, Math.abs(price) <= rounding ? 0 : price);
    scores.put(Score.MODEL_COVERAGE, coverage);
    scores.put(Score.VALUE_AT_RISK, valueAt(law.quantile()));
    scores.put(Score.EXPECTED_SHORTFALL, valueAt(law.shortfall()));
    boolean doubtful = coverage < proposal.level().orElse(0) - PromiseAudit.SLACK;
    coverageWithRounding = doubtful ? coverage(law.distribution(), margin()) : coverage;
  }

  /** Adds the mean value and the coverage on some draws, from their totals. */
  void scoreByDraws(DrawSet draws, int count, double noise, double kept) {
    scores.put(draws.value(), location + noise / count);
    scores.put(draws.coverage(), kept / count);
  }

  private double value() {
    return proposal.solution().value();
  }

  /**
   * Returns how far x'Q̃x may exceed x'Mx before the promise breaks. It allows for rounding, since
   * a riskless decision meets its promise exactly.
   */
  private double margin() {
    return value() - location + rounding;
  }

  /** Returns x'Q̃x where Z takes a given value. */
  private double valueAt(double z) {
    return scale == 0 ? location : location + z * scale;
  }

  private double coverage(Distribution law, double room) {
    if (scale > 0) {
      return law.cdf(room / scale);
    }
    return margin() >= 0 ? 1 : 0;
  }
}
