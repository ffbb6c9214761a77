package io.stqp.solvers.internal.holdings.bound;

/**
 * The cost of each single weight at a node, for a price on each holding.
 *
 * <p>An open weight costs nothing at 0, and d·x² + price between its buy-in and its cap. The convex
 * envelope of that is a line up to a <i>knee</i>, and the parabola from there on. Below the knee, a
 * weight counts as the share x / knee of a holding. A held weight has the parabola alone.
 */
final class Envelopes {
  final double[] floors;
  final double[] knees;
  final double[] caps;

  /** The slopes of the lines. */
  final double[] slopes;

  /** Whether the slope jumps at the knee, as it does if a buy-in or a cap has moved the knee. */
  final boolean[] kinked;

  private final Underestimator model;

  Envelopes(Underestimator model) {
    this.model = model;
    floors = new double[model.size()];
    knees = new double[model.size()];
    caps = new double[model.size()];
    slopes = new double[model.size()];
    kinked = new boolean[model.size()];
  }

  void set(Choice[] choices, double price) {
    HoldingLimits limits = model.limits();
    for (int i = 0; i < choices.length; i++) {
      boolean open = choices[i] == Choice.OPEN;
      floors[i] = choices[i] == Choice.HELD ? limits.least[i] : 0;
      caps[i] = choices[i] == Choice.OUT ? 0 : limits.caps[i];
      double knee = open ? limits.knee(i, model.diagonal[i], price) : floors[i];
      knees[i] = knee;
      slopes[i] = open && knee > 0 ? model.diagonal[i] * knee + price / knee : 0;
      kinked[i] = !open || knee == limits.least[i] || knee == caps[i];
    }
  }

  /** Returns the slope of one piece at x. */
  double slope(int index, double x, boolean curved) {
    return curved ? 2 * model.diagonal[index] * x : slopes[index];
  }

  /** Returns the share of a holding that a weight of this size counts as. */
  double share(int index, double x) {
    return x <= 0 ? 0 : x >= knees[index] ? 1 : x / knees[index];
  }
}
