package io.stqp.solvers.internal.holdings;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.solvers.Family;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.holdings.bound.Choice;
import io.stqp.solvers.internal.holdings.bound.FirstSplit;
import io.stqp.solvers.internal.holdings.bound.ScaledObjective;
import io.stqp.solvers.internal.holdings.bound.SplitIteration;
import io.stqp.solvers.internal.holdings.bound.SplitState;
import io.stqp.solvers.internal.holdings.bound.Underestimator;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A seeded problem with the exact minimum of each of its nodes, in the search's units. */
public record SolvedProblem(int seed, ScaledObjective objective, SupportEnumeration enumeration) {
  private static final List<SolvedProblem> ALL =
      IntStream.range(0, Reference.SEEDS).mapToObj(SolvedProblem::of).toList();

  /** Returns the problems that the tests share. Every fifth has no limit but max-holdings. */
  public static List<SolvedProblem> all() {
    return ALL;
  }

  private static SolvedProblem of(int seed) {
    Problem problem = HoldingsProblems.small(seed);
    if (seed % 5 == 4) {
      Random random = HoldingsProblems.random(seed);
      Family family = Family.values()[seed / 5 % Family.values().length];
      Constraints limits = Constraints.builder(7).maxHoldings(2 + random.nextInt(3)).build();
      problem = Problem.of(family.matrix(7, random).plusIdentity(random.nextInt(3)), limits);
    }
    return new SolvedProblem(seed, new ScaledObjective(problem), new SupportEnumeration(problem));
  }

  public Problem problem() {
    return objective.problem();
  }

  public Random random() {
    return HoldingsProblems.random(-seed);
  }

  public Choice[] root() {
    return HoldingsBranching.rootChoices(objective.constraints());
  }

  /** Returns a node that holds no more weights than are allowed. */
  public Choice[] randomNode(Random random) {
    Choice[] node = root();
    for (int i = 0; i < node.length; i++) {
      if (node[i] == Choice.OPEN && random.nextInt(3) == 0) {
        boolean room = Choice.HELD.count(node) < objective.constraints().maxHoldings();
        node[i] = room && random.nextBoolean() ? Choice.HELD : Choice.OUT;
      }
    }
    return node;
  }

  /** Returns the root's underestimator after some steps of the search for a split. */
  public Underestimator model(int steps) {
    Underestimator first = FirstSplit.of(objective, Choice.remaining(root()), () -> false);
    if (steps == 0) {
      return first;
    }
    double[] centre = new double[first.size()];
    Arrays.fill(centre, 1.0 / centre.length);
    SplitIteration iteration =
        new SplitIteration(objective, root(), SplitState.start(objective, first, centre));
    iteration.run(steps, () -> false);
    Underestimator model = iteration.underestimator(1e-6, () -> false);
    return model != null ? model : first;
  }

  public double minimum(Choice[] node) {
    return objective.fromUser(enumeration.minimum(node));
  }

  /** Returns how far the exact minimum may be off once it is a double in the user's units. */
  public double rounding(double value) {
    return 4 * Math.ulp(objective.toUser(value)) / objective.unit() + 1e-13;
  }

  public void assertBounds(double bound, Choice[] node) {
    double minimum = minimum(node);
    assertThat(bound)
        .as(() -> this + " at " + Arrays.toString(node))
        .isLessThanOrEqualTo(minimum + rounding(minimum));
  }

  @Override
  public String toString() {
    return "seed " + seed;
  }
}
