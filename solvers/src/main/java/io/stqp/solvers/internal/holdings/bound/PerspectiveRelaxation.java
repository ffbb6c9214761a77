package io.stqp.solvers.internal.holdings.bound;

import java.util.function.BooleanSupplier;

/**
 * Bounds a node by its {@link Underestimator}, in which an open weight costs d·x²/z for a share z
 * of a holding, and the shares fill at most the slots that are left.
 *
 * <p>It alternates a descent with new multipliers for the rows and a Newton step on the price of a
 * holding. That only steers: each bound comes from {@link SeparableBound}. One instance serves one
 * thread, and starts each node from where the last one ended.
 */
public final class PerspectiveRelaxation {
  private static final int MOST_ROUNDS = 40;

  /** A node is left to branching once the gain in sight is below this share of its gap. */
  private static final double HOPELESS = 0.2;

  /** Violations of the rows: at a point that guides a branching, and at one that may be offered. */
  private static final double ROUGH = 1e-3;

  private static final double FINE = 1e-11;

  /** How much more the shares may change by moves of the weights than by moves of the knees. */
  private static final double MOST_INDIRECT = 20;

  private final Underestimator model;
  private final Envelopes envelopes;
  private final PiecewiseDescent descent;
  private final SeparableBound certificate;
  private final double[] scratch;
  private double price;
  private long work;

  /** Prices that are known to be too low and too high for the current node. */
  private double tooLow;

  private double tooHigh;

  /** Prepares a relaxation that starts from nothing. */
  public PerspectiveRelaxation(Underestimator model) {
    this.model = model;
    envelopes = new Envelopes(model);
    descent = new PiecewiseDescent(model, envelopes);
    certificate = new SeparableBound(model);
    scratch = new double[model.size()];
  }

  /** Makes the next node start from where another relaxation of the same model ended. */
  public void copyFrom(PerspectiveRelaxation other) {
    descent.copyFrom(other.descent);
    price = other.price;
  }

  /**
   * Returns a bound on a node, which is infinite if it has no point. It works only until it is
   * plain whether the bound reaches the cutoff.
   *
   * @param tolerance a difference of values that does not matter
   */
  public double solve(Choice[] choices, double cutoff, double tolerance, BooleanSupplier stopped) {
    return solve(choices, cutoff, tolerance, HOPELESS, stopped);
  }

  /** Works as {@link #solve}, but until the bound is good enough to compare with another. */
  public double solveClosely(
      Choice[] choices, double cutoff, double tolerance, BooleanSupplier stopped) {
    return solve(choices, cutoff, tolerance, HOPELESS / 100, stopped);
  }

  private double solve(
      Choice[] choices, double cutoff, double tolerance, double share, BooleanSupplier stopped) {
    tooLow = -1;
    tooHigh = Double.POSITIVE_INFINITY;
    double best = Double.NEGATIVE_INFINITY;
    double lastViolation = Double.POSITIVE_INFINITY;
    double accuracy = Math.max(tolerance / 64, 1e-14 * descent.face.penalty);
    for (int round = 1; ; round++) {
      work += 100 + 30L * scratch.length;
      envelopes.set(choices, price);
      double violation = descent.run(accuracy, stopped);
      boolean stalled = violation > FINE && violation > lastViolation / 3;
      if (stalled && certificate.refutes(choices, descent.changes)) {
        return Double.POSITIVE_INFINITY;
      }
      best =
          Math.max(best, certificate.evaluate(choices, x(), descent.product, descent.multipliers));
      if (best >= cutoff || round == MOST_ROUNDS || (round > 4 && stopped.getAsBoolean())) {
        return best;
      }
      double lastPrice = price;
      double gain = updatePrice(choices);
      boolean done =
          meetsLimits(choices)
              ? violation <= FINE && gain <= accuracy
              : violation <= ROUGH && gain <= share * Math.min(cutoff - best, model.scale);
      if (done) {
        return best;
      }
      if (stalled && round > 2 && (price == lastPrice || violation > ROUGH)) {
        stiffen();
      }
      lastViolation = violation;
    }
  }

