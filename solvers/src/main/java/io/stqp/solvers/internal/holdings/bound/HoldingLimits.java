package io.stqp.solvers.internal.holdings.bound;

import io.stqp.problem.Constraints;
import io.stqp.problem.LinearRow;
import java.util.Arrays;
import java.util.List;

/** The limits on some of the weights as arrays. Row 0 says that the weights sum to 1. */
public final class HoldingLimits {
  /** The least size of each weight if it is held. */
  final double[] least;

  final double[] caps;
  final double[][] rows;
  final double[] min;
  final double[] max;
  private final int maxHoldings;

  /** Takes the limits on the weights with these indices, when all others are 0. */
  public HoldingLimits(Constraints constraints, int[] indices) {
    int size = indices.length;
    maxHoldings = constraints.maxHoldings();
    least = new double[size];
    caps = new double[size];
    for (int k = 0; k < size; k++) {
      int i = indices[k];
      caps[k] = constraints.maxWeight(i);
      least[k] = Math.min(caps[k], Math.max(constraints.minWeight(i), constraints.buyIn(i)));
    }
    List<LinearRow> given = constraints.normalisedRows();
    rows = new double[given.size() + 1][size];
    min = new double[rows.length];
    max = new double[rows.length];
    Arrays.fill(rows[0], 1);
    min[0] = 1;
    max[0] = 1;
    for (int r = 1; r < rows.length; r++) {
      LinearRow row = given.get(r - 1);
      Arrays.setAll(rows[r], k -> row.coefficient(indices[k]));
      min[r] = row.min();
      max[r] = row.max();
    }
  }

  /** Returns the least size of a weight that is held. */
  public double least(int index) {
    return least[index];
  }

  /** Returns how many open weights may still be held. */
  public int slots(Choice[] choices) {
    return maxHoldings - Choice.HELD.count(choices);
  }

  /** Returns how far a value of a row lies above its max, or below its min as a negative number. */
  double excess(int row, double value) {
    return value > max[row] ? value - max[row] : value < min[row] ? value - min[row] : 0;
  }

  /**
   * Returns the size from which a weight counts as a whole holding, if it costs d·x² and a holding
   * costs a price: the size at which the cost per unit of weight is least.
   */
  double knee(int index, double d, double price) {
    double free = price == 0 ? 0 : d > 0 ? Math.sqrt(price / d) : 1;
    return free < least[index] ? least[index] : free > caps[index] ? caps[index] : free;
  }
}
