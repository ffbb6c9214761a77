package io.stqp.check;

import io.stqp.model.RandomStreams;
import io.stqp.model.Samples;
import io.stqp.problem.SymmetricMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** A point of the simplex at which draws are examined, with a name for messages. */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record TestPoint(String name, double[] x) {
  private static final int INTERIOR_POINTS = 3;

  /**
   * Returns the centre, vertices, which see the diagonal alone, middles of edges, which stress an
   * entry off it, and random points inside.
   */
  static List<TestPoint> spread(int n, long seed) {
    List<TestPoint> points = new ArrayList<>(List.of(centre(n)));
    if (n == 1) {
      return points;
    }
    points.add(vertex(0, n));
    points.add(vertex(n - 1, n));
    if (n > 2) {
      for (int first : new int[] {0, n - 2}) {
        String name = "the middle of edge " + (first + 1) + "-" + (first + 2);
        points.add(new TestPoint(name, vertex(first, n).towards(vertex(first + 1, n), 0.5)));
      }
    }
    RandomGenerator random = RandomStreams.open(seed);
    for (int k = 1; k <= INTERIOR_POINTS; k++) {
      points.add(new TestPoint("random point " + k, inside(n, random)));
    }
    return points;
  }

  static TestPoint centre(int n) {
    double[] x = new double[n];
    Arrays.fill(x, 1.0 / n);
    return new TestPoint("the centre", x);
  }

  static TestPoint vertex(int index, int n) {
    double[] x = new double[n];
    x[index] = 1;
    return new TestPoint("vertex " + (index + 1), x);
  }

  /** Returns x'Qx for each point and then each sample, from one pass over the samples. */
  static double[][] values(List<double[]> points, Samples samples) {
    double[][] values = new double[points.size()][samples.count()];
    for (int k = 0; k < samples.count(); k++) {
      SymmetricMatrix sample = samples.get(k);
      for (int point = 0; point < values.length; point++) {
        values[point][k] = sample.quadraticForm(points.get(point));
      }
    }
    return values;
  }

  /** Returns the point at a share of the way to another. */
  double[] towards(TestPoint other, double share) {
    double[] between = new double[x.length];
    Arrays.setAll(between, i -> (1 - share) * x[i] + share * other.x[i]);
    return between;
  }

  private static double[] inside(int n, RandomGenerator random) {
    double[] x = new double[n];
    Arrays.setAll(x, i -> random.nextExponential());
    double sum = Arrays.stream(x).sum();
    Arrays.setAll(x, i -> x[i] / sum);
    return x;
  }
}
