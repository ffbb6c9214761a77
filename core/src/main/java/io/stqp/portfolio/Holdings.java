package io.stqp.portfolio;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What is held today. The weights of the assets and of the other positions sum to 1.
 *
 * @param weights one for each label
 * @param others the positions that no decision can hold: cash, and assets without prices
 * @param total what all of it is worth, if it was given in money
 */
public record Holdings(List<Double> weights, List<Position> others, OptionalDouble total) {
  /** A position that is no asset of the problem. */
  public record Position(String name, double weight, boolean cash) {}

  /** Copies the lists. */
  public Holdings {
    weights = List.copyOf(weights);
    others = List.copyOf(others);
  }

  /** Returns the assets' weights, which sum to at most 1. */
  public double[] x() {
    return weights.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns the turnover that leads to new weights: ½‖x − current‖₁ over all positions. */
  public double turnoverTo(double[] x) {
    return turnover(x(), x);
  }

  /** Returns what is bought. As much is sold, also where the earlier weights sum to less than 1. */
  static double turnover(double[] before, double[] after) {
    double bought = 0;
    for (int i = 0; i < after.length; i++) {
      bought += Math.max(0, after[i] - before[i]);
    }
    return bought;
  }
}
