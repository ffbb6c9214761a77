package io.stqp.problem;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.problem.Constraints.Builder;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ConstraintsTest {
  private static Builder four() {
    return Constraints.builder(List.of("A", "B", "C", "D"));
  }

  private static double[] of(double... values) {
    return values;
  }

  private static void assertRefused(Builder limits, String... words) {
    assertThatThrownBy(limits::build)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void anyPositiveWeightIsAHolding() {
    Constraints two = four().maxHoldings(2).build();
    assertThat(two.admit(of(0.5, 0.5, 0, 0))).isTrue();
    assertThat(two.admit(of(0.5, 0.5, 1e-300, 0))).isFalse();
    assertThat(two.continuous().admit(of(0.5, 0.25, 0.25, 0))).isTrue();
    Constraints sized = four().buyIn(0.3).build();
    assertThat(sized.admit(of(0.3, 0.7, 0, 0))).isTrue();
    assertThat(sized.admit(of(0.3, 0.7, 1e-300, 0))).isFalse();
  }

  @Test
  void aLinearLimitMeansTheSameInAnyUnitAndUnderAnyOffset() {
    for (double[] map : new double[][] {{1, 0}, {1e-14, 0}, {1e14, 0}, {1, 1e9}, {1, -1e9}}) {
      double[] row = of(map[1], map[0] + map[1], 2 * map[0] + map[1], 3 * map[0] + map[1]);
      Constraints limits =
          four().linear("r", row, 2.5 * map[0] + map[1], POSITIVE_INFINITY).build();
      assertThat(limits.admit(limits.admissiblePoint())).isTrue();
      assertThat(limits.admit(of(0, 0, 0.5, 0.5))).isTrue();
      assertThat(limits.admit(of(0, 0, 0.500001, 0.499999))).isFalse();
    }
  }

  @Test
  void onlyLimitsThatSaySomethingHaveAKind() {
    assertThat(four().maxHoldings(9).buyIn(0).maxWeight(1).build().isEmpty()).isTrue();
    Constraints limits = four().maxHoldings(3).maxWeight(0.5).build();
    assertThat(limits.kinds()).containsExactly(LimitKind.MAX_WEIGHT, LimitKind.MAX_HOLDINGS);
    assertThatThrownBy(() -> limits.requireOnly(Set.of(LimitKind.MAX_WEIGHT), "the solver 'old'"))
        .hasMessage("the solver 'old' cannot honour max-holdings; use auto");
  }

  @Test
  void narrowingKeepsTheOtherLimits() {
    Constraints limits = four().linear("r", of(1, 0, 0, -1), 0.5, 2).maxHoldings(2).build();
    assertThat(limits.within(new double[4], of(0.4, 1, 1, 1))).isEmpty();
    assertThat(limits.within(of(0.1, 0.1, 0.1, 0), of(1, 1, 1, 1))).isEmpty();
    Constraints narrow = limits.within(new double[4], of(0.6, 0, 1, 1)).orElseThrow();
    assertThat(narrow.admit(of(0.5, 0, 0.5, 0))).isTrue();
    assertThat(narrow.admit(of(0.5, 0.5, 0, 0))).isFalse();
    assertThat(narrow.admit(of(0.4, 0, 0.6, 0))).isFalse();
  }

  @Test
  void conflictsAreNamed() {
    assertRefused(four().maxHoldings(3).maxWeight(0.3), "max-holdings 3", "max-weight", "0.9");
    assertRefused(four().maxHoldings(3).minWeight(0.1), "min-weight makes 4", "max-holdings is 3");
    assertRefused(four().minWeight(1, 0.1).maxWeight(1, 0.2).buyIn(0.3), "B", "buy-in 0.3");
    assertRefused(four().maxWeight(0.3).buyIn(0, 0.4), "buy-in is above max-weight", "0.9");
    assertRefused(four().maxWeight(0.45).buyIn(0.4), "at least 3 holdings", "1.2");
    assertRefused(
        four().group("g", List.of(0), 0.1, 1).maxWeight(0, 0.2).buyIn(0.3), "group 'g'", "buy-in");
    assertRefused(
        four()
            .linear("loose", of(1, 2, 3, 4), 0, 9)
            .linear("beta", of(100, 0, 0, 0), NEGATIVE_INFINITY, 20)
            .group("g", List.of(0), 0.3, 1),
        "meet group 'g' (min 0.3, max 1) and linear limit 'beta' (max 20)");
    assertRefused(four().linear("flat", of(1e-20, 1e-20, 1e-20, 1e-20), 2e-20, 1), "'flat'");
  }
}
