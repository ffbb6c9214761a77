package io.stqp.solvers.internal.scale;

import io.stqp.problem.LimitKind;
import io.stqp.problem.Problem;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.StopReason;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.convex.ActiveSet;
import io.stqp.solvers.internal.convex.Limits;
import io.stqp.solvers.internal.convex.LinearBound;
import io.stqp.solvers.internal.descent.LocalSearch;
import io.stqp.solvers.internal.polytope.BestPoint;
import io.stqp.solvers.internal.polytope.BranchAndBound;
import io.stqp.solvers.internal.polytope.CornerSearch;
import io.stqp.solvers.internal.polytope.ExactSearch;
import io.stqp.solvers.internal.scale.UnitDiagonalCheck.Result;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Watch;
import java.util.Set;

/**
 * Carries a coarse solution on in the user's own units. Each round descends from the best point,
 * and then either proves a threshold just below its value or finds a better point.
 */
final class Refinement {
  private static final int MOST_ROUNDS = 100;
  private static final int STARTS = 32;

  /** A tie that rounding hides would keep branch and bound going for ever. */
  private static final int MOST_NODES = 5000;

  /** The share of the tolerance by which a threshold lies below the value. */
  private static final double THRESHOLD_SHARE = 0.8;

  /** A value below this share of its terms is 0 but for the rounding of the entries. */
  private static final double ZERO = 1e-13;

  private final Problem problem;
  private final Watch watch;
  private final double gap;
  private final Limits limits;
  private final Solver coarse;

  /** A second search may take as long as the first, so it runs only if that one was a proof. */
  private final boolean coarselyProved;

  private double[] x;
  private double value;
  private double bound;

  /** Whether this round found a point that calls for a new threshold. */
  private boolean moved;

  Refinement(Problem problem, Solution first, Solver coarse, Watch watch) {
    this.problem = problem;
    this.coarse = coarse;
    this.watch = watch;
    gap = watch.options().gap();
    limits = new Limits(problem.constraints());
    double[] trimmed = Overstep.trim(problem, first.x());
    x = problem.constraints().admit(trimmed) ? trimmed : first.x();
    value = problem.value(x);
    bound = first.lowerBound();
    coarselyProved = first.value() - bound <= problem.tolerance(first.value(), gap);
    for (int i = 0; i < x.length; i++) {
      // A floor of 1 leaves a single point, which as cash no rounded bound would prove.
      if (problem.constraints().minWeight(i) == 1) {
        bound = Math.max(bound, problem.matrix().get(i, i));
      }
    }
  }

  /** Tells whether a finished solve could not see differences that matter. */
  static boolean isNeeded(Problem problem, Solution first, double gap) {
    double resolution = problem.tolerance(first.value(), 0);
    return first.stopReason() == StopReason.COMPLETED
        && resolution > finestTolerance(problem, first.x(), first.value(), gap);
  }

  Solution run() {
    boolean quick = ExactSearch.isQuick(problem.constraints());
    int rounds = 0;
    boolean advancing = true;
    while (advancing && rounds++ < MOST_ROUNDS && !watch.stopped()) {
      double slack = slack();
      watch.record(value, Math.min(value, bound));
      advancing =
          value - bound > slack
              && (advance(value - THRESHOLD_SHARE * slack)
                  || (quick ? !isInCorner() && branch() : searchCorner() || branch()));
    }
    if (!isProved()
        && !problem.constraints().isEmpty()
        && ExactSearch.isShort(problem.constraints())) {
      ExactSearch.of(problem, watch::stopped).ifPresent(this::adopt);
    }
    if (quick) {
      searchCorner();
    }
    // Only a nested solve may have seen the stop.
    watch.poll();
    StopReason reason = isProved() ? StopReason.COMPLETED : watch.reason();
    return Solution.of(problem, x, Math.min(value, bound), gap, reason);
  }

  /**
   * A hedge of large weights is optimal within a wide tolerance, in which a point on small rows
   * could hide. So local search goes on beyond the proof, to the scale of the smallest row.
   */
  private static double finestTolerance(Problem problem, double[] x, double value, double gap) {
    double smallestRow = Double.POSITIVE_INFINITY;
    for (int i = 0; i < x.length; i++) {
      smallestRow = Math.min(smallestRow, Math.abs(problem.matrix().get(i, i)));
    }
    double scale = Math.max(Math.abs(value), smallestRow);
    return Math.min(
        problem.toleranceAt(x, value, gap), Math.max(gap, SolveOptions.DEFAULT_GAP) * scale);
  }

  /** Proves the threshold or moves the point, and tells whether it did either. */
  private boolean advance(double threshold) {
    moved = false;
    ActiveSet descent = descend();
    if (moved) {
      return true;
    }
    double[] end = descent.x();
    double[] gradient = Vectors.product(problem.matrix(), end);
    double[] multipliers = descent.userMultipliers();
    Result result = Result.UNRESOLVED;
    // Less its tangent plane, a convex objective is semidefinite and so needs no search.
    LinearBound tangent = LinearBound.ofAllLimits(limits, end, gradient, multipliers);
    Excess curved = new Excess(problem, limits, tangent, threshold);
    if (!isProved()) {
      result = check(new LocalSearch(1), curved, end);
    }
    if (result != Result.COPOSITIVE && !moved) {
      // Ties that rounding hides can make a full search very slow, and it would not resolve them.
      Solver solver = result == Result.FAILED && coarselyProved ? coarse : new LocalSearch(STARTS);
      LinearBound added = LinearBound.ofAddedLimits(limits, end, gradient, multipliers);
      result = check(solver, new Excess(problem, limits, added, threshold), end);
    }
    boolean proved =
        result == Result.COPOSITIVE
            || (!moved
                && !isProved()
                && LongCholesky.proves(curved, (value - threshold) / 2, watch::stopped));
    if (proved) {
      bound = Math.max(bound, threshold);
    }
    return proved || moved;
  }

