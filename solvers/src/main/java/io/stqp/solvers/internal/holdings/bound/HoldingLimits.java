package io.stqp.solvers.internal.holdings.bound;

import io.stqp.problem.Constraints;
import io.stqp.problem.LinearRow;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The limits on some of the weights as arrays. Row 0 says that the weights sum to 1. */
public final class HoldingLimits {
  /** Limits that a point misses by less than this are not called contradictory. */
  static final double TOLERATED = 1e-10;

  /** The least size of each weight if it is held. */
  final double[] least;

  final double[] caps;
  final double[][] rows;
  final double[] min;
  final double[] max;
  private final int maxHoldings;

  /** The weights from the least buy-in up, or none if max-holdings is always the tighter limit. */
  private final int[] byBuyIn;

  /** Takes the limits on the weights with these indices, when all others are 0. */
  HoldingLimits(Constraints constraints, int[] indices) {
    int size = indices.length;
    maxHoldings = constraints.maxHoldings();
    least = new double[size];
    caps = new double[size];
    for (int k = 0; k < size; k++) {
      int i = indices[k];
      caps[k] = constraints.maxWeight(i);
      least[k] = Math.min(caps[k], Math.max(constraints.minWeight(i), constraints.buyIn(i)));
    }
    boolean alwaysFit = maxHoldings * Arrays.stream(least).max().orElse(0) <= 1;
    byBuyIn =
        IntStream.range(0, alwaysFit ? 0 : size)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> least[k]))
            .mapToInt(Integer::intValue)
            .toArray();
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

  /** Takes the limits on some weights times their scales. */
  HoldingLimits(Constraints constraints, int[] indices, double[] scales) {
    this(constraints, indices);
    for (int k = 0; k < indices.length; k++) {
      least[k] *= scales[k];
      caps[k] *= scales[k];
      for (double[] row : rows) {
        row[k] /= scales[k];
      }
    }
  }

  /** Returns how many open weights may still be held, by max-holdings and by their buy-ins. */
  public int slots(Choice[] choices) {
    int slots = maxHoldings - Choice.HELD.count(choices);
    if (byBuyIn.length == 0) {
      return slots;
    }
    double room = room(choices);
    int fitting = 0;
    for (int k = 0; k < byBuyIn.length && fitting < slots; k++) {
      if (choices[byBuyIn[k]] == Choice.OPEN) {
        room -= least[byBuyIn[k]] * rows[0][byBuyIn[k]];
        if (room < 0) {
          return fitting;
        }
        fitting++;
      }
    }
    return slots;
  }

  /**
   * Rules out the open weights for which no slot or no room is left, and tells if there were any.
   */
  public boolean ruleOutMisfits(Choice[] choices) {
    double room = Choice.HELD.count(choices) < maxHoldings ? room(choices) : -1;
    boolean any = false;
    for (int i = 0; i < choices.length; i++) {
      if (choices[i] == Choice.OPEN && least[i] > room) {
        choices[i] = Choice.OUT;
        any = true;
      }
    }
    return any;
  }

  /** Returns the weight that the buy-ins of the holdings leave, and a little for rounding. */
  private double room(Choice[] choices) {
    double room = 1 + TOLERATED;
    for (int i = 0; i < choices.length; i++) {
      room -= choices[i] == Choice.HELD ? least[i] * rows[0][i] : 0;
    }
    return room;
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
    double free = price == 0 ? 0 : d > 0 ? Math.sqrt(price / d) : caps[index];
    return free < least[index] ? least[index] : free > caps[index] ? caps[index] : free;
  }
}
