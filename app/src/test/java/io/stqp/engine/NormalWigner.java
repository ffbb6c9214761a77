package io.stqp.engine;

import io.stqp.model.RandomStreams;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.scenario.PluginSpec;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * A normal {@code wigner} model with the exact formula of its quantile, and a multistart on that
 * formula which shares no code with the product.
 */
record NormalWigner(SymmetricMatrix nominal, SymmetricMatrix deviation) {
  /** Returns a model whose kind of deviations, and their size, vary with the seed. */
  static NormalWigner seeded(int n, long seed) {
    RandomGenerator random = RandomStreams.open(seed, n);
    SymmetricMatrix nominal = SymmetricMatrix.generate(n, (i, j) -> random.nextDouble());
    double size = new double[] {0.1, 0.3, 1, 3}[(int) (seed % 4)];
    long kind = seed / 4 % 4;
    return new NormalWigner(
        nominal,
        SymmetricMatrix.generate(
            n,
            (i, j) ->
                size
                    * switch ((int) kind) {
                      case 0 -> random.nextDouble();
                      case 1 -> Math.exp(random.nextGaussian());
                      case 2 -> 1 - nominal.get(i, j);
                      default -> 1;
                    }));
  }

  PluginSpec spec() {
    return PluginSpec.of("wigner")
        .with("nominal", nominal.toArray())
        .with("deviation", deviation.toArray());
  }

  double quantile(double[] x, double alpha) {
    return valueAndSlope(
        x, new NormalDistribution().inverseCumulativeProbability(alpha), new double[x.length]);
  }

  /** Descends from every vertex, from the centre, and from random points of random faces. */
  double bestQuantile(double alpha, int randomStarts) {
    int n = nominal.dimension();
    double z = new NormalDistribution().inverseCumulativeProbability(alpha);
    RandomGenerator random = RandomStreams.open(n);
    double best = Double.POSITIVE_INFINITY;
    for (int start = 0; start <= n + randomStarts; start++) {
      double[] x = new double[n];
      for (int i = 0; i < n; i++) {
        x[i] =
            start < n ? (i == start ? 1 : 1e-6) : Math.pow(random.nextDouble(), (start - n) % 12);
      }
      best = Math.min(best, descend(normalised(x), z));
    }
    return best;
  }

  /** Multiplicative steps, whose length grows while they succeed. */
  private double descend(double[] start, double z) {
    double[] x = start;
    double[] slope = new double[x.length];
    double value = valueAndSlope(x, z, slope);
    double step = 1;
    for (int iteration = 0; iteration < 300; iteration++) {
      double least = Arrays.stream(slope).min().orElseThrow();
      double[] next = new double[x.length];
      for (int i = 0; i < x.length; i++) {
        next[i] = Math.max(1e-9, x[i]) * Math.exp(-step * (slope[i] - least));
      }
      double[] nextSlope = new double[x.length];
      double nextValue = valueAndSlope(normalised(next), z, nextSlope);
      step *= nextValue < value ? 1.3 : 0.5;
      if (nextValue < value) {
        x = next;
        slope = nextSlope;
        value = nextValue;
      }
    }
    return value;
  }

  private double valueAndSlope(double[] x, double z, double[] slope) {
    double[] meanRows = new double[x.length];
    double[] varianceRows = new double[x.length];
    double mean = 0;
    double variance = 0;
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < x.length; j++) {
        double term = deviation.get(i, j) * x[j];
        meanRows[i] += nominal.get(i, j) * x[j];
        varianceRows[i] += (i == j ? 1 : 2) * term * term;
      }
      mean += x[i] * meanRows[i];
      variance += x[i] * x[i] * varianceRows[i];
    }
    for (int i = 0; i < x.length; i++) {
      slope[i] = 2 * meanRows[i] + 2 * z * x[i] * varianceRows[i] / Math.sqrt(variance);
    }
    return mean + z * Math.sqrt(variance);
  }

  static double[] normalised(double[] x) {
    double sum = Arrays.stream(x).sum();
    Arrays.setAll(x, i -> x[i] / sum);
    return x;
  }
}
