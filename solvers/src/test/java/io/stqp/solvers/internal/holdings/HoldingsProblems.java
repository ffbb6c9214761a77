package io.stqp.solvers.internal.holdings;

import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solvers.Family;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded synthetic problems under max-holdings or buy-ins, with every mix of the other limits. */
public final class HoldingsProblems {
  /** Round numbers, so that limits often meet exactly. */
  private static final double[] BUY_INS = {0, 0.000001, 0.05, 0.1, 0.2, 0.25, 0.3, 0.5};

  private static final double[] CAPS = {0, 0.2, 0.25, 0.3, 0.4, 0.5, 0.5, 0.7, 1, 1};

  private HoldingsProblems() {}

  /** Neighbouring seeds of {@link Random} start alike, so this mixes the seed first. */
  public static Random random(int seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }

  /** Returns a problem with 3 to 6 weights, whose matrix is a covariance for every other seed. */
  public static Problem small(int seed) {
    Random random = random(seed);
    int n = 3 + random.nextInt(4);
    SymmetricMatrix matrix =
        seed % 2 == 0
            ? covariance(n, 1 + random.nextInt(2 * n), random)
            : Family.values()[seed / 2 % Family.values().length].matrix(n, random);
    return Problem.of(matrix, limits(n, random));
  }

  /** Returns the second moments of some draws, which are singular if there are fewer than n. */
  public static SymmetricMatrix covariance(int n, int draws, Random random) {
    double[][] returns = new double[n][draws];
    for (double[] asset : returns) {
      Arrays.setAll(asset, t -> random.nextGaussian());
    }
    return SymmetricMatrix.generate(
        n,
        (i, j) -> {
          double sum = 0;
          for (int t = 0; t < draws; t++) {
            sum += returns[i][t] * returns[j][t];
          }
          return sum / draws;
        });
  }

  /**
   * Returns limits that the builder accepts. The search may still find that no point meets them.
   */
  public static Constraints limits(int n, Random random) {
    while (true) {
      try {
        Constraints limits = draw(n, random).build();
        if (HoldingsSolve.isNeeded(limits)) {
          return limits;
        }
      } catch (InvalidInputException contradiction) {
        continue;
      }
    }
  }

  private static Constraints.Builder draw(int n, Random random) {
    Constraints.Builder builder = Constraints.builder(n);
    builder.maxHoldings(random.nextInt(4) == 0 ? n : 1 + random.nextInt(Math.min(n, 4 + n / 4)));
    int buyIns = random.nextInt(3);
    int caps = random.nextInt(3);
    builder.buyIn(buyIns == 1 ? pick(BUY_INS, random) : 0);
    builder.maxWeight(caps == 1 ? pick(CAPS, random) : 1);
    for (int i = 0; i < n; i++) {
      if (buyIns == 2) {
        builder.buyIn(i, pick(BUY_INS, random));
      }
      if (caps == 2) {
        builder.maxWeight(i, pick(CAPS, random));
      }
    }
    if (random.nextInt(4) == 0) {
      builder.minWeight(random.nextInt(n), pick(BUY_INS, random));
    }
    if (random.nextInt(3) == 0) {
      List<Integer> members = random.ints(1 + n / 2, 0, n).distinct().boxed().toList();
      builder.group(
          "group", members, random.nextInt(3) * pick(BUY_INS, random), pick(CAPS, random));
    }
    for (int k = random.nextInt(5) - 2; k > 0; k--) {
      double[] coefficients = random.ints(n, -3, 6).asDoubleStream().toArray();
      double side = random.nextInt(12) / 4.0;
      int kind = random.nextInt(5);
      double min = kind < 2 ? Double.NEGATIVE_INFINITY : side;
      builder.linear("row" + k, coefficients, min, kind > 2 ? Double.POSITIVE_INFINITY : side);
    }
    return builder;
  }

  private static double pick(double[] values, Random random) {
    return values[random.nextInt(values.length)];
  }
}
