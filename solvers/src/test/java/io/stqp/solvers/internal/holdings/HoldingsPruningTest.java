package io.stqp.solvers.internal.holdings;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Problem;
import io.stqp.solver.SolveOptions;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.face.FaceSearch;
import io.stqp.solvers.internal.holdings.bound.Choice;
import io.stqp.solvers.internal.holdings.bound.PerspectiveRelaxation;
import io.stqp.solvers.internal.holdings.bound.ScaledObjective;
import io.stqp.solvers.internal.holdings.bound.Underestimator;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Prover.Claim;
import io.stqp.solvers.internal.search.Prover.Proved;
import io.stqp.solvers.internal.search.Prover.Refuted;
import io.stqp.solvers.internal.search.Watch;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Local search finds most optima and would hide a rule that cuts one off, so the rules run alone.
 */
class HoldingsPruningTest {
  private final Watch watch = new Watch(SolveOptions.defaults());

  @Test
  void fixingKeepsAMinimiserThatLiesJustBelowTheCutoff() {
    int fixed = 0;
    for (SolvedProblem solved : SolvedProblem.all()) {
      Random random = solved.random();
      Underestimator model = solved.model(40);
      for (int k = 0; k < 6; k++) {
        HoldingsNode node = new HoldingsNode(solved.randomNode(random), 0, model, null, false);
        double minimum = solved.minimum(node.choices());
        double cutoff = minimum + 1e-9 * (1 + Math.abs(minimum)) + solved.rounding(minimum);
        Choice[] local = model.local(node.choices());
        if (Double.isFinite(minimum)) {
          model.limits().ruleOutMisfits(local);
          PerspectiveRelaxation relaxation = new PerspectiveRelaxation(model);
          assertThat(relaxation.solve(local, cutoff, 1e-9, () -> false))
              .as("%s", solved)
              .isLessThan(cutoff);
          HoldingsBranching.fix(local, relaxation, cutoff);
          assertThat(solved.minimum(node.lift(local))).as("%s", solved).isEqualTo(minimum);
          fixed += Choice.OPEN.count(node.choices()) - Choice.OPEN.count(local);
        }
      }
    }
    assertThat(fixed).isGreaterThan(SolvedProblem.all().size());
  }

  @Test
  void theTreeAloneFindsTheMinimumFromNoPointAndFromAPoorOne() {
    for (SolvedProblem solved : SolvedProblem.all()) {
      double minimum = solved.minimum(solved.root());
      for (int variant = 0; variant < 3 && Double.isFinite(minimum); variant++) {
        BestHoldings best = variant == 0 ? none(solved) : decoy(solved, variant);
        HoldingsNode root = root(solved, solved.model(0), variant == 2);
        HoldingsTree tree =
            new HoldingsTree(root, solved.objective(), continuous(solved), best, watch);
        while (!tree.isFinished()) {
          tree.advance();
          solved.assertBounds(tree.bound(), solved.root());
        }
        assertThat(best.cutoff())
            .as("%s", solved)
            .isLessThanOrEqualTo(minimum + solved.rounding(minimum));
      }
    }
  }

  @Test
  void aDiveThatIsCutShortLeavesTheMinimumInAnOpenNode() {
    int left = 0;
    for (SolvedProblem solved : SolvedProblem.all()) {
      for (int variant = 0; variant < 4; variant++) {
        long largeWork = variant < 2 ? -1 : Long.MAX_VALUE;
        BestHoldings best = none(solved);
        HoldingsNode root = root(solved, solved.model(variant % 2 * 40), false);
        Dive dive = new Dive(root, solved.objective(), continuous(solved), best, () -> false);
        dive.run(0);
        List<HoldingsNode> open = dive.openNodes(largeWork);
        double least = Math.min(best.lowestCutoff(), dive.unresolved);
        for (HoldingsNode node : open) {
          solved.assertBounds(node.bound(), node.choices());
          least = Math.min(least, solved.minimum(node.choices()));
        }
        solved.assertBounds(least, solved.root());
        left += open.size();
      }
    }
    assertThat(left).isGreaterThan(SolvedProblem.all().size());
  }

