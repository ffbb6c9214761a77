package io.stqp.solvers.internal.convex;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.SolveOptions;
import io.stqp.solvers.DecimalLimits;
import io.stqp.solvers.Family;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Watch;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ConvexBoundsTest {
  private final Watch watch = new Watch(SolveOptions.defaults());

  @Test
  void aSlightlyConcaveEdgeHidesNoBetterPoint() {
    for (double dent = 1e-9; dent < 1e-2; dent *= 1.5) {
      // The first two indices are near twins, and each makes a local minimum with the third.
      double[][] rows = {{1, 1 + dent, 0}, {1 + dent, 1 - dent, 0}, {0, 0, 1}};
      NormalMatrix matrix = NormalMatrix.of(Problem.of(SymmetricMatrix.of(rows)), 1);
      assertThat(bound(Problem.of(SymmetricMatrix.of(rows)), matrix, new double[] {0.5, 0, 0.5}))
          .as("dent %s", dent)
          .isLessThanOrEqualTo((1 - dent) / (2 - dent) + 1e-15);
    }
  }

  @Test
  void theTangentPlaneAtAnyPointStaysBelowTheMinimum() {
    for (int seed = 0; seed < Reference.SEEDS; seed++) {
      Problem problem = Family.LOW_RANK.problem(seed, 5);
      NormalMatrix matrix = NormalMatrix.of(problem, Math.max(1, problem.spread()));
      double[] x = new Random(seed).doubles(matrix.size()).toArray();
      Vectors.normalise(x);
      assertThat(bound(problem, matrix, x))
          .as("seed %d", seed)
          .isLessThanOrEqualTo(matrix.value(Reference.of(problem).x()) + 1e-13);
    }
  }

  @Test
  void theTangentBoundHoldsAfterAnyNumberOfSteps() {
    for (int seed = 0; seed < Reference.SEEDS / 20; seed++) {
      Random random = new Random(seed);
      NormalMatrix matrix = NormalMatrix.of(Problem.of(Family.LOW_RANK.matrix(70, random)), 1);
      Constraints constraints = DecimalLimits.draw(70, 4, random);
      Limits limits = new Limits(constraints);
      double[] start = constraints.admissiblePoint();
      double minimum = ActiveSet.descend(matrix, limits, start, () -> false).value();
      for (int steps = 0; steps < 200; steps += 1 + steps / 2) {
        AtomicInteger left = new AtomicInteger(steps);
        ActiveSet cut = ActiveSet.descend(matrix, limits, start, () -> left.getAndDecrement() <= 0);
        assertThat(cut.tangentBound()).as("seed %d", seed).isLessThan(minimum * (1 + 1e-12));
      }
    }
  }

  @Test
  void theLeastCostIsABoundForMultipliersOfAnySignAndSize() {
    for (int seed = 0; seed < Reference.SEEDS; seed++) {
      Random random = new Random(seed);
      Constraints constraints = DecimalLimits.draw(6, 2, random);
      double[] cost = random.doubles(6).toArray();
      double size = Math.pow(10, seed % 16);
      assertThat(new Limits(constraints).leastCost(cost, random.doubles(3, -size, size).toArray()))
          .as("seed %d", seed)
          .isLessThan(Vectors.dot(cost, constraints.admissiblePoint(), 0, 6) + 1e-12);
    }
  }

  private double bound(Problem problem, NormalMatrix matrix, double[] x) {
    Incumbent incumbent = new Incumbent(problem, matrix, watch, x);
    Convexity.proves(incumbent, watch);
    return incumbent.bound();
  }
}
