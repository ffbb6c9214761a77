package io.stqp.solvers;

import io.stqp.problem.Constraints;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Many overlapping groups round a known point, so tight that it is often the only one left. */
public final class TightLimits {
  private TightLimits() {}

  /** Draws limits in hundredths, in ten-thousandths, or with all the digits of a double. */
  public static Constraints draw(int n, int groups, Random random) {
    double parts = new double[] {100, 10_000, 3e15}[random.nextInt(3)];
    long[] point = new long[n];
    random.ints(100, 0, n).forEach(i -> point[i] += (long) parts / 100);
    for (int i = 1; i < n; i++) {
      long moved = (long) (random.nextDouble() * point[i]);
      point[i] -= moved;
      point[i - 1] += moved;
    }
    long step = (long) (parts * new double[] {0, 1e-12, 1e-8, 0.01, 0.03}[random.nextInt(5)]);
    Constraints.Builder builder = Constraints.builder(n);
    int kinds = random.nextInt(4);
    for (int i = 0; i < n; i++) {
      builder.minWeight(i, kinds % 2 == 0 ? 0 : share(point[i] - step * random.nextInt(2), parts));
      builder.maxWeight(i, kinds < 2 ? 1 : share(point[i] + step * random.nextInt(2), parts));
    }
    double density = 0.05 + 0.5 * random.nextDouble();
    for (int g = 0; g < groups; g++) {
      int always = random.nextInt(n);
      List<Integer> members =
          IntStream.range(0, n)
              .filter(i -> i == always || random.nextDouble() < density)
              .boxed()
              .toList();
      long total = members.stream().mapToLong(i -> point[i]).sum();
      builder.group(
          "g" + g,
          members,
          share(total - step * random.nextInt(3), parts),
          share(total + step * random.nextInt(3), parts));
    }
    return builder.build();
  }

  private static double share(long count, double parts) {
    return Math.max(0, Math.min(1, count / parts));
  }
}
