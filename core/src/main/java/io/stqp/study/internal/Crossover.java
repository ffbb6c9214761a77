package io.stqp.study.internal;

import io.stqp.study.Comparison;
import io.stqp.study.Score;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The last α up to which {@code cce} is nearer to the optimum than {@code box}. No decision falls
 * below the optimum, so the nearer one is the one with the lower value.
 */
final class Crossover {
  /** Values that differ by less than this share are a tie, which is no win. */
  private static final double TIE = 1e-12;

  private Crossover() {}

  /** Returns the crossover against the first box, or NaN if there is none. */
  static double of(List<Comparison> comparison, Score score) {
    double box = Double.NaN;
    Map<Double, Double> byLevel = new TreeMap<>();
    for (Comparison row : comparison) {
      double value = row.score(score).orElse(Double.NaN);
      String counterpart = row.variant().counterpart();
      if (counterpart.equals("box") && Double.isNaN(box)) {
        box = value;
      } else if (counterpart.equals("cce") && row.variant().level().isPresent()) {
        byLevel.put(row.variant().level().getAsDouble(), value);
      }
    }
    double last = Double.NaN;
    for (Map.Entry<Double, Double> cce : byLevel.entrySet()) {
      if (!(cce.getValue() < box - TIE * Math.abs(box))) {
        break;
      }
      last = cce.getKey();
    }
    return last;
  }
}
