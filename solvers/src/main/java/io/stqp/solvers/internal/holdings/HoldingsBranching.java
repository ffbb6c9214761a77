package io.stqp.solvers.internal.holdings;

import io.stqp.problem.Constraints;
import io.stqp.solvers.internal.holdings.bound.Choice;
import io.stqp.solvers.internal.holdings.bound.PerspectiveRelaxation;
import java.util.Arrays;

/** The rules that decide open weights: those that a bound forces, and the one to branch on. */
final class HoldingsBranching {
  /** Holding a weight that counts as a whole holding changes nothing, so such a one comes last. */
  private static final double WHOLE_HOLDING = 1e-6;

  private HoldingsBranching() {}

  /** A floor makes a weight a holding, and a cap below its buy-in rules it out. */
  static Choice[] rootChoices(Constraints constraints) {
    Choice[] choices = new Choice[constraints.dimension()];
    Arrays.setAll(
        choices,
        i ->
            constraints.minWeight(i) > 0
                ? Choice.HELD
                : canBeHeld(constraints, i) ? Choice.OPEN : Choice.OUT);
    return choices;
  }

  static boolean canBeHeld(Constraints constraints, int index) {
    double cap = constraints.maxWeight(index);
    return cap > 0 && cap >= constraints.buyIn(index);
  }

  /**
   * Decides each open weight of which one choice reaches the cutoff, and tells whether that cuts
   * off the relaxed point. The relaxation's own bound must be below the cutoff.
   */
  static boolean fix(Choice[] choices, PerspectiveRelaxation relaxation, double cutoff) {
    boolean moved = false;
    for (int i = 0; i < choices.length; i++) {
      if (choices[i] != Choice.OPEN) {
        continue;
      }
      if (relaxation.boundIfHeld(i) >= cutoff) {
        choices[i] = Choice.OUT;
        moved |= relaxation.share(i) > 0;
      } else if (relaxation.boundIfOut(i) >= cutoff) {
        choices[i] = Choice.HELD;
        moved |= relaxation.share(i) < 1;
      }
    }
    return moved;
  }

  /**
   * Returns the open weight to branch on, or −1 if there is none: the one without which the bound
   * is expected to rise most. With it, a dive finds good points.
   */
  static int select(Choice[] choices, PerspectiveRelaxation relaxation) {
    double[] x = relaxation.x();
    int best = -1;
    double greatest = -1;
    for (int i = 0; i < choices.length; i++) {
      if (choices[i] == Choice.OPEN) {
        double rise = x[i] > 0 ? x[i] * x[i] * relaxation.stiffness(i) : 0;
        double score = relaxation.share(i) < 1 ? rise : WHOLE_HOLDING * rise;
        if (score > greatest) {
          greatest = score;
          best = i;
        }
      }
    }
    return best;
  }

  /** Returns the open weight that is largest in a point, or −1 if there is none. */
  static int largest(Choice[] choices, int[] indices, double[] x) {
    int best = -1;
    for (int k = 0; k < choices.length; k++) {
      if (choices[k] == Choice.OPEN && (best < 0 || x[indices[k]] > x[indices[best]])) {
        best = k;
      }
    }
    return best;
  }
}
