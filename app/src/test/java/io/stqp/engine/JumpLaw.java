package io.stqp.engine;

import static io.stqp.engine.NormalWigner.normalised;

import io.stqp.model.RandomStreams;
import io.stqp.problem.SymmetricMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * A synthetic covariance matrix to which rare events add shocks, with or without GOE noise. It has
 * an exact quantile, and a search for the least one that shares no code with the product.
 */
final class JumpLaw {
  /** What an event does. The first two kinds are independent, and the others exclusive. */
  enum Kind {
    VARIANCES,
    SECTORS,
    REGIMES,
    ONE_ASSET
  }

  final Kind kind;
  final double alpha;
  private final int n;
  private final double noise;
  private final SymmetricMatrix calm;
  private final List<SymmetricMatrix> shocks = new ArrayList<>();
  private final double[] chances;

  /** Each set of events that can happen together, as bits, and its probability. */
  private final int[] outcomes;

  private final double[] probabilities;

  /** The seed sets the kind, the level, and whether there is noise: 32 in a row have each mix. */
  JumpLaw(int n, int seed) {
    RandomGenerator random = RandomStreams.open(seed, n);
    this.n = n;
    kind = Kind.values()[seed % 4];
    alpha = new double[] {0.95, 0.9, 0.99, 0.8}[seed / 4 % 4];
    noise = seed / 16 % 2 == 0 ? 0 : 0.05 + 0.2 * random.nextDouble();
    double[] market = random.doubles(n).map(u -> 0.6 * u).toArray();
    calm =
        SymmetricMatrix.generate(
            n,
            (i, j) -> market[i] * market[j] + (i == j ? 0.5 + random.nextDouble() + i / 4.0 : 0));
    int events =
        switch (kind) {
          case VARIANCES -> Math.min(n, 6);
          case SECTORS -> 5;
          case REGIMES -> 8;
          case ONE_ASSET -> Math.min(n, 10);
        };
    chances = random.doubles(events).map(u -> (1 - alpha) * (0.08 + 0.52 * u)).toArray();
    for (int event = 0; event < events; event++) {
      shocks.add(shock(event, random).times(5 * Math.pow(40, random.nextDouble())));
    }
    boolean independent = kind == Kind.VARIANCES || kind == Kind.SECTORS;
    outcomes =
        IntStream.range(0, 1 << events)
            .filter(set -> independent || Integer.bitCount(set) <= 1)
            .toArray();
    probabilities = new double[outcomes.length];
    for (int k = 0; k < outcomes.length; k++) {
      probabilities[k] =
          independent ? 1 : k == 0 ? 1 - Arrays.stream(chances).sum() : chances[k - 1];
      for (int event = 0; independent && event < events; event++) {
        probabilities[k] *= has(outcomes[k], event) ? chances[event] : 1 - chances[event];
      }
    }
  }

  private SymmetricMatrix shock(int event, RandomGenerator random) {
    double[] v = new double[n];
    Arrays.setAll(
        v,
        i ->
            switch (kind) {
              case VARIANCES -> i % chances.length == event ? 1 : 0;
              case SECTORS ->
                  i == event % n || random.nextDouble() < 0.25 ? random.nextDouble(0.5, 1) : 0;
              case REGIMES -> 0.2 + 0.5 * random.nextGaussian();
              case ONE_ASSET -> i == event ? 1 : 0;
            });
    return SymmetricMatrix.generate(
        n, (i, j) -> i != j && kind == Kind.VARIANCES ? 0 : v[i] * v[j]);
  }

  SymmetricMatrix draw(RandomGenerator random) {
    int outcome = 0;
    for (double u = random.nextDouble();
        outcome < outcomes.length - 1 && u >= probabilities[outcome];
        outcome++) {
      u -= probabilities[outcome];
    }
    SymmetricMatrix sum = calm;
    for (int event = 0; event < chances.length; event++) {
      sum = has(outcomes[outcome], event) ? sum.plus(1, shocks.get(event)) : sum;
    }
    return noise == 0
        ? sum
        : sum.plus(
            noise,
            SymmetricMatrix.generate(
                n, (i, j) -> random.nextGaussian() * (i == j ? 1 : Math.sqrt(0.5))));
  }

