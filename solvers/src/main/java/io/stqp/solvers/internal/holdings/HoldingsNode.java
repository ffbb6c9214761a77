package io.stqp.solvers.internal.holdings;

import io.stqp.solvers.internal.holdings.bound.Choice;
import io.stqp.solvers.internal.holdings.bound.SplitState;
import io.stqp.solvers.internal.holdings.bound.Underestimator;
import org.jspecify.annotations.Nullable;

/**
 * An open node between two units of work.
 *
 * @param choices one for each of the n weights
 * @param bound a proved bound on its points
 * @param model the underestimator that it inherits
 * @param split where the search for that ended, if there was one
 * @param large whether its subtree is expected to repay an underestimator of its own
 */
@SuppressWarnings("ArrayRecordComponent")
record HoldingsNode(
    Choice[] choices,
    double bound,
    Underestimator model,
    @Nullable SplitState split,
    boolean large) {

  /** Returns a node below this one, from choices for the weights of the model. */
  HoldingsNode below(Choice[] local, double ownBound, boolean ownLarge) {
    return new HoldingsNode(lift(local), ownBound, model, split, ownLarge);
  }

  /** Returns choices for the weights of the model as choices for all weights. */
  Choice[] lift(Choice[] local) {
    Choice[] all = choices.clone();
    for (int k = 0; k < local.length; k++) {
      all[model.indices()[k]] = local[k];
    }
    return all;
  }

  /** Returns a point on the weights of the model as a point on all weights. */
  double[] lift(double[] local) {
    double[] all = new double[choices.length];
    for (int k = 0; k < local.length; k++) {
      all[model.indices()[k]] = local[k];
    }
    return all;
  }
}
