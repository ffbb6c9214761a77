package io.stqp.solvers.internal.holdings.bound;

/** Where a {@link SplitIteration} ended, for those of the nodes below to start from. Immutable. */
public final class SplitState {
  final int[] indices;

  /** The primal iterate plus the step times the dual one. The last row and column hold x. */
  final double[][] iterate;

  final double[] multipliers;
  final double price;
  final double step;

  /** The factor on x in the last row. */
  final double corner;

  SplitState(
      int[] indices,
      double[][] iterate,
      double[] multipliers,
      double price,
      double step,
      double corner) {
    this.indices = indices;
    this.iterate = iterate;
    this.multipliers = multipliers;
    this.price = price;
    this.step = step;
    this.corner = corner;
  }
}
