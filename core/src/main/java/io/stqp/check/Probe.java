package io.stqp.check;

import io.stqp.model.Distribution;
import io.stqp.model.Model;
import io.stqp.model.RandomStreams;
import io.stqp.model.Samples;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** The values of x'Qx over samples at one point x, beside what a model's triple says of them. */
final class Probe {
  /** Below this share of the model's size, x'Sx drowns in the rounding of x'Qx. */
  private static final double RESOLUTION = 1e-11;

  /** How far, as a share of the model's size, rounding may move a value of x'Qx. */
  private static final double ROUNDING = 1e-14;

  private static final int INTERIOR_POINTS = 3;

  private final String name;
  private final double[] x;
  private final double location;
  private final double scale;
  private final double size;

  /** x'Qx − x'Mx for each sample, in rising order once all are in. */
  private final double[] excesses;

  private Probe(String name, double[] x, Model model, double size, int count) {
    this.name = name;
    this.x = x;
    this.location = model.location().quadraticForm(x);
    this.scale = model.scale().quadraticForm(x);
    this.size = size;
    this.excesses = new double[count];
  }

  /**
   * Evaluates the samples, in one pass, at the centre, at vertices, which see the diagonal alone,
   * on edges, which stress an entry off it, and at random points inside.
   */
  static List<Probe> of(Model model, Samples samples, long seed) {
    List<Probe> probes = place(model, samples.count(), seed);
    for (int k = 0; k < samples.count(); k++) {
      SymmetricMatrix sample = samples.get(k);
      for (Probe probe : probes) {
        probe.excesses[k] = sample.quadraticForm(probe.x) - probe.location;
      }
    }
    probes.forEach(probe -> Arrays.sort(probe.excesses));
    return probes;
  }

  private static List<Probe> place(Model model, int count, long seed) {
    int n = model.dimension();
    double size = Matrices.greatestSize(model.location()) + Matrices.greatestSize(model.scale());
    List<Probe> probes = new ArrayList<>();
    double[] centre = new double[n];
    Arrays.fill(centre, 1.0 / n);
    probes.add(new Probe("the centre", centre, model, size, count));
    if (n == 1) {
      return probes;
    }
    for (int vertex : new int[] {0, n - 1}) {
      probes.add(
          new Probe("vertex " + (vertex + 1), between(vertex, vertex, n), model, size, count));
    }
    if (n > 2) {
      for (int first : new int[] {0, n - 2}) {
        String name = "the middle of edge " + (first + 1) + "-" + (first + 2);
        probes.add(new Probe(name, between(first, first + 1, n), model, size, count));
      }
    }
    RandomGenerator random = RandomStreams.open(seed);
    for (int k = 1; k <= INTERIOR_POINTS; k++) {
      probes.add(new Probe("random point " + k, inside(n, random), model, size, count));
    }
    return probes;
  }

  private static double[] between(int first, int second, int n) {
    double[] x = new double[n];
    x[first] += 0.5;
    x[second] += 0.5;
    return x;
  }

  private static double[] inside(int n, RandomGenerator random) {
    double[] x = new double[n];
    Arrays.setAll(x, i -> random.nextExponential());
    double sum = Arrays.stream(x).sum();
    Arrays.setAll(x, i -> x[i] / sum);
    return x;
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
