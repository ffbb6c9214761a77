package io.stqp.problem;

/**
 * The limit Σ max(x_i − current_i, 0) ≤ max on what is bought. It is immutable.
 *
 * <p>The current weights may sum to less than 1. The rest is in positions outside the problem,
 * which must be sold. With those counted, the turnover equals ½‖x − current‖₁.
 */
public final class TurnoverLimit {
  private final double[] current;
  private final double max;

  TurnoverLimit(double[] current, double max) {
    this.current = current;
    this.max = max;
  }

  /** Returns a copy of the weights from which turnover counts. */
  public double[] current() {
    return current.clone();
  }

  /** Returns the greatest turnover allowed. */
  public double max() {
    return max;
  }

  /** Returns the turnover from the current weights to x. */
  public double of(double[] x) {
    LimitArguments.requireOneForEachWeight("the point", x.length, current.length);
    return between(current, x);
  }

  static double between(double[] current, double[] x) {
    double bought = 0;
    for (int i = 0; i < x.length; i++) {
      bought += Math.max(0, x[i] - current[i]);
    }
    return bought;
  }
}
