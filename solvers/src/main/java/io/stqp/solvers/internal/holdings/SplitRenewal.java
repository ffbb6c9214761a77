package io.stqp.solvers.internal.holdings;

import io.stqp.solvers.internal.holdings.bound.Choice;
import io.stqp.solvers.internal.holdings.bound.PerspectiveRelaxation;
import io.stqp.solvers.internal.holdings.bound.ScaledObjective;
import io.stqp.solvers.internal.holdings.bound.SplitIteration;
import io.stqp.solvers.internal.holdings.bound.SplitState;
import io.stqp.solvers.internal.holdings.bound.Underestimator;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Gives a node an underestimator of its own. Every weight that is held or ruled out leaves more
 * curvature for the diagonal of the open ones.
 */
final class SplitRenewal {
  private static final int STEPS = 20;
  private static final int MOST_ROUNDS = 20;

  /**
   * Rounds go on until the bound is steady, and near the iterate's value, to this share of the gap.
   */
  private static final double SETTLED = 0.1;

  /** The share of the gap that is given up for a well-conditioned descent. */
  private static final double LOSS = 0.01;

  long work;

  private final ScaledObjective objective;
  private final BestHoldings best;
  private final BooleanSupplier stopped;

  SplitRenewal(ScaledObjective objective, BestHoldings best, BooleanSupplier stopped) {
    this.objective = objective;
    this.best = best;
    this.stopped = stopped;
  }

  /** Returns the operations of one round on so many weights. */
  static long roundWork(int size) {
    return (STEPS + 3) * SplitIteration.stepWork(size);
  }

  /** Returns the node with the best underestimator found, which may be the one that it had. */
  HoldingsNode renew(HoldingsNode node) {
    Underestimator bestModel = node.model();
    PerspectiveRelaxation inherited = new PerspectiveRelaxation(bestModel);
    double bestBound = bound(node.choices(), bestModel, inherited);
    SplitState start = node.split();
    if (start == null) {
      double[] x = best.x();
      double[] point =
          x == null
              ? inherited.x()
              : Arrays.stream(bestModel.indices()).mapToDouble(i -> x[i]).toArray();
      start = SplitState.start(objective, bestModel, point);
    }
    SplitIteration iteration = new SplitIteration(objective, node.choices(), start);
    double last = bestBound;
    for (int round = 0; round < MOST_ROUNDS && bestBound < best.cutoff(); round++) {
      iteration.run(STEPS, stopped);
      Underestimator model = iteration.underestimator(LOSS * (best.cutoff() - bestBound), stopped);
      work += roundWork(Choice.remaining(node.choices()).length);
      if (model == null) {
        break;
      }
      double bound = bound(node.choices(), model, new PerspectiveRelaxation(model));
      if (bound > bestBound) {
        bestBound = bound;
        bestModel = model;
      }
      double doubt = Math.max(Math.abs(bound - last), Math.abs(iteration.value() - bound));
      if (doubt < SETTLED * (best.cutoff() - bestBound)) {
        break;
      }
      last = bound;
    }
    bestBound = Math.max(node.bound(), bestBound);
    return new HoldingsNode(node.choices(), bestBound, bestModel, iteration.state(), false);
  }

  private double bound(Choice[] choices, Underestimator model, PerspectiveRelaxation relaxation) {
    double bound =
        relaxation.solveClosely(model.local(choices), best.cutoff(), best.tolerance(), stopped);
    work += relaxation.takeWork();
    return bound;
  }
}
