package io.stqp.solvers.internal.holdings;

import io.stqp.problem.Constraints;
import io.stqp.problem.LinearRow;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.holdings.bound.Choice;
import io.stqp.solvers.internal.holdings.bound.ScaledObjective;
import io.stqp.solvers.internal.polytope.ExactSearch;
import io.stqp.solvers.internal.polytope.ExactSearch.Minimum;
import io.stqp.solvers.internal.polytope.PolytopeSolve;
import io.stqp.solvers.internal.scale.MixedScales;
import io.stqp.solvers.internal.search.Watch;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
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
   * @param x the best point found on all n weights, or null if the node has none or a stop came
   *     first
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Answer(double bound, double @Nullable [] x) {}

  private static final Answer EMPTY = new Answer(Double.POSITIVE_INFINITY, null);
  private static final Answer UNKNOWN = new Answer(Double.NEGATIVE_INFINITY, null);

  /**
   * The builder scales each row anew on the weights of a part, which can magnify the rounding in
   * its sides. So a part is empty only if it stays so with its rows wider by the last of these.
   */
  private static final double[] WIDENINGS = {1e-15, 1e-13, 1e-11, 1e-10};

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

  /** Returns the operations that a descent on so many weights is counted as. */
  static long descentWork(int size) {
    return 20_000 + (long) size * size * size;
  }

  /** Returns the operations that an exact solve on so many weights is counted as. */
  static long solveWork(int size) {
    return 30_000 + 100L * size * size * size;
  }

  /** Returns the index of the least diagonal entry. */
  int bestVertex() {
    return bestVertex;
  }

  /** Offers a local minimiser on the support of x, which has all n weights. */
  void polish(double[] x, BestHoldings best) {
    Choice[] choices = new Choice[x.length];
    Arrays.setAll(
        choices, i -> x[i] > 0 || constraints.minWeight(i) > 0 ? Choice.HELD : Choice.OUT);
    descend(choices, x, best);
  }

  /** Offers a local minimiser of a node and returns it, or null if it finds no point. */
  double @Nullable [] descend(Choice[] choices, double[] near, BestHoldings best) {
    int[] indices = Choice.remaining(choices);
    Problem part = restrict(choices, indices);
    if (part == null) {
      return null;
    }
    double[] start = Arrays.stream(indices).mapToDouble(i -> near[i]).toArray();
    boolean usable = Vectors.normalise(start) && meetsExactly(part.constraints(), start);
    Watch own = new Watch(usable ? options(best).withStart(start) : options(best));
    // Any bound reaches this cutoff, so the solve ends with its first descent.
    Solution end = PolytopeSolve.below(part, Double.NEGATIVE_INFINITY, exact, own);
    return offer(end.x(), choices, indices, best);
  }

  /** A descent would keep what its start gains by breaking a limit, however slightly. */
  private static boolean meetsExactly(Constraints limits, double[] x) {
    return IntStream.range(0, x.length)
            .allMatch(i -> x[i] >= limits.minWeight(i) && x[i] <= limits.maxWeight(i))
        && limits.normalisedRows().stream()
            .allMatch(row -> row.value(x) >= row.min() && row.value(x) <= row.max());
  }

  /** Solves a node until its bound reaches the cutoff, and offers its best point. */
  Answer solve(Choice[] choices, BestHoldings best) {
    int[] indices = Choice.remaining(choices);
    Problem part = restrict(choices, indices);
    if (part == null) {
      return watch.stopped() ? UNKNOWN : EMPTY;
    }
    Solution first = PolytopeSolve.below(part, best.cutoff(), exact, new Watch(options(best)));
    Answer answer = new Answer(first.lowerBound(), offer(first.x(), choices, indices, best));
    // If the part's own tolerance was too wide, refine at the scale of the point. Failing that, add
    // the best vertex with a cap of 0, which makes the spread no greater than the whole problem's.
    answer = refine(answer, choices, indices, best);
    int[] wider =
        IntStream.range(0, choices.length)
            .filter(i -> choices[i] != Choice.OUT || i == bestVertex)
            .toArray();
    answer = wider.length > indices.length ? refine(answer, choices, wider, best) : answer;
    return isUnresolved(answer, best) && ExactSearch.isShort(part.constraints())
        ? countExactly(answer, part, choices, best)
        : answer;
  }

  /** Tells whether a part is open although branching has nothing left to mend in its point. */
  private boolean isUnresolved(Answer answer, BestHoldings best) {
    double[] x = answer.x();
    return answer.bound() < best.cutoff() && x != null && constraints.admit(x) && !watch.stopped();
  }

  /** A large hedge that is proved within its own tolerance may still hide a better point. */
  private Answer countExactly(Answer coarse, Problem part, Choice[] choices, BestHoldings best) {
    Minimum minimum = ExactSearch.of(part, watch::stopped).orElse(null);
    if (minimum == null) {
      return coarse;
    }
    double bound = Math.max(coarse.bound(), minimum.value().doubleValue());
    return bound < best.cutoff()
        ? new Answer(bound, offer(minimum.x(), choices, Choice.remaining(choices), best))
        : new Answer(bound, coarse.x());
  }

  private Answer refine(Answer coarse, Choice[] choices, int[] indices, BestHoldings best) {
    Problem part = isUnresolved(coarse, best) ? restrict(choices, indices) : null;
    if (part == null) {
      return coarse;
    }
    Solution finer = new MixedScales(exact).solve(part, options(best));
    double bound = Math.max(coarse.bound(), finer.lowerBound());
    return new Answer(bound, offer(finer.x(), choices, indices, best));
  }

  private SolveOptions options(BestHoldings best) {
    double gap =
        Math.min(watch.options().gap(), best.tolerance() / (Math.abs(best.value()) + 1e-300));
    return watch.nestedOptions(gap / 2).withThreads(1, Runnable::run).withStart(new double[0]);
  }

  private static double[] offer(
      double[] weights, Choice[] choices, int[] indices, BestHoldings best) {
    double[] x = new double[choices.length];
    for (int k = 0; k < indices.length; k++) {
      x[indices[k]] = choices[indices[k]] == Choice.OUT ? 0 : weights[k];
    }
    best.offer(x);
    return x;
  }

  /** Returns the problem on some indices, or null if it has no point or the watch has stopped. */
  private @Nullable Problem restrict(Choice[] choices, int[] indices) {
    try {
      Constraints limits = indices.length == 0 ? null : narrowestLimitsOn(choices, indices);
      return limits == null
          ? null
          : Problem.of(SymmetricMatrix.adopt(objective.fullPart(indices)), limits);
    } catch (CancellationException undecided) {
      watch.rethrowUnlessStopped(undecided);
      return null;
    }
  }

  private @Nullable Constraints narrowestLimitsOn(Choice[] choices, int[] indices) {
    Constraints limits = limitsOn(choices, indices, 0);
    if (limits == null
        && !constraints.normalisedRows().isEmpty()
        && limitsOn(choices, indices, WIDENINGS[WIDENINGS.length - 1]) != null) {
      for (int k = 0; limits == null; k++) {
        limits = limitsOn(choices, indices, WIDENINGS[k]);
      }
    }
    return limits;
  }

  private @Nullable Constraints limitsOn(Choice[] choices, int[] indices, double widening) {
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
      builder.linear(row.name(), coefficients, row.min() - widening, row.max() + widening);
    }
    return builder.tryBuild(watch::stopped).orElse(null);
  }
}
