package io.stqp.solvers.internal.turnover;

import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.solvers.internal.holdings.HoldingsProblems;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;

/** Seeded synthetic problems under max-turnover, with every mix of the other limits. */
final class TurnoverProblems {
  /** What may be traded beyond the least turnover. Round numbers often meet other limits. */
  private static final double[] ROOMS = {0, 0, 0.000001, 0.05, 0.1, 0.2, 0.25, 0.3, 0.5};

  private TurnoverProblems() {}

  /** Returns a problem with 3 to 6 weights. The search may find that no point meets its limits. */
  static Problem small(int seed) {
    Problem base = HoldingsProblems.small(seed);
    Random random = HoldingsProblems.random(-1 - seed);
    int n = base.dimension();
    Constraints others =
        switch (random.nextInt(6)) {
          case 0 -> Constraints.none(n);
          case 1, 2 -> base.constraints().continuous();
          default -> base.constraints();
        };
    while (true) {
      double[] current = current(n, random);
      double limit = others.leastTurnoverFrom(current) + ROOMS[random.nextInt(ROOMS.length)];
      double decimal = Math.ceil(1e8 * limit - 1e-3) / 1e8;
      if (decimal < 1) {
        return Problem.of(base.matrix(), with(others, current, Math.abs(decimal)));
      }
      // Limits that shut out every current weight take a turnover of 1.
      others = random.nextInt(20) == 0 ? Constraints.none(n) : others;
    }
  }

  /**
   * Adds max-turnover.
   *
   * @throws InvalidInputException if that plainly leaves no point
   */
  static Constraints with(Constraints others, double[] current, double limit) {
    return others.toBuilder(Collections.nCopies(current.length, "x"))
        .maxTurnover(current, limit)
        .build();
  }

  /** Deals out equal lots: one lot gives a vertex, and a lot that nobody gets a shortfall. */
  private static double[] current(int n, Random random) {
    int lots = new int[] {1, 4, 10, 20, 100}[random.nextInt(5)];
    int[] counts = new int[n + 1];
    random.ints(lots, 0, random.nextInt(4) == 0 ? n + 1 : n).forEach(i -> counts[i]++);
    return Arrays.stream(counts, 0, n).mapToDouble(count -> (double) count / lots).toArray();
  }
}
