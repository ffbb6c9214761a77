package io.stqp.solvers.internal.turnover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.plugin.Arguments;
import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.problem.TurnoverLimit;
import io.stqp.solver.NoAdmissiblePointException;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.Status;
import io.stqp.solver.StopReason;
import io.stqp.solvers.auto.AutoSolverProvider;
import io.stqp.solvers.internal.holdings.HoldingsProblems;
import io.stqp.solvers.internal.holdings.HoldingsSolve;
import io.stqp.solvers.internal.search.Watch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The solver, and each of its two searches alone, against {@link TradeEnumeration}. */
class TurnoverEnumerationTest {
  private static final AutoSolverProvider PROVIDER = new AutoSolverProvider();
  private static final Solver AUTO = PROVIDER.create(Arguments.of(PROVIDER, Map.of()));
  private static final List<Known> PROBLEMS =
      IntStream.iterate(0, seed -> seed + 1)
          .filter(
              seed ->
                  HoldingsProblems.small(seed).dimension() <= Integer.getInteger("stqp.size", 5))
          .limit(Integer.getInteger("stqp.seeds", 200))
          .mapToObj(Known::of)
          .toList();

  /** Solves are cut short after this many polls, since a few at mixed scales would take minutes. */
  private static final int POLLS = 100_000;

  private record Known(int seed, Problem problem, TurnoverLimit turnover, double minimum) {
    static Known of(int seed) {
      Problem problem = TurnoverProblems.small(seed);
      TurnoverLimit turnover = problem.constraints().turnoverLimit().orElseThrow();
      return new Known(seed, problem, turnover, TradeEnumeration.minimum(problem));
    }

    boolean hasPoint() {
      return minimum < Double.POSITIVE_INFINITY;
    }

    void verifyBound(double bound) {
      double rounding = hasPoint() ? problem.tolerance(minimum, 0) + 4 * Math.ulp(minimum) : 0;
      assertThat(bound).as("bound, seed %s", seed).isLessThanOrEqualTo(minimum + rounding);
    }

    void verify(Solution solution) {
      verifyBound(solution.lowerBound());
      if (solution.stopReason() == StopReason.CANCELLED) {
        return;
      }
      assertThat(solution.status()).as("seed %s: %s", seed, solution).isEqualTo(Status.OPTIMAL);
      double tolerance =
          problem.tolerance(minimum, SolveOptions.DEFAULT_GAP) + 4 * Math.ulp(minimum);
      assertThat(solution.value())
          .as("value, seed %s", seed)
          .isBetween(minimum - tolerance, minimum + 1.01 * tolerance);
    }
  }

  @Test
  void provesTheMinimumWithoutDust() {
    List<Integer> cutShort = new ArrayList<>();
    for (Known known : PROBLEMS.stream().filter(Known::hasPoint).toList()) {
      Solution solution = AUTO.solve(known.problem, stoppedAfter(POLLS));
      known.verify(solution);
      if (solution.status() != Status.OPTIMAL) {
        cutShort.add(known.seed);
      }
      double[] x = solution.x();
      double[] current = known.turnover.current();
      for (int i = 0; i < x.length; i++) {
        assertThat(List.of(x[i], Math.abs(x[i] - current[i])))
            .as("weight and trade %s, seed %s", i, known.seed)
            .allMatch(size -> size == 0 || size > 1e-11);
      }
    }
    assertThat(cutShort).hasSizeLessThanOrEqualTo(PROBLEMS.size() / 500);
  }

  @Test
  void aSolveThatIsStoppedAnywhereHasATrueBound() {
    for (Known known : PROBLEMS.stream().filter(Known::hasPoint).toList()) {
      try {
        known.verify(AUTO.solve(known.problem, stoppedAfter(known.seed % 12)));
      } catch (NoAdmissiblePointException none) {
        assertThat(HoldingsSolve.isNeeded(known.problem.constraints())).isTrue();
        assertThat(none.stopReason()).isEqualTo(StopReason.CANCELLED);
      }
    }
  }

  @Test
  void refusesLimitsThatNoPointMeets() {
    List<Known> empty = PROBLEMS.stream().filter(known -> !known.hasPoint()).toList();
    assertThat(empty).isNotEmpty();
    for (Known known : empty) {
      assertThatThrownBy(
              () -> AUTO.solve(known.problem, SolveOptions.defaults()), "seed %s", known.seed)
          .isInstanceOf(InvalidInputException.class)
          .hasMessageStartingWith("no weights meet these limits together")
          .hasMessageNotContaining("'max-turnover'");
    }
  }

  @Test
  void theTreeAloneIsExactAndItsBoundAlwaysHolds() {
    for (Known known : needingSearch()) {
      Watch watch = new Watch(SolveOptions.defaults());
      BestTrade best = new BestTrade(known.problem, known.turnover, watch);
      SelectionTree tree = tree(known, best, watch);
      while (!tree.isFinished() && !best.isSettled()) {
        tree.advance(1);
        known.verifyBound(tree.bound());
      }
      verifyEnd(known, best);
    }
  }

  @Test
  void theRoundsAloneAreExactAndTheirBoundAlwaysHolds() {
    for (Known known : needingSearch()) {
      Watch watch = new Watch(SolveOptions.defaults());
      BestTrade best = new BestTrade(known.problem, known.turnover, watch);
      SelectionTree tree = tree(known, best, watch);
      RowRounds rounds = new RowRounds(known.problem, known.turnover, AUTO, best, watch);
      while (!rounds.isFinished()) {
        rounds.advance().ifPresent(tree::offerBestOf);
        known.verifyBound(rounds.bound());
        best.raiseBound(rounds.bound());
      }
      verifyEnd(known, best);
    }
  }

  @Test
  void theLeastTurnoverIsSolvedAndNoLessIsAccepted() {
    for (Known known : PROBLEMS) {
      Constraints others = known.problem.constraints().continuous().withoutTurnover();
      double[] current = known.turnover.current();
      double least = others.leastTurnoverFrom(current);
      Problem tight =
          Problem.of(known.problem.matrix(), TurnoverProblems.with(others, current, least));
      Solution solution = AUTO.solve(tight, SolveOptions.defaults());
      assertThat(solution.status())
          .as("seed %s: %s", known.seed, solution)
          .isEqualTo(Status.OPTIMAL);
      if (least > 1e-8) {
        assertThatThrownBy(
                () -> TurnoverProblems.with(others, current, least - 1e-8), "seed %s", known.seed)
            .hasMessageStartingWith("max-turnover is");
      }
    }
  }

  private static SolveOptions stoppedAfter(int polls) {
    AtomicInteger count = new AtomicInteger();
    return SolveOptions.defaults().withCancellation(() -> count.incrementAndGet() > polls);
  }

  private static List<Known> needingSearch() {
    return PROBLEMS.stream().filter(k -> HoldingsSolve.isNeeded(k.problem.constraints())).toList();
  }

  private static SelectionTree tree(Known known, BestTrade best, Watch watch) {
    SplitWeights weights = new SplitWeights(known.problem, known.turnover);
    return new SelectionTree(known.problem, weights, AUTO, best, watch);
  }

  private static void verifyEnd(Known known, BestTrade best) {
    assertThat(best.isSettled()).as("settled, seed %s", known.seed).isTrue();
    assertThat(best.x().isPresent()).as("point, seed %s", known.seed).isEqualTo(known.hasPoint());
    best.solution(StopReason.COMPLETED).ifPresent(known::verify);
  }
}
