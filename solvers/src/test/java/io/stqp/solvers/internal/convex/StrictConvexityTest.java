package io.stqp.solvers.internal.convex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.SolveOptions;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.descent.Multistart;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Watch;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StrictConvexityTest {
  private final Watch watch = new Watch(SolveOptions.defaults());

  /** The larger size takes two panels. Without its margin, about every other test would pass. */
  @ParameterizedTest
  @ValueSource(ints = {101, 451})
  void oneDirectionOfTheLeastNegativeCurvatureFailsIt(int n) {
    for (int seed = 0; seed < Reference.SEEDS * 10 / n; seed++) {
      assertThat(StrictConvexity.holds(curved(n, -1e-10, seed), () -> false))
          .as("seed %d", seed)
          .isFalse();
      assertThat(StrictConvexity.holds(curved(n, 0.1, seed), () -> false))
          .as("seed %d", seed)
          .isTrue();
    }
    assertThat(StrictConvexity.holds(curved(n, 0.1, 0), () -> true)).isFalse();
  }

  @Test
  void sweepsReachThePointOfTheActiveSetMethodOrLeaveTheProblemToIt() {
    AtomicInteger descents = new AtomicInteger();
    for (double[] setting : new double[][] {{6.6, 0}, {7.5, 0}, {10, 0}, {100, 0}, {9, 5}}) {
      double shift = setting[0];
      Random random = new Random(1);
      double[] loadings = random.doubles(120).map(u -> setting[1] * u).toArray();
      Problem problem =
          Problem.of(
              SymmetricMatrix.generate(
                  120,
                  (i, j) ->
                      random.nextDouble() + loadings[i] * loadings[j] + (i == j ? shift : 0)));
      Incumbent swept = Incumbent.atBestVertex(problem, watch);
      Runnable descent =
          () -> {
            descents.incrementAndGet();
            new Multistart(swept.matrix(), swept, watch).begin();
          };
      assertThat(Convexity.solves(swept, descent, watch)).as("shift %s", shift).isTrue();
      ActiveSet exact =
          ActiveSet.descend(swept.matrix(), Limits.simplex(120), swept.x(), () -> false);
      assertThat(swept.x()).as("shift %s", shift).containsExactly(exact.x(), within(1e-10));
      assertThat(swept.bound()).as("shift %s", shift).isLessThanOrEqualTo(exact.value());
    }
    assertThat(descents).hasValueBetween(1, 2);
  }

  /** Returns a definite matrix, changed to have a given curvature along one d with e'd = 0. */
  private static NormalMatrix curved(int n, double curvature, int seed) {
    Random random = new Random(seed);
    SymmetricMatrix definite =
        SymmetricMatrix.generate(
            n, (i, j) -> i == j ? 1 : random.nextGaussian(0, 0.3) / Math.sqrt(n));
    double[] d = random.doubles(n).toArray();
    double mean = Arrays.stream(d).average().orElseThrow();
    Arrays.setAll(d, i -> d[i] - mean);
    double[] image = Vectors.product(definite, d);
    double own = Vectors.dot(d, image, 0, n);
    double[] linear = random.doubles(n, 0, 5).toArray();
    Problem problem =
        Problem.of(
            SymmetricMatrix.generate(
                n,
                (i, j) ->
                    definite.get(i, j)
                        - (1 - curvature) * image[i] * image[j] / own
                        + (linear[i] + linear[j])));
    return NormalMatrix.of(problem, problem.spread());
  }
}
