package io.stqp.study.internal;

import io.stqp.model.Distribution;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Goal;
import io.stqp.study.Score;
import java.util.EnumMap;
import java.util.Map;

/**
 * A decision x with its scores so far. Under a triple, x'Q̃x is x'Mx + Z·x'Sx, where Z follows F.
 */
final class ScoredDecision {
  /** The relative error that is put down to rounding. */
  private static final double ROUNDING = 0x1p-46;

  private final int rule;
  private final Proposal proposal;
  private final SparsePoint point;
  private final double linear;

  /** The objective where the noise is 0: x'Mx + c'x. */
  private final double location;

  private final double rounding;
  private final Map<Score, Double> scores = new EnumMap<>(Score.class);
  private double coverageWithRounding = 1;

  /** The figures of F that all decisions of an instance are scored with. */
  record Law(Distribution distribution, double mean, double quantile, double shortfall) {
    static Law of(Distribution law, double riskLevel) {
      return new Law(law, law.mean(), law.quantile(riskLevel), law.expectedShortfall(riskLevel));
    }
  }

  ScoredDecision(int rule, Proposal proposal, SymmetricMatrix centre, Goal goal) {
    this.rule = rule;
    this.proposal = proposal;
    this.point = SparsePoint.of(proposal.solution().x());
    this.linear = goal.linearValue(proposal.solution().x());
    this.location = point.valueOn(centre) + linear;
    this.rounding = ROUNDING * (point.magnitudeOn(centre) + Math.abs(linear) + Math.abs(value()));
    scores.put(Score.VALUE, value());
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
  void scoreByLaw(Law law, SymmetricMatrix scaleMatrix, double nominalOptimum) {
    double scale = point.valueOn(scaleMatrix);
    double coverage = coverage(law.distribution(), scale, value() - location);
    scoreExpectation(valueAt(scale, law.mean()), nominalOptimum);
    scores.put(Score.MODEL_COVERAGE, coverage);
    scores.put(Score.VALUE_AT_RISK, valueAt(scale, law.quantile()));
    scores.put(Score.EXPECTED_SHORTFALL, valueAt(scale, law.shortfall()));
    boolean doubtful = coverage < proposal.level().orElse(0) - PromiseAudit.SLACK;
    coverageWithRounding = doubtful ? coverage(law.distribution(), scale, margin()) : coverage;
  }

  /** Adds the scores that a model without a triple gives by its mean. */
  void scoreByMean(SymmetricMatrix mean, double nominalOptimum) {
    scoreExpectation(point.valueOn(mean) + linear, nominalOptimum);
  }

  private void scoreExpectation(double expected, double nominalOptimum) {
    double price = expected - nominalOptimum;
    scores.put(Score.NOMINAL_VALUE, expected);
    scores.put(Score.PRICE, Math.abs(price) <= rounding ? 0 : price);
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
  private double valueAt(double scale, double z) {
    return scale == 0 ? location : location + z * scale;
  }

  private double coverage(Distribution law, double scale, double room) {
    if (scale > 0) {
      return law.cdf(room / scale);
    }
    return margin() >= 0 ? 1 : 0;
  }
}
