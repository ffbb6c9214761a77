package io.stqp.solvers.internal.descent;

import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.convex.ActiveSet;
import io.stqp.solvers.internal.convex.Limits;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Watch;
import java.util.SplittableRandom;

/** Improves the incumbent by local searches from a fixed, endless sequence of starts. */
public final class Multistart {
  /** Enough to tell the promising ends, which the active-set method then finishes exactly. */
  private static final double ACCURACY = 1e-2;

  private final NormalMatrix matrix;
  private final Incumbent incumbent;
  private final Watch watch;
  private final PairDescent descent;
  private final Limits simplex;
  private final SplittableRandom random = new SplittableRandom(0);
  private int starts;

  /** Prepares the search. */
  public Multistart(NormalMatrix matrix, Incumbent incumbent, Watch watch) {
    this.matrix = matrix;
    this.incumbent = incumbent;
    this.watch = watch;
    descent = new PairDescent(matrix);
    simplex = Limits.simplex(matrix.size());
  }

  /** Descends from the caller's start, if it is usable, or else from the incumbent. */
  public void begin() {
    double[] start = watch.options().start().orElse(null);
    boolean usable = start != null && start.length == matrix.size() && Vectors.normalise(start);
    adopt(start != null && usable ? start : incumbent.x());
  }

  /** Descends from a point to a local minimiser, and offers that to the incumbent. */
  public void adopt(double[] start) {
    // The start is offered too, so that a refutation counts whatever rounding does to the descent.
    incumbent.offer(start);
    double[] x = start.clone();
    descent.descend(x, x.length > 100 ? 1e-6 : ACCURACY, watch::stopped);
    finish(x);
  }

  /** Tries this many more starts, or as many as the budget of operations allows. */
  public void search(int count, long budget) {
    long before = descent.work();
    for (int k = 0; k < count && descent.work() - before < budget && !watch.stopped(); k++) {
      double[] x = nextStart();
      if (descent.descend(x, ACCURACY, watch::stopped) < incumbent.value()) {
        finish(x);
      }
    }
  }

  private void finish(double[] x) {
    if (Vectors.normalise(x)) {
      incumbent.offer(ActiveSet.descend(matrix, simplex, x, watch::stopped).x());
    }
  }

  /** Alternates between fresh vertices and the incumbent with part of its support replaced. */
  private double[] nextStart() {
    int n = matrix.size();
    double[] x = Vectors.vertex(n, random.nextInt(n));
    if (starts++ % 3 == 2) {
      double[] best = incumbent.x();
      for (int i = 0; i < n; i++) {
        if (best[i] > 0 && random.nextBoolean()) {
          x[i] += 4 * best[i];
        }
      }
      Vectors.normalise(x);
    }
    return x;
  }
}
