package io.stqp.solvers.internal.holdings;

import io.stqp.solvers.internal.holdings.bound.Choice;
import io.stqp.solvers.internal.holdings.bound.PerspectiveRelaxation;
import io.stqp.solvers.internal.holdings.bound.ScaledObjective;
import io.stqp.solvers.internal.holdings.bound.SplitIteration;
import io.stqp.solvers.internal.holdings.bound.SplitState;
import io.stqp.solvers.internal.holdings.bound.Underestimator;
import java.util.function.BooleanSupplier;

/**
 * Gives a node an underestimator of its own. Every weight that is held or ruled out leaves more
 * curvature for the diagonal of the open ones.
 */
final class SplitRenewal {
  private static final int STEPS = 20;
  private static final int MOST_ROUNDS = 20;

  /** Another round of steps follows one that closed this share of the gap. */
  private static final double PROGRESS = 0.1;

  /** The root starts from nothing, and may have this many rounds without progress. */
  private static final int ROOT_PATIENCE = 4;

  /** The first steps after a branching often lower the bound. */
  private static final int CATCH_UP_ROUNDS = 3;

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
    PerspectiveRelaxation inherited = new PerspectiveRelaxation(node.model());
    double bestBound = bound(node, inherited);
    Underestimator bestModel = node.model();
    SplitState state = node.split();
    int patience = state == null ? ROOT_PATIENCE : 1;
    if (bestBound < best.cutoff()) {
      SplitState start =
          state != null ? state : SplitIteration.start(objective, bestModel, inherited.x());
      SplitIteration iteration = new SplitIteration(objective, node.choices(), start);
      int size = Choice.remaining(node.choices()).length;
      double last = state == null ? Double.NEGATIVE_INFINITY : bestBound;
      for (int round = 0;
          round < MOST_ROUNDS && patience > 0 && bestBound < best.cutoff();
          round++) {
        iteration.run(STEPS, stopped);
        work += roundWork(size);
        Underestimator model = iteration.underestimator(stopped);
        if (model == null) {
          break;
        }
        HoldingsNode trial = new HoldingsNode(node.choices(), 0, model, null, false);
        double bound = bound(trial, new PerspectiveRelaxation(model));
        if (bound > bestBound) {
          bestBound = bound;
          bestModel = model;
        }
        boolean behind = bound < bestBound && round < CATCH_UP_ROUNDS;
        patience -= behind || Math.abs(bound - last) > PROGRESS * (best.cutoff() - bound) ? 0 : 1;
        last = bound;
      }
      state = iteration.state();
    }
    return new HoldingsNode(
        node.choices(), Math.max(node.bound(), bestBound), bestModel, state, false);
  }

  private double bound(HoldingsNode node, PerspectiveRelaxation relaxation) {
    double bound =
        relaxation.solveClosely(node.localChoices(), best.cutoff(), best.tolerance(), stopped);
    work += relaxation.takeWork();
    return bound;
  }
}
