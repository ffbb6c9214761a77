package io.stqp.solvers.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.SolveOptions;
import io.stqp.solvers.Family;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.descent.Multistart;
import io.stqp.solvers.internal.face.FaceSearch;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Prover;
import io.stqp.solvers.internal.search.Prover.Claim;
import io.stqp.solvers.internal.search.Prover.Outcome;
import io.stqp.solvers.internal.search.Watch;
import io.stqp.solvers.internal.structure.EigenvalueBound.Shifted;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/**
 * Each structure's prover on its own and from the best vertex as the incumbent, also on matrices
 * for which it would not be chosen. Local search would hide a rule that cuts off an optimum.
 */
class StructurePruningTest {
  /** A prover for a kind of matrix that it does not suit may fail to end within this. */
  private static final long BUDGET = 600_000;

  private static final List<Case> CASES = cases();

  @SuppressWarnings("ArrayRecordComponent")
  private record Case(String name, Problem problem, double[] x, double minimum) {}

  private interface Finder extends BiFunction<ProofContext, Double, @Nullable Prover> {}

  /** A poor incumbent, and the context around it. */
  private static final class Start {
    final Incumbent incumbent;
    final ProofContext context;

    Start(Case c) {
      Watch watch = new Watch(SolveOptions.defaults().withGap(1e-8));
      incumbent = Incumbent.atBestVertex(c.problem(), watch);
      context =
          new ProofContext(
              incumbent.matrix(),
              incumbent,
              (matrix, own, threshold, same) -> new FaceSearch(matrix, threshold, same),
              watch);
    }
  }

  @Test
  void componentsKeepAMinimiser() {
    assertSound(
        1,
        (context, threshold) ->
            Cover.of(context, IntStream.range(0, context.matrix.size()).toArray(), threshold));
  }

  @Test
  void theNeighbourhoodsOfTheHeaviestMembersKeepAMinimiser() {
    assertSound(1, HeaviestMember.Neighbourhoods::new);
  }

  @Test
  void removingRowsAboveMixturesKeepsAMinimiser() {
    assertSound(1, (context, threshold) -> new DominatedRows.Elimination(context));
  }

  @Test
  void theHeavyCliquesOfANearCliqueMatrixKeepAMinimiser() {
    assertSound(0.15, new NearClique()::find);
  }

  @Test
  void theBoxesOverFewNegativeDirectionsKeepAMinimiser() {
    assertSound(0.3, new FewNegativeEigenvalues()::find);
  }

  @Test
  void theRangesOfHeavyWeightsKeepAMinimiser() {
    assertSound(0.5, StructurePruningTest::ranges);
  }

  /** The first better point ends a search, and hides what it would have cut off later. */
  @Test
  void theRangesCannotProveTooMuchWhenNoPointCountsAsBetter() {
    for (Case c : CASES) {
      Claim claim = new Claim(c.minimum() + 1e-8, c.minimum() - 1e-10, 0);
      Prover prover = ranges(new Start(c).context, claim.threshold());
      if (prover != null) {
        assertThat(prover.advance(claim, BUDGET / 2))
            .as(c.name())
            .isEqualTo(new Prover.Undecided());
      }
    }
  }

  /**
   * A ring of nine has equal weights. The tenth index is on the verge of joining them, for the sake
   * of the two that index 0 repels, so every term of its test counts.
   */
  @Test
  void anIndexOnTheVergeOfJoiningStaysWithTheHeaviest() {
    double value = (1 + 2 * 0.16) / 9;
    SymmetricMatrix.Entries ring = (i, j) -> j - i == 1 || j - i == 8 ? 0.16 : 0;
    Problem problem =
        Problem.of(
            SymmetricMatrix.generate(
                10,
                (i, j) ->
                    i == j ? 1 : j < 9 ? ring.at(i, j) : i == 1 || i == 8 ? 0 : 9 * value / 7));
    ProofContext context = new Start(new Case("", problem, new double[0], value)).context;
    assertThat(new HeaviestMember.Neighbourhoods(context, value).members(0, value)).hasSize(10);
  }

  @Test
  void theHeaviestMemberKeepsEveryOtherMember() {
    for (int seed = 0; seed < Reference.SEEDS / 2; seed++) {
      // The rule is tight only for larger supports than the enumeration can judge.
      Problem problem =
          seed % 4 == 0
              ? StructuredFamily.KERNEL.problem(seed, 24)
              : Problem.of(
                  Family.SHIFTED_UNIFORM.matrix(16, new Random(7919L * seed)).plusIdentity(1));
      double[] x = Reference.AUTO.solve(problem, SolveOptions.defaults()).x();
      ProofContext context = new Start(new Case("", problem, x, 0)).context;
      double threshold = context.matrix.value(x) + 1e-12;
      int[] support = IntStream.range(0, x.length).filter(i -> x[i] > 0).toArray();
      IntToDoubleFunction heft = i -> context.matrix.diagonal(i) * x[i];
      int centre =
          IntStream.of(support)
              .reduce((i, j) -> heft.applyAsDouble(i) >= heft.applyAsDouble(j) ? i : j)
              .orElseThrow();
      assertThat(new HeaviestMember.Neighbourhoods(context, threshold).members(centre, threshold))
          .as("seed %d", seed)
          .contains(support);
    }
  }

