package io.stqp.solvers.internal.structure;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import java.util.Arrays;
import java.util.Random;

/** Seeded synthetic matrices of the kinds that the structures are for. */
enum StructuredFamily {
  KERNEL,
  ROUNDED_DISTANCES,
  NOISY_CLIQUE,
  ROUNDED_WEIGHTED_CLIQUE,
  CLIQUE_PLUS_IDENTITY,
  LOW_RANK_LESS_IDENTITY,
  LOW_RANK_INDEFINITE,
  NOISY_FACTOR_MODEL,
  SPARSE;

  Problem problem(int seed, int n) {
    Random random = new Random(1_000_003L * seed + ordinal());
    random.nextLong();
    return Problem.of(SymmetricMatrix.generate(n, entries(n, random)));
  }

  private SymmetricMatrix.Entries entries(int n, Random random) {
    double level = random.nextDouble();
    double[][] points = new double[n][4];
    for (double[] point : points) {
      Arrays.setAll(point, k -> random.nextGaussian());
    }
    return switch (this) {
      case KERNEL -> {
        double width = (0.1 + level) * 40 / n;
        yield (i, j) ->
            i == j ? 0 : -Math.exp(-Math.pow(distance(points[i], points[j]), 2) / width);
      }
      case ROUNDED_DISTANCES ->
          (i, j) -> -Math.rint(30 * level * distance(points[i], points[j]) + 1);
      case NOISY_CLIQUE -> {
        double noise = Math.pow(10, -1.2 - 3 * level) * 10 / n;
        yield (i, j) -> (i == j || random.nextInt(3) == 0 ? 1 : 0) + noise * random.nextDouble();
      }
      case ROUNDED_WEIGHTED_CLIQUE -> {
        double[] costs = random.ints(n, 1, 8).mapToDouble(weight -> 1.0 / weight).toArray();
        double scale = Math.pow(10, 2 + (int) (4 * level));
        yield (i, j) ->
            i == j || random.nextInt(3) == 0 ? Math.rint(scale * (costs[i] + costs[j]) / 2) : 0;
      }
      case CLIQUE_PLUS_IDENTITY -> (i, j) -> i == j ? 1 + 0.3 * level : random.nextInt(3) / 2;
      case LOW_RANK_LESS_IDENTITY ->
          (i, j) -> dot(points[i], points[j], 0, 3) - (i == j ? 0.05 + level / 4 : 0);
      case LOW_RANK_INDEFINITE ->
          (i, j) -> dot(points[i], points[j], 0, 2) - level / 3 * dot(points[i], points[j], 2, 4);
      case NOISY_FACTOR_MODEL ->
          (i, j) ->
              (0.7 + 0.3 * points[i][0]) * (0.7 + 0.3 * points[j][0])
                  + (i == j ? 1 : (0.55 + 0.1 * level) * random.nextGaussian() / Math.sqrt(n));
      case SPARSE ->
          (i, j) ->
              i == j ? 1 : random.nextDouble() < (1 + 4 * level) / n ? 2 * random.nextDouble() : 0;
    };
  }

  private static double distance(double[] a, double[] b) {
    return Math.hypot(a[0] - b[0], a[1] - b[1]);
  }

  private static double dot(double[] a, double[] b, int from, int to) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
