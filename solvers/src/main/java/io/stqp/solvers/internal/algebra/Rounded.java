package io.stqp.solvers.internal.algebra;

/** Sums that are rounded in a known direction, and exact where a double can hold them. */
public final class Rounded {
  private Rounded() {}

  /** Returns the greatest double that is at most a + b. Knuth's two-sum gives the error exactly. */
  public static double sumDown(double a, double b) {
    double sum = a + b;
    double partOfB = sum - a;
    double error = (a - (sum - partOfB)) + (b - partOfB);
    return error >= 0 ? sum : Math.nextDown(sum);
  }

  /** Returns the least double that is at least a + b. */
  public static double sumUp(double a, double b) {
    return 0 - sumDown(-a, -b);
  }
}
