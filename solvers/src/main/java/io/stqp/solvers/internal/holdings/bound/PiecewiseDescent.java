package io.stqp.solvers.internal.holdings.bound;

import io.stqp.solvers.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * An active-set method for x'Px + q'x plus the {@link Envelopes}, with the rows in an augmented
 * Lagrangian. Only single weights have hard limits, so any point is a start once it is clipped.
 */
final class PiecewiseDescent {
  /** Newton steps on one face after which rounding is to blame for what is left. */
  private static final int MOST_REPEATS = 4;

  final double[] x;

  /** Px, as of the end of the last descent. */
  final double[] product;

  /** The multipliers of the rows: positive at a max, and negative at a min. */
  final double[] multipliers;

  /** How far the last descent moved them. */
  final double[] changes;

  final PenalisedFace face;

  private final Underestimator model;
  private final HoldingLimits limits;
  private final Envelopes envelopes;
  private final int size;

  /** The value of each row, shifted by its multiplier. The penalty is on the excess of this. */
  private final double[] levels;

  private final double[] rates;

  /** The gradient without the envelopes, by index. */
  private final double[] gradient;

  /** The whole gradient and the Newton step, by position in the face. */
  private final double[] residual;

  private final double[] step;
  private final double[] weights;
  private final double[][] support;

  PiecewiseDescent(Underestimator model, Envelopes envelopes) {
    this.model = model;
    this.envelopes = envelopes;
    limits = model.limits();
    size = model.size();
    face = new PenalisedFace(model);
    x = new double[size];
    product = new double[size];
    gradient = new double[size];
    residual = new double[size];
    step = new double[size];
    weights = new double[size];
    support = new double[size][];
    multipliers = new double[limits.rows.length];
    changes = new double[multipliers.length];
    levels = new double[multipliers.length];
    rates = new double[multipliers.length];
  }

  void copyFrom(PiecewiseDescent other) {
    System.arraycopy(other.x, 0, x, 0, size);
    System.arraycopy(other.multipliers, 0, multipliers, 0, multipliers.length);
    face.copyFrom(other.face);
  }

  /**
   * Descends until no slope exceeds the accuracy, and then updates the multipliers.
   *
   * @return the largest violation of a row
   */
  double run(double accuracy, BooleanSupplier stopped) {
    clip();
    differentiate();
    int repeats = 0;
    for (int steps = 1; steps <= 50 + 10 * (size + levels.length); steps++) {
      boolean stationary = repeats >= MOST_REPEATS || largestResidual() <= accuracy;
      if ((stationary && !release(accuracy)) || (steps % 128 == 0 && stopped.getAsBoolean())) {
        break;
      }
      repeats = stationary ? 0 : repeats + 1;
      if (repeats == MOST_REPEATS - 1) {
        face.rebuild();
      }
      for (int blocks = 0; blocks < 2 * size + 10 && advance(); blocks++) {
        repeats = 0;
      }
      differentiate();
    }
    double violation = 0;
    for (int r = 0; r < levels.length; r++) {
      double next = 2 * face.penalty * limits.excess(r, levels[r]);
      changes[r] = next - multipliers[r];
      multipliers[r] = next;
      violation = Math.max(violation, Math.abs(changes[r]) / (2 * face.penalty));
    }
    return violation;
  }

  /** Makes the point and the face fit the envelopes, which may have changed. */
  private void clip() {
    for (int a = face.size - 1; a >= 0; a--) {
      int i = face.members[a];
      if (x[i] < envelopes.floors[i] || x[i] > envelopes.caps[i] || envelopes.caps[i] == 0) {
        face.remove(a);
      } else if (x[i] != envelopes.knees[i] && face.curved[i] != x[i] > envelopes.knees[i]) {
        face.switchPiece(a);
      }
    }
    for (int i = 0; i < size; i++) {
      if (!(x[i] >= envelopes.floors[i])) {
        x[i] = envelopes.floors[i];
      } else if (x[i] > envelopes.caps[i]) {
        x[i] = envelopes.caps[i];
      }
    }
  }

