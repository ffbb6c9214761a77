package io.stqp.solvers.internal.polytope;

/**
 * Adapts the step of a {@link CubeRelaxation}, so that X and step·S move about equally far in a
 * round. This is the rule for the primal weight in PDLP (Applegate and others, 2021).
 */
final class StepSize {
  private static final double BIAS = 1.5;
  private static final double DAMPING = 0.35;
  private static final double LARGEST_CHANGE = 2;

  private static final double LEAST_BALANCE = 0.01;
  private static final double GREATEST_BALANCE = 30;

  private final double[][] lastPrimal;
  private final double[][] lastDual;
  private double balance;
  private boolean begun;

  StepSize(int size, double balance) {
    lastPrimal = CubeRelaxation.triangle(size);
    lastDual = CubeRelaxation.triangle(size);
    this.balance = balance;
  }

  /** Returns the size of step·S beside that of X. */
  double balance() {
    return balance;
  }

  /**
   * Returns the factor for the step, from the moves since the last call.
   *
   * @param iterate X − step·S
   * @param current the balance before the change
   */
  double change(double[][] primal, double[][] iterate, double step, double current) {
    double primalMove = 0;
    double dualMove = 0;
    for (int a = 0; a < primal.length; a++) {
      for (int b = 0; b <= a; b++) {
        double dual = (primal[a][b] - iterate[a][b]) / step;
        double weight = a == b ? 1 : 2;
        primalMove += weight * square(primal[a][b] - lastPrimal[a][b]);
        dualMove += weight * square(step * (dual - lastDual[a][b]));
        lastPrimal[a][b] = primal[a][b];
        lastDual[a][b] = dual;
      }
    }
    double wanted = begun ? Math.pow(BIAS * Math.sqrt(primalMove / dualMove), DAMPING) : 1;
    begun = true;
    wanted = Math.min(GREATEST_BALANCE / current, Math.max(LEAST_BALANCE / current, wanted));
    double change =
        wanted > 1 / LARGEST_CHANGE ? Math.min(LARGEST_CHANGE, wanted) : 1 / LARGEST_CHANGE;
    if (current > 0) {
      balance = Math.min(GREATEST_BALANCE, Math.max(LEAST_BALANCE, change * current));
    }
    return change;
  }

  private static double square(double value) {
    return value * value;
  }
}
