package io.stqp.solvers;

import io.stqp.problem.Constraints;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Limits in whole per cent around a hidden point, so tight that many hold only as decimals. */
public final class DecimalLimits {
  private DecimalLimits() {}

  /** Draws floors, caps and overlapping groups, some with equal minimum and maximum. */
  public static Constraints draw(int n, int groups, Random random) {
    int[] point = new int[n];
    random.ints(100, 0, n).forEach(i -> point[i]++);
    Constraints.Builder builder = Constraints.builder(n);
    int below = random.nextInt(4) * 40 / n;
    int above = random.nextInt(4) * 40 / n;
    for (int i = 0; i < n; i++) {
      builder.minWeight(i, share(point[i] - random.nextInt(below + 1)));
      builder.maxWeight(i, share(point[i] + random.nextInt(above + 1)));
    }
    for (int g = 0; g < groups; g++) {
      int always = random.nextInt(n);
      List<Integer> members =
          IntStream.range(0, n).filter(i -> i == always || random.nextInt(3) == 0).boxed().toList();
      int total = members.stream().mapToInt(i -> point[i]).sum();
      builder.group(
          "g" + g, members, share(total - random.nextInt(2)), share(total + 3 * random.nextInt(2)));
    }
    return builder.build();
  }

  private static double share(int percent) {
    return Math.max(0, Math.min(100, percent)) / 100.0;
  }
}
