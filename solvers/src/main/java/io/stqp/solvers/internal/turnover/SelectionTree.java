package io.stqp.solvers.internal.turnover;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.solver.Solution;
import io.stqp.solver.Solver;
import io.stqp.solvers.internal.polytope.PolytopeSolve;
import io.stqp.solvers.internal.search.Watch;
import io.stqp.solvers.internal.turnover.ConvexParts.Relaxed;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on which weights are held. A node is a continuous problem on the {@link
 * SplitWeights}, so it sees all of max-turnover, but little of max-holdings.
 */
final class SelectionTree {
  /** With more nodes waiting, the search goes depth first, which takes no more memory. */
  private static final int MOST_WAITING = 200_000;

  /** Dives that take new weights first raise the bound sooner, but seldom end at a point. */
  private static final int DIVES_PER_POINT_SEARCH = 8;

  private record Node(Selection selection, double bound, long number) {}

  private final SplitWeights weights;
  private final Solver exact;
  private final BestTrade best;
  private final Watch watch;
  private final @Nullable ConvexParts convex;
  private final Queue<Node> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingLong(Node::number));
  private final Deque<Node> dive = new ArrayDeque<>();
  private double closedBound = Double.POSITIVE_INFINITY;
  private long visited;
  private long dives;

  SelectionTree(Problem problem, SplitWeights weights, Solver exact, BestTrade best, Watch watch) {
    this.weights = weights;
    this.exact = exact;
    this.best = best;
    this.watch = watch;
    convex = ConvexParts.of(Problem.of(weights.matrix()), watch).orElse(null);
    waiting.add(new Node(Selection.root(problem.constraints()), problem.leastEntry(), 0));
  }

  /** Tells whether a node takes one descent, and not a search of its own. */
  boolean hasCheapNodes() {
    return convex != null;
  }

  boolean isFinished() {
    return waiting.isEmpty() && dive.isEmpty();
  }

  /** Returns a bound on all admissible points, which is infinite if there is none. */
  double bound() {
    double least = waiting.isEmpty() ? closedBound : Math.min(closedBound, waiting.element().bound);
    return dive.stream().mapToDouble(Node::bound).reduce(least, Math::min);
  }

  /**
   * Visits at most this many nodes. If a stop ends the check of a node's limits with an exception,
   * that node is lost, and the tree must not be used again.
   */
  void advance(long budget) {
    long end = visited + budget;
    while (visited < end && !isFinished() && !best.isSettled() && !watch.stopped()) {
      visited++;
      watch.count(1);
      dives += dive.isEmpty() ? 1 : 0;
      visit(dive.isEmpty() ? waiting.remove() : dive.pop());
      best.raiseBound(bound());
    }
  }

  /** Offers a local minimiser of a selection, if it is admissible. */
  void offerPointOf(Selection selection) {
    weights.limits(selection, watch::stopped).ifPresent(this::descend);
  }

  /** Offers the best point of a selection in which no weight is open. */
  void offerBestOf(Selection selection) {
    weights.limits(selection, watch::stopped).ifPresent(limits -> solve(limits, best.cutoff()));
  }

  private void visit(Node node) {
    if (closes(node.bound)) {
      return;
    }
    Constraints limits = weights.limits(node.selection, watch::stopped).orElse(null);
    if (limits == null) {
      return;
    }
    Relaxed local = convex != null ? convex.relax(limits) : descend(limits);
    double bound = local.bound() > node.bound ? local.bound() : node.bound;
    // No proof can close a node that has a point below the cutoff, so none is tried.
    boolean staysOpen = convex != null || local.value() < best.cutoff();
    if (!closes(bound) && !(staysOpen && branches(node.selection, local.parts(), bound))) {
      prove(node.selection, limits, bound);
    }
  }

  private void prove(Selection selection, Constraints limits, double known) {
    Solution solved = solve(limits, best.cutoff());
    double bound = Math.max(known, solved.lowerBound());
    if (closes(bound) || branches(selection, solved.x(), bound)) {
      return;
    }
    // The point is admissible, but its proof needs a finer scale.
    Solution finer = exact.solve(Problem.of(weights.matrix(), limits), best.partOptions());
    best.offer(weights.join(finer.x()));
    bound = Math.max(bound, finer.lowerBound());
    if (closes(bound) || !branches(selection, finer.x(), bound)) {
      closedBound = Math.min(closedBound, bound);
    }
  }

  private Relaxed descend(Constraints limits) {
    // Any bound reaches this cutoff, so the solve ends with its first descent.
    Solution local = solve(limits, Double.NEGATIVE_INFINITY);
    return new Relaxed(local.x(), local.value(), local.lowerBound());
  }

  /** Solves until the bound reaches a cutoff, and offers the point. */
  private Solution solve(Constraints limits, double cutoff) {
    Watch own = new Watch(best.partOptions());
    Solution solved = PolytopeSolve.below(Problem.of(weights.matrix(), limits), cutoff, exact, own);
    best.offer(weights.join(solved.x()));
    return solved;
  }

  /** Closes a node if its bound reaches the cutoff, and tells whether it did. */
  private boolean closes(double bound) {
    if (bound >= best.cutoff()) {
      closedBound = Math.min(closedBound, bound);
    }
    return bound >= best.cutoff();
  }

  /** Splits a node whose point breaks max-holdings or a buy-in, and tells whether it did. */
  private boolean branches(Selection selection, double[] parts, double bound) {
    boolean seeksPoint = best.x().isEmpty() || dives % DIVES_PER_POINT_SEARCH == 0;
    int index =
        selection.offender(weights.join(parts), i -> !seeksPoint && weights.crowdsOthersOut(i));
    if (index >= 0) {
      Node out = new Node(selection.with(index, false), bound, visited);
      if (waiting.size() < MOST_WAITING) {
        waiting.add(out);
      } else {
        dive.push(out);
      }
      dive.push(new Node(selection.with(index, true), bound, visited));
    }
    return index >= 0;
  }
}
