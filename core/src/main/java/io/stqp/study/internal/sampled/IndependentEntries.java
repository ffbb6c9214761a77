package io.stqp.study.internal.sampled;

import io.stqp.model.RandomStreams;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Local minima of mean + k·deviation as it would be if the entries of Q̃ were independent. That
 * formula needs no draws, so many starts are cheap. It finds sets of weights that are quiet
 * together, which no one scale matrix shows. The draws then judge its points.
 */
final class IndependentEntries {
  private static final int STARTS = 200;
  private static final int MOST_STEPS = 120;

  /** Multiplicative steps never reach 0, so a smaller weight counts as that. */
  private static final double LEAST_WEIGHT = 1e-4;

  private final SymmetricMatrix mean;

  /** The variance of x'Q̃x is y'Vy for the squares y of the weights. */
  private final SymmetricMatrix squareForm;

  private final double multiple;

  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  private record Point(double[] x, double value, double[] slope) {}

  /** Takes the mean with the linear term in it, the entries' variances, and k. */
  IndependentEntries(SymmetricMatrix mean, SymmetricMatrix variances, double multiple) {
    this.mean = mean;
    this.squareForm =
        SymmetricMatrix.generate(
            mean.dimension(), (i, j) -> (i == j ? 1 : 2) * variances.get(i, j));
    this.multiple = multiple;
  }

  /** Returns the ends of descents from the centre and from ever sparser points, the best first. */
  List<double[]> minima() {
    RandomGenerator random = RandomStreams.open(0);
    int n = mean.dimension();
    List<Point> ends = new ArrayList<>();
    for (int start = 0; start < Math.min(STARTS, 8 * n); start++) {
      double sparsity = start % 16;
      double[] x = new double[n];
      Arrays.setAll(x, i -> 1e-6 + StrictMath.pow(random.nextDouble(), sparsity));
      ends.add(descend(at(x)));
    }
    ends.sort(Comparator.comparingDouble(Point::value));
    return ends.stream().map(end -> withoutDust(end.x())).toList();
  }

  /** Each step shrinks the weights by their slopes. It grows longer while the value falls. */
  private Point descend(Point start) {
    Point point = start;
    double length = Double.NaN;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] slope = point.slope();
      double least = StatUtils.min(slope);
      double excess = Matrices.dot(point.x(), slope) - least;
      if (!(excess > 1e-4 * (StatUtils.max(slope) - least))) {
        break;
      }
      length = step == 0 ? 0.5 / excess : length;
      double[] x = new double[slope.length];
      for (int i = 0; i < x.length; i++) {
        double shrink = 1 + length * (slope[i] - least);
        x[i] = Math.max(1e-8, point.x()[i] / (shrink * shrink));
      }
      Point next = at(x);
      length *= next.value() < point.value() ? 1.5 : 0.4;
      point = next.value() < point.value() ? next : point;
    }
    return point;
  }

  /** Evaluates the formula at positive weights, after it has scaled them to sum to 1. */
  private Point at(double[] x) {
    int n = x.length;
    double sum = StatUtils.sum(x);
    double[] slope = new double[n];
    double[] varianceRows = new double[n];
    for (int i = 0; i < n; i++) {
      x[i] /= sum;
      if (x[i] > 1e-7) {
        mean.addRow(i, x[i], slope);
        squareForm.addRow(i, x[i] * x[i], varianceRows);
      }
    }
    double expected = Matrices.dot(x, slope);
    double variance = 0;
    for (int i = 0; i < n; i++) {
      variance += x[i] * x[i] * varianceRows[i];
    }
    double deviation = Math.sqrt(variance);
    for (int i = 0; i < n && deviation > 0; i++) {
      slope[i] += multiple * x[i] * varianceRows[i] / deviation;
    }
    return new Point(x, expected + multiple * deviation, slope);
  }

  private static double[] withoutDust(double[] x) {
    double least = LEAST_WEIGHT * StatUtils.max(x);
    double[] kept = Arrays.stream(x).map(weight -> weight < least ? 0 : weight).toArray();
    double sum = StatUtils.sum(kept);
    return Arrays.stream(kept).map(weight -> weight / sum).toArray();
  }
}
