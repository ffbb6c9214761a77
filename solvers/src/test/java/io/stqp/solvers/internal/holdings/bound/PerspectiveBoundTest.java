package io.stqp.solvers.internal.holdings.bound;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.holdings.SolvedProblem;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each bound is held against the exact minimum of its own node, which no incumbent can hide. */
class PerspectiveBoundTest {
  @Test
  void aRelaxationBoundsItsNodeAndBothChildrenOfEveryWeight() {
    int tight = 0;
    for (SolvedProblem solved : SolvedProblem.all()) {
      Random random = solved.random();
      for (int steps : new int[] {0, 2, 60}) {
        Underestimator model = solved.model(steps);
        PerspectiveRelaxation relaxation = new PerspectiveRelaxation(model);
        for (int k = 0; k < 4; k++) {
          Choice[] node = solved.randomNode(random);
          double cutoff = solved.objective().aboveAll();
          double bound = relaxation.solveClosely(model.local(node), cutoff, 1e-9, () -> false);
          solved.assertBounds(bound, node);
          tight += bound > solved.minimum(node) - 1e-6 ? 1 : 0;
          for (int i = 0; i < model.size(); i++) {
            assertChildren(
                solved,
                node,
                model.indices()[i],
                relaxation.boundIfHeld(i),
                relaxation.boundIfOut(i));
          }
        }
      }
    }
    assertThat(tight).isGreaterThan(3 * SolvedProblem.all().size());
  }

  @Test
  void anyPointAndAnyMultipliersGiveABoundAndNoFalseContradiction() {
    int refuted = 0;
    for (SolvedProblem solved : SolvedProblem.all()) {
      Random random = solved.random();
      Underestimator model = solved.model(20);
      SeparableBound certificate = new SeparableBound(model);
      for (int k = 0; k < 20; k++) {
        Choice[] node = solved.randomNode(random);
        double[] y = random.doubles(model.size(), 0, 2.0 / model.size()).toArray();
        double[] product = new double[y.length];
        Vectors.combine(product, y, model.convex, 0, y.length, 0, y.length);
        double size = Math.pow(10, random.nextInt(20) - 2);
        double[] multipliers = new double[model.limits().rows.length];
        Arrays.setAll(multipliers, r -> random.nextBoolean() ? 0 : size * random.nextGaussian());
        solved.assertBounds(certificate.evaluate(model.local(node), y, product, multipliers), node);
        if (certificate.refutes(model.local(node), multipliers)) {
          solved.assertBounds(Double.POSITIVE_INFINITY, node);
          refuted++;
        }
      }
    }
    assertThat(refuted).isPositive();
  }

  @Test
  void whateverDiagonalIsCertifiedGivesAConvexFunctionBelowTheObjective() {
    int refused = 0;
    for (SolvedProblem solved : SolvedProblem.all()) {
      Random random = solved.random();
      int[] indices = solved.model(0).indices();
      HoldingLimits limits = solved.model(0).limits();
      double[][] matrix = solved.objective().part(indices);
      double[] d = random.doubles(indices.length, -3, 1).toArray();
      Underestimator model =
          Underestimator.certify(
              indices, limits, matrix, d, Vectors.vertex(d.length, 0), () -> false);
      refused += model == null ? 1 : 0;
      for (int k = 0; model != null && k < 30; k++) {
        double[] x = random.doubles(d.length).map(u -> u * u).toArray();
        Vectors.normalise(x);
        double[] direction = random.doubles(d.length, -1, 1).toArray();
        assertThat(form(model.convex, direction)).isPositive();
        if (IntStream.range(0, x.length).allMatch(i -> x[i] <= limits.caps[i])) {
          double value = form(model.convex, x) + model.constant;
          for (int i = 0; i < x.length; i++) {
            value += x[i] * (model.linear[i] + model.diagonal[i] * x[i]);
          }
          assertThat(value).as("%s", solved).isLessThanOrEqualTo(form(matrix, x));
        }
      }
    }
    assertThat(refused).isBetween(1, SolvedProblem.all().size() - 1);
  }

  @Test
  void theBoundIsExactForADiagonalMatrix() {
    Constraints four = Constraints.builder(12).maxHoldings(4).build();
    ScaledObjective objective = new ScaledObjective(Problem.of(SymmetricMatrix.identity(12), four));
    Choice[] root = new Choice[12];
    Arrays.fill(root, Choice.OPEN);
    Underestimator model = FirstSplit.of(objective, Choice.remaining(root), () -> false);
    double[] centre = new double[12];
    Arrays.fill(centre, 1.0 / 12);
    SplitIteration iteration =
        new SplitIteration(objective, root, SplitState.start(objective, model, centre));
    iteration.run(60, () -> false);
    PerspectiveRelaxation relaxation =
        new PerspectiveRelaxation(iteration.underestimator(1e-7, () -> false));
    assertThat(relaxation.solveClosely(root, 0.25, 1e-9, () -> false)).isBetween(0.24999, 0.25);
  }

  private static void assertChildren(
      SolvedProblem solved, Choice[] node, int index, double ifHeld, double ifOut) {
    if (node[index] == Choice.OPEN) {
      Choice[] child = node.clone();
      child[index] = Choice.HELD;
      solved.assertBounds(ifHeld, child);
      child[index] = Choice.OUT;
      solved.assertBounds(ifOut, child);
    }
  }

  private static double form(double[][] matrix, double[] x) {
    return IntStream.range(0, x.length)
        .mapToDouble(i -> x[i] * Vectors.dot(matrix[i], x, 0, x.length))
        .sum();
  }
}
