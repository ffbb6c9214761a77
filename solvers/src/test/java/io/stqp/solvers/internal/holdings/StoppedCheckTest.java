package io.stqp.solvers.internal.holdings;

import static io.stqp.solvers.Reference.AUTO;
import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.NoAdmissiblePointException;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Status;
import io.stqp.solver.StopReason;
import io.stqp.solvers.Family;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.holdings.ContinuousPart.Answer;
import io.stqp.solvers.internal.holdings.bound.ScaledObjective;
import io.stqp.solvers.internal.search.Watch;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A stop during the check of a subproblem's limits does not pass for a proof that it is empty. */
class StoppedCheckTest {
  private static final double[] POINT = {0.25, 0, 0.5, 0, 0.25};

  @Test
  void aPartWhoseCheckIsStoppedHasNoBound() {
    int stopped = 0;
    for (int seed = 0; seed < Reference.SEEDS / 4; seed++) {
      Problem problem = draw(seed, 3, 1);
      ScaledObjective objective = new ScaledObjective(problem);
      Answer answer =
          new ContinuousPart(objective, AUTO, new Watch(cancelledAfter(0)))
              .solve(
                  HoldingsBranching.rootChoices(problem.constraints()),
                  new BestHoldings(objective, SolveOptions.DEFAULT_GAP));
      assertThat(answer.bound()).as("seed %d", seed).isLessThan(objective.value(POINT) + 1e-9);
      stopped += answer.x() == null ? 1 : 0;
    }
    assertThat(stopped).isPositive();
  }

  @Test
  void aSolveEndsAsAfterAnyOtherStop() {
    for (int seed = 0; seed < Reference.SEEDS / 2; seed++) {
      Problem problem = draw(seed, seed % 3 == 0 ? POINT.length : 3, seed % 3 == 1 ? 1 : 0.4);
      try {
        Solution cut = AUTO.solve(problem, cancelledAfter(seed % 4 * (seed % 20)));
        assertThat(cut.lowerBound()).as("seed %d", seed).isLessThan(problem.value(POINT) + 1e-9);
        assertThat(cut.status() == Status.OPTIMAL || cut.stopReason() == StopReason.CANCELLED)
            .as("seed %d", seed)
            .isTrue();
      } catch (NoAdmissiblePointException early) {
        assertThat(early.stopReason()).isEqualTo(StopReason.CANCELLED);
      }
    }
  }

  /** The first search leaves this open, and a second one in finer units proves it. */
  @Test
  void aStopBetweenTwoSearchesIsReported() {
    Problem problem =
        Problem.of(
            SymmetricMatrix.generate(3, (i, j) -> i == 0 ? 0 : -100),
            Constraints.builder(3).maxHoldings(2).minWeight(0, 0.999999).build());
    Solution cut;
    int polls = 0;
    do {
      cut = AUTO.solve(problem, cancelledAfter(polls++));
    } while (cut.stopReason() == StopReason.CANCELLED);
    assertThat(cut.status()).isEqualTo(Status.OPTIMAL);
  }

  private static SolveOptions cancelledAfter(int polls) {
    AtomicInteger left = new AtomicInteger(polls);
    return SolveOptions.defaults().withCancellation(() -> left.getAndDecrement() <= 0);
  }

  /** Nearly parallel equations through the point, which often take whole numbers to check. */
  private static Problem draw(int seed, int holdings, double turnover) {
    Random random = new Random(new Random(seed).nextLong());
    int n = POINT.length;
    Constraints.Builder builder =
        Constraints.builder(n).maxHoldings(holdings).maxTurnover(POINT, turnover);
    double[] row = random.doubles(n).toArray();
    for (int r = 0; r < 3; r++) {
      Arrays.setAll(row, i -> row[i] + 1e-9 * random.nextGaussian());
      double side = IntStream.range(0, n).mapToDouble(i -> row[i] * POINT[i]).sum();
      builder.linear("r" + r, row, side, side);
    }
    return Problem.of(Family.LOW_RANK.matrix(n, random), builder.build());
  }
}
