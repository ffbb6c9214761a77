package io.stqp.solvers.internal.descent;

import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.NormalMatrix;
import java.util.function.BooleanSupplier;

/**
 * Local search in O(n) a step: weight moves, with an exact step, to the index with the least
 * gradient entry from the member of the support that gains most by it. One instance serves one
 * thread.
 */
public final class PairDescent {
  private final NormalMatrix matrix;
  private final double[] gradient;
  private final int[] support;
  private final double[] gainerScratch;
  private final double[] loserScratch;
  private int supportSize;
  private long work;

  /** Allocates the work space. */
  public PairDescent(NormalMatrix matrix) {
    this.matrix = matrix;
    gradient = new double[matrix.size()];
    support = new int[matrix.size()];
    gainerScratch = matrix.scratch();
    loserScratch = matrix.scratch();
  }

  /** Returns the operations spent so far. */
  public long work() {
    return work;
  }

  /**
   * Improves x in place until its gradient is level to a relative accuracy, or progress has become
   * slow, and returns its value.
   */
  public double descend(double[] x, double accuracy, BooleanSupplier stopped) {
    int n = x.length;
    matrix.multiply(x, gradient, gainerScratch);
    supportSize = 0;
    for (int i = 0; i < n; i++) {
      if (x[i] > 0) {
        support[supportSize++] = i;
      }
    }
    int steps = 0;
    while (steps < 40 + 20 * supportSize && step(x, accuracy)) {
      if (++steps % 256 == 0 && stopped.getAsBoolean()) {
        break;
      }
    }
    work += (steps + 2L) * (n + 2 * supportSize + 20);
    return Vectors.dot(x, gradient, 0, n);
  }

  private boolean step(double[] x, double accuracy) {
    int n = x.length;
    int gainer = 0;
    double least = gradient[0];
    for (int i = 1; i < n; i++) {
      if (gradient[i] < least) {
        least = gradient[i];
        gainer = i;
      }
    }
    int position = 0;
    double greatest = gradient[support[0]];
    for (int p = 1; p < supportSize; p++) {
      if (gradient[support[p]] > greatest) {
        greatest = gradient[support[p]];
        position = p;
      }
    }
    if (!(greatest - least > accuracy * greatest)) {
      return false;
    }
    int loser = support[position];
    double[] gainerRow = matrix.row(gainer, gainerScratch);
    double[] loserRow = matrix.row(loser, loserScratch);
    double curvature = gainerRow[gainer] + loserRow[loser] - 2 * gainerRow[loser];
    double amount = x[loser];
    if (greatest - least < curvature * amount) {
      amount = Math.min(amount, (greatest - least) / curvature);
    }
    if (amount == 0) {
      return false;
    }
    x[loser] -= amount;
    if (x[loser] == 0) {
      support[position] = support[--supportSize];
    }
    if (x[gainer] == 0) {
      support[supportSize++] = gainer;
    }
    x[gainer] += amount;
    Vectors.add(gradient, amount, gainerRow, -amount, loserRow, 0, n);
    return true;
  }
}
