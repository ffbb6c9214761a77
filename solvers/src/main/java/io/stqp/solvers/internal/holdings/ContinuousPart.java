package io.stqp.solvers.internal.holdings;

import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.LinearRow;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solvers.internal.holdings.bound.Choice;
import io.stqp.solvers.internal.holdings.bound.ScaledObjective;
import io.stqp.solvers.internal.polytope.PolytopeSolve;
import io.stqp.solvers.internal.scale.MixedScales;
import io.stqp.solvers.internal.search.Watch;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Hands a node to the exact solver for linear limits, without max-holdings and without the buy-ins
 * of open weights. That settles a leaf, and it gives every point of the search its last digits.
 */
final class ContinuousPart {
  /**
   * What became of a node.
   *
   * @param x the best point found on all n weights, or null if the node has none
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Answer(double bound, double @Nullable [] x) {}

  private static final Answer EMPTY = new Answer(Double.POSITIVE_INFINITY, null);

  private final ScaledObjective objective;
  private final Constraints constraints;
  private final Solver exact;
  private final Watch watch;
  private final int bestVertex;

  ContinuousPart(ScaledObjective objective, Solver exact, Watch watch) {
    this.objective = objective;
    this.exact = exact;
    this.watch = watch;
    constraints = objective.constraints();
    SymmetricMatrix matrix = objective.problem().matrix();
    int least = 0;
    for (int i = 1; i < matrix.dimension(); i++) {
      least = matrix.get(i, i) < matrix.get(least, least) ? i : least;
    }
    bestVertex = least;
  }

  /** Returns the operations that a solve on so many weights is counted as. */
  static long work(int size) {
    return 30_000 + 20L * size * size * size;
  }

  /** Returns the index of the least diagonal entry. */
  int bestVertex() {
    return bestVertex;
  }

  /** Offers the best point on the support of x, which has all n weights. */
  void polish(double[] x, BestHoldings best) {
    Choice[] choices = new Choice[x.length];
    Arrays.setAll(
        choices, i -> x[i] > 0 || constraints.minWeight(i) > 0 ? Choice.HELD : Choice.OUT);
    solve(choices, best);
  }

  /** Solves a node until its bound reaches the cutoff, and offers its best point. */
  Answer solve(Choice[] choices, BestHoldings best) {
    int[] indices = Choice.remaining(choices);
    Problem part = restrict(choices, indices);
    if (part == null) {
      return EMPTY;
    }
    Solution first = PolytopeSolve.below(part, best.cutoff(), exact, new Watch(options(best)));
    Answer answer = offer(first, choices, indices, best);
    double[] x = answer.x();
    if (answer.bound() >= best.cutoff() || watch.stopped() || x == null || !constraints.admit(x)) {
      return answer;
    }
    // The part's own tolerance was too wide. With the best vertex, if only at a cap of 0, its
    // spread is no greater than that of the whole problem.
    int[] wider =
        IntStream.range(0, x.length)
            .filter(i -> choices[i] != Choice.OUT || i == bestVertex)
            .toArray();
    Problem widerPart = restrict(choices, wider);
    if (widerPart == null) {
      return answer;
    }
    Answer finer =
        offer(new MixedScales(exact).solve(widerPart, options(best)), choices, wider, best);
    return new Answer(Math.max(answer.bound(), finer.bound()), finer.x());
  }

  private SolveOptions options(BestHoldings best) {
    double gap =
        Math.min(watch.options().gap(), best.tolerance() / (Math.abs(best.value()) + 1e-300));
    return watch.nestedOptions(gap / 2).withThreads(1, Runnable::run).withStart(new double[0]);
  }

  private Answer offer(Solution solution, Choice[] choices, int[] indices, BestHoldings best) {
    double[] weights = solution.x();
    double[] x = new double[choices.length];
    for (int k = 0; k < indices.length; k++) {
      x[indices[k]] = choices[indices[k]] == Choice.OUT ? 0 : weights[k];
    }
    best.offer(x);
    return new Answer(solution.lowerBound(), x);
  }

  /** Returns the problem on some indices, or null if no point meets its limits. */
  private @Nullable Problem restrict(Choice[] choices, int[] indices) {
    if (indices.length == 0) {
      return null;
    }
    Constraints.Builder builder = Constraints.builder(indices.length);
    for (int k = 0; k < indices.length; k++) {
      int i = indices[k];
      double cap = choices[i] == Choice.OUT ? 0 : constraints.maxWeight(i);
      double buyIn = choices[i] == Choice.HELD ? constraints.buyIn(i) : 0;
      builder.minWeight(k, Math.min(cap, Math.max(constraints.minWeight(i), buyIn)));
      builder.maxWeight(k, cap);
    }
    for (LinearRow row : constraints.normalisedRows()) {
      double[] coefficients = Arrays.stream(indices).mapToDouble(row::coefficient).toArray();
      builder.linear(row.name(), coefficients, row.min(), row.max());
    }
    Constraints limits;
    try {
      limits = builder.build();
    } catch (InvalidInputException contradiction) {
      return null;
    }
    return Problem.of(SymmetricMatrix.adopt(objective.part(indices)), limits);
  }
}
