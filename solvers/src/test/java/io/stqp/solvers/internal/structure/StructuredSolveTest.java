package io.stqp.solvers.internal.structure;

import static io.stqp.solvers.Reference.AUTO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stqp.model.MatrixAlgebra;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Status;
import io.stqp.solvers.Family;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.descent.Multistart;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.Watch;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Structures are recognised where they help, and nowhere else. */
class StructuredSolveTest {
  static Stream<Arguments> kinds() {
    return Stream.of(
        Arguments.of(new HeaviestMember(), StructuredFamily.KERNEL, 300),
        Arguments.of(new DominatedRows(), StructuredFamily.ROUNDED_DISTANCES, 300),
        Arguments.of(new NearClique(), StructuredFamily.NOISY_CLIQUE, 80),
        Arguments.of(new NearClique(), StructuredFamily.ROUNDED_WEIGHTED_CLIQUE, 80),
        Arguments.of(new ConvexLessIdentity(), StructuredFamily.LOW_RANK_LESS_IDENTITY, 80),
        Arguments.of(new SlightlyIndefinite(), StructuredFamily.NOISY_FACTOR_MODEL, 300),
        Arguments.of(new FewNegativeEigenvalues(), StructuredFamily.LOW_RANK_INDEFINITE, 300));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void eachKindIsRecognisedAndProved(Structure structure, StructuredFamily family, int n) {
    Problem problem = family.problem(1, n);
    assertThat(isFound(structure, problem)).isTrue();
    Solution solution = AUTO.solve(problem, SolveOptions.defaults());
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(
            AUTO.solve(problem, SolveOptions.defaults().withThreads(3, ForkJoinPool.commonPool())))
        .isEqualTo(solution);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void thePapersMatricesHaveNoStructure(Structure structure) {
    for (double shift : new double[] {0.5, 1, 3}) {
      Random random = new Random(0);
      SymmetricMatrix uniform = SymmetricMatrix.generate(100, (i, j) -> random.nextDouble());
      assertThat(isFound(structure, Problem.of(uniform.plusIdentity(shift))))
          .as("%s", shift)
          .isFalse();
    }
  }

  @Test
  void theEigenvalueBoundIsNoWeakerThanTheLeastEigenvalue() {
    for (Family family : List.of(Family.GAUSSIAN, Family.SHIFTED_UNIFORM, Family.LOW_RANK)) {
      for (int seed = 0; seed < Reference.SEEDS / 100; seed++) {
        SymmetricMatrix matrix = family.matrix(90, new Random(seed)).plusIdentity(-0.01);
        Watch watch = new Watch(SolveOptions.defaults());
        Incumbent incumbent = Incumbent.atBestVertex(Problem.of(matrix), watch);
        new EigenvalueBound(incumbent.matrix(), incumbent, watch).raiseAbove(incumbent.bound());
        assertThat(incumbent.solution().lowerBound())
            .as("%s %d", family, seed)
            .isGreaterThanOrEqualTo(MatrixAlgebra.eigenvalues(matrix)[0]);
      }
    }
  }

  @Test
  void hoffmansBoundEndsTheSearchAmongThePerfectMatchings() {
    // The pairs out of 20 have 654,729,075 perfect matchings, and each is a minimiser.
    int[] pairs = IntStream.range(0, 1 << 20).filter(set -> Integer.bitCount(set) == 2).toArray();
    for (double diagonal : new double[] {1, 1.5}) {
      SymmetricMatrix meetings =
          SymmetricMatrix.generate(
              pairs.length, (i, j) -> i == j ? diagonal : Integer.bitCount(pairs[i] & pairs[j]));
      Solution solution = AUTO.solve(Problem.of(meetings), SolveOptions.defaults());
      assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
      assertThat(solution.value()).isCloseTo(diagonal / 10, within(1e-7));
    }
  }

  private static boolean isFound(Structure structure, Problem problem) {
    Watch watch = new Watch(SolveOptions.defaults());
    Incumbent incumbent = Incumbent.atBestVertex(problem, watch);
    new Multistart(incumbent.matrix(), incumbent, watch).search(100, Long.MAX_VALUE);
    ProverFactory unused =
        (matrix, own, threshold, same) -> {
          throw new AssertionError("looking must not start a proof");
        };
    ProofContext context = new ProofContext(incumbent.matrix(), incumbent, unused, watch);
    return structure.find(context, incumbent.claim().threshold()) != null;
  }
}
