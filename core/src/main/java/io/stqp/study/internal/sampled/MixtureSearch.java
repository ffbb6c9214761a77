package io.stqp.study.internal.sampled;

import io.stqp.counterpart.TailRisk;
import io.stqp.model.RandomStreams;
import io.stqp.problem.internal.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;

/**
 * Searches the mixtures of a few points for the least risk on the draws themselves. It is for laws
 * whose shape changes with x, as under jumps or skew, where moments are a poor guide. A draw takes
 * one number for each pair of the points.
 */
final class MixtureSearch implements Noise.Observer {
  static final int MOST_POINTS = 8;

  private static final int MOST_DRAWS = 20_000;
  private static final int RANDOM_MIXTURES = 200;
  private static final int DESCENTS = 3;
  private static final int MOVES_PER_POINT = 30;

  private final List<double[]> points;
  private final TailRisk risk;
  private final double[] product;

  /** a'Nb by pair of points and then by draw, where N is the noise. */
  private final double[][] forms;

  private final RandomGenerator random = RandomStreams.open(0);

  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  private record Mixture(double[] shares, double[] x, double risk) {}

  MixtureSearch(List<double[]> points, TailRisk risk, int draws) {
    this.points = points;
    this.risk = risk;
    this.product = new double[points.get(0).length];
    this.forms = new double[points.size() * (points.size() + 1) / 2][Math.min(draws, MOST_DRAWS)];
  }

  @Override
  public void accept(int index, double[][] rows, double share) {
    for (int a = 0, pair = 0; a < points.size() && index < forms[0].length; a++) {
      Noise.multiply(rows, points.get(a), product);
      for (int b = 0; b <= a; b++) {
        forms[pair++][index] = Matrices.dot(points.get(b), product);
      }
    }
  }

  /**
   * Returns the best admissible mixture that it finds, once the draws have passed.
   *
   * @param certain gives the objective where the noise is 0, or infinity outside the limits
   */
  Optional<double[]> run(ToDoubleFunction<double[]> certain) {
    List<Mixture> starts = new ArrayList<>();
    for (int start = 0; start < points.size() + RANDOM_MIXTURES; start++) {
      double[] shares = new double[points.size()];
      double keep = start < points.size() ? 0 : 1.5 * random.nextDouble();
      Arrays.setAll(shares, a -> random.nextDouble() < keep ? random.nextExponential() : 0);
      shares[start % shares.length] += random.nextExponential();
      starts.add(mix(MathArrays.normalizeArray(shares, 1), certain));
    }
    return starts.stream()
        .filter(start -> Double.isFinite(start.risk()))
        .sorted(Comparator.comparingDouble(Mixture::risk))
        .limit(DESCENTS)
        .map(start -> descend(start, certain))
        .min(Comparator.comparingDouble(Mixture::risk))
        .map(Mixture::x);
  }

  /** Tries moves of every size, to or from one point or between two, and keeps those that gain. */
  private Mixture descend(Mixture start, ToDoubleFunction<double[]> certain) {
    Mixture best = start;
    for (int move = 0; move < MOVES_PER_POINT * points.size(); move++) {
      double[] shares = best.shares().clone();
      int from = (int) (random.nextDouble() * shares.length);
      int to = (int) (random.nextDouble() * shares.length);
      double size = StrictMath.pow(0.01, random.nextDouble()) / 2;
      double taken = Math.min(size, shares[from]);
      shares[from] -= move % 3 == 0 ? 0 : taken;
      shares[to] += move % 3 == 0 ? size : move % 3 == 1 ? taken : 0;
      Mixture trial = mix(MathArrays.normalizeArray(shares, 1), certain);
      best = trial.risk() < best.risk() ? trial : best;
    }
    return best;
  }

  private Mixture mix(double[] shares, ToDoubleFunction<double[]> certain) {
    double[] x = new double[product.length];
    for (int a = 0; a < shares.length; a++) {
      Matrices.addScaled(shares[a], points.get(a), x);
    }
    double offset = certain.applyAsDouble(x);
    return new Mixture(shares, x, Double.isFinite(offset) ? offset + noiseRisk(shares) : offset);
  }

  private double noiseRisk(double[] shares) {
    double[] values = new double[forms[0].length];
    for (int a = 0, pair = 0; a < shares.length; a++) {
      for (int b = 0; b <= a; b++) {
        Matrices.addScaled((a == b ? 1 : 2) * shares[a] * shares[b], forms[pair++], values);
      }
    }
    return OrderStatistics.estimateUnsorted(values, risk);
  }
}
