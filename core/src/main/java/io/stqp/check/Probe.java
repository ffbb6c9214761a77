package io.stqp.check;

import io.stqp.model.Distribution;
import io.stqp.model.Model;
import io.stqp.model.Samples;
import io.stqp.problem.internal.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The values of x'Qx over samples at one point x, beside what a model's triple says of them. */
final class Probe {
  /** Below this share of the model's size, x'Sx drowns in the rounding of x'Qx. */
  private static final double RESOLUTION = 1e-11;

  /** How far, as a share of the model's size, rounding may move a value of x'Qx. */
  private static final double ROUNDING = 1e-14;

  private final String name;
  private final double scale;
  private final double size;

  /** x'Qx − x'Mx for each sample, in rising order. */
  private final double[] excesses;

  private Probe(TestPoint point, Model model, double size, double[] values) {
    double location = model.location().quadraticForm(point.x());
    this.name = point.name();
    this.scale = model.scale().quadraticForm(point.x());
    this.size = size;
    this.excesses = Arrays.stream(values).map(value -> value - location).sorted().toArray();
  }

  /** Evaluates the samples at points all over the simplex. */
  static List<Probe> of(Model model, Samples samples, long seed) {
    List<TestPoint> points = TestPoint.spread(model.dimension(), seed);
    double[][] values = TestPoint.values(points.stream().map(TestPoint::x).toList(), samples);
    double size = Matrices.greatestSize(model.location()) + Matrices.greatestSize(model.scale());
    return IntStream.range(0, values.length)
        .mapToObj(k -> new Probe(points.get(k), model, size, values[k]))
        .toList();
  }

  String name() {
    return name;
  }

  double scale() {
    return scale;
  }

  /** Tells whether the triple calls x'Q̃x random here. Only then is there a law to test. */
  boolean isRandom() {
    return scale > RESOLUTION * size;
  }

  /** Tells whether the middle half of the samples agrees with a triple that calls them certain. */
  boolean staysAtLocation(Distribution law) {
    double reach = 1 + Math.abs(law.quantile(0.25)) + Math.abs(law.quantile(0.75));
    return Math.abs(excess(0.25)) + Math.abs(excess(0.75)) <= 100 * RESOLUTION * size * reach;
  }

  /** Returns the empirical quantile of (x'Qx − x'Mx) / x'Sx, which F⁻¹ should match. */
  double quantile(double level) {
    return excess(level) / scale;
  }

  /** Returns the share of the samples within F's quantile, with rounding in F's favour. */
  double coverage(Distribution law, double level) {
    double limit = law.quantile(level) * scale;
    double least = shareUpTo(limit - ROUNDING * size);
    return Math.max(least, Math.min(level, shareUpTo(limit + ROUNDING * size)));
  }

  /** Returns Kolmogorov's distance between the standardised values and F. */
  double distance(Distribution law) {
    double count = excesses.length;
    double distance = 0;
    for (int k = 0; k < excesses.length; k++) {
      // Rounding must not count against a law that crowds around one value.
      double least = law.cdf((excesses[k] - ROUNDING * size) / scale);
      distance = Math.max(distance, least - k / count);
      if ((k + 1) / count - least > distance) {
        double most = law.cdf((excesses[k] + ROUNDING * size) / scale);
        distance = Math.max(distance, (k + 1) / count - most);
      }
    }
    return distance;
  }

  /**
   * Bounds the chance that a true model shows this distance at any of several points, by the
   * inequality of Dvoretzky, Kiefer and Wolfowitz. It holds for any number of samples.
   */
  static double chanceOf(double distance, int samples, int points) {
    return Math.min(1, 2.0 * points * Math.exp(-2.0 * samples * distance * distance));
  }

  private double shareUpTo(double limit) {
    return (double) Arrays.stream(excesses).filter(excess -> excess <= limit).count()
        / excesses.length;
  }

  private double excess(double level) {
    return excesses[(int) (level * excesses.length)];
  }
}
