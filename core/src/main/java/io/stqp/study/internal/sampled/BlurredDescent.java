package io.stqp.study.internal.sampled;

import io.stqp.counterpart.TailRisk;
import io.stqp.problem.Constraints;
import io.stqp.problem.LimitKind;
import io.stqp.problem.Problem;
import io.stqp.problem.internal.Matrices;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;

/**
 * Newton's method on a {@link BlurredRisk} whose blur shrinks. It leaves the worst draws aside and
 * hedges the others. Each step is a convex problem for the solver.
 *
 * @param steps the most at each blur
 */
record BlurredDescent(
    WeightedDraws draws, Constraints limits, Function<Problem, double[]> solver, int steps) {
  private static final double BLUR_RATIO = 4;
  private static final int MOST_RETREATS = 6;

  /** The share of a failed step that is tried next. */
  private static final double RETREAT = 0.3;

  /** As a share of the blur. */
  private static final double LEAST_GAIN = 0.1;

  /**
   * Returns an admissible start near any point of the simplex. Under max-holdings or buy-in that
   * takes one step which chooses the holdings, since a descent keeps them.
   */
  double[] enter(double[] x, TailRisk risk, double blur) {
    return limits.admit(x) && !countsHoldings()
        ? x
        : solver.apply(Problem.of(BlurredRisk.of(draws, risk, x, blur).model(), limits));
  }

  /** Descends from an admissible point, while the blur is above the last one. */
  double[] run(double[] start, TailRisk risk, double firstBlur, double lastBlur) {
    Optional<Constraints> region = countsHoldings() ? sameHoldings(start) : Optional.of(limits);
    if (region.isEmpty()) {
      return start;
    }
    BlurredRisk point = BlurredRisk.of(draws, risk, start, firstBlur);
    for (double blur = firstBlur; blur > lastBlur; blur /= BLUR_RATIO) {
      point = point.withBlur(blur);
      double gain = Double.POSITIVE_INFINITY;
      for (int step = 0; step < steps && gain > LEAST_GAIN * blur; step++) {
        BlurredRisk next = step(point, region.get());
        gain = point.value() - next.value();
        point = next;
      }
    }
    return point.x();
  }

  /** Returns a better point, or else the same. */
  private BlurredRisk step(BlurredRisk point, Constraints region) {
    double[] x = solver.apply(Problem.of(point.model(), region));
    for (int retreat = 0; retreat <= MOST_RETREATS; retreat++) {
      BlurredRisk next = point.at(x);
      if (next.value() < point.value() && limits.admit(x)) {
        return next;
      }
      x = MathArrays.scale(RETREAT, x);
      Matrices.addScaled(1 - RETREAT, point.x(), x);
    }
    return point;
  }

  private boolean countsHoldings() {
    return limits.kinds().contains(LimitKind.MAX_HOLDINGS)
        || limits.kinds().contains(LimitKind.BUY_IN);
  }

  private Optional<Constraints> sameHoldings(double[] x) {
    double[] min = new double[x.length];
    double[] max = new double[x.length];
    Arrays.setAll(min, i -> x[i] > 0 ? limits.buyIn(i) : 0);
    Arrays.setAll(max, i -> x[i] > 0 ? 1 : 0);
    return limits.continuous().within(min, max);
  }
}
