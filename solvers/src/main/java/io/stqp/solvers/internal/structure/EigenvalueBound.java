package io.stqp.solvers.internal.structure;

import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.convex.ActiveSet;
import io.stqp.solvers.internal.convex.Limits;
import io.stqp.solvers.internal.descent.PairDescent;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Watch;
import io.stqp.solvers.internal.structure.Lanczos.Direction;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bound from the least eigenvalue. Let δ make N + δI convex, with the minimum m. N has no
 * negative entry and no diagonal entry below 1, so x'x ≤ x'Nx, and the minimum of N is at least m /
 * (1 + δ). That is never below the least eigenvalue of N, and for a regular graph it is Hoffman's
 * bound, which many symmetric graphs attain.
 */
public final class EigenvalueBound {
  /** N + δI, δ, and a lower bound on the minimum. */
  record Shifted(ConvexMatrix convex, double shift, double minimum) {}

  /** The shares by which δ exceeds the estimate of the eigenvalue, if that is uncertain. */
  private static final double[] MARGINS = {0.01, 0.05, 0.3};

  private final NormalMatrix matrix;
  private final Incumbent incumbent;
  private final Watch watch;
  private @Nullable List<Direction> directions;
  private @Nullable Shifted shifted;
  private boolean tried;

  /** Takes a part of the incumbent's matrix that holds a minimiser, unless the incumbent is one. */
  public EigenvalueBound(NormalMatrix matrix, Incumbent incumbent, Watch watch) {
    this.matrix = matrix;
    this.incumbent = incumbent;
    this.watch = watch;
  }

  /** Returns about how many operations it takes to see that the bound is too low to matter. */
  public static long glanceCost(int dimension) {
    return Lanczos.cost(dimension);
  }

  /** Returns about how many operations the bound takes. */
  public static long cost(int dimension) {
    return Lanczos.cost(dimension) + 2 * ConvexMatrix.cost(dimension);
  }

  /** Raises the incumbent's bound, unless this one cannot exceed a level. */
  public void raiseAbove(double level) {
    if (!directions().isEmpty()) {
      double shift = Math.max(0, -directions().get(0).curvature());
      int n = matrix.size();
      double[] centre = new double[n];
      Arrays.fill(centre, 1.0 / n);
      Shifted problem = (matrix.value(centre) + shift / n) / (1 + shift) > level ? shifted() : null;
      if (problem != null) {
        // Above the threshold, a bound for a part says nothing of the whole.
        incumbent.raiseBound(
            Math.min(problem.minimum() / (1 + problem.shift()), incumbent.claim().threshold()));
      }
    }
  }

  /** Returns the directions of least curvature. */
  List<Direction> directions() {
    if (directions == null) {
      directions = Lanczos.directions(matrix, watch::stopped);
    }
    return directions;
  }

  /** Returns the convex problem, if it can be had. */
  @Nullable Shifted shifted() {
    for (int k = 0; !tried && k < MARGINS.length && !directions().isEmpty(); k++) {
      Direction least = directions().get(0);
      double margin = MARGINS[k] * Math.abs(least.curvature());
      double needed = (k == 0 ? Math.min(margin, least.error()) : margin) - least.curvature();
      // A singular matrix would fail the test.
      double shift = Math.max(0, needed) + incumbent.tolerance() / 10;
      ConvexMatrix convex = ConvexMatrix.of(matrix, i -> shift, new double[0][], watch::stopped);
      if (convex != null) {
        shifted = new Shifted(convex, shift, minimum(convex));
      }
      tried = convex != null || watch.stopped();
    }
    tried = true;
    return shifted;
  }

  private double minimum(ConvexMatrix convex) {
    NormalMatrix entries = convex.entries();
    double[] x = Vectors.vertex(entries.size(), entries.bestVertex());
    new PairDescent(entries).descend(x, 1e-6, watch::stopped);
    Vectors.normalise(x);
    ActiveSet method = ActiveSet.descend(entries, Limits.simplex(x.length), x, watch::stopped);
    return method.tangentBound() - convex.rounding();
  }
}
