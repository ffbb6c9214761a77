package io.stqp.solvers.internal.polytope;

import io.stqp.problem.Constraints;
import io.stqp.solvers.internal.polytope.BoxWorker.Result;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.OrderedUnits;
import io.stqp.solvers.internal.search.Watch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * The tree of boxes. It takes its nodes in batches of a fixed size, and each node sees the best
 * point as it was before its batch, so the result is the same on any number of threads.
 */
public final class BranchAndBound {
  private static final int BATCH = 16;
  private static final long NODE_BYTES = 64L << 20;

  /** A relaxation holds about this many square arrays. */
  private static final int ARRAYS = 10;

  /** What all nodes share. */
  record Setting(
      Polytope polytope,
      NormalMatrix objective,
      RangeReduction reduction,
      Curvature curvature,
      LimitedDescent descent,
      BestPoint best) {}

  private final Setting setting;
  private final BestPoint best;
  private final Watch watch;
  private final OpenNodes open = new OpenNodes(NODE_BYTES);

  /** The minimum is at least this, unless an open node holds a minimiser. */
  private double settled = Double.POSITIVE_INFINITY;

  /** Prepares a search under {@link Constraints#continuous} limits. */
  public BranchAndBound(
      Constraints constraints, NormalMatrix objective, BestPoint best, Watch watch) {
    this.best = best;
    this.watch = watch;
    LimitedDescent descent = new LimitedDescent(constraints, objective);
    Polytope polytope = new Polytope(constraints);
    setting =
        new Setting(
            polytope,
            objective,
            new RangeReduction(polytope, objective),
            new Curvature(polytope, objective),
            descent,
            best);
    open.add(new BoxNode(setting.polytope().box(), Double.NEGATIVE_INFINITY, 0, null));
  }

  /**
   * Searches until the threshold is proved, the watch stops it, or it has taken so many nodes.
   *
   * @return the number of nodes that it took
   */
  public long run(long mostNodes) {
    long visited = 0;
    while (!open.isEmpty() && visited < mostNodes && fitInMemory(1) && !watch.stopped()) {
      settled = Math.min(settled, best.threshold());
      List<BoxNode> batch = open.take(BATCH, settled);
      for (Result result : workOn(batch)) {
        result.points().forEach(best::offer);
        result.children().forEach(open::add);
        settled = Math.min(settled, result.bound());
      }
      best.raiseBound(Math.min(settled, open.leastBound()));
      visited += batch.size();
      watch.count(batch.size());
      if (best.isProved()) {
        break;
      }
    }
    return visited;
  }

  private List<Result> workOn(List<BoxNode> batch) {
    double[] known = best.x();
    double threshold = best.threshold();
    List<Result> results = new ArrayList<>();
    OrderedUnits.<Result>run(
        0,
        batch.size(),
        fitInMemory(watch.options().threads()),
        watch,
        (unit, slot, abandoned) -> {
          BoxNode node = batch.get(unit);
          // The root is alone, and may take long enough for its progress to matter.
          DoubleConsumer listener =
              node.depth() == 0
                  ? bound -> best.raiseBound(Math.min(bound, threshold))
                  : bound -> {};
          return new BoxWorker(setting, node, known, threshold, abandoned).run(listener);
        },
        results::add);
    return results;
  }

  private boolean fitInMemory(int relaxations) {
    double size = setting.polytope().variables();
    return relaxations * ARRAYS * Double.BYTES * size * size
        < Runtime.getRuntime().maxMemory() / 2.0;
  }
}
