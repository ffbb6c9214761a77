package io.stqp.generator;

import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.util.random.RandomGenerator;

/** The random matrices that the literature uses as StQP instances. */
public final class Generators {
  /** The greatest seed of {@link #nowak}. Beyond it the sequences repeat. */
  public static final int MAX_NOWAK_SEED = (1 << 26) - 1;

  private Generators() {}

  /** Returns a matrix whose upper triangle is drawn from U[0, 1), row by row. */
  public static SymmetricMatrix uniform(int dimension, RandomGenerator random) {
    return SymmetricMatrix.generate(dimension, (i, j) -> random.nextDouble());
  }

  /**
   * Returns an instance of Nowak's generator, with its own random sequence, so that a seed names
   * the same matrix as in the literature.
   *
   * @param density the expected share, in [0, 1], of the simplex's edges along which x'Qx is convex
   * @param seed from 0 to {@link #MAX_NOWAK_SEED}
   */
  public static SymmetricMatrix nowak(int dimension, double density, long seed) {
    if (dimension < 1) {
      throw new InvalidInputException("dimension must be at least 1, but is " + dimension);
    }
    if (!(density >= 0 && density <= 1)) {
      throw new InvalidInputException("density must lie between 0 and 1, but is " + density);
    }
    if (seed < 0 || seed > MAX_NOWAK_SEED) {
      throw new InvalidInputException(
          "seed must lie between 0 and " + MAX_NOWAK_SEED + ", but is " + seed);
    }
    NowakSequence sequence = new NowakSequence(seed);
    double[][] rows = new double[dimension][dimension];
    for (int i = 0; i < dimension; i++) {
      for (int j = i + 1; j < dimension; j++) {
        boolean convex = sequence.next(0, 1) < density;
        rows[i][j] = convex ? sequence.next(0, 10) : sequence.next(-10, 0);
      }
    }
    for (int i = 0; i < dimension; i++) {
      rows[i][i] = sequence.next(0, 2);
    }
    for (int i = 0; i < dimension; i++) {
      for (int j = i + 1; j < dimension; j++) {
        rows[i][j] = (rows[i][i] + rows[j][j]) / 2 - rows[i][j];
        rows[j][i] = rows[i][j];
      }
    }
    return SymmetricMatrix.adopt(rows);
  }

  /** A multiplicative congruential sequence, in double arithmetic as in the original. */
  private static final class NowakSequence {
    private double state;

    NowakSequence(long seed) {
      state = (4.0 * seed + 1) / (1 << 28);
    }

    double next(double low, double high) {
      double product = 41475557.0 * state;
      state = product - Math.floor(product);
      return low + state * (high - low);
    }
  }
}
