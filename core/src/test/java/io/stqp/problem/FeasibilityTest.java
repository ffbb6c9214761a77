package io.stqp.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.stqp.problem.Constraints.Group;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeasibilityTest {
  private static final int SIZE = 30;

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-6, 1e-10})
  void namesOnlyThePairThatMissesByAHair(double miss) {
    for (int seed = 0; seed < 8; seed++) {
      Random random = new Random(seed);
      List<Group> groups = groupsRoundAPoint(22, random);
      Group rival = groups.get(random.nextInt(groups.size()));
      groups.add(new Group("wrong", rival.members(), rival.max() + miss, 1));
      assertThat(named(groups)).as("seed %d", seed).hasSize(2).contains(groups.get(22));
    }
  }

  @Test
  void theNamedGroupsConflictAndNoFewerOfThemDo() {
    int refused = 0;
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      List<Group> groups = groupsRoundAPoint(15, random);
      groups.addAll(groupsRoundAPoint(12, random));
      if (catchThrowable(() -> build(groups)) != null) {
        refused++;
        List<Group> conflict = named(groups);
        assertThatThrownBy(() -> build(conflict)).isInstanceOf(InvalidInputException.class);
        for (Group spared : conflict) {
          Constraints rest = build(conflict.stream().filter(g -> !g.equals(spared)).toList());
          assertThat(rest.admit(rest.admissiblePoint())).as("seed %d", seed).isTrue();
        }
      }
    }
    assertThat(refused).isGreaterThan(5);
  }

  @Test
  void saysWhetherTheWeightLimitsTakePart() {
    assertThatThrownBy(
            () -> Constraints.builder(4).maxWeight(0.3).group("a", List.of(0, 1), 0.7, 1).build())
        .hasMessage(
            "no weights that sum to 1 meet group 'a' (min 0.7, max 1) together with min-weight and"
                + " max-weight");
    assertThatThrownBy(() -> Constraints.builder(4).group("a", List.of(0), 0.6, 0.5).build())
        .hasMessage("no weights that sum to 1 meet group 'a' (min 0.6, max 0.5)");
  }

  @Test
  void bothSimplexMethodsTakeAnyCoefficients() {
    for (int seed = 0; seed < 500; seed++) {
      Random random = new Random(seed);
      int n = 1 + seed % 20;
      double[] known = random.doubles(n).map(u -> Math.max(0, Math.min(1, 2 * u - 0.5))).toArray();
      double[][] rows = new double[1 + random.nextInt(30)][];
      double[] min = new double[n + rows.length];
      double[] max = new double[min.length];
      Arrays.fill(max, 1);
      for (int r = 0; r < rows.length; r++) {
        rows[r] = random.doubles(n, -1, 1).toArray();
        min[n + r] = dot(rows[r], known);
        max[n + r] = min[n + r] + 0.1 * random.nextInt(2);
      }
      boolean[] none = new boolean[min.length];
      DualSimplex.Outcome outcome =
          n < 8 && seed % 40 < 20
              ? new ExactSimplex(rows, min, max, none, none, () -> false).solve(1e-14)
              : new DualSimplex(rows, min, max, () -> false).solve();
      double[] x = ((DualSimplex.Point) outcome).x();
      for (int r = 0; r < rows.length; r++) {
        assertThat(dot(rows[r], x)).isBetween(min[n + r] - 2e-11, max[n + r] + 2e-11);
      }
    }
  }

  @Test
  void theExactMethodNamesTheRowsOfAConflictOnlyWhileThereIsOne() {
    double[][] rows = {{1, 1}, {0, 1}, {1, 1 + 1e-12}};
    double[] min = {0, 0, 1, 0, 1 + 2e-12};
    double[] max = {1, 1, 1, 1, 2};
    ExactSimplex exact =
        new ExactSimplex(rows, min, max, new boolean[5], new boolean[5], () -> false);

    assertThat(((DualSimplex.Conflict) exact.solve(0)).rows()).contains(0, 2);
    assertThat(exact.solve(1e-12)).isInstanceOf(DualSimplex.Point.class);
  }

  private static double dot(double[] row, double[] x) {
    return IntStream.range(0, x.length).mapToDouble(j -> row[j] * x[j]).sum();
  }

  private static List<Group> groupsRoundAPoint(int count, Random random) {
    int[] percents = new int[SIZE];
    random.ints(100, 0, SIZE).forEach(i -> percents[i]++);
    List<Group> groups = new ArrayList<>();
    for (int g = 0; g < count; g++) {
      List<Integer> members = random.ints(12, 0, SIZE).distinct().boxed().toList();
      int total = members.stream().mapToInt(i -> percents[i]).sum();
      String name = Long.toHexString(random.nextLong());
      groups.add(new Group(name, members, total / 100.0, (total + random.nextInt(2)) / 100.0));
    }
    return groups;
  }

  private static List<Group> named(List<Group> groups) {
    Throwable refusal = catchThrowable(() -> build(groups));
    assertThat(refusal).isInstanceOf(InvalidInputException.class);
    return groups.stream()
        .filter(g -> refusal.getMessage().contains("'" + g.name() + "'"))
        .toList();
  }

  private static Constraints build(List<Group> groups) {
    Constraints.Builder builder = Constraints.builder(SIZE);
    groups.forEach(g -> builder.group(g.name(), g.members(), g.min(), g.max()));
    return builder.build();
  }
}
