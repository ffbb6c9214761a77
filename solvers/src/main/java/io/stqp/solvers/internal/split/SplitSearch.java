package io.stqp.solvers.internal.split;

import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.OrderedUnits;
import io.stqp.solvers.internal.search.Prover;
import io.stqp.solvers.internal.search.Watch;
import io.stqp.solvers.internal.split.SplitNode.Anchor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The prover for large supports. A = N − vE is copositive if some B ≤ A is positive semidefinite.
 * Where no such B turns up, the search branches on an index: either a minimal violating set lacks
 * it, or the index joins the members S, and B need only be definite on {x: (Ax)_S = 0}.
 */
public final class SplitSearch implements Prover {
  /** Nodes taken at once. It is fixed so that the tree does not depend on the thread count. */
  private static final int WAVE = 16;

  /** Open nodes keep their parents' iterates as warm starts, up to this much memory. */
  private static final long ITERATE_BYTES = 128L << 20;

  private static final long PARALLEL_STEP = 50_000;

  private final NormalMatrix matrix;
  private final Incumbent incumbent;
  private final Watch watch;
  private final Map<Integer, SplitWorker> workers = new ConcurrentHashMap<>();
  private final Deque<SplitNode> open = new ArrayDeque<>();
  private final long iterateLimit;
  private double threshold = Double.NaN;
  private long work;

  /** Prepares a search that anchors on the incumbent. */
  public SplitSearch(NormalMatrix matrix, Incumbent incumbent, Watch watch) {
    this.matrix = matrix;
    this.incumbent = incumbent;
    this.watch = watch;
    iterateLimit = ITERATE_BYTES / (4L * matrix.size() * matrix.size());
  }

  /** Returns the operations of one Douglas–Rachford step at a dimension. */
  public static long stepWork(int dimension) {
    return Splitting.stepWork(dimension);
  }

  /** Tells whether the work space for a dimension can be had. */
  public static boolean fits(int dimension, int threads) {
    return 8.0 * dimension * dimension * 8 * threads < 0.4 * Runtime.getRuntime().maxMemory();
  }

  @Override
  public Outcome advance(Claim claim, long budget) {
    if (claim.threshold() != threshold) {
      restart(claim);
    }
    long limit = work + budget;
    while (!open.isEmpty() && work < limit) {
      for (SplitWorker.Result result : wave(claim)) {
        work += result.work();
        double[] better = result.better();
        if (better != null) {
          threshold = Double.NaN;
          return new Refuted(better);
        }
        for (SplitNode child : result.children()) {
          if (open.size() >= iterateLimit) {
            child.iterate = null;
          }
          open.push(child);
        }
      }
      if (watch.stopped()) {
        // The rest of the wave is lost, so what is still open no longer covers the claim.
        threshold = Double.NaN;
        return new Undecided();
      }
    }
    return open.isEmpty() ? new Proved() : new Undecided();
  }

  @Override
  public long work() {
    return work;
  }

  /** Which sets are minimal depends on the threshold, so nothing carries over to a new one. */
  private void restart(Claim claim) {
    threshold = claim.threshold();
    int[] all = new int[matrix.size()];
    Arrays.setAll(all, i -> i);
    open.clear();
    open.push(
        new SplitNode(all, 0, new Anchor(matrix.project(incumbent.x()), incumbent.value()), null));
  }

  private List<SplitWorker.Result> wave(Claim claim) {
    List<SplitNode> nodes = new ArrayList<>();
    while (nodes.size() < Math.min(WAVE, Math.max(2, iterateLimit / 4)) && !open.isEmpty()) {
      nodes.add(0, open.pop());
    }
    List<SplitWorker.Result> results = new ArrayList<>();
    // Only the root raises the bound, and it is alone in its wave, so on the calling thread.
    OrderedUnits.run(
        0,
        nodes.size(),
        Splitting.stepWork(matrix.size()) >= PARALLEL_STEP
            && fits(matrix.size(), watch.options().threads()),
        watch,
        (unit, slot, abandoned) ->
            workers
                .computeIfAbsent(slot, key -> new SplitWorker(matrix, incumbent::raiseBound))
                .process(claim, nodes.get(unit), abandoned),
        result -> results.add(result) && result.better() == null && !watch.stopped());
    watch.count(results.size());
    return results;
  }
}
