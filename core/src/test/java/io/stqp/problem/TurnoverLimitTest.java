package io.stqp.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.stqp.problem.internal.Matrices;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import java.util.List;
import org.junit.jupiter.api.Test;

class TurnoverLimitTest {
  private static final List<String> LABELS = List.of("A", "B", "C");
  private static final double[] CURRENT = {0.6, 0.4, 0};

  @Test
  void admitsOnlyPointsWithinTheLimit() {
    Constraints limits = Constraints.builder(3).maxTurnover(CURRENT, 0.2).build();
    assertThat(limits.kinds()).containsExactly(LimitKind.MAX_TURNOVER);
    assertThat(limits.admissiblePoint()).containsExactly(CURRENT);
    assertThat(limits.admit(new double[] {0.4, 0.5, 0.1})).isTrue();
    assertThat(limits.admit(new double[] {0.39, 0.5, 0.11})).isFalse();
    assertThat(limits.turnoverLimit().orElseThrow().of(new double[] {0, 0.5, 0.5})).isEqualTo(0.6);
  }

  @Test
  void aLimitOfOneIsNone() {
    Constraints limits = Constraints.builder(3).maxTurnover(CURRENT, 1).build();
    assertThat(limits.isEmpty()).isTrue();
    assertThat(limits.turnoverLimit()).isEmpty();
  }

  @Test
  void positionsOutsideMustBeReplaced() {
    double[] current = {0.5, 0.2, 0};
    assertThat(Constraints.none(3).leastTurnoverFrom(current)).isCloseTo(0.3, within(1e-15));
    assertThatThrownBy(() -> Constraints.builder(3).maxTurnover(current, 0.25).build())
        .hasMessage(
            "max-turnover is 0.25, but replacing the current positions outside these weights takes a turnover of at least 0.3");
  }

  @Test
  void theLeastTurnoverIsAcceptedAndNamed() {
    // Moving t from A to C raises the row from 1.4 by 3t.
    Constraints row = Constraints.builder(3).linear("r", new double[] {1, 2, 4}, 1.8, 9).build();
    double least = row.leastTurnoverFrom(CURRENT);
    assertThat(least).isCloseTo(0.4 / 3, within(1e-13));
    Constraints tight = row.toBuilder(LABELS).maxTurnover(CURRENT, least).build();
    assertThat(tight.admit(tight.admissiblePoint())).isTrue();
    assertThatThrownBy(() -> row.toBuilder(LABELS).maxTurnover(CURRENT, 0.13).build())
        .hasMessageEndingWith("from the current weights takes a turnover of at least 0.133334");
  }

  @Test
  void derivedLimitsKeepIt() {
    Constraints limits =
        Constraints.builder(3)
            .minWeight(0, 0.1)
            .maxWeight(0.9)
            .group("g", List.of(0, 1), 0.1, 1)
            .linear("r", new double[] {1, 2, 4}, 0, 3)
            .maxHoldings(2)
            .buyIn(0.05)
            .maxTurnover(CURRENT, 0.2)
            .build();
    assertThat(limits.toBuilder(LABELS).build().kinds()).containsExactly(LimitKind.values());
    assertThat(limits.continuous().kinds()).contains(LimitKind.MAX_TURNOVER);
    assertThat(limits.withoutTurnover().kinds()).hasSize(6).doesNotContain(LimitKind.MAX_TURNOVER);
    assertThat(limits.within(new double[3], new double[] {0.3, 1, 1})).isEmpty();
    Constraints narrowed = limits.within(new double[3], new double[] {0.4, 1, 1}).orElseThrow();
    assertThat(narrowed.continuous().admit(narrowed.admissiblePoint())).isTrue();
    assertThat(narrowed.turnoverLimit()).isPresent();
  }

  @Test
  void aSolverThatOnlySupportsConstraintsIsNotHandedIt() {
    Solver old =
        new Solver() {
          @Override
          public Solution solve(Problem problem, SolveOptions options) {
            throw new AssertionError();
          }

          @Override
          public boolean supportsConstraints() {
            return true;
          }
        };
    Constraints limits = Constraints.builder(3).maxWeight(0.7).maxTurnover(CURRENT, 0.2).build();
    assertThatThrownBy(() -> limits.requireOnly(old.supportedLimits(), "the solver 'old'"))
        .hasMessage("the solver 'old' cannot honour max-turnover; use auto");
  }

  @Test
  void badArgumentsAreNamed() {
    Constraints.Builder builder = Constraints.builder(LABELS);
    assertThatThrownBy(() -> builder.maxTurnover(new double[] {0.5, -0.1, 0}, 0.1))
        .hasMessage("the current weight of B must lie between 0 and 1, but is -0.1");
    assertThatThrownBy(() -> builder.maxTurnover(new double[] {0.5, 0.6, 0}, 0.1))
        .hasMessage("the current weights must sum to at most 1, but sum to 1.1");
    assertThatThrownBy(() -> builder.maxTurnover(new double[2], 0.1))
        .hasMessage("current has 2 entries, but there are 3 weights");
    assertThatThrownBy(() -> builder.maxTurnover(CURRENT, 20))
        .hasMessageStartingWith("max-turnover must lie between 0 and 1");
  }

  @Test
  void nearlyParallelRowsDoNotRaiseTheLeastTurnover() {
    double[] point = {0.375, 0, 0.5, 0.125};
    double e = 0x1p-26;
    double f = 0x1p-35;
    Constraints.Builder limits = Constraints.builder(4);
    for (double[] row :
        new double[][] {
          {0, -2, 2, 2}, {e, -2, 2 + e, 2 + 2 * e}, {2 * f, -2 - 2 * f, 2 + 2 * f, 2 + f}
        }) {
      double value = Matrices.dot(row, point);
      limits.linear("row", row, value, value);
    }
    assertThat(limits.build().leastTurnoverFrom(new double[] {0.25, 0.125, 0.25, 0.375}))
        .isLessThanOrEqualTo(0.375);
  }
}
