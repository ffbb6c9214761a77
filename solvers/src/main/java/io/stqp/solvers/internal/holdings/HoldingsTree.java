package io.stqp.solvers.internal.holdings;

import io.stqp.solvers.internal.holdings.bound.Choice;
import io.stqp.solvers.internal.holdings.bound.ScaledObjective;
import io.stqp.solvers.internal.search.OrderedUnits;
import io.stqp.solvers.internal.search.Watch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The open nodes. Each round takes those with the least bounds, and a unit of work dives below one,
 * after it has renewed the underestimator of a large one. Units see only the best point from before
 * their round, so the result is the same on any number of threads.
 */
final class HoldingsTree {
  private static final int LARGEST_ROUND = 16;

  /** With more open nodes than this, rounds take those that are nearest to being pruned. */
  private static final int CROWDED = 4000;

  /** Dives start short, so that good points turn up early, and grow with the work done. */
  private static final long SHORTEST_DIVE = 300_000;

  private static final int DIVES_PER_DOUBLING = 100;

  /** In rounds of a renewal: the longest dive, and the subtree that is worth a renewal. */
  private static final double LONGEST_DIVE = 3;

  private static final double LARGE = 1;

  private record Outcome(
      List<HoldingsNode> open, double closed, BestHoldings best, long work, long nodes) {}

  private final ScaledObjective objective;
  private final ContinuousPart continuous;
  private final BestHoldings best;
  private final Watch watch;

  /** Sorted by bound between rounds. */
  private final List<HoldingsNode> open = new ArrayList<>();

  /** A bound on everything that was pruned or closed. */
  private double closed = Double.POSITIVE_INFINITY;

  private long work;

  HoldingsTree(
      HoldingsNode root,
      ScaledObjective objective,
      ContinuousPart continuous,
      BestHoldings best,
      Watch watch) {
    this.objective = objective;
    this.continuous = continuous;
    this.best = best;
    this.watch = watch;
    open.add(root);
  }

  boolean isFinished() {
    return open.isEmpty();
  }

  /** Returns a bound on the minimum. */
  double bound() {
    return open.isEmpty() ? closed : Math.min(closed, open.get(0).bound());
  }

  long work() {
    return work;
  }

  /** Runs one round. */
  void advance() {
    int count = Math.min(LARGEST_ROUND, (open.size() + 3) / 4);
    int from = open.size() > CROWDED ? open.size() - count : 0;
    List<HoldingsNode> round = List.copyOf(open.subList(from, from + count));
    open.subList(from, from + count).clear();
    BestHoldings before = best.copy();
    long budget = SHORTEST_DIVE + work / DIVES_PER_DOUBLING;
    OrderedUnits.run(
        0,
        count,
        true,
        watch,
        (unit, slot, stopped) -> explore(round.get(unit), before.copy(), budget, stopped),
        this::accept);
    if (open.removeIf(node -> node.bound() >= best.cutoff())) {
      closed = Math.min(closed, best.cutoff());
    }
    open.sort(Comparator.comparingDouble(HoldingsNode::bound));
  }

  private Outcome explore(
      HoldingsNode node, BestHoldings own, long budget, BooleanSupplier stopped) {
    SplitRenewal renewal = new SplitRenewal(objective, own, stopped);
    HoldingsNode top = node.large() && !stopped.getAsBoolean() ? renewal.renew(node) : node;
    long unit = SplitRenewal.roundWork(Choice.remaining(top.choices()).length);
    Dive dive = new Dive(top, objective, continuous, own, stopped);
    dive.run(Math.min(budget, (long) (LONGEST_DIVE * unit)));
    List<HoldingsNode> left = dive.openNodes((long) (LARGE * unit));
    return new Outcome(
        left,
        Math.min(own.lowestCutoff(), dive.unresolved),
        own,
        renewal.work + dive.work,
        dive.nodes);
  }

  private boolean accept(Outcome outcome) {
    best.adopt(outcome.best());
    closed = Math.min(closed, outcome.closed());
    open.addAll(outcome.open());
    work += outcome.work();
    watch.count(outcome.nodes());
    return true;
  }
}
