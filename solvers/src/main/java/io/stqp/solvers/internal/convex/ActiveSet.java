package io.stqp.solvers.internal.convex;

import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.NormalMatrix;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * A primal active-set method. It descends from an admissible point to one that meets the
 * first-order conditions, which is a global minimiser if the problem is convex. No proof rests on
 * its arithmetic: {@link #tangentBound} is computed afresh from the final point.
 */
public final class ActiveSet {
  /** Gradient differences below this share of the value are rounding. */
  private static final double FLAT = 2e-13;

  /** After this many steps of length 0, Bland's rule takes over to prevent cycling. */
  private static final int STALL = 20;

  private static final int REFINEMENTS = 4;

  private final NormalMatrix matrix;
  private final Limits limits;
  private final BooleanSupplier stopped;
  private final FaceFactor factor;
  private final NewtonStep step;
  private final double[] x;
  private final double[] gradient;
  private final double[] direction;
  private final double[] change;
  private final double[] scratch;

  /** By row: −1 held at its minimum, 1 at its maximum, 0 not active. */
  private final int[] sides;

  private double value;
  private int stalls;

  /** The slope of the last Newton direction, or 0 if the face has changed since. */
  private double lastSlope;

  private ActiveSet(NormalMatrix matrix, Limits limits, double[] start, BooleanSupplier stopped) {
    this.matrix = matrix;
    this.limits = limits;
    this.stopped = stopped;
    int n = matrix.size();
    factor = new FaceFactor(matrix, limits.rows.length > 1);
    step = new NewtonStep(limits);
    x = start.clone();
    gradient = new double[n];
    direction = new double[n];
    change = new double[n];
    scratch = matrix.scratch();
    sides = new int[limits.rows.length];
    sides[0] = 1;
  }

  /** Descends from an admissible start, which is not changed. */
  public static ActiveSet descend(
      NormalMatrix matrix, Limits limits, double[] start, BooleanSupplier stopped) {
    ActiveSet method = new ActiveSet(matrix, limits, start, stopped);
    method.begin();
    method.iterate();
    method.finish();
    return method;
  }

  /** Returns the final point. */
  public double[] x() {
    return x;
  }

  /** Returns its value. */
  public double value() {
    return value;
  }

  /** Returns the least value of the tangent plane at x: a lower bound if the problem is convex. */
  public double tangentBound() {
    return 2 * limits.leastCost(gradient, step.multipliers) - value;
  }

  /** Returns the multipliers of the rows of the limits, in the user's units. */
  public double[] userMultipliers() {
    double[] multipliers = new double[sides.length];
    Arrays.setAll(multipliers, r -> matrix.unit() * step.multipliers[r]);
    multipliers[0] = matrix.toUser(step.multipliers[0]);
    return multipliers;
  }

  /** Returns the multipliers of the weights' limits, followed by those of the rows. */
  public double[] multipliers() {
    double[] multipliers = Arrays.copyOf(step.reduced, x.length + sides.length);
    System.arraycopy(step.multipliers, 0, multipliers, x.length, sides.length);
    return multipliers;
  }

  private void begin() {
    int heaviest = 0;
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.min(limits.caps[i], Math.max(limits.floors[i], x[i]));
      if (x[i] > limits.floors[i] && x[i] < limits.caps[i]) {
        factor.enlist(i);
      }
      heaviest = x[i] > x[heaviest] ? i : heaviest;
    }
    if (factor.size() == 0) {
      factor.enlist(heaviest);
    }
    value = matrix.multiply(x, gradient, scratch);
    step.multipliers[0] = value;
    factor.rebuild(x, value, stopped);
  }

  private void iterate() {
    int refinements = 0;
    for (int left = 200 + 50 * (x.length + sides.length); left > 0; left--) {
      if ((x.length > 64 || left % 16 == 0) && stopped.getAsBoolean()) {
        return;
      }
      step.compute(factor, sides, gradient);
      int allowed = REFINEMENTS + (factor.isShifted() ? 2 * factor.size() : 0);
      if (!isStationary() && refinements < allowed) {
        lastSlope = refinements > 0 ? lastSlope : 0;
        refinements = move() ? 0 : refinements + 1;
      } else if (refinements >= REFINEMENTS && factor.isModified() && left % 8 != 0) {
        factor.rebuild(x, value, stopped);
        refinements = 0;
      } else if (release()) {
        refinements = 0;
      } else {
        return;
      }
    }
  }

  private void finish() {
    if (limits.wholeSimplex) {
      Vectors.normalise(x);
    } else {
      RowRepair.apply(limits, sides, x);
    }
    value = matrix.multiply(x, gradient, scratch);
  }

  private boolean isStationary() {
    if (factor.size() <= step.rank()) {
      return true;
    }
    for (int p = 0; p < factor.size(); p++) {
      if (Math.abs(step.reduced[factor.member(p)]) > FLAT * Math.abs(value)) {
        return false;
      }
    }
    return true;
  }

  /** Takes the best step along the direction, and tells whether a limit blocked it. */
  private boolean move() {
    int n = x.length;
    if (factor.isShifted()) {
      conjugate();
    }
    Arrays.fill(direction, 0);
    for (int p = 0; p < factor.size(); p++) {
      direction[factor.member(p)] = step.direction[p];
    }
    double curvature = matrix.multiply(direction, change, scratch);
    double slope = Vectors.dot(direction, step.reduced, 0, n);
    if (!(slope < 0)) {
      return false;
    }
    Block block = firstBlock();
    boolean blocked = !(curvature > 0 && -slope / curvature < block.length);
    double length = blocked ? block.length : -slope / curvature;
    if (length == Double.POSITIVE_INFINITY) {
      return false;
    }
    stalls = length > 0 ? 0 : stalls + 1;
    for (int p = 0; p < factor.size(); p++) {
      int i = factor.member(p);
      x[i] = Math.min(limits.caps[i], Math.max(limits.floors[i], x[i] + length * direction[i]));
    }
    Vectors.add(gradient, length, change, 0, n);
    if (blocked) {
      hold(block);
    }
    value = Vectors.dot(x, gradient, 0, n);
    return blocked;
  }

  /** With a preconditioner for a factor, conjugate directions still solve a face in few steps. */
  private void conjugate() {
    double slope = 0;
    for (int p = 0; p < factor.size(); p++) {
      slope += step.direction[p] * step.reduced[factor.member(p)];
    }
    for (int p = 0; p < factor.size() && lastSlope < 0; p++) {
      step.direction[p] += slope / lastSlope * direction[factor.member(p)];
    }
    lastSlope = slope;
  }

  /** The limit that a step meets first: a free weight by its position, or else a row. */
  private record Block(double length, int position, int row, int side) {}

  private Block firstBlock() {
    double largest = 0;
    for (int p = 0; p < factor.size(); p++) {
      largest = Math.max(largest, Math.abs(step.direction[p]));
    }
    // A limit that the active rows imply moves only by rounding, and must not become active.
    double noise = 1e-11 * largest;
    Block first = new Block(Double.POSITIVE_INFINITY, -1, -1, 0);
    for (int p = 0; p < factor.size(); p++) {
      int i = factor.member(p);
      double rate = step.direction[p];
      if (Math.abs(rate) > (step.rank() > 1 ? noise : 0)) {
        double length = ((rate < 0 ? limits.floors[i] : limits.caps[i]) - x[i]) / rate;
        if (length < first.length || (length == 0 && i < factor.member(first.position))) {
          first = new Block(Math.abs(length), p, -1, rate < 0 ? -1 : 1);
        }
      }
    }
    for (int r = 1; r < sides.length; r++) {
      double rate = sides[r] == 0 ? Vectors.dot(limits.rows[r], direction, 0, x.length) : 0;
      if (Math.abs(rate) > noise) {
        double weight = Vectors.dot(limits.rows[r], x, 0, x.length);
        double length =
            Math.max(0, ((rate < 0 ? limits.rowMin[r] : limits.rowMax[r]) - weight) / rate);
        if (length < first.length) {
          first = new Block(length, -1, r, rate < 0 ? -1 : 1);
        }
      }
    }
    return first;
  }

  private void hold(Block block) {
    if (block.position < 0) {
      sides[block.row] = block.side;
      return;
    }
    int i = factor.member(block.position);
    x[i] = block.side < 0 ? limits.floors[i] : limits.caps[i];
    factor.remove(block.position);
    if (matrix.diagonal(i) > 1e3 * value) {
      // Huge entries leave their rounding behind in the updated gradient.
      value = matrix.multiply(x, gradient, scratch);
    }
  }

  /** Lets go of the limit that costs most, and tells whether there was one. */
  private boolean release() {
    int n = x.length;
    int worst = -1;
    double worstCost = 2 * FLAT * Math.abs(value);
    for (int k = 0; k < n + sides.length && !(stalls > STALL && worst >= 0); k++) {
      double cost = k < n ? weightCost(k) : rowCost(k - n);
      if (cost > worstCost) {
        worstCost = cost;
        worst = k;
      }
    }
    if (worst >= n) {
      sides[worst - n] = 0;
    } else if (worst >= 0) {
      factor.add(worst);
    }
    return worst >= 0;
  }

  private double weightCost(int i) {
    if (factor.contains(i) || limits.floors[i] == limits.caps[i]) {
      return 0;
    }
    return x[i] >= limits.caps[i] ? step.reduced[i] : -step.reduced[i];
  }

  private double rowCost(int row) {
    return limits.rowMin[row] == limits.rowMax[row] ? 0 : sides[row] * step.multipliers[row];
  }
}