  /**
   * Where the multipliers of one point do not prove it under linear limits, boxes may. Q is not
   * shifted, so the rounding in a box is that of its own terms. Tells whether the point moved.
   */
  private boolean branch() {
    if (!isOpenUnderLinearLimits() || !(tolerance() > 0)) {
      return false;
    }
    NormalMatrix matrix = NormalMatrix.of(problem, 0, problem.magnitude(x));
    new BranchAndBound(problem.constraints(), matrix, new FineGoal(matrix.unit()), watch)
        .run(MOST_NODES);
    return moved;
  }

  /** Magnifies the corner that the point is in, if it is in one. Tells whether the point moved. */
  private boolean searchCorner() {
    if (coarselyProved && isOpenUnderLinearLimits() && !watch.stopped()) {
      CornerSearch.around(problem, x)
          .flatMap(corner -> corner.run(tolerance(), new MixedScales(coarse), watch))
          .ifPresent(
              result -> {
                bound = Math.max(bound, Math.nextDown(result.bound().doubleValue()));
                offer(result.x());
              });
    }
    return moved;
  }

  /** There boxes spend all their nodes in vain, where an exact search may be quick. */
  private boolean isInCorner() {
    return isOpenUnderLinearLimits() && CornerSearch.around(problem, x).isPresent();
  }

  private boolean isOpenUnderLinearLimits() {
    Set<LimitKind> kinds = problem.constraints().kinds();
    boolean linear = !kinds.isEmpty() && kinds.equals(problem.constraints().continuous().kinds());
    return linear && !isProved();
  }

  /** An exact minimiser replaces a point that the exact minimum does not prove. */
  private void adopt(ExactSearch.Minimum minimum) {
    bound = Math.max(bound, minimum.value().doubleValue());
    if (!isProved()) {
      offer(minimum.x());
    }
    if (!isProved() && minimum.exact()) {
      x = minimum.x();
      value = problem.value(x);
    }
  }

  /** Around the best point, and in units of its terms, no large entry rounds a small one away. */
  private ActiveSet descend() {
    double magnitude = problem.magnitude(x);
    NormalMatrix matrix =
        NormalMatrix.of(problem, value - magnitude, magnitude > 0 ? magnitude : 1);
    ActiveSet descent = ActiveSet.descend(matrix, limits, x, watch::stopped);
    offer(descent.x());
    return descent;
  }

  private Result check(Solver solver, Excess excess, double[] start) {
    return new UnitDiagonalCheck(solver, watch, this::offer).check(excess, start, !isProved());
  }

  /**
   * Keeps the better point. Of two whose values are both 0 but for rounding, such as cash and a
   * riskless hedge, the one with the larger terms is easier to prove, and replaces an unproved one.
   */
  private void offer(double[] point) {
    double[] reached = Overstep.towards(problem.constraints(), x, point);
    double[] candidate = Overstep.trim(problem, reached);
    if (!problem.constraints().admit(candidate)
        || Overstep.losesWeight(reached, candidate)
        || Overstep.pays(problem, candidate)) {
      return;
    }
    double candidateValue = problem.value(candidate);
    double magnitude = problem.magnitude(x);
    double candidateMagnitude = problem.magnitude(candidate);
    boolean tied =
        Math.abs(value) <= ZERO * magnitude
            && Math.abs(candidateValue) <= ZERO * candidateMagnitude;
    if (tied ? !isProved() && candidateMagnitude > 2 * magnitude : candidateValue < value) {
      moved |= tied || value - candidateValue > slack() / 4;
      x = candidate;
      value = candidateValue;
    }
  }

  /** Returns how far below the value the next threshold may lie. */
  private double slack() {
    return isProved() ? finestTolerance(problem, x, value, gap) : tolerance();
  }

  private double tolerance() {
    return problem.toleranceAt(x, value, gap);
  }

  private boolean isProved() {
    return value - bound <= tolerance();
  }

  /** The best point, as branch and bound sees it. */
  private final class FineGoal implements BestPoint {
    private final double unit;
    private final double slack = THRESHOLD_SHARE * tolerance();

    FineGoal(double unit) {
      this.unit = unit;
    }

    @Override
    public double[] x() {
      return x;
    }

    /** A new point has a new scale, so the search gives way to one in its units. */
    @Override
    public double threshold() {
      return moved ? Double.NEGATIVE_INFINITY : thresholdAt(value / unit);
    }

    @Override
    public double thresholdAt(double bestValue) {
      return bestValue - slack / unit;
    }

    @Override
    public void offer(double[] point) {
      Refinement.this.offer(point);
    }

    @Override
    public void raiseBound(double proved) {
      bound = Math.max(bound, Math.nextDown(unit * proved));
      watch.record(value, Math.min(value, bound));
    }
  }
}
