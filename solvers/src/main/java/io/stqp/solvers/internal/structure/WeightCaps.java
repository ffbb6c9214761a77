package io.stqp.solvers.internal.structure;

import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.NormalMatrix;
import java.util.Arrays;

/**
 * Upper limits on the weights of every minimiser x whose value is below a threshold v.
 *
 * <p>(Nx)_i is the least entry of Nx if x_i &gt; 0, and it is below v. So r·x ≤ 0 for the excess r
 * of row i over any mixture of other rows and the constant row v. If r_i is positive and no other
 * entry is below ρ ≤ 0, then x_i ≤ −ρ / (r_i − ρ). To find a good mixture is to solve a zero-sum
 * game of rows against columns, for which fictitious play takes O(n) a move.
 */
final class WeightCaps {
  /** For each move, more than a sum's rounding as a share of its terms. */
  private static final double ROUNDING = 1e-15;

  private final NormalMatrix matrix;
  private final double[] caps;
  private final double[] targetScratch;
  private final double[] scratch;

  /** By column, the sum of the chosen rows. */
  private final double[] mixture;

  /** By row, its sum on the chosen columns. */
  private final double[] costs;

  long work;

  WeightCaps(NormalMatrix matrix) {
    this.matrix = matrix;
    caps = new double[matrix.size()];
    Arrays.fill(caps, 1);
    targetScratch = matrix.scratch();
    scratch = matrix.scratch();
    mixture = new double[matrix.size()];
    costs = new double[matrix.size()];
  }

  /** Returns the best cap found so far. */
  double of(int index) {
    return caps[index];
  }

  /** Lowers a cap as far as some moves can, and returns it. */
  double tighten(int index, double threshold, int moves) {
    return play(index, threshold, moves, false);
  }

  /** Tells whether some moves bring a cap to 0. Most failures show within a few. */
  boolean excludes(int index, double threshold, int moves) {
    return play(index, threshold, moves, true) == 0;
  }

  private double play(int index, double threshold, int moves, boolean zeroOnly) {
    int n = caps.length;
    double[] target = matrix.row(index, targetScratch);
    // The first move is the constant row. A column that has no weight is never the worst.
    Arrays.setAll(mixture, j -> caps[j] == 0 || j == index ? Double.NEGATIVE_INFINITY : threshold);
    Arrays.fill(costs, 0);
    costs[index] = Double.POSITIVE_INFINITY;
    double ownMixture = threshold;
    double ownCost = 0;
    for (int move = 1; move <= moves && caps[index] > 0; move++) {
      work += 2L * n + 20;
      double count = move * (1 - move * ROUNDING);
      int column = worstColumn(target, count);
      double own = count * target[index] - ownMixture;
      double least = Math.min(0, count * target[column] - mixture[column]);
      if (own > 0) {
        caps[index] = Math.min(caps[index], Math.abs(least) / (own - least));
      }
      Vectors.add(costs, 1, matrix.row(column, scratch), 0, n);
      ownCost += target[column];
      int row = cheapestRow(move * threshold);
      if (zeroOnly && ownCost < (row < 0 ? move * threshold : costs[row])) {
        // On the chosen columns this row is below every other, and so below every mixture.
        break;
      }
      if (row < 0) {
        Arrays.setAll(mixture, j -> mixture[j] + threshold);
      } else {
        Vectors.add(mixture, 1, matrix.row(row, scratch), 0, n);
      }
      ownMixture += row < 0 ? threshold : target[row];
    }
    return caps[index];
  }

  private int worstColumn(double[] target, double count) {
    int worst = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int j = 0; j < mixture.length; j++) {
      double excess = count * target[j] - mixture[j];
      if (excess < least) {
        least = excess;
        worst = j;
      }
    }
    return worst;
  }

  /** Returns −1 if the constant row is the cheapest. */
  private int cheapestRow(double constantCost) {
    int cheapest = -1;
    double least = constantCost;
    for (int k = 0; k < costs.length; k++) {
      if (costs[k] < least) {
        least = costs[k];
        cheapest = k;
      }
    }
    return cheapest;
  }
}
