package io.stqp.study.internal;

import io.stqp.study.Comparison;
import io.stqp.study.Score;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The last α up to which the chance-constrained decision is nearer to the optimum than the
 * worst-case one. No decision falls below the optimum, so the nearer one has the lower value.
 */
final class Crossover {
  /** Values that differ by less than this share are a tie, which is no win. */
  private static final double TIE = 1e-12;

  private Crossover() {}

  /**
   * Returns the crossover, or NaN if there is none. One α alone shows no crossing.
   *
   * @param chanceConstrained the rows of one counterpart, in any order of their levels
   */
  static double of(List<Comparison> chanceConstrained, Comparison worstCase, Score score) {
    double rival = worstCase.score(score).orElse(Double.NaN);
    Map<Double, Double> byLevel = new TreeMap<>();
    for (Comparison row : chanceConstrained) {
      double value = row.score(score).orElse(Double.NaN);
      row.variant().level().ifPresent(level -> byLevel.put(level, value));
    }
    if (byLevel.size() < 2) {
      return Double.NaN;
    }
    double last = Double.NaN;
    for (Map.Entry<Double, Double> atLevel : byLevel.entrySet()) {
      if (!(atLevel.getValue() < rival - TIE * Math.abs(rival))) {
        break;
      }
      last = atLevel.getKey();
    }
    return last;
  }
}
