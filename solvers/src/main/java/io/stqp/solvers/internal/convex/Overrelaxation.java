package io.stqp.solvers.internal.convex;

import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.NormalMatrix;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Projected successive over-relaxation, for a strictly convex problem in which most weights are
 * positive. If that is well conditioned, some dozens of sweeps of O(n²) replace the factor that the
 * active-set method would need.
 *
 * <p>A sweep lets the sum of the weights go. For the value f and a pull κ, it lowers y'(N − (f −
 * κ)E)y − 2κ·e'y over y ≥ 0 one weight at a time, and scaling y back to the simplex then lowers f.
 */
final class Overrelaxation {
  private static final double FACTOR = 1.3;

  /** The sweeps end when the gradient is level to this share of the value. */
  private static final double FLAT = 1e-11;

  /** They give up unless so many of them cut the unevenness to a quarter. */
  private static final int PERIOD = 6;

  /** Weights whose changes are added to the gradient together. */
  private static final int GROUP = 4;

  private final NormalMatrix matrix;
  private final double[] x;
  private final double[] gradient;
  private final double[] changes = new double[GROUP];
  private final double[][] rows = new double[GROUP][];
  private final double[][] scratch = new double[GROUP][];
  private double value;

  private Overrelaxation(NormalMatrix matrix) {
    this.matrix = matrix;
    Arrays.setAll(scratch, k -> matrix.scratch());
    x = StrictConvexity.centre(matrix);
    gradient = new double[x.length];
    value = matrix.multiply(x, gradient, scratch[0]);
  }

  /** Returns the minimiser, or null if the problem does not suit the method. */
  static double @Nullable [] minimise(NormalMatrix matrix, BooleanSupplier stopped) {
    Overrelaxation method = new Overrelaxation(matrix);
    return method.expectsMostWeights() && method.converges(stopped) ? method.x : null;
  }

  /** Tells whether three quarters of the weights would stay positive if each moved on its own. */
  private boolean expectsMostWeights() {
    int staying = 0;
    for (int i = 0; i < x.length; i++) {
      staying += gradient[i] - value < x[i] * (matrix.diagonal(i) - value) ? 1 : 0;
    }
    return 4 * staying > 3 * x.length;
  }

  private boolean converges(BooleanSupplier stopped) {
    double earlier = Double.POSITIVE_INFINITY;
    for (int count = 0; !stopped.getAsBoolean(); count++) {
      double unevenness = unevenness();
      if (unevenness <= FLAT * value) {
        return true;
      }
      if (count % PERIOD == 0) {
        if (!(unevenness < earlier / 4)) {
          return false;
        }
        earlier = unevenness;
      }
      sweep();
    }
    return false;
  }

  private double unevenness() {
    double greatest = 0;
    for (int i = 0; i < x.length; i++) {
      double excess = gradient[i] - value;
      greatest = Math.max(greatest, x[i] > 0 ? Math.abs(excess) : -excess);
    }
    return greatest;
  }

  private void sweep() {
    int n = x.length;
    // With this pull the curvature along e is like that along the weights.
    double pull = Math.max(0, matrix.diagonal(matrix.bestVertex()) - value) / n;
    double level = value - pull;
    double sum = 1;
    int waiting = 0;
    for (int i = 0; i < n; i++) {
      double slope = gradient[i] - level * sum - pull;
      for (int k = 0; k < waiting; k++) {
        slope += changes[k] * rows[k][i];
      }
      double change = Math.max(-x[i], -FACTOR * slope / (matrix.diagonal(i) - level));
      if (change != 0) {
        x[i] += change;
        sum += change;
        changes[waiting] = change;
        rows[waiting] = matrix.row(i, scratch[waiting]);
        waiting++;
      }
      if (waiting == GROUP || i == n - 1) {
        Vectors.combine(gradient, changes, rows, 0, waiting, 0, n);
        waiting = 0;
      }
    }
    Vectors.scale(x, 1 / sum, 0, n);
    Vectors.scale(gradient, 1 / sum, 0, n);
    value = Vectors.dot(x, gradient, 0, n);
  }
}