  /** Computes the levels and the gradient from x alone, so that no error builds up. */
  private void differentiate() {
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (x[i] != 0) {
        weights[count] = x[i];
        support[count++] = model.convex[i];
      }
    }
    Arrays.fill(product, 0);
    Vectors.combine(product, weights, support, 0, count, 0, size);
    System.arraycopy(model.linear, 0, gradient, 0, size);
    Vectors.add(gradient, 2, product, 0, size);
    for (int r = 0; r < levels.length; r++) {
      levels[r] = Vectors.dot(limits.rows[r], x, 0, size) + multipliers[r] / (2 * face.penalty);
      double excess = limits.excess(r, levels[r]);
      if (limits.min[r] < limits.max[r]
          ? face.activeRows[r] != (excess != 0)
          : !face.activeRows[r]) {
        face.switchRow(r);
      }
      if (excess != 0) {
        Vectors.add(gradient, 2 * face.penalty * excess, limits.rows[r], 0, size);
      }
    }
    for (int a = 0; a < face.size; a++) {
      int i = face.members[a];
      residual[a] = gradient[i] + envelopes.slope(i, x[i], face.curved[i]);
    }
    face.work += 50 + (long) (size + 24) * (count + 2 * levels.length + 16) / 4;
  }

  private double largestResidual() {
    double largest = 0;
    for (int a = 0; a < face.size; a++) {
      double entry = Math.abs(residual[a]);
      largest = entry > largest ? entry : largest;
    }
    return largest;
  }

  /** Adds the weight with the steepest way down to the face, and tells whether there was one. */
  private boolean release(double accuracy) {
    int best = -1;
    boolean curved = false;
    double steepest = accuracy;
    for (int i = 0; i < size; i++) {
      if (face.contains[i]) {
        continue;
      }
      boolean curvedAbove = x[i] >= envelopes.knees[i];
      double up = -gradient[i] - envelopes.slope(i, x[i], curvedAbove);
      if (up > steepest && x[i] < envelopes.caps[i]) {
        best = i;
        curved = curvedAbove;
        steepest = up;
      } else if (x[i] > envelopes.floors[i]) {
        boolean curvedBelow = x[i] > envelopes.knees[i];
        double down = gradient[i] + envelopes.slope(i, x[i], curvedBelow);
        if (down > steepest) {
          best = i;
          curved = curvedBelow;
          steepest = down;
        }
      }
    }
    if (best >= 0) {
      residual[face.size] = gradient[best] + envelopes.slope(best, x[best], curved);
      face.add(best, curved);
    }
    return best >= 0;
  }

  /** Takes a Newton step up to the first end of a piece, and tells whether it met one. */
  private boolean advance() {
    face.count();
    face.inverse.multiply(residual, step);
    double length = 1;
    int blocker = -1;
    for (int a = 0; a < face.size; a++) {
      step[a] *= -0.5;
      double room = end(a) - x[face.members[a]];
      if (Math.abs(room) < length * Math.abs(step[a])) {
        length = Math.abs(room / step[a]);
        blocker = a;
      }
    }
    int blockingRow = -1;
    for (int r = 1; r < levels.length; r++) {
      face.gather(limits.rows[r], weights);
      rates[r] = Vectors.dot(weights, step, 0, face.size);
      double room = roomOfRow(r);
      if (room < length * Math.abs(rates[r])) {
        length = room / Math.abs(rates[r]);
        blockingRow = r;
      }
    }
    for (int a = 0; a < face.size; a++) {
      int i = face.members[a];
      double moved = x[i] + length * step[a];
      double end = end(a);
      x[i] = (step[a] > 0 ? moved < end : moved > end) ? moved : end;
      residual[a] *= 1 - length;
    }
    Vectors.add(levels, length, rates, 1, levels.length);
    if (blockingRow >= 0) {
      face.switchRow(blockingRow);
    } else if (blocker >= 0) {
      stop(blocker);
    }
    return blockingRow >= 0 || blocker >= 0;
  }

  /** Returns where the piece of a member ends in the direction of the step. */
  private double end(int position) {
    int i = face.members[position];
    if (step[position] > 0) {
      return face.curved[i] ? envelopes.caps[i] : envelopes.knees[i];
    }
    return face.curved[i] ? envelopes.knees[i] : envelopes.floors[i];
  }

  /** Returns how far the level of a row can move before its penalty starts or ends. */
  private double roomOfRow(int r) {
    double min = limits.min[r];
    double max = limits.max[r];
    boolean rising = rates[r] > 0;
    if (!face.activeRows[r]) {
      return Math.max(0, rising ? max - levels[r] : levels[r] - min);
    }
    boolean above = 2 * levels[r] > min + max;
    return min == max || above == rising
        ? Double.POSITIVE_INFINITY
        : Math.max(0, above ? levels[r] - max : min - levels[r]);
  }

  /** Lets a member at the end of its piece pass a smooth knee, or else leave the face. */
  private void stop(int position) {
    int i = face.members[position];
    x[i] = end(position);
    if (x[i] == envelopes.knees[i] && !envelopes.kinked[i]) {
      face.switchPiece(position);
    } else {
      residual[position] = residual[face.size - 1];
      face.remove(position);
    }
  }
}
