package io.stqp.solvers.internal.polytope;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.solvers.Family;
import io.stqp.solvers.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Seeded problems under every mix of linear limits. The limits are short binary fractions around a
 * known point, so they are exact, some point meets them, and they often tie.
 */
public final class LinearProblems {
  private static final double GRID = 1.0 / 16;

  private LinearProblems() {}

  static Random random(Family family, int seed) {
    return new Random(new Random(1_000_003L * seed + family.ordinal()).nextLong());
  }

  static Problem draw(Family family, int n, Random random) {
    return Problem.of(family.matrix(n, random), limits(n, true, random));
  }

  /** Draws limits, whose rows may have any unit and offset if they are to be rescaled. */
  public static Constraints limits(int n, boolean rescaled, Random random) {
    double[] point = new double[n];
    random.ints(16, 0, n).forEach(i -> point[i] += GRID);
    Constraints.Builder builder = Constraints.builder(n);
    boolean floors = random.nextInt(3) == 0;
    boolean caps = random.nextInt(4) > 0;
    for (int i = 0; i < n; i++) {
      builder.minWeight(i, floors ? Math.max(0, point[i] - GRID * random.nextInt(6)) : 0);
      builder.maxWeight(i, caps ? Math.min(1, point[i] + GRID * random.nextInt(6)) : 1);
    }
    if (random.nextInt(3) == 0) {
      List<Integer> members = random.ints(1 + n / 2, 0, n).distinct().boxed().toList();
      double total = members.stream().mapToDouble(i -> point[i]).sum();
      double min = Math.max(0, total - GRID * random.nextInt(3));
      builder.group("g", members, min, Math.min(1, total + GRID * random.nextInt(3)));
    }
    double[] last = new double[n];
    for (int r = random.nextInt(caps ? 0 : 1, 4); r > 0; r--) {
      // A row that repeats the last one, or is constant, is redundant.
      double[] row =
          random.nextInt(5) == 0 ? last : random.ints(n, -2, 4).asDoubleStream().toArray();
      double unit = rescaled ? Math.scalb(1.0, 30 * random.nextInt(-1, 2)) : 1;
      double offset = rescaled && random.nextInt(4) == 0 ? 1 << 20 : 0;
      double value = IntStream.range(0, n).mapToDouble(i -> row[i] * point[i]).sum() + offset;
      boolean equation = random.nextInt(4) == 0;
      builder.linear(
          "r" + r,
          Arrays.stream(row).map(a -> unit * (a + offset)).toArray(),
          unit * (value - (equation ? 0 : room(random))),
          unit * (value + (equation ? 0 : room(random))));
      last = row;
    }
    return builder.build();
  }

  /** Draws caps, and rows through a known point with full digits and entries of many sizes. */
  static Constraints unevenRows(int n, Random random) {
    double[] point = random.doubles(n).map(u -> u < 0.3 ? 0 : u).toArray();
    point[0] += 0.1;
    Vectors.normalise(point);
    Constraints.Builder builder = Constraints.builder(n);
    for (int i = 0; i < n; i++) {
      builder.maxWeight(i, Math.min(1, point[i] + random.nextDouble() / 2));
    }
    int decades = 3 * random.nextInt(3);
    for (int r = random.nextInt(3); r >= 0; r--) {
      double[] row = new double[n];
      Arrays.setAll(row, i -> random.nextGaussian() * Math.pow(10, decades * random.nextDouble()));
      double value = Vectors.dot(row, point, 0, n);
      boolean equation = random.nextInt(3) == 0;
      builder.linear("r" + r, row, value - (equation ? 0 : room(random)), value);
    }
    return builder.build();
  }

  private static double room(Random random) {
    return random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : 2 * GRID * random.nextInt(4);
  }
}
