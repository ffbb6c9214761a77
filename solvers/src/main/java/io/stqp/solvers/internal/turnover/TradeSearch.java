package io.stqp.solvers.internal.turnover;

import io.stqp.problem.Problem;
import io.stqp.problem.TurnoverLimit;
import io.stqp.solver.Solver;
import io.stqp.solvers.internal.search.Watch;

/**
 * One solve under max-turnover together with max-holdings or buy-ins. The {@link SelectionTree} is
 * quick where turnover is scarce or the current weights are too many, and the {@link RowRounds}
 * elsewhere. They take turns of growing length, with one best point.
 */
final class TradeSearch {
  /** A round costs roughly as much as this many cheap nodes for each weight. */
  private static final int NODES_PER_WEIGHT = 4;

  /** The first turn of the rounds, as long as their bound is the better one. */
  private static final int LEADING_ROUNDS = 4;

  private static final long LONGEST_TURN = 1L << 30;

  private final BestTrade best;
  private final Watch watch;
  private final SelectionTree tree;
  private final RowRounds rounds;
  private final long firstNodes;

  /** The largest current weights, which often take the least turnover to keep. */
  private final Selection largest;

  TradeSearch(Problem problem, TurnoverLimit turnover, Solver exact, BestTrade best, Watch watch) {
    this.best = best;
    this.watch = watch;
    tree = new SelectionTree(problem, new SplitWeights(problem, turnover), exact, best, watch);
    rounds = new RowRounds(problem, turnover, exact, best, watch);
    largest = Selection.root(problem.constraints()).filledFrom(turnover.current());
    firstNodes = (tree.hasCheapNodes() ? NODES_PER_WEIGHT : 1L) * problem.dimension();
  }

  /** Works until the best point is proved, there is none, or the watch stops it. */
  void run() {
    tree.offerPointOf(largest);
    for (long turn = 1; !isOver(); turn = Math.min(2 * turn, LONGEST_TURN)) {
      tree.advance(turn * firstNodes);
      long allowed = turn > 1 && roundsAreFarBehind() ? 0 : turn * LEADING_ROUNDS;
      for (long k = 0; k < allowed && !isOver() && !rounds.isFinished(); k++) {
        rounds.advance().ifPresent(tree::offerBestOf);
        best.raiseBound(rounds.bound());
        if (rounds.bound() <= tree.bound()) {
          break;
        }
      }
    }
  }

  /** Tells whether the tree is nearer to a proof than the rounds are to the tree. */
  private boolean roundsAreFarBehind() {
    return best.cutoff() - tree.bound() < tree.bound() - rounds.bound();
  }

  private boolean isOver() {
    return best.isSettled() || tree.isFinished() || watch.stopped();
  }
}
