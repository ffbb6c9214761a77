package io.stqp.solvers.internal.polytope;

import static io.stqp.solvers.Reference.AUTO;
import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.Status;
import io.stqp.solver.StopReason;
import io.stqp.solvers.Family;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.search.Watch;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Limits that keep the best point a hair from the first vertex. */
class CornerSearchTest {
  private static final int KINDS = 5;

  @Test
  void theBoundMeetsTheExactMinimumAlsoIfItLiesElsewhere() {
    for (int seed = 0; seed < Reference.SEEDS / 4; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      int n = 3 + seed % 2;
      double hair = Math.pow(10, -4 - random.nextInt(9));
      SymmetricMatrix matrix =
          seed % 3 == 0 ? Family.GAUSSIAN.matrix(n, random) : leastAtFirst(n, random);
      Problem problem = Problem.of(matrix, limits(n, seed % KINDS, hair, random));
      double[] poor = new double[n];
      poor[0] = 1 - 2 * hair;
      poor[1] = 2 * hair;
      BigDecimal minimum = ExactSearch.of(problem, () -> false).orElseThrow().value();
      double height = Math.abs(minimum.subtract(new BigDecimal(matrix.get(0, 0))).doubleValue());

      CornerSearch.Result result =
          CornerSearch.around(problem, poor)
              .flatMap(
                  search -> search.run(1e-6 * height, AUTO, new Watch(SolveOptions.defaults())))
              .orElseThrow();

      assertThat(minimum.subtract(result.bound()).doubleValue() / height)
          .as("seed %d", seed)
          .isBetween(-1e-9, 1e-6);
      assertThat(problem.constraints().admit(result.x())).isTrue();
      assertThat(problem.value(result.x()))
          .as("seed %d", seed)
          .isLessThan(minimum.doubleValue() + 1e-6 * height + 1e-14);
    }
  }

  @Test
  void aSolveTooLargeForTheExactSearchIsProved() {
    for (int seed = 0; seed < Reference.SEEDS / 40; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      double hair = Math.pow(10, -9 - seed % 4);
      Problem problem =
          Problem.of(leastAtFirst(16, random), limits(16, seed % KINDS, hair, random));
      assertThat(solve(problem).status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void cashBesideHedgesIsProved() {
    SymmetricMatrix risky = Family.LOW_RANK.matrix(16, new Random(0)).plusIdentity(1);
    SymmetricMatrix matrix = SymmetricMatrix.generate(16, (i, j) -> i == 0 ? 0 : risky.get(i, j));
    Constraints limits = Constraints.builder(16).minWeight(1e-12).maxWeight(0, 1 - 3e-11).build();
    assertThat(solve(Problem.of(matrix, limits)).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void tiedVerticesThatBoxesCanProveTakeNoCorner() {
    int n = 10;
    SymmetricMatrix matrix = SymmetricMatrix.generate(n, (i, j) -> i == j ? -1 : 0);
    Problem problem = Problem.of(matrix, Constraints.builder(n).maxWeight(1 - 1e-5).build());
    Solver withoutLimits =
        (part, options) -> {
          assertThat(part.constraints().kinds()).isEmpty();
          return AUTO.solve(part, options);
        };
    Watch watch = new Watch(SolveOptions.defaults());
    assertThat(new PolytopeSolve(problem, withoutLimits, watch).run().status())
        .isEqualTo(Status.OPTIMAL);
  }

  /** No corner holds the points near an edge, so this may stay unproved. It takes seconds. */
  @Test
  @EnabledIfSystemProperty(named = "stqp.seeds", matches = ".+")
  void aHairFromAWholeEdgeOfLeastEntriesTheSolveStillEnds() {
    Random random = new Random(0);
    SymmetricMatrix matrix =
        SymmetricMatrix.generate(15, (i, j) -> j < 2 ? 0 : 1 + random.nextDouble());
    Constraints limits = Constraints.builder(15).group("g", List.of(0, 1), 0, 1 - 1e-11).build();
    assertThat(solve(Problem.of(matrix, limits)).stopReason()).isEqualTo(StopReason.COMPLETED);
  }

  private static Solution solve(Problem problem) {
    AtomicInteger polls = new AtomicInteger();
    return AUTO.solve(
        problem,
        SolveOptions.defaults().withCancellation(() -> polls.incrementAndGet() > 3_000_000));
  }

  private static SymmetricMatrix leastAtFirst(int n, Random random) {
    double offset = random.nextInt(3) - 1;
    return SymmetricMatrix.generate(n, (i, j) -> offset + (j == 0 ? 0 : random.nextDouble()));
  }

  /** Each kind admits the point that has twice the hair on the second weight. */
  private static Constraints limits(int n, int kind, double hair, Random random) {
    Constraints.Builder builder = Constraints.builder(n);
    double[] returns = random.doubles(n, 0, 1).toArray();
    returns[0] = 0.3;
    returns[1] = 0.9;
    return (switch (kind) {
          case 0 -> builder.maxWeight(1 - hair);
          case 1 -> builder.minWeight(0, 1 - 3 * hair).maxWeight(0, 1 - hair);
          case 2 -> builder.group("g", List.of(0, 2), 0, 1 - hair);
          case 3 -> builder.minWeight(1, hair / 3).maxWeight(2, hair / 3).maxWeight(0, 1 - hair);
          default -> builder.linear("return", returns, 0.3 + hair, 1);
        })
        .build();
  }
}
