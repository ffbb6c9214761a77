package io.stqp.solvers.auto;

import static io.stqp.solvers.Reference.AUTO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Status;
import io.stqp.solver.StopReason;
import io.stqp.solvers.Family;
import io.stqp.solvers.Reference;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AutoSolverTest {
  @ParameterizedTest
  @EnumSource
  void agreesWithEnumeration(Family family) {
    double[] gaps = {1e-6, 0, 1e-6, 0.05, 0.7};
    for (int seed = 0; seed < 2 * Reference.SEEDS; seed++) {
      Problem problem = family.problem(seed, 10);
      SolveOptions options = SolveOptions.defaults().withGap(gaps[seed % gaps.length]);
      if (seed % 3 == 0) {
        options = options.withStart(new Random(seed).doubles(problem.dimension()).toArray());
      }
      Reference.assertProves(
          problem, AUTO.solve(problem, options), Reference.of(problem).value(), "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource
  void givesTheSameMinimumInAnyOrderOfTheIndices(Family family) {
    for (int seed = 0; seed < Reference.SEEDS / 20; seed++) {
      Problem problem = family.problem(seed, 40);
      int last = problem.dimension() - 1;
      Problem reversed =
          Problem.of(
              SymmetricMatrix.generate(
                  last + 1, (i, j) -> problem.matrix().get(last - i, last - j)));
      Solution one = AUTO.solve(problem, SolveOptions.defaults());
      Solution other = AUTO.solve(reversed, SolveOptions.defaults().withGap(0));
      assertThat(one.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
      assertThat(other.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
      assertThat(Math.max(one.lowerBound(), other.lowerBound()))
          .as("seed %d", seed)
          .isLessThanOrEqualTo(Math.min(one.value(), other.value()) + 4 * Math.ulp(one.value()));
    }
  }

  @Test
  void passesOverLocalMinimaAndStationaryPoints() {
    assertMinimum(new double[][] {{1, 0, 3}, {0, 1, 3}, {3, 3, 0.6}}, 0.5, 0.5, 0.5, 0);
    assertMinimum(new double[][] {{1, 2}, {2, 1}}, 1, 1, 0);
    assertMinimum(new double[][] {{-1, -3}, {-3, -2}}, -7.0 / 3, 1.0 / 3, 2.0 / 3);
    assertMinimum(new double[][] {{1, 0}, {-4, 1}}, -0.5, 0.5, 0.5);
  }

  @Test
  void solvesDegenerateMatrices() {
    assertThat(solve(new double[][] {{1, 1, 0}, {1, 1, 0}, {0, 0, 2}}).value())
        .isCloseTo(2.0 / 3, within(1e-12));
    assertMinimum(new double[][] {{2, -1, 0}, {-1, 2, 0}, {0, 0, 0}}, 0, 0, 0, 1);
    assertMinimum(new double[2][2], 0, 1, 0);
    assertMinimum(new double[][] {{-7}}, -7, 1);
  }

  @ParameterizedTest
  @CsvSource({"1e-12, 0", "1e12, 0", "1, 1e9", "1, -1e14", "1e-300, 0", "1e300, 0"})
  void findsTheSamePointAtAnyScaleAndOffset(double scale, double offset) {
    Solution solution =
        solve(
            SymmetricMatrix.generate(3, (i, j) -> offset + (i == j ? scale * (1 << i) : 0))
                .toArray());
    assertThat(solution.x())
        .containsExactly(new double[] {4.0 / 7, 2.0 / 7, 1.0 / 7}, within(1e-12));
  }

  @Test
  void aGapWiderThanTheRestOfTheRangeNeedsNoSearch() {
    // The best vertex is a local minimum, and the next start ends within the gap of every entry.
    Problem problem =
        Problem.of(
            SymmetricMatrix.generate(
                40, (i, j) -> i == 0 ? (j == 0 ? 6 : 6.01) : i == j ? 6.1 : 5));
    Solution solution = AUTO.solve(problem, SolveOptions.defaults().withGap(0.05));
    Reference.assertProves(problem, solution, 5 + 1.1 / 39, "wide gap");
  }

  @Test
  void refusesEntriesWhoseDifferenceOverflows() {
    assertThatThrownBy(() -> solve(new double[][] {{0, -1e308}, {-1e308, 1e308}}))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("scale them down");
    assertMinimum(new double[][] {{-1, Double.MAX_VALUE}, {Double.MAX_VALUE, 0}}, -1, 1, 0);
  }

  @Test
  void endsWhereTheToleranceUnderflows() {
    for (int seed = 0; seed < 5 * Reference.SEEDS; seed++) {
      Problem problem = Problem.of(Family.GAUSSIAN.matrix(6, new Random(seed)).times(1e-321));
      AtomicInteger polls = new AtomicInteger();
      SolveOptions options =
          SolveOptions.defaults().withCancellation(() -> polls.incrementAndGet() > 10_000);
      assertThat(AUTO.solve(problem, options).stopReason())
          .as("seed %d", seed)
          .isEqualTo(StopReason.COMPLETED);
    }
  }

  @Test
  void provesAMatrixTooLargeToCopy() {
    // A hard block hides among rows that are too large to matter.
    SymmetricMatrix block = Family.NOWAK_LIKE.matrix(31, new Random(1));
    SymmetricMatrix large =
        SymmetricMatrix.generate(
            3100,
            (i, j) -> i % 100 == 7 && j % 100 == 7 ? block.get(i / 100, j / 100) : 5 + (i * j) % 3);
    Problem problem = Problem.of(large);
    Reference.assertProves(
        problem,
        AUTO.solve(problem, SolveOptions.defaults()),
        solve(block.toArray()).value(),
        "large");
  }

  private static void assertMinimum(double[][] rows, double value, double... x) {
    Solution solution = solve(rows);
    assertThat(solution.value()).isCloseTo(value, within(1e-12));
    assertThat(solution.x()).containsExactly(x, within(1e-12));
  }

  private static Solution solve(double[][] rows) {
    Solution solution = AUTO.solve(Problem.of(SymmetricMatrix.of(rows)), SolveOptions.defaults());
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    return solution;
  }
}
