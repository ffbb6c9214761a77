package io.stqp.solvers;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import java.util.Arrays;
import java.util.Random;

/** Seeded kinds of test matrix, each awkward in its own way. */
public enum Family {
  SHIFTED_UNIFORM,
  GAUSSIAN,
  NOWAK_LIKE,
  SMALL_INTEGERS,
  LOW_RANK,
  LOW_RANK_PLUS_SPARSE,
  REPEATED_ROWS,
  GRAPH,
  WEIGHTED_GRAPH,
  CIRCULANT,
  NEAR_TIES,
  UNEVEN_ROWS,
  HUGE_ENTRIES,
  SCALED_AND_SHIFTED,
  HORN_LIKE;

  /** Draws a problem with 2 to {@code largest} weights. */
  public Problem problem(int seed, int largest) {
    Random random = new Random(1_000_003L * seed + ordinal());
    random.nextLong();
    int n = 2 + Math.max(random.nextInt(largest - 1), random.nextInt(largest - 1));
    return Problem.of(matrix(n, random));
  }

  /** Draws a matrix. */
  public SymmetricMatrix matrix(int n, Random random) {
    double level = random.nextDouble();
    double[] values = random.doubles(n).toArray();
    return SymmetricMatrix.generate(n, entries(n, level, values, random));
  }

  private SymmetricMatrix.Entries entries(int n, double level, double[] values, Random random) {
    return switch (this) {
      case SHIFTED_UNIFORM -> (i, j) -> random.nextDouble() + (i == j ? 1.5 * level : 0);
      case GAUSSIAN -> (i, j) -> random.nextGaussian() + (i == j ? 4 * level : 0);
      case NOWAK_LIKE ->
          (i, j) ->
              values[i]
                  + values[j]
                  - (i == j
                      ? 0
                      : 10 * random.nextDouble() * (random.nextDouble() < level ? 1 : -1));
      case SMALL_INTEGERS -> (i, j) -> random.nextInt(3) + (i == j ? (int) (3 * level) : 0);
      case LOW_RANK -> gram(n, random);
      case LOW_RANK_PLUS_SPARSE -> {
        SymmetricMatrix.Entries gram = gram(n, random);
        yield (i, j) -> gram.at(i, j) + (i != j && random.nextInt(4) == 0 ? 5 * level : 0);
      }
      case REPEATED_ROWS -> {
        SymmetricMatrix base = SHIFTED_UNIFORM.matrix(n, random);
        int[] source = random.ints(n, 0, n).toArray();
        yield (i, j) -> base.get(source[i], source[j]);
      }
      case GRAPH -> {
        double diagonal = 0.5 * (1 + random.nextInt(3));
        yield (i, j) -> i == j ? diagonal : random.nextDouble() < level ? 0 : 1;
      }
      case WEIGHTED_GRAPH -> {
        double noise = random.nextInt(2) * 0.01;
        yield (i, j) ->
            noise * random.nextDouble()
                + (i != j && random.nextDouble() < level ? 0 : 0.5 + values[i] + values[j]);
      }
      case CIRCULANT ->
          (i, j) -> i == j ? 1 + level : Math.rint(3 * values[Math.min(j - i, n - j + i)]);
      case NEAR_TIES -> {
        SymmetricMatrix base = (random.nextBoolean() ? CIRCULANT : REPEATED_ROWS).matrix(n, random);
        double noise = Math.pow(10, -4 - 10 * level);
        yield (i, j) -> base.get(i, j) + noise * random.nextGaussian();
      }
      case UNEVEN_ROWS -> {
        SymmetricMatrix base =
            (random.nextBoolean() ? LOW_RANK : SHIFTED_UNIFORM).matrix(n, random);
        yield (i, j) -> base.get(i, j) * Math.pow(10, 6 * level * (values[i] + values[j]));
      }
      case HUGE_ENTRIES ->
          (i, j) ->
              random.nextInt(6) == 0
                  ? Math.pow(10, 200 * level * level * level)
                  : random.nextDouble() + (i == j ? 1 : 0);
      case SCALED_AND_SHIFTED -> {
        double scale = Math.pow(10, 300 * level - 150);
        double shift = (random.nextBoolean() ? 1 : -1) * Math.pow(10, 12 * values[0]);
        yield (i, j) -> scale * (shift + random.nextDouble() + (i == j ? 1 : 0));
      }
      case HORN_LIKE -> hornLike(level, values, random);
    };
  }

  /**
   * Horn's matrix or one of Hildebrand's, with rows repeated and scaled, plus a little noise. They
   * are copositive with minimum 0, yet no semidefinite matrix lies below them.
   */
  private static SymmetricMatrix.Entries hornLike(double level, double[] values, Random random) {
    double widest = random.nextInt(2) * Math.PI / 5;
    double[] angles = random.doubles(5).map(share -> widest * share).toArray();
    double[][] base = new double[5][5];
    for (int i = 0; i < 5; i++) {
      base[i][i] = 0.5;
      base[i][(i + 1) % 5] = -Math.cos(angles[i]);
      base[i][(i + 2) % 5] = Math.cos(angles[i] + angles[(i + 1) % 5]);
    }
    double noise = Math.pow(10, -2 - 12 * level);
    return (i, j) ->
        (1 + values[i]) * (1 + values[j]) * (base[i % 5][j % 5] + base[j % 5][i % 5])
            + noise * random.nextGaussian();
  }

  private static SymmetricMatrix.Entries gram(int n, Random random) {
    int rank = 1 + random.nextInt(n);
    boolean whole = random.nextBoolean();
    double[][] rows = new double[n][rank];
    for (double[] row : rows) {
      Arrays.setAll(row, k -> whole ? random.nextInt(4) - 1 : random.nextGaussian() + 0.5);
    }
    return (i, j) -> {
      double sum = 0;
      for (int k = 0; k < rank; k++) {
        sum += rows[i][k] * rows[j][k];
      }
      return sum;
    };
  }
}