  @Test
  void onlySupportsThatAreNotConvexAreRuledOut() {
    double[][] flat = {{1, 1, 0}, {1, 1, 0}, {0, 0, 1}};
    double[][] concave = {{1, 1, 1}, {1, 1, -1}, {1, -1, 1}};
    double[][] concaveEdge = {{1, 0, 1.001}, {0, 1, 0.5}, {1.001, 0.5, 1}};
    assertThat(lastChoice(flat)).isEqualTo(Choice.OPEN);
    assertThat(lastChoice(concave)).isEqualTo(Choice.OUT);
    assertThat(lastChoice(concaveEdge)).isEqualTo(Choice.OUT);
    for (int seed = 0; seed < Reference.SEEDS; seed++) {
      // Singular, so that rounding makes half of the last pivots negative.
      Random random = HoldingsProblems.random(seed);
      double[][] convex = HoldingsProblems.covariance(6, 1 + seed % 4, random).toArray();
      if (seed % 3 > 0) {
        // Adding a linear function makes the diagonal 0, and with it the rule's ridge.
        double[] half = IntStream.range(0, 6).mapToDouble(i -> convex[i][i] / 2).toArray();
        for (int i = 0; i < 6; i++) {
          double own = half[i];
          double[] row = convex[i];
          Arrays.setAll(row, j -> row[j] - (own + half[j]));
        }
      }
      assertThat(lastChoice(convex)).as("seed %d", seed).isEqualTo(Choice.OPEN);
    }
  }

  @Test
  void theFaceSearchAloneDecidesThresholdsNextToTheSparseMinimum() {
    for (SolvedProblem solved : SolvedProblem.all()) {
      Problem problem = solved.problem();
      if (SparseFaces.applies(problem) && Math.abs(problem.leastEntry()) < 1e3 * problem.spread()) {
        NormalMatrix matrix = NormalMatrix.of(problem, problem.spread());
        double minimum = (solved.enumeration().minimum() - problem.leastEntry()) / problem.spread();
        int most = problem.constraints().maxHoldings();
        for (double distance : minimum < 1 - 1e-8 ? new double[] {-1e-9, 1e-9} : new double[0]) {
          Claim claim = new Claim(minimum + distance, minimum + distance + 5e-10, 1e-10);
          FaceSearch search = new FaceSearch(matrix, claim.threshold(), most, watch);
          assertThat(search.advance(claim, 1L << 40))
              .as("%s", solved)
              .isInstanceOf(distance < 0 ? Proved.class : Refuted.class);
        }
      }
    }
  }

  private static Choice lastChoice(double[][] matrix) {
    Choice[] choices = new Choice[matrix.length];
    Arrays.fill(choices, Choice.HELD);
    choices[matrix.length - 1] = Choice.OPEN;
    new ConvexSupports((i, j) -> matrix[i][j]).ruleOut(choices);
    return choices[matrix.length - 1];
  }

  private static HoldingsNode root(SolvedProblem solved, Underestimator model, boolean large) {
    return new HoldingsNode(solved.root(), Double.NEGATIVE_INFINITY, model, null, large);
  }

  private ContinuousPart continuous(SolvedProblem solved) {
    return new ContinuousPart(solved.objective(), Reference.AUTO, watch);
  }

  private static BestHoldings none(SolvedProblem solved) {
    return new BestHoldings(solved.objective(), SolveOptions.DEFAULT_GAP);
  }

  /**
   * Returns the worst (1) or the best (2) of the local minimisers on all supports but the right
   * one.
   */
  private BestHoldings decoy(SolvedProblem solved, int variant) {
    ScaledObjective objective = solved.objective();
    double minimum = solved.minimum(solved.root());
    BestHoldings decoy = none(solved);
    double[] x = new double[solved.problem().dimension()];
    for (int support = 1; support < 1 << x.length; support += variant == 1 ? 3 : 1) {
      int bits = support;
      Arrays.setAll(x, i -> bits >> i & 1);
      BestHoldings trial = none(solved);
      if (Integer.bitCount(support) <= objective.constraints().maxHoldings()) {
        continuous(solved).polish(x, trial);
      }
      boolean wanted = decoy.x() == null || (trial.value() > decoy.value()) == (variant == 1);
      decoy = trial.x() != null && trial.cutoff() > minimum && wanted ? trial : decoy;
    }
    return decoy;
  }
}
