package io.stqp.solvers.internal.scale;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.model.MatrixAlgebra;
import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solvers.Family;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Seeded kinds of matrix whose entries range in size from 1e-8 to 1e8, or beyond. */
public enum ScaledFamily {
  /** A definite covariance with volatilities from 1e-4 to 1e4. */
  COVARIANCE,
  /** The same with volatilities from 1e-8 to 1e8. */
  WIDE_COVARIANCE,
  /** Of low rank, so that the minimum is often 0. */
  SINGULAR_COVARIANCE,
  /** A covariance, singular or not, with a row of zeros. */
  CASH,
  /** A covariance less expected returns. */
  MEAN_VARIANCE,
  /** A large pair with a correlation from −0.5 to exactly −1, beside a small indefinite block. */
  HEDGED_PAIR,
  /** An indefinite matrix with scaled rows and columns. */
  INDEFINITE,
  /** Copositive matrices with the minimum 0, or nearly, with scaled rows and columns. */
  HORN_LIKE,
  /** Whole numbers with ties and zeros, scaled by powers of 2 so that the ties stay. */
  WHOLE_NUMBERS,
  /** Each entry has a size of its own. */
  SCATTERED;

  public SymmetricMatrix matrix(int n, Random random) {
    return switch (this) {
      case COVARIANCE -> scaled(gram(n, n + 2, random), 4, random);
      case WIDE_COVARIANCE -> scaled(gram(n, n + 2, random), 8, random);
      case SINGULAR_COVARIANCE -> scaled(Family.LOW_RANK.matrix(n, random), 4, random);
      case CASH -> {
        SymmetricMatrix risky = scaled(gram(n, 1 + random.nextInt(n + 2), random), 4, random);
        int cash = random.nextInt(n);
        yield SymmetricMatrix.generate(n, (i, j) -> i == cash || j == cash ? 0 : risky.get(i, j));
      }
      case MEAN_VARIANCE -> {
        SymmetricMatrix risk = (random.nextBoolean() ? CASH : COVARIANCE).matrix(n, random);
        double[] means = new double[n];
        double appetite = size(4, random) * 1e-4;
        Arrays.setAll(means, i -> appetite * Math.sqrt(risk.get(i, i)) * random.nextGaussian());
        yield SymmetricMatrix.generate(n, (i, j) -> risk.get(i, j) - means[i] - means[j]);
      }
      case HEDGED_PAIR -> hedgedPair(n, random);
      case INDEFINITE -> scaled(Family.GAUSSIAN.matrix(n, random).plusIdentity(1), 4, random);
      case HORN_LIKE -> scaled(Family.HORN_LIKE.matrix(n, random), 4, random);
      case WHOLE_NUMBERS -> {
        int[] powers = random.ints(n, -13, 14).toArray();
        yield SymmetricMatrix.generate(
            n, (i, j) -> Math.scalb(random.nextInt(4) - (i == j ? 0 : 1.0), powers[i] + powers[j]));
      }
      case SCATTERED ->
          SymmetricMatrix.generate(
              n,
              (i, j) ->
                  i != j && random.nextInt(3) == 0 ? -size(4, random) * 1e-4 : size(8, random));
    };
  }

  /** Draws limits that shut large rows out, or force a trace of them in. */
  static Constraints limits(int n, Random random) {
    double[] caps = {0, 1e-6, 0.3, 0.5, 1, 1, 1};
    while (true) {
      Constraints.Builder builder = Constraints.builder(n);
      for (int i = 0; i < n; i++) {
        builder.minWeight(i, random.nextInt(8) == 0 ? 1e-6 : 0);
        builder.maxWeight(i, caps[random.nextInt(caps.length)]);
      }
      for (int g = random.nextInt(3); g > 0; g--) {
        List<Integer> members = random.ints(1 + n / 2, 0, n).distinct().boxed().toList();
        double limit = caps[random.nextInt(5)];
        boolean floor = random.nextBoolean();
        builder.group("g" + g, members, floor ? limit : 0, floor ? 1 : limit);
      }
      try {
        return builder.build();
      } catch (InvalidInputException contradiction) {
        assertThat(contradiction).hasMessageContaining("weight");
      }
    }
  }

  private static SymmetricMatrix hedgedPair(int n, Random random) {
    double large = 1e4 * size(4, random);
    double small = 1e-4 * size(4, random);
    double unhedged = random.nextInt(4) == 0 ? 0 : 0.5 * Math.pow(10, -16 * random.nextDouble());
    double coupling = random.nextInt(3) * 0.1 * Math.sqrt(large * small * unhedged);
    SymmetricMatrix block = Family.GAUSSIAN.matrix(n, random).plusIdentity(1);
    return SymmetricMatrix.generate(
        n,
        (i, j) -> {
          if (j < 2) {
            return i == j ? large : large * (unhedged - 1);
          }
          return i < 2 ? coupling * random.nextGaussian() : small * block.get(i, j);
        });
  }

  private static SymmetricMatrix gram(int n, int rank, Random random) {
    double[][] vectors = new double[rank][n];
    for (double[] vector : vectors) {
      Arrays.setAll(vector, i -> random.nextGaussian());
    }
    return MatrixAlgebra.outerProducts(vectors, 1.0 / rank, 0);
  }

  private static SymmetricMatrix scaled(SymmetricMatrix matrix, int decades, Random random) {
    double[] scales = new double[matrix.dimension()];
    Arrays.setAll(scales, i -> size(decades, random));
    return SymmetricMatrix.generate(
        scales.length, (i, j) -> scales[i] * scales[j] * matrix.get(i, j));
  }

  private static double size(int decades, Random random) {
    return Math.pow(10, decades * (2 * random.nextDouble() - 1));
  }
}
