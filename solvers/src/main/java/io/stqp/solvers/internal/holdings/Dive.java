package io.stqp.solvers.internal.holdings;

import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.holdings.ContinuousPart.Answer;
import io.stqp.solvers.internal.holdings.bound.Choice;
import io.stqp.solvers.internal.holdings.bound.HoldingLimits;
import io.stqp.solvers.internal.holdings.bound.PerspectiveRelaxation;
import io.stqp.solvers.internal.holdings.bound.ScaledObjective;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * A depth-first search below one node, with one underestimator and within a budget. A weight is
 * held first, and ruled out second.
 */
final class Dive {
  private static final int CLOSED = -1;
  private static final int POLL_NODES = 16;

  /** The first node starts from nothing. A dive costs at least this multiple of that. */
  private static final int COLD_STARTS = 8;

  /** The nodes that the budget left open. */
  final List<HoldingsNode> open = new ArrayList<>();

  /** The least bound of a node that was closed below the cutoff. */
  double unresolved = Double.POSITIVE_INFINITY;

  long work;
  long nodes;

  /** A node on the stack, with the start for its relaxation and the work spent before it. */
  private static final class Pending {
    final Choice[] choices;
    final PerspectiveRelaxation relaxation;
    double bound;
    long workBefore;

    Pending(Choice[] choices, PerspectiveRelaxation relaxation) {
      this.choices = choices;
      this.relaxation = relaxation;
    }
  }

  private final HoldingsNode top;
  private final HoldingLimits limits;
  private final ScaledObjective objective;
  private final ContinuousPart continuous;
  private final BestHoldings best;
  private final BooleanSupplier stopped;
  private final Deque<Pending> stack = new ArrayDeque<>();
  private final Deque<Pending> spare = new ArrayDeque<>();

  Dive(
      HoldingsNode top,
      ScaledObjective objective,
      ContinuousPart continuous,
      BestHoldings best,
      BooleanSupplier stopped) {
    this.top = top;
    this.objective = objective;
    this.continuous = continuous;
    this.best = best;
    this.stopped = stopped;
    limits = top.model().limits();
  }

  /**
   * Searches until the budget is spent, but at least until one node is closed.
   *
   * @param largeWork the cost from which a subtree counts as large
   */
  void run(long budget, long largeWork) {
    long limit = budget;
    boolean plunging = true;
    stack.push(allocate());
    stack.element().bound = top.bound();
    do {
      Pending node = stack.element();
      int index = node.bound < best.cutoff() ? examine(node) : CLOSED;
      limit = nodes == 1 ? Math.max(limit, COLD_STARTS * work) : limit;
      if (index == CLOSED) {
        plunging = false;
        spare.push(stack.pop());
      } else {
        branch(node, index);
      }
    } while (!stack.isEmpty()
        && (plunging || work < limit)
        && !(nodes % POLL_NODES == 0 && stopped.getAsBoolean()));
    for (Pending node : stack) {
      // A node is taken to be as large as its sibling.
      boolean large = work - node.workBefore > largeWork;
      open.add(
          new HoldingsNode(top.lift(node.choices), node.bound, top.model(), top.split(), large));
    }
  }

  /** Bounds a node, and returns the weight to branch on unless that closes it. */
  private int examine(Pending node) {
    nodes++;
    PerspectiveRelaxation relaxation = node.relaxation;
    boolean admissible;
    do {
      HoldingsBranching.closeIfFull(node.choices, limits);
      double bound = relaxation.solve(node.choices, best.cutoff(), best.tolerance(), stopped);
      work += relaxation.takeWork();
      node.bound = Math.max(node.bound, bound);
      admissible = node.bound < best.cutoff() && relaxation.meetsLimits(node.choices);
      if (admissible) {
        offer(top.lift(relaxation.x()));
      }
      if (node.bound >= best.cutoff()) {
        return CLOSED;
      }
    } while (HoldingsBranching.fix(node.choices, relaxation, best.cutoff())
        || (limits.slots(node.choices) == 0 && Choice.OPEN.count(node.choices) > 0));
    int index = HoldingsBranching.select(node.choices, relaxation);
    boolean helps = index >= 0 && (!admissible || relaxation.x()[index] > 0);
    return helps ? index : settle(node);
  }

  /**
   * Deals with a node whose gap is the underestimator's fault, and not that of the open weights.
   */
  private int settle(Pending node) {
    Choice[] choices = top.lift(node.choices);
    work += ContinuousPart.work(Choice.remaining(node.choices).length);
    Answer answer = continuous.solve(choices, best);
    node.bound = Math.max(node.bound, answer.bound());
    double[] x = answer.x();
    if (x == null || node.bound >= best.cutoff()) {
      return CLOSED;
    }
    int index = HoldingsBranching.largest(node.choices, top.model().indices(), x);
    if (index < 0 || objective.constraints().admit(x)) {
      unresolved = Math.min(unresolved, node.bound);
      return CLOSED;
    }
    return index;
  }

  private void offer(double[] x) {
    if (Vectors.normalise(x) && objective.value(x) < best.cutoff()) {
      work += ContinuousPart.work(0);
      continuous.polish(x, best);
    }
  }

  /** Turns a node into its child without a weight, and stacks the child that holds it. */
  private void branch(Pending node, int index) {
    Pending child = spare.isEmpty() ? allocate() : spare.pop();
    System.arraycopy(node.choices, 0, child.choices, 0, node.choices.length);
    child.relaxation.copyFrom(node.relaxation);
    child.choices[index] = Choice.HELD;
    child.bound = Math.max(node.bound, node.relaxation.boundIfHeld(index));
    child.workBefore = work;
    node.choices[index] = Choice.OUT;
    node.bound = Math.max(node.bound, node.relaxation.boundIfOut(index));
    node.workBefore = work;
    stack.push(child);
  }

  private Pending allocate() {
    return new Pending(top.localChoices(), new PerspectiveRelaxation(top.model()));
  }
}