  /** Given the events, x'Q̃x is normal with the deviation noise·x'x. */
  double quantile(double[] x, double level) {
    double[] rises = shocks.stream().mapToDouble(shock -> shock.quadraticForm(x)).toArray();
    double[] means = new double[outcomes.length];
    for (int k = 0; k < means.length; k++) {
      for (int event = 0; event < rises.length; event++) {
        means[k] += has(outcomes[k], event) ? rises[event] : 0;
      }
    }
    double deviation = noise * Arrays.stream(x).map(weight -> weight * weight).sum();
    double low = -8 * deviation;
    double high = Arrays.stream(rises).sum() + 8 * deviation;
    while (high - low > 1e-6) {
      double middle = (low + high) / 2;
      double below = 0;
      for (int k = 0; k < means.length; k++) {
        double gap = middle - means[k];
        below +=
            probabilities[k]
                * (Math.abs(gap) < 5 * deviation
                    ? Erf.erfc(-gap / deviation / Math.sqrt(2)) / 2
                    : gap >= 0 ? 1 : 0);
      }
      low = below < level ? middle : low;
      high = below < level ? high : middle;
    }
    return calm.quadraticForm(x) + high;
  }

  /**
   * Goes through every set of events that fits into 1 − level, or nearly, and hedges the others,
   * which is a convex problem. The best three points then take a random descent on the exact
   * formula.
   */
  double bestQuantile(double level) {
    record Scored(double value, List<Double> x) {}
    return IntStream.range(0, 1 << chances.length)
        .filter(
            set ->
                IntStream.range(0, chances.length)
                        .mapToDouble(e -> has(set, e) ? chances[e] : 0)
                        .sum()
                    <= 1.2 * (1 - level))
        .mapToObj(this::hedgeAllBut)
        .map(x -> new Scored(quantile(x, level), Arrays.stream(x).boxed().toList()))
        .sorted(Comparator.comparingDouble(Scored::value))
        .limit(3)
        .mapToDouble(start -> descend(start.x().stream().mapToDouble(w -> w).toArray(), level))
        .min()
        .orElseThrow();
  }

  /** Minimises an ever sharper soft maximum over the other events, by multiplicative steps. */
  private double[] hedgeAllBut(int accepted) {
    SymmetricMatrix base = calm.plus(2 * noise, SymmetricMatrix.identity(n));
    List<SymmetricMatrix> cases = new ArrayList<>(List.of(base));
    IntStream.range(0, chances.length)
        .filter(event -> !has(accepted, event))
        .forEach(event -> cases.add(base.plus(1, shocks.get(event))));
    double[] x = normalised(IntStream.range(0, n).mapToDouble(i -> 1).toArray());
    for (double power = 4; power < 2000; power *= 4) {
      double[] slope = new double[n];
      double value = softMaximum(cases, x, power, slope);
      double step = 0.1;
      for (int iteration = 0; iteration < 120; iteration++) {
        double[] next = new double[n];
        for (int i = 0; i < n; i++) {
          next[i] = Math.max(1e-6, x[i]) * Math.exp(Math.min(1, step * (1 - slope[i])));
        }
        double[] nextSlope = new double[n];
        double nextValue = softMaximum(cases, normalised(next), power, nextSlope);
        step *= nextValue < value ? 1.3 : 0.5;
        if (nextValue < value) {
          x = next;
          slope = nextSlope;
          value = nextValue;
        }
      }
    }
    return x;
  }

  /** Returns a p-norm of the cases' values, and sets half the slope of its logarithm. */
  private static double softMaximum(
      List<SymmetricMatrix> cases, double[] x, double power, double[] slope) {
    double[] values = cases.stream().mapToDouble(matrix -> matrix.quadraticForm(x)).toArray();
    double most = Arrays.stream(values).max().orElseThrow();
    double[] shares = Arrays.stream(values).map(value -> Math.pow(value / most, power)).toArray();
    double sum = Arrays.stream(shares).sum();
    for (int k = 0; k < values.length; k++) {
      for (int i = 0; i < x.length; i++) {
        cases.get(k).addRow(i, x[i] * shares[k] / sum / values[k], slope);
      }
    }
    return most * Math.pow(sum, 1 / power);
  }

  private double descend(double[] start, double level) {
    RandomGenerator random = RandomStreams.open(0);
    double[] x = start;
    double value = quantile(x, level);
    for (int move = 0; move < 1500; move++) {
      double size = Math.pow(0.003, random.nextDouble());
      double share = Math.pow(1.0 / n, random.nextDouble());
      double[] next =
          normalised(
              Arrays.stream(x)
                  .map(
                      weight ->
                          random.nextDouble() < share
                              ? Math.abs(weight + size * (weight + 0.01) * random.nextGaussian())
                              : weight)
                  .toArray());
      double nextValue = quantile(next, level);
      x = nextValue < value ? next : x;
      value = Math.min(value, nextValue);
    }
    return value;
  }

  private static boolean has(int set, int event) {
    return (set >> event & 1) == 1;
  }
}
