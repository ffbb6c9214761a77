package io.stqp.solvers.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.SolveOptions;
import io.stqp.solvers.Family;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.convex.Convexity;
import io.stqp.solvers.internal.descent.Multistart;
import io.stqp.solvers.internal.face.FaceSearch;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Prover;
import io.stqp.solvers.internal.search.Prover.Claim;
import io.stqp.solvers.internal.search.Watch;
import io.stqp.solvers.internal.split.SplitSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Each way of proving a bound, on its own and from the best vertex as the incumbent. Local search
 * would find nearly every optimum, and so hide a rule that cuts one off.
 */
class PruningTest {
  private static final long UNLIMITED = 1L << 50;

  private record Case(String name, Problem problem, double minimum) {
    Watch watch() {
      return new Watch(SolveOptions.defaults());
    }

    Incumbent poorIncumbent() {
      return Incumbent.atBestVertex(problem, watch());
    }
  }

  @ParameterizedTest
  @EnumSource
  void theFaceSearchDecidesClaimsOnEitherSideOfTheMinimum(Family family) {
    for (Case c : cases(family)) {
      assertDecides(
          c, claim -> new FaceSearch(c.poorIncumbent().matrix(), claim.threshold(), c.watch()));
    }
  }

  @ParameterizedTest
  @EnumSource
  void theSplitSearchDecidesClaimsOnEitherSideOfTheMinimum(Family family) {
    for (Case c : cases(family)) {
      Incumbent poor = c.poorIncumbent();
      assertDecides(c, claim -> new SplitSearch(poor.matrix(), poor, c.watch()));
      assertThat(poor.bound()).as(c.name()).isLessThanOrEqualTo(c.minimum() + 1e-13);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSearchThatResumesAfterEachBetterPointEndsAtTheMinimum(Family family) {
    for (Case c : cases(family)) {
      Incumbent one = c.poorIncumbent();
      assertResumes(c, one, new FaceSearch(one.matrix(), one.claim().threshold(), c.watch()));
      Incumbent other = c.poorIncumbent();
      assertResumes(c, other, new SplitSearch(other.matrix(), other, c.watch()));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SHIFTED_UNIFORM", "LOW_RANK", "GRAPH"})
  void aProofEndsAtMostItsAllowanceBelowTheThreshold(Family family) {
    for (Case c : cases(family)) {
      for (double allowance : new double[] {0.9e-6, 1e-5}) {
        Incumbent poor = c.poorIncumbent();
        Claim claim = new Claim(c.minimum() + 1e-6, c.minimum() + 2e-6, allowance);
        if (new SplitSearch(poor.matrix(), poor, c.watch()).advance(claim, UNLIMITED)
            instanceof Prover.Proved) {
          poor.accept(claim);
        }
        assertThat(poor.bound()).as(c.name()).isLessThanOrEqualTo(c.minimum() + 1e-13);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theReductionsKeepAMinimiser(Family family) {
    for (Case c : cases(family)) {
      for (double above : new double[] {1e-9, 0.5 * (1 - c.minimum())}) {
        NormalMatrix kernel = Reductions.kernel(c.poorIncumbent().matrix(), c.minimum() + above);
        assertThat(kernel.size()).as(c.name()).isPositive();
        Problem rest = Problem.of(SymmetricMatrix.generate(kernel.size(), kernel::get));
        assertThat(Reference.of(rest).value()).as(c.name()).isLessThan(c.minimum() + 1e-12);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theClosedFormConvexityAndTheInterimBoundsStayBelowTheMinimum(Family family) {
    for (Case c : cases(family)) {
      Incumbent incumbent = c.poorIncumbent();
      Convexity.proves(incumbent, c.watch());
      new Multistart(incumbent.matrix(), incumbent, c.watch()).begin();
      Convexity.proves(incumbent, c.watch());
      assertThat(incumbent.bound()).as(c.name()).isLessThanOrEqualTo(c.minimum() + 1e-13);

      Incumbent poor = c.poorIncumbent();
      double first = poor.bound();
      new InterimBounds(poor.matrix(), poor, poor::offer, c.watch()).raise(1_000_000);
      assertThat(poor.bound()).as(c.name()).isBetween(first, c.minimum() + 1e-13);
    }
  }

  @Test
  void aCancelledSplitSearchSaysProvedOnlyAfterAllItsWork() {
    for (Case c : cases(Family.HORN_LIKE).subList(0, 20)) {
      Claim valid = new Claim(c.minimum() - 1e-6, c.minimum() - 5e-7, 0);
      Incumbent poor = c.poorIncumbent();
      Prover whole = new SplitSearch(poor.matrix(), poor, c.watch());
      whole.advance(valid, UNLIMITED);
      for (int polls = 0; polls < 60; polls++) {
        AtomicInteger left = new AtomicInteger(polls);
        Watch watch =
            new Watch(SolveOptions.defaults().withCancellation(() -> left.getAndDecrement() <= 0));
        Prover cut = new SplitSearch(poor.matrix(), poor, watch);
        if (cut.advance(valid, UNLIMITED) instanceof Prover.Proved
            || cut.advance(valid, UNLIMITED) instanceof Prover.Proved) {
          assertThat(cut.work()).as(c.name()).isGreaterThanOrEqualTo(whole.work());
        }
      }
    }
  }

  @Test
  void aDominantDiagonalSettlesOnlyIndicesThatHoldNoBetterPoint() {
    for (int seed = 0; seed < Reference.SEEDS / 40; seed++) {
      // A few small diagonal entries make heavy indices, and the rest are nearly dominated.
      Random random = new Random(seed);
      Problem problem =
          Problem.of(
              SymmetricMatrix.generate(
                  80,
                  (i, j) ->
                      i == j
                          ? 0.1 + 0.9 * Math.sqrt(random.nextDouble())
                          : Math.min(1, 12 * random.nextDouble())));
      Case c = new Case("seed " + seed, problem, 0);
      Incumbent exact = c.poorIncumbent();
      Prover split = new SplitSearch(exact.matrix(), exact, c.watch());
      while (split.advance(exact.claim(), UNLIMITED) instanceof Prover.Refuted refuted) {
        new Multistart(exact.matrix(), exact, c.watch()).adopt(refuted.x());
      }
      if (exact.value() < 0.999) {
        assertDecides(
            new Case(c.name(), problem, exact.value()),
            claim -> new FaceSearch(exact.matrix(), claim.threshold(), c.watch()));
      }
    }
  }

  /** Takes each better point as it is, since a descent from it would reach most minima. */
  private static void assertResumes(Case c, Incumbent incumbent, Prover prover) {
    long budget = 100;
    while (!incumbent.isProved()) {
      Claim claim = incumbent.claim();
      Prover.Outcome outcome = prover.advance(claim, budget);
      if (outcome instanceof Prover.Refuted refuted) {
        incumbent.offer(refuted.x());
      } else if (outcome instanceof Prover.Proved) {
        incumbent.accept(claim);
      } else {
        budget += budget / 8;
      }
    }
    assertThat(incumbent.bound()).as(c.name()).isLessThanOrEqualTo(c.minimum() + 1e-13);
  }

  private static void assertDecides(Case c, Function<Claim, Prover> provers) {
    NormalMatrix matrix = c.poorIncumbent().matrix();
    for (double distance : new double[] {1e-10, 1e-6, 0.3 * (1 - c.minimum())}) {
      Claim tooHigh = new Claim(c.minimum() + distance, c.minimum() + 1.5 * distance, 0);
      assertThat(provers.apply(tooHigh).advance(tooHigh, UNLIMITED))
          .as("%s, %s above", c.name(), distance)
          .isInstanceOfSatisfying(
              Prover.Refuted.class,
              refuted -> assertThat(matrix.value(refuted.x())).isLessThan(tooHigh.improvement()));
      Claim valid = new Claim(c.minimum() - distance, c.minimum() - distance / 2, 0);
      assertThat(provers.apply(valid).advance(valid, UNLIMITED))
          .as("%s, %s below", c.name(), distance)
          .isInstanceOf(Prover.Proved.class);
    }
  }

  /** Returns problems whose best vertex is not optimal. */
  private static List<Case> cases(Family family) {
    List<Case> cases = new ArrayList<>();
    for (int seed = 0; seed < Reference.SEEDS / 3; seed++) {
      Problem problem = family.problem(seed, 10);
      double minimum = problem.spread() > 0 ? Reference.normalMinimum(problem) : 1;
      if (minimum < 0.999) {
        cases.add(new Case(family + " " + seed, problem, minimum));
      }
    }
    assertThat(cases).isNotEmpty();
    return cases;
  }
}
