package io.stqp.solvers.auto;

import static io.stqp.solvers.Reference.AUTO;
import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Progress;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Status;
import io.stqp.solver.StopReason;
import io.stqp.solvers.Family;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.scale.ScaledFamily;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InterruptedSolveTest {
  @ParameterizedTest
  @EnumSource
  void theBoundIsValidWhereverASolveIsCancelled(Family family) {
    for (int seed = 0; seed < Reference.SEEDS / 20; seed++) {
      Problem problem = family.problem(seed, 30);
      Solution whole = AUTO.solve(problem, SolveOptions.defaults().withGap(0));
      for (int polls = 0; polls < 80; polls += 1 + polls / 4) {
        AtomicInteger left = new AtomicInteger(polls);
        Solution cut =
            AUTO.solve(
                problem,
                SolveOptions.defaults().withCancellation(() -> left.getAndDecrement() <= 0));
        assertThat(cut.lowerBound())
            .as("seed %d", seed)
            .isLessThanOrEqualTo(whole.value() + 4 * Math.ulp(whole.value()));
        if (cut.status() == Status.FEASIBLE) {
          assertThat(cut.stopReason()).isEqualTo(StopReason.CANCELLED);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSolveAtMixedScalesSaysThatItWasCancelled(ScaledFamily family) {
    for (int seed = 0; seed < 5; seed++) {
      Problem problem = Problem.of(family.matrix(16, new Random(seed)));
      for (int polls = 0; polls < 40; polls += 1 + polls / 4) {
        AtomicInteger left = new AtomicInteger(polls);
        Solution cut =
            AUTO.solve(
                problem,
                SolveOptions.defaults().withCancellation(() -> left.getAndDecrement() <= 0));
        if (cut.status() == Status.FEASIBLE && left.get() < 0) {
          assertThat(cut.stopReason()).as("seed %d", seed).isEqualTo(StopReason.CANCELLED);
        }
      }
    }
  }

  @Test
  void aTimeLimitGivesAPointAndABound() {
    Solution solution = AUTO.solve(hard(), SolveOptions.defaults().withTimeLimit(Duration.ZERO));
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(solution.lowerBound()).isPositive().isLessThan(solution.value());
  }

  @Test
  void aLongSolveReportsItsIncumbentAndBound() {
    List<Progress> reports = new CopyOnWriteArrayList<>();
    Solution solution =
        AUTO.solve(
            hard(),
            SolveOptions.defaults()
                .withListener(reports::add)
                .withCancellation(() -> !reports.isEmpty()));
    assertThat(solution.stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(reports.get(0).value()).isGreaterThanOrEqualTo(solution.value() - 1e-12);
    assertThat(reports.get(0).lowerBound())
        .isPositive()
        .isLessThanOrEqualTo(solution.lowerBound() + 1e-12);
  }

  private static Problem hard() {
    Random random = new Random(1);
    return Problem.of(
        SymmetricMatrix.generate(400, (i, j) -> random.nextDouble() + (i == j ? 3 : 0)));
  }
}
