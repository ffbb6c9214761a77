package io.stqp.check;

import io.stqp.model.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Looks for a location-scale triple behind a sampler. Under one, the mean of any band of quantiles
 * of x'Q̃x is quadratic in x, and ratios of differences between bands are the same at every x. Both
 * are tested on batches of draws, along a few segments of the simplex. Neither needs a moment.
 */
final class TripleCheck {
  private static final String NAME = "triple";
  private static final int BATCHES = 40;

  /** Student's t with 39 degrees of freedom exceeds this in size with a chance of 3e-6. */
  private static final double MOST_STANDARD_ERRORS = 5.5;

  private static final double ROUNDING = 1e-11;

  /** The levels between which each band lies, in rising order. */
  private static final double[][] BANDS = {{0.02, 0.2}, {0.2, 0.4}, {0.6, 0.8}, {0.8, 0.98}};

  /** Weights on five evenly spaced points, whose sum is 0 for every quadratic. */
  private static final double[][] CONTRASTS = {{1, -4, 6, -4, 1}, {1, -2, 0, 2, -1}};

  private static final int STOPS = 5;

  /** By point, batch and band. */
  private final double[][][] bands;

  private final List<String> segments = new ArrayList<>();

  private TripleCheck(int n, Samples draws) {
    List<double[]> points = new ArrayList<>();
    TestPoint first = TestPoint.vertex(0, n);
    TestPoint last = TestPoint.vertex(n - 1, n);
    addSegment(first, TestPoint.vertex(Math.min(1, n - 1), n), points);
    addSegment(TestPoint.vertex(n / 2, n), last, points);
    addSegment(first, TestPoint.centre(n), points);
    addSegment(last, TestPoint.centre(n), points);
    this.bands =
        Arrays.stream(TestPoint.values(points, draws))
            .map(TripleCheck::batches)
            .toArray(double[][][]::new);
  }

  /** Returns advice, which never fails a model. */
  static Finding of(int dimension, Samples draws) {
    TripleCheck check = new TripleCheck(dimension, draws);
    return new Finding(
        NAME,
        true,
        check
            .curvedSegment()
            .or(check::changingShape)
            .map(reason -> "there is none: " + reason)
            .orElse(
                "the model appears to have one: x'Qx keeps its shape, and its quantiles are"
                    + " quadratic in x, wherever they were tested; declare it with Model.of for"
                    + " proved optima and exact promises"));
  }

  private void addSegment(TestPoint from, TestPoint to, List<double[]> points) {
    segments.add("between " + from.name() + " and " + to.name());
    for (int stop = 0; stop < STOPS; stop++) {
      points.add(from.towards(to, stop / (STOPS - 1.0)));
    }
  }

  private Optional<String> curvedSegment() {
    for (int segment = 0; segment < segments.size(); segment++) {
      for (double[] contrast : CONTRASTS) {
        for (int band = 0; band < BANDS.length; band++) {
          if (departs(segment, contrast, band)) {
            return Optional.of("the quantiles of x'Qx are not quadratic " + segments.get(segment));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Tests a band, and its distance from the opposite one, in which much of the noise cancels. */
  private boolean departs(int segment, double[] contrast, int band) {
    double[] alone = new double[BATCHES];
    double[] width = new double[BATCHES];
    double size = 0;
    for (int stop = 0; stop < STOPS; stop++) {
      for (int batch = 0; batch < BATCHES; batch++) {
        double[] means = bands[segment * STOPS + stop][batch];
        alone[batch] += contrast[stop] * means[band];
        width[batch] += contrast[stop] * (means[band] - means[BANDS.length - 1 - band]);
        size = Math.max(size, Math.abs(means[band]));
      }
    }
    return differsFromZero(alone, ROUNDING * size) || differsFromZero(width, ROUNDING * size);
  }

  private Optional<String> changingShape() {
    int[] random = IntStream.range(0, bands.length).filter(this::isRandom).toArray();
    for (int point : random) {
      for (int[] gap : new int[][] {{0, 1}, {1, 2}, {2, 3}}) {
        double[] differences = new double[BATCHES];
        Arrays.setAll(
            differences, batch -> shape(point, batch, gap) - shape(random[0], batch, gap));
        if (differsFromZero(differences, 1e-4)) {
          return Optional.of("the shape of the law of x'Qx changes with x");
        }
      }
    }
    return Optional.empty();
  }

  private boolean isRandom(int point) {
    return Arrays.stream(bands[point]).allMatch(means -> range(means) > 1e-9 * Math.abs(means[0]));
  }

  private double shape(int point, int batch, int[] gap) {
    double[] means = bands[point][batch];
    return (means[gap[1]] - means[gap[0]]) / range(means);
  }

  private static double range(double[] means) {
    return means[means.length - 1] - means[0];
  }

  private static boolean differsFromZero(double[] values, double rounding) {
    double error = Math.sqrt(StatUtils.variance(values) / values.length);
    return Math.abs(StatUtils.mean(values)) > MOST_STANDARD_ERRORS * error + rounding;
  }

  private static double[][] batches(double[] values) {
    int size = values.length / BATCHES;
    double[][] means = new double[BATCHES][BANDS.length];
    for (int batch = 0; batch < BATCHES; batch++) {
      double[] sorted = Arrays.copyOfRange(values, batch * size, (batch + 1) * size);
      Arrays.sort(sorted);
      for (int band = 0; band < BANDS.length; band++) {
        int from = (int) Math.round(BANDS[band][0] * size);
        means[batch][band] =
            StatUtils.mean(sorted, from, (int) Math.round(BANDS[band][1] * size) - from);
      }
    }
    return means;
  }
}
