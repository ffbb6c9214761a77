package io.stqp.solvers.internal.turnover;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.TurnoverLimit;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.StopReason;
import io.stqp.solvers.internal.search.Watch;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The best admissible point so far, if there is one, and the best bound, in the user's units. */
final class BestTrade {
  /** The share of the tolerance by which the cutoff lies below the value. */
  private static final double CUTOFF_SHARE = 0.8;

  /** A weight this near to its current size or to a limit may be off it through rounding alone. */
  private static final double DUST = 1e-12;

  /** The share of the tolerance that a point may lose to be rid of its dust. */
  private static final double DUST_SHARE = 0.02;

  private final Problem problem;
  private final double[] current;
  private final Watch watch;
  private double @Nullable [] x;
  private double value = Double.POSITIVE_INFINITY;
  private double tolerance;
  private double bound;

  BestTrade(Problem problem, TurnoverLimit turnover, Watch watch) {
    this.problem = problem;
    this.watch = watch;
    current = turnover.current();
    bound = problem.leastEntry();
  }

  /** Keeps a point, if possible without its dust, if it is admissible and better. */
  void offer(double[] candidate) {
    double[] clean = withoutDust(candidate);
    double[] point = problem.constraints().admit(clean) ? clean : candidate;
    if (!problem.constraints().admit(point)) {
      return;
    }
    double gap = watch.options().gap();
    double given = problem.value(candidate);
    if (problem.value(point) - given > DUST_SHARE * problem.toleranceAt(candidate, given, gap)
        && problem.constraints().admit(candidate)) {
      point = candidate;
    }
    double pointValue = problem.value(point);
    if (pointValue < value) {
      x = point;
      value = pointValue;
      tolerance = problem.toleranceAt(point, value, gap);
      raiseBound(bound);
    }
  }

  /** Keeps a proved bound if it is better. An infinite one says that there is no point. */
  void raiseBound(double proved) {
    bound = Math.max(bound, proved);
    if (x != null) {
      watch.record(value, Math.min(value, bound));
    }
  }

  /** Returns the best point, which the caller must not change. */
  Optional<double[]> x() {
    return Optional.ofNullable(x);
  }

  /** Returns the bound that settles a part of the problem: infinity while there is no point. */
  double cutoff() {
    return value - CUTOFF_SHARE * tolerance;
  }

  /** Tells whether the bound proves the point optimal, or that there is none. */
  boolean isSettled() {
    return x == null ? bound == Double.POSITIVE_INFINITY : value - bound <= tolerance;
  }

  /**
   * Returns the options for a part of the problem, whose bound must come nearer than the cutoff.
   */
  SolveOptions partOptions() {
    double gap = watch.options().gap();
    double share = x == null || value == 0 ? gap : Math.min(gap, tolerance / Math.abs(value));
    return watch.nestedOptions(share / 2).withStart(new double[0]);
  }

  /** Returns the answer, if there is a point. */
  Optional<Solution> solution(StopReason reason) {
    StopReason reported = isSettled() ? StopReason.COMPLETED : reason;
    double gap = watch.options().gap();
    return x().map(point -> Solution.of(problem, point, Math.min(value, bound), gap, reported));
  }

  private double[] withoutDust(double[] point) {
    Constraints limits = problem.constraints();
    double[] clean = point.clone();
    for (int i = 0; i < point.length; i++) {
      double floor =
          point[i] > DUST ? Math.max(limits.minWeight(i), limits.buyIn(i)) : limits.minWeight(i);
      for (double mark : new double[] {floor, limits.maxWeight(i), current[i]}) {
        boolean allowed = mark >= floor && mark <= limits.maxWeight(i) && point[i] > 0;
        clean[i] = allowed && Math.abs(point[i] - mark) <= DUST ? mark : clean[i];
      }
    }
    return clean;
  }
}
