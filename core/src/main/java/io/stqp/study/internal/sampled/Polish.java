package io.stqp.study.internal.sampled;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import org.apache.commons.math3.util.MathArrays;

/** Newton's method on mean + k·deviation from one point, damped after a step that fails. */
final class Polish {
  private static final double LEAST_STEP = 1e-6;

  /** In standard errors of the risk. */
  private static final double LEAST_GAIN = 0.05;

  private final StandIn standIn;
  private Candidate best;

  /** k·S, with both fitted at the best point. */
  private SymmetricMatrix premium;

  /** The weight of ‖y − x‖², which keeps the next point near. */
  private double damping;

  Polish(StandIn standIn, Candidate start, SymmetricMatrix scale) {
    this.standIn = standIn;
    this.best = start;
    this.premium = scale.times(start.multiple(standIn.usual()));
  }

  Candidate best() {
    return best;
  }

  /** Returns the problem whose minimiser is to be tried next. */
  Problem next() {
    return standIn.problem(premium.plus(damping, StandIn.squaredDistanceFrom(best.x())));
  }

  /** Tells whether that minimiser promises a gain that counts beside the noise of the draws. */
  boolean isWorthTrying(double[] x) {
    double gain = predicted(best.x()) - predicted(x);
    return best.distanceTo(x) > LEAST_STEP && gain > LEAST_GAIN * best.standardError();
  }

  /** Takes what the draws say of that minimiser. */
  void judge(Candidate trial, SymmetricMatrix scale) {
    double rise = standIn.risk(trial) - standIn.risk(best);
    if (rise < 0) {
      best = trial;
      premium = scale.times(trial.multiple(standIn.usual()));
      damping /= 4;
    } else {
      double unforeseen = rise - (predicted(trial.x()) - predicted(best.x()));
      double length = MathArrays.distance(trial.x(), best.x());
      damping = Math.max(4 * damping, 1.5 * unforeseen / (length * length));
    }
  }

  private double predicted(double[] x) {
    return standIn.mean(x) + premium.quadraticForm(x);
  }
}
