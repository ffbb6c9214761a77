package io.stqp.study.internal.sampled;

import io.stqp.counterpart.TailRisk;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Matrices;
import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The risk of x'Qx + blur·Z at one point, where Q is one of some weighted draws and Z has the
 * distribution function (1 + z/√(1 + z²))/2. Unlike the risk itself it is smooth in x. Draws far
 * above the quantile do not move it, and those just below act as a barrier.
 */
final class BlurredRisk {
  private static final int MOST_STEPS = 100;

  /** The precision of the quantile, as a share of the blur. */
  private static final double PRECISION = 1e-3;

  private final WeightedDraws draws;
  private final TailRisk risk;
  private final double[] x;
  private final double blur;
  private final double[] values;
  private final double quantile;

  /** Takes the values of x'Qx, and a guess at the quantile, which only saves time. */
  private BlurredRisk(
      WeightedDraws draws, TailRisk risk, double[] x, double[] values, double blur, double guess) {
    this.draws = draws;
    this.risk = risk;
    this.x = x;
    this.blur = blur;
    this.values = values;
    this.quantile = findQuantile(guess);
  }

  static BlurredRisk of(WeightedDraws draws, TailRisk risk, double[] x, double blur) {
    double[] values = draws.values(x);
    return new BlurredRisk(draws, risk, x, values, blur, Matrices.dot(draws.weights(), values));
  }

  BlurredRisk at(double[] point) {
    return new BlurredRisk(draws, risk, point, draws.values(point), blur, quantile);
  }

  BlurredRisk withBlur(double other) {
    return new BlurredRisk(draws, risk, x, values, other, quantile);
  }

  double[] x() {
    return x;
  }

  double value() {
    if (risk.measure() == TailRisk.Measure.QUANTILE) {
      return quantile;
    }
    double excess = 0;
    for (int k = 0; k < values.length; k++) {
      double z = (values[k] - quantile) / blur;
      excess += draws.weights()[k] * (z + Math.sqrt(1 + z * z)) / 2;
    }
    return quantile + blur * excess / (1 - risk.alpha());
  }

  /**
   * Returns a matrix P, convex on the simplex, such that y'Py has the slope of this risk at x and
   * at least its curvature. The slope is that of a weighted mean of the draws: those at the
   * quantile, or those beyond it. Their slopes' scatter gives the curvature of the blurred kinks.
   */
  SymmetricMatrix model() {
    int count = values.length;
    double[] density = new double[count];
    double[] beyond = new double[count];
    double[] bend = new double[count];
    for (int k = 0; k < count; k++) {
      double z = (values[k] - quantile) / blur;
      double inverse = 1 / Math.sqrt(1 + z * z);
      density[k] = draws.weights()[k] * inverse * inverse * inverse / 2;
      beyond[k] = draws.weights()[k] * (1 + z * inverse) / 2 / (1 - risk.alpha());
      bend[k] = density[k] * Math.max(0, -3 * z * inverse * inverse);
    }
    double total = StatUtils.sum(density);
    SymmetricMatrix atQuantile = draws.sum(density).times(1 / total);
    boolean isQuantile = risk.measure() == TailRisk.Measure.QUANTILE;
    SymmetricMatrix kinks =
        draws
            .scatter(x, Noise.times(atQuantile, x), isQuantile ? bend : density)
            .times(2 / blur / (isQuantile ? total : 1 - risk.alpha()));
    SymmetricMatrix slope = isQuantile ? atQuantile : draws.sum(beyond);
    SymmetricMatrix model = slope.plus(1, around(kinks, x));
    return model.plus(concavity(model), StandIn.squaredDistanceFrom(x));
  }

  /** Returns the matrix of (y − x)'A(y − x) for y on the simplex. */
  private static SymmetricMatrix around(SymmetricMatrix a, double[] x) {
    double[] ax = Noise.times(a, x);
    double value = Matrices.dot(x, ax);
    return SymmetricMatrix.generate(x.length, (i, j) -> a.get(i, j) - ax[i] - ax[j] + value);
  }

  /** Returns a multiple of ‖y‖², just above the least, that makes y'Ay convex on the simplex. */
  private static double concavity(SymmetricMatrix a) {
    double[] even = new double[a.dimension()];
    Arrays.fill(even, 1.0 / even.length);
    return Math.max(0, -1.01 * Matrices.eigenvalues(Matrices.toEjml(around(a, even)))[0]);
  }

  /** Newton's method inside a bracket, which is halved where a step would leave it. */
  private double findQuantile(double guess) {
    double reach = blur / Math.sqrt(Math.min(risk.alpha(), 1 - risk.alpha()));
    double low = StatUtils.min(values) - reach;
    double high = StatUtils.max(values) + reach;
    double[] weights = draws.weights();
    double t = Math.max(low, Math.min(high, guess));
    for (int step = 0; step < MOST_STEPS; step++) {
      double balance = 0;
      double density = 0;
      for (int k = 0; k < values.length; k++) {
        double z = (values[k] - t) / blur;
        double inverse = 1 / Math.sqrt(1 + z * z);
        balance += weights[k] * z * inverse;
        density += weights[k] * inverse * inverse * inverse;
      }
      double surplus = balance + 2 * risk.alpha() - 1;
      low = surplus > 0 ? t : low;
      high = surplus > 0 ? high : t;
      double move = blur * surplus / density;
      if (Math.abs(move) < PRECISION * blur) {
        return t + move;
      }
      t = t + move > low && t + move < high ? t + move : (low + high) / 2;
    }
    return t;
  }
}
