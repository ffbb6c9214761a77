package io.stqp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import org.junit.jupiter.api.Test;

class SolutionTest {
  /** The spread is 5e7, and the minimum about 5e-7. */
  private static final Problem MIXED =
      Problem.of(
          SymmetricMatrix.of(
              new double[][] {
                {1e8, -5e7, 0, 0}, {-5e7, 1e8, 0, 0}, {0, 0, 1e-6, 0}, {0, 0, 0, 1e-6}
              }));

  @Test
  void largeEntriesOutsideThePointDoNotWidenTheTolerance() {
    assertThat(grade(new double[] {0, 0, 1, 0}, 5e-7).status()).isEqualTo(Status.FEASIBLE);
    assertThat(grade(new double[] {0, 0, 0.5, 0.5}, 4.999999e-7).status())
        .isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aBoundThatOvershootsByTheRoundingOfTheSpreadProvesNothing() {
    Solution solution = grade(new double[] {0, 0, 1, 0}, 1e-3);
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.lowerBound()).isNegative();
    assertThatThrownBy(() -> grade(new double[] {0, 0, 1, 0}, 1)).hasMessageContaining("above");
  }

  @Test
  void theValueKeepsItsDigitsBesideALargeEntryThatIsShutOut() {
    SymmetricMatrix matrix = SymmetricMatrix.of(new double[][] {{-1e12, 0}, {0, 1e-9}});
    Problem problem = Problem.of(matrix, Constraints.builder(2).maxWeight(0, 0).build());
    assertThat(problem.value(new double[] {0, 1})).isCloseTo(1e-9, withinPercentage(1e-12));
  }

  private static Solution grade(double[] x, double bound) {
    return Solution.of(MIXED, x, bound, SolveOptions.DEFAULT_GAP, StopReason.COMPLETED);
  }
}
