package io.stqp.solvers.internal.holdings.bound;

import io.stqp.solvers.internal.algebra.Vectors;
import java.util.Arrays;

/**
 * The proof behind every pruned node. It holds for any point y ≥ 0 and any multipliers of the rows.
 *
 * <p>Replace x'Px by its tangent plane at y, and move the rows into the objective. What is left is
 * a constant plus Σ c_i·x_i + d_i·x_i². A weight that is held adds at least its <i>cost</i>, the
 * least of its term between its buy-in and its cap. So the minimum takes the held weights, and the
 * most negative costs of as many open ones as there are slots.
 */
final class SeparableBound {

  private final Underestimator model;
  private final HoldingLimits limits;
  private final double rounding;
  private final double[] slopes;
  private final double[] costs;
  private final double[] sorted;
  private double bound;

  /** The greatest cost among those taken if they fill the slots, and the least left out; or 0. */
  private double lastTaken;

  private double firstLeft;

  SeparableBound(Underestimator model) {
    this.model = model;
    limits = model.limits();
    rounding = 4 * (model.size() + limits.rows.length + 8) * Underestimator.EPSILON;
    slopes = new double[model.size()];
    costs = new double[model.size()];
    sorted = new double[model.size()];
  }

  /** Returns a bound on all points of a node, given y and the product Py. */
  double evaluate(Choice[] choices, double[] y, double[] product, double[] multipliers) {
    int size = costs.length;
    double reach = Vectors.dot(model.roots, y, 0, size);
    for (int i = 0; i < size; i++) {
      double terms = 2 * model.roots[i] * reach + Math.abs(model.linear[i]);
      slopes[i] = 2 * product[i] + model.linear[i] - rounding * terms;
    }
    double constant = model.constant - Vectors.dot(y, product, 0, size);
    constant -= rounding * (reach * reach + Math.abs(model.constant));
    constant += addRows(multipliers, rounding);
    for (int i = 0; i < size; i++) {
      double d = model.diagonal[i];
      double x = slopes[i] >= 0 ? 0 : d > 0 ? -slopes[i] / (2 * d) : 1;
      x = x < limits.least[i] ? limits.least[i] : x > limits.caps[i] ? limits.caps[i] : x;
      costs[i] = x * (slopes[i] + d * x - rounding * (Math.abs(slopes[i]) + d * x));
    }
    double total = constant + leastTotal(choices);
    // A NaN would compare as nothing, and an overflow proves nothing.
    bound = Double.isFinite(total) ? total : Double.NEGATIVE_INFINITY;
    return bound;
  }

  /** Tells whether a combination of the rows shows that the node has no point. */
  boolean refutes(Choice[] choices, double[] multipliers) {
    Arrays.fill(slopes, 0);
    double constant = addRows(multipliers, HoldingLimits.TOLERATED + rounding);
    for (int i = 0; i < costs.length; i++) {
      costs[i] = slopes[i] * (slopes[i] > 0 ? limits.least[i] : limits.caps[i]);
    }
    bound = Double.NEGATIVE_INFINITY;
    return constant + leastTotal(choices) > 0;
  }

  /** Returns what the last bound becomes if an open weight is held. */
  double ifHeld(int index) {
    return bound + (costs[index] > lastTaken ? (1 - rounding) * (costs[index] - lastTaken) : 0);
  }

  /** Returns what the last bound becomes if an open weight is 0. */
  double ifOut(int index) {
    return bound + (costs[index] < firstLeft ? (1 - rounding) * (firstLeft - costs[index]) : 0);
  }

  /** Returns what one more slot would gain in the last bound. */
  double worthOfSlot() {
    return -firstLeft;
  }

  /** Adds the rows to the slopes and returns their constant, less a share of their terms' sizes. */
  private double addRows(double[] multipliers, double share) {
    double constant = 0;
    for (int r = 0; r < multipliers.length; r++) {
      double multiplier = multipliers[r];
      if (multiplier != 0) {
        Vectors.add(slopes, multiplier, limits.rows[r], 0, slopes.length);
        double side = multiplier > 0 ? limits.max[r] : limits.min[r];
        // No coefficient exceeds 2 in size, and the weights sum to 1.
        constant -= multiplier * side + share * Math.abs(multiplier) * (2 + Math.abs(side));
      }
    }
    return constant;
  }

  private double leastTotal(Choice[] choices) {
    double total = 0;
    double terms = 0;
    int count = 0;
    for (int i = 0; i < costs.length; i++) {
      if (choices[i] == Choice.HELD) {
        total += costs[i];
        terms += Math.abs(costs[i]);
      } else if (choices[i] == Choice.OPEN && !(costs[i] >= 0)) {
        sorted[count++] = costs[i];
      }
    }
    int slots = limits.slots(choices);
    if (count >= slots) {
      Arrays.sort(sorted, 0, count);
    }
    for (int k = 0; k < Math.min(count, slots); k++) {
      total += sorted[k];
      terms -= sorted[k];
    }
    lastTaken = slots > 0 && count >= slots ? sorted[slots - 1] : 0;
    firstLeft = slots >= 0 && count > slots ? sorted[slots] : 0;
    boolean undefined = count > 0 && Double.isNaN(sorted[count - 1]);
    return undefined ? Double.NaN : total - rounding * terms;
  }
}