  /** Returns the last point, which the caller must not change. */
  public double[] x() {
    return descent.x;
  }

  /** Returns the share of a holding that an open weight of the last point counts as. */
  public double share(int index) {
    return envelopes.share(index, descent.x[index]);
  }

  /** Returns about the curvature of the bound as a weight moves and the others make up for it. */
  public double stiffness(int index) {
    PenalisedFace face = descent.face;
    for (int a = 0; a < face.size; a++) {
      if (face.members[a] == index) {
        return 1 / face.inverse.diagonal(a);
      }
    }
    return model.scale;
  }

  /** Tells whether the last point meets the limit on holdings and the buy-ins. */
  public boolean meetsLimits(Choice[] choices) {
    int slots = model.limits().slots(choices);
    for (int i = 0; i < choices.length; i++) {
      double x = descent.x[i];
      if (choices[i] == Choice.OPEN && x > 0 && (--slots < 0 || x < model.limits().least[i])) {
        return false;
      }
    }
    return true;
  }

  /** Returns a bound on the points of the last node that hold an open weight. */
  public double boundIfHeld(int index) {
    return certificate.ifHeld(index);
  }

  /** Returns a bound on the points of the last node at which an open weight is 0. */
  public double boundIfOut(int index) {
    return certificate.ifOut(index);
  }

  /** Returns the operations spent since the last call. */
  public long takeWork() {
    long spent = work + descent.face.work;
    work = 0;
    descent.face.work = 0;
    return spent;
  }

  private void stiffen() {
    if (descent.face.penalty < 1e20 * model.scale) {
      descent.face.penalty *= 10;
      descent.face.rebuild();
    }
  }

  /** Moves the price towards the one at which the shares fill the slots; estimates the gain. */
  private double updatePrice(Choice[] choices) {
    double excess = -model.limits().slots(choices);
    for (int i = 0; i < choices.length; i++) {
      excess += choices[i] == Choice.OPEN ? share(i) : 0;
    }
    if (Math.abs(excess) < 1e-9 || (price == 0 && excess < 0)) {
      return 0;
    }
    if (price == 0) {
      tooLow = 0;
      price = Math.max(certificate.worthOfSlot() / 4, 1e-7 * model.scale);
      price = Math.min(price, tooHigh / 4);
      return Double.isFinite(tooHigh) ? excess * tooHigh : Double.POSITIVE_INFINITY;
    }
    tooLow = excess > 0 ? price : tooLow;
    tooHigh = excess < 0 ? price : tooHigh;
    double step = excess / sensitivity(choices);
    double newton = price + step;
    double reach = Math.min(Math.max(newton, Math.max(0, tooLow)), tooHigh) - price;
    // The shares go with the inverse root of the price, so that is where the step is taken.
    double root = Math.min(4, Math.max(0.25, 1 - step / (2 * price)));
    double next = price / (root * root);
    if (newton <= 0 && tooLow < 0 && meetsLimits(choices)) {
      next = 0;
    } else if (next <= tooLow || next >= tooHigh) {
      next = (Math.max(0, tooLow) + tooHigh) / 2;
    }
    price = next;
    return excess * reach / 2;
  }

  /** Returns how fast the sum of the shares falls as the price rises. */
  private double sensitivity(Choice[] choices) {
    PenalisedFace face = descent.face;
    double direct = 0;
    for (int a = 0; a < face.size; a++) {
      int i = face.members[a];
      boolean onLine = choices[i] == Choice.OPEN && !face.curved[i] && envelopes.knees[i] > 0;
      scratch[a] = onLine ? 1 / envelopes.knees[i] : 0;
      direct += onLine && !envelopes.kinked[i] ? share(i) / price : 0;
    }
    // Where P is nearly singular, the move of the weights soon ends at some limit.
    double indirect = Math.max(0, face.inverseForm(scratch));
    return Math.max(
        Double.MIN_NORMAL,
        (direct + (direct > 0 ? Math.min(indirect, MOST_INDIRECT * direct) : indirect)) / 2);
  }
}
