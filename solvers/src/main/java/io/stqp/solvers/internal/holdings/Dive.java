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
import org.jspecify.annotations.Nullable;

/**
 * A depth-first search below one node, with one underestimator and within a budget. A weight is
 * held first, and ruled out second.
 */
final class Dive {
  private static final int CLOSED = -1;
  private static final int POLL_NODES = 16;

  /** The first node starts from nothing. A dive may cost at least this multiple of that. */
  private static final int COLD_STARTS = 8;

  /** More large nodes than this on the stack are better served by one renewal above them. */
  private static final int MOST_LARGE = 3;

  /** The least bound of a node that was closed below the cutoff. */
  double unresolved = Double.POSITIVE_INFINITY;

  long work;
  long nodes;

  /** A node on the stack. All but the top one wait for a sibling that holds one more weight. */
  private static final class Pending {
    final Choice[] choices;
    final PerspectiveRelaxation relaxation;
    double bound;
    int branchedOn;
    double siblingBound;
    long workBeforeSibling;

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
  private final @Nullable ConvexSupports convexSupports;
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
    convexSupports = ConvexSupports.of(objective, top.model());
  }

  /** Searches until the budget is spent, but at least until one node is closed. */
  void run(long budget) {
    long limit = budget;
    boolean plunging = true;
    stack.addLast(allocate());
    stack.getLast().bound = top.bound();
    do {
      Pending node = stack.getLast();
      int index = node.bound < best.cutoff() ? examine(node) : CLOSED;
      limit = nodes == 1 ? Math.max(limit, COLD_STARTS * work) : limit;
      if (index == CLOSED) {
        plunging = false;
        spare.push(stack.removeLast());
      } else {
        branch(node, index);
      }
    } while (!stack.isEmpty()
        && (plunging || work < limit)
        && !(nodes % POLL_NODES == 0 && stopped.getAsBoolean()));
  }

  /**
   * Returns the nodes that are left open. A node is taken to be as large as its sibling.
   *
   * @param largeWork the cost from which a subtree counts as large
   */
  List<HoldingsNode> openNodes(long largeWork) {
    long largeCount =
        stack.stream().filter(node -> work - node.workBeforeSibling > largeWork).count();
    List<HoldingsNode> open = new ArrayList<>();
    for (Pending node : stack) {
      open.add(top.below(node.choices, node.bound, work - node.workBeforeSibling > largeWork));
      if (largeCount > MOST_LARGE) {
        Choice[] sibling = node.choices.clone();
        hold(sibling, node.branchedOn);
        open.add(top.below(sibling, node.siblingBound, true));
        break;
      }
    }
    return open;
  }

  /** Bounds a node, and returns the weight to branch on unless that closes it. */
  private int examine(Pending node) {
    nodes++;
    PerspectiveRelaxation relaxation = node.relaxation;
    boolean admissible;
    boolean again;
    limits.ruleOutMisfits(node.choices);
    do {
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
      again = HoldingsBranching.fix(node.choices, relaxation, best.cutoff());
      again |= limits.ruleOutMisfits(node.choices);
    } while (again);
    int index = HoldingsBranching.select(node.choices, relaxation);
    boolean helps = index >= 0 && (!admissible || relaxation.x()[index] > 0);
    return helps ? index : settle(node);
  }

  /**
   * Deals with a node whose gap is the underestimator's fault, and not that of the open weights.
   */
  private int settle(Pending node) {
    Choice[] choices = top.lift(node.choices);
    int size = Choice.remaining(node.choices).length;
    if (Choice.OPEN.count(node.choices) > 0) {
      // No exact solve can close the node if a descent ends below the cutoff and breaks the limits.
      work += ContinuousPart.descentWork(size);
      double[] end = continuous.descend(choices, top.lift(node.relaxation.x()), best);
      if (end != null && objective.value(end) < best.cutoff()) {
        return HoldingsBranching.largest(node.choices, top.model().indices(), end);
      }
    }
    work += ContinuousPart.solveWork(size);
    Answer answer = continuous.solve(choices, best);
    node.bound = Math.max(node.bound, answer.bound());
    double[] x = answer.x();
    if (node.bound >= best.cutoff()) {
      return CLOSED;
    }
    int index =
        x == null || objective.constraints().admit(x)
            ? -1
            : HoldingsBranching.largest(node.choices, top.model().indices(), x);
    if (index < 0) {
      unresolved = Math.min(unresolved, node.bound);
      return CLOSED;
    }
    return index;
  }

  private void offer(double[] x) {
    if (Vectors.normalise(x) && objective.value(x) < best.cutoff()) {
      work += ContinuousPart.descentWork(0);
      continuous.polish(x, best);
    }
  }

  /** Turns a node into its child without a weight, and stacks the child that holds it. */
  private void branch(Pending node, int index) {
    Pending child = spare.isEmpty() ? allocate() : spare.pop();
    System.arraycopy(node.choices, 0, child.choices, 0, node.choices.length);
    child.relaxation.copyFrom(node.relaxation);
    hold(child.choices, index);
    child.bound = Math.max(node.bound, node.relaxation.boundIfHeld(index));
    child.workBeforeSibling = work;
    node.choices[index] = Choice.OUT;
    node.bound = Math.max(node.bound, node.relaxation.boundIfOut(index));
    node.branchedOn = index;
    node.siblingBound = child.bound;
    node.workBeforeSibling = work;
    stack.addLast(child);
  }

  private void hold(Choice[] choices, int index) {
    choices[index] = Choice.HELD;
    if (convexSupports != null) {
      work += convexSupports.ruleOutIfPromising(choices);
    }
  }

  private Pending allocate() {
    return new Pending(top.model().local(top.choices()), new PerspectiveRelaxation(top.model()));
  }
}