  @Test
  void noMinimiserExceedsTheCapsOnItsWeights() {
    int tight = 0;
    for (Case c : CASES) {
      WeightCaps caps = new WeightCaps(new Start(c).context.matrix);
      for (int i = 0; i < c.x().length; i++) {
        double cap = caps.tighten(i, c.minimum() + 1e-12, 100);
        assertThat(cap).as(c.name()).isGreaterThanOrEqualTo(c.x()[i] - 1e-6);
        tight += c.x()[i] > 0.8 * cap ? 1 : 0;
      }
    }
    assertThat(tight).isGreaterThan(CASES.size() / 2);
  }

  @Test
  void aCappedTangentPlaneProvesNoLocalMinimiserButTheBest() {
    int proved = 0;
    for (Case c : CASES) {
      for (int vertex = 0; vertex < c.x().length; vertex += 2) {
        Start start = new Start(c);
        Incumbent incumbent = start.incumbent;
        new Multistart(incumbent.matrix(), incumbent, start.context.watch)
            .adopt(Vectors.vertex(c.x().length, vertex));
        Claim claim = incumbent.claim();
        if (new SlightlyIndefinite.CappedTangent(start.context).advance(claim, BUDGET)
            instanceof Prover.Proved) {
          incumbent.accept(claim);
          proved++;
        }
        assertThat(incumbent.bound()).as(c.name()).isLessThanOrEqualTo(c.minimum() + 1e-13);
      }
    }
    assertThat(proved).isGreaterThan(CASES.size() / 2);
  }

  @Test
  void theEigenvalueBoundLiesBelowTheMinimum() {
    int raised = 0;
    for (Case c : CASES) {
      Start start = new Start(c);
      double before = start.incumbent.bound();
      start.context.eigenvalues.raiseAbove(0);
      assertThat(start.incumbent.bound()).as(c.name()).isLessThanOrEqualTo(c.minimum() + 1e-13);
      raised += start.incumbent.bound() > before ? 1 : 0;
    }
    assertThat(raised).isGreaterThan(CASES.size() / 2);
  }

  private static @Nullable Prover ranges(ProofContext context, double threshold) {
    Shifted shifted = context.eigenvalues.shifted();
    return shifted == null ? null : new ConvexLessIdentity.Ranges(context, shifted);
  }

  /** Checks every answer, and that a share of the cases get all their answers. */
  private static void assertSound(double share, Finder finder) {
    long decided = CASES.stream().filter(c -> decides(c, finder) && resumes(c, finder)).count();
    assertThat((double) decided).isGreaterThanOrEqualTo(share * CASES.size());
  }

  /** A threshold just above the minimum must never be proved, and one below it never refuted. */
  private static boolean decides(Case c, Finder finder) {
    boolean decided = true;
    for (double distance : new double[] {1e-8, -1e-7}) {
      Start start = new Start(c);
      double threshold = c.minimum() + distance;
      Claim claim = new Claim(threshold, threshold + Math.abs(distance) / 2, 0);
      Prover prover = finder.apply(start.context, threshold);
      Outcome outcome = prover == null ? new Prover.Undecided() : prover.advance(claim, BUDGET);
      assertThat(outcome)
          .as("%s, at %s", c.name(), distance)
          .isNotInstanceOf(distance > 0 ? Prover.Proved.class : Prover.Refuted.class);
      if (outcome instanceof Prover.Refuted refuted) {
        assertThat(start.context.matrix.value(refuted.x())).isLessThan(claim.improvement());
      }
      assertThat(start.incumbent.bound()).as(c.name()).isLessThanOrEqualTo(c.minimum() + 1e-13);
      decided &= !(outcome instanceof Prover.Undecided);
    }
    return decided;
  }

  /** One prover goes from a high threshold through ever better points, in small steps. */
  private static boolean resumes(Case c, Finder finder) {
    Start start = new Start(c);
    Incumbent incumbent = start.incumbent;
    Prover prover = finder.apply(start.context, incumbent.claim().threshold());
    for (int step = 0; prover != null && step < 300 && !incumbent.isProved(); step++) {
      Claim claim = incumbent.claim();
      Outcome outcome = prover.advance(claim, BUDGET / 300);
      if (outcome instanceof Prover.Refuted refuted) {
        incumbent.offer(refuted.x());
      } else if (outcome instanceof Prover.Proved) {
        incumbent.accept(claim);
      }
      assertThat(incumbent.bound()).as(c.name()).isLessThanOrEqualTo(c.minimum() + 1e-13);
    }
    return incumbent.isProved();
  }

  /** Returns problems whose best vertex is not optimal. */
  private static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (int seed = 0; seed < Reference.SEEDS / 20; seed++) {
      for (StructuredFamily family : StructuredFamily.values()) {
        add(cases, family + " " + seed, family.problem(seed, 5 + seed % 7));
      }
      for (int k = seed % 2; k < Family.values().length; k += 2) {
        add(cases, Family.values()[k] + " " + seed, Family.values()[k].problem(seed, 9));
      }
    }
    return cases;
  }

  private static void add(List<Case> cases, String name, Problem problem) {
    double[] x = Reference.of(problem).x();
    double minimum = problem.spread() > 0 ? NormalMatrix.of(problem, problem.spread()).value(x) : 1;
    if (minimum < 0.999) {
      cases.add(new Case(name, problem, x, minimum));
    }
  }
}
