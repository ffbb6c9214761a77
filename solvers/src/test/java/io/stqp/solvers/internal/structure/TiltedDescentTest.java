package io.stqp.solvers.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Problem;
import io.stqp.solvers.Family;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.NormalMatrix;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class TiltedDescentTest {
  @Test
  void theBoundMeetsTheValueAndNoCornerLiesBeyondItsReach() {
    for (int seed = 0; seed < Reference.SEEDS; seed++) {
      Random random = new Random(7919L * seed);
      int n = 2 + random.nextInt(12);
      // A large unit makes the problem nearly linear, and the reach nearly exact.
      NormalMatrix matrix =
          NormalMatrix.of(Problem.of(Family.LOW_RANK.matrix(n, random)), Math.pow(10, seed % 4));
      ConvexMatrix convex =
          Objects.requireNonNull(ConvexMatrix.of(matrix, i -> 1e-9, new double[0][], () -> false));
      double[] tilt = random.doubles(n).toArray();
      double[] floors = random.doubles(n, -1.0 / n, 1.0 / n).map(f -> Math.max(0, f)).toArray();
      double room = 1 - Arrays.stream(floors).sum();
      double[] x = new double[n];
      TiltedDescent descent = new TiltedDescent(convex, () -> false);
      double bound = descent.minimise(x, floors, tilt, (value, below) -> false);
      assertThat(value(convex, tilt, x) - bound).as("seed %d", seed).isBetween(-1e-14, 1e-10);
      for (int i = 0; i < n; i++) {
        assertThat(x[i]).isGreaterThanOrEqualTo(floors[i]);
        double[] corner = floors.clone();
        corner[i] += room;
        assertThat(descent.reach(i, value(convex, tilt, corner) - bound + 1e-12))
            .as("seed %d", seed)
            .isGreaterThanOrEqualTo(room);
      }
    }
  }

  @Test
  void aStopEndsItWithinOneStepAndLeavesABound() {
    int n = 40;
    NormalMatrix matrix = NormalMatrix.of(Problem.of(Family.LOW_RANK.matrix(n, new Random(0))), 1);
    ConvexMatrix convex =
        Objects.requireNonNull(ConvexMatrix.of(matrix, i -> 1e-9, new double[0][], () -> false));
    double[] tilt = new Random(1).doubles(n, 0, 100).toArray();
    double[] minimiser = new double[n];
    new TiltedDescent(convex, () -> false)
        .minimise(minimiser, new double[n], tilt, (v, b) -> false);
    assertThat(Arrays.stream(minimiser).filter(weight -> weight > 0).count()).isLessThan(n / 2);
    for (int steps = 0; steps < 10; steps++) {
      // From the centre, each step drops one weight.
      double[] x = new double[n];
      Arrays.fill(x, 1.0 / n);
      AtomicInteger left = new AtomicInteger(steps);
      double bound =
          new TiltedDescent(convex, () -> left.getAndDecrement() <= 0)
              .minimise(x, new double[n], tilt, (value, below) -> false);
      assertThat(Arrays.stream(x).filter(weight -> weight == 0).count()).isEqualTo(steps);
      assertThat(bound).isLessThanOrEqualTo(value(convex, tilt, minimiser));
    }
  }

  private static double value(ConvexMatrix convex, double[] tilt, double[] x) {
    return convex.entries().value(x) + 2 * Vectors.dot(tilt, x, 0, x.length);
  }
}
