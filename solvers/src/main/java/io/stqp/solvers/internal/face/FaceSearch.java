package io.stqp.solvers.internal.face;

import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.OrderedUnits;
import io.stqp.solvers.internal.search.Prover;
import io.stqp.solvers.internal.search.Watch;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The prover for small supports: a search for a minimal index set on which N − vE is not
 * copositive.
 *
 * <p>It proves copositivity on ever longer prefixes of the indices. A finished prefix stays proved
 * when v falls, so a better point costs only a new start of the current index.
 */
public final class FaceSearch implements Prover {
  private static final long PARALLEL_WORK = 500_000;

  private final NormalMatrix matrix;
  private final int mostMembers;
  private final Watch watch;
  private final int[] order;
  private final Map<Integer, FaceTree> trees = new ConcurrentHashMap<>();
  private final long[] workUpTo;
  private int proved;
  private long work;
  private Outcome outcome = new Undecided();

  /** Prepares a search for thresholds up to the given one, which is below every diagonal entry. */
  public FaceSearch(NormalMatrix matrix, double threshold, Watch watch) {
    this(matrix, threshold, Integer.MAX_VALUE, watch);
  }

  /** Prepares a search among the points with at most so many positive weights. */
  public FaceSearch(NormalMatrix matrix, double threshold, int mostMembers, Watch watch) {
    this.mostMembers = mostMembers;
    this.matrix = matrix;
    this.watch = watch;
    RootOrder root = new RootOrder(matrix, threshold);
    order = root.indices;
    proved = mostMembers > 1 ? root.settled : order.length;
    workUpTo = new long[order.length + 1];
  }

  @Override
  public Outcome advance(Claim claim, long budget) {
    long limit = work + budget;
    outcome = new Undecided();
    OrderedUnits.run(
        proved,
        order.length,
        budget >= PARALLEL_WORK,
        watch,
        (unit, slot, abandoned) ->
            trees
                .computeIfAbsent(slot, key -> new FaceTree(matrix, mostMembers))
                .search(claim, order, unit, budget, abandoned),
        result -> accept(result) && work < limit && !watch.stopped());
    return proved == order.length ? new Proved() : outcome;
  }

  @Override
  public long work() {
    return work;
  }

  /** Estimates the operations that are left, from how the cost has grown with the prefix. */
  public double remainingWork() {
    int earlier = 2 * proved / 3;
    if (workUpTo[earlier] == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double growth =
        Math.log((double) workUpTo[proved] / workUpTo[earlier])
            / Math.log((double) proved / earlier);
    return workUpTo[proved] * (Math.pow((double) order.length / proved, Math.max(3, growth)) - 1);
  }

  private boolean accept(FaceTree.Result result) {
    work += result.work();
    watch.count(result.nodes());
    if (result.outcome() instanceof Proved) {
      workUpTo[proved + 1] = workUpTo[proved] + result.work();
      proved++;
      return true;
    }
    outcome = result.outcome();
    return false;
  }
}
