package io.stqp.solvers.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.face.FaceSearch;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Prover;
import io.stqp.solvers.internal.search.Prover.Claim;
import io.stqp.solvers.internal.search.Watch;
import io.stqp.solvers.internal.split.SplitSearch;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The incumbent is a decoy, which a hidden point beats by twice the tolerance. */
class PlantedMinimumTest {
  private static final long UNLIMITED = 1L << 50;

  private final Watch watch = new Watch(SolveOptions.defaults());

  private record Planted(Incumbent misled, double value) {}

  @Test
  void bothSearchesFindItAndTheInterimBoundsStayBelowIt() {
    for (int seed = 0; seed < Reference.SEEDS / 40; seed++) {
      Planted planted = plant(50, 4 + seed % 5, new Random(seed));
      Incumbent misled = planted.misled();
      NormalMatrix matrix = misled.matrix();
      Claim claim = misled.claim();
      for (Prover prover :
          List.of(
              new FaceSearch(matrix, claim.threshold(), watch),
              new SplitSearch(matrix, misled, watch))) {
        assertThat(prover.advance(claim, UNLIMITED))
            .as("seed %d", seed)
            .isInstanceOf(Prover.Refuted.class);
      }
      new InterimBounds(matrix, misled, misled::offer, watch).raise(5_000_000);
      assertThat(matrix.toUser(misled.bound()))
          .as("seed %d", seed)
          .isLessThanOrEqualTo(planted.value());
    }
  }

  @Test
  void aSplitSearchThatIsCancelledAtAnyMomentProvesNothing() {
    for (int seed = 0; seed < Reference.SEEDS / 10; seed++) {
      Incumbent misled = plant(8, 3, new Random(seed)).misled();
      Prover.Outcome outcome = new Prover.Undecided();
      for (int polls = 0; outcome instanceof Prover.Undecided; polls++) {
        AtomicInteger left = new AtomicInteger(polls);
        Watch cancelling =
            new Watch(SolveOptions.defaults().withCancellation(() -> left.getAndDecrement() <= 0));
        Prover search = new SplitSearch(misled.matrix(), misled, cancelling);
        outcome = search.advance(misled.claim(), UNLIMITED);
        assertThat(List.of(outcome, search.advance(misled.claim(), UNLIMITED)))
            .as("seed %d", seed)
            .doesNotContain(new Prover.Proved());
      }
    }
  }

  /** Adds a few indices to a random matrix. The hidden point is their centre. */
  private Planted plant(int n, int added, Random random) {
    SymmetricMatrix rest =
        SymmetricMatrix.generate(n, (i, j) -> random.nextDouble() + (i == j ? 1.5 : 0));
    Solution decoy = Reference.AUTO.solve(Problem.of(rest), SolveOptions.defaults());
    double value = decoy.value() * (1 - 2e-6);
    SymmetricMatrix whole =
        SymmetricMatrix.generate(
            n + added,
            (i, j) -> {
              if (i >= n) {
                return value * (i == j ? added + 1 : 1) / 2;
              }
              return j < n ? rest.get(i, j) : 0.5 + random.nextDouble();
            });
    Incumbent misled = Incumbent.atBestVertex(Problem.of(whole), watch);
    misled.offer(Arrays.copyOf(decoy.x(), n + added));
    return new Planted(misled, value);
  }
}
