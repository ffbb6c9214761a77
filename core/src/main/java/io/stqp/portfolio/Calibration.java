package io.stqp.portfolio;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Adaptive conformal inference: replaces F⁻¹(α) by an empirical quantile of the past standardised
 * outcomes, at a level that rises after a breach and sinks while the promise holds.
 */
final class Calibration {
  /** The periods that are only observed. */
  static final int WARM_UP = 36;

  private static final double STEP = 0.02;

  private final double alpha;
  private final List<Double> sorted = new ArrayList<>();
  private double level;

  Calibration(double alpha) {
    this.alpha = alpha;
    this.level = alpha;
  }

  double alpha() {
    return alpha;
  }

  double level() {
    return level;
  }

  /** Keeps z = (realised − x'Mx) / x'Sx. Weights without risk, such as all cash, have none. */
  void observe(double location, double scale, Period period) {
    if (scale > period.outcome().rounding()) {
      double z = (period.realised() - location) / scale;
      int place = Collections.binarySearch(sorted, z);
      sorted.add(place < 0 ? -place - 1 : place, z);
    }
  }

  /** The level is not cut off at 1, so that it remembers every breach that is still owed. */
  void adapt(Period period) {
    level += STEP * (alpha - (period.breached() ? 0 : 1));
  }

  /** Interpolates linearly between the order statistics, if there are any. */
  OptionalDouble quantile() {
    if (sorted.isEmpty()) {
      return OptionalDouble.empty();
    }
    double position = Math.max(0, Math.min(1, level)) * (sorted.size() - 1);
    double below = sorted.get((int) position);
    double above = sorted.get((int) Math.ceil(position));
    return OptionalDouble.of(below + (position - Math.floor(position)) * (above - below));
  }
}
