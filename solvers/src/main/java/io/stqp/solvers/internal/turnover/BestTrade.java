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
  private static final double DUST = 1e-10;

  /** The share of the tolerance by which a point's value may change as it sheds its dust. */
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
    if (Math.abs(problem.value(point) - given)
            > DUST_SHARE * problem.toleranceAt(candidate, given, gap)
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

  /** Moves weights onto marks that they nearly meet. The one farthest from any keeps the sum. */
  private double[] withoutDust(double[] point) {
    double[] clean = point.clone();
    double swept = 0;
    double farthest = 100 * DUST;
    int keeper = -1;
    for (int i = 0; i < point.length; i++) {
      double mark = nearestMark(i, point[i]);
      double distance = Math.abs(point[i] - mark);
      if (distance <= DUST) {
        swept += point[i] - mark;
        clean[i] = mark;
      } else if (distance > farthest) {
        farthest = distance;
        keeper = i;
      }
    }
    if (keeper >= 0) {
      clean[keeper] += swept;
    }
    return clean;
  }

  /** Returns the nearest of a weight's floor, cap and current size, which wins among near ones. */
  private double nearestMark(int index, double weight) {
    Constraints limits = problem.constraints();
    double floor = Math.max(limits.minWeight(index), weight > DUST ? limits.buyIn(index) : 0);
    double cap = limits.maxWeight(index);
    double limit = weight - floor <= cap - weight ? floor : cap;
    double held = current[index];
    boolean allowed = weight > 0 && held >= floor && held <= cap;
    return allowed && Math.abs(weight - held) <= Math.max(DUST, Math.abs(weight - limit))
        ? held
        : limit;
  }
}
