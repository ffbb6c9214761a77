package io.stqp.solvers.internal.convex;

import io.stqp.solvers.internal.algebra.Cholesky;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Watch;

/** Proofs from convexity on the simplex, where only directions d with e'd = 0 count. */
public final class Convexity {
  private Convexity() {}

  /**
   * Solves a problem without constraints if it is convex, and tells whether it is then proved.
   *
   * @param descent takes the incumbent to a local minimiser; it runs unless a quicker way does
   */
  public static boolean solves(Incumbent incumbent, Runnable descent, Watch watch) {
    NormalMatrix matrix = incumbent.matrix();
    if (!StrictConvexity.holds(matrix, watch::stopped)) {
      descent.run();
      return provesInDouble(incumbent, tangentBound(incumbent), watch);
    }
    double[] x = Overrelaxation.minimise(matrix, watch::stopped);
    if (x != null && Vectors.normalise(x)) {
      incumbent.offer(x);
      if (accept(incumbent, tangentBound(incumbent))) {
        return true;
      }
    }
    descent.run();
    return accept(incumbent, tangentBound(incumbent));
  }

  /** Works as the other {@code proves}, for a problem without constraints. */
  public static boolean proves(Incumbent incumbent, Watch watch) {
    return proves(incumbent, tangentBound(incumbent), watch);
  }

  /**
   * Raises the bound to the least value of the incumbent's tangent plane if the problem is convex,
   * and tells whether the incumbent is then proved.
   */
  public static boolean proves(Incumbent incumbent, double tangentBound, Watch watch) {
    if (!incumbent.isProved() && StrictConvexity.holds(incumbent.matrix(), watch::stopped)) {
      return accept(incumbent, tangentBound);
    }
    return provesInDouble(incumbent, tangentBound, watch);
  }

  private static double tangentBound(Incumbent incumbent) {
    NormalMatrix matrix = incumbent.matrix();
    double[] gradient = new double[matrix.size()];
    double value = matrix.multiply(incumbent.x(), gradient, matrix.scratch());
    double least = value;
    for (double entry : gradient) {
      least = Math.min(least, entry);
    }
    return 2 * least - value;
  }

  /**
   * The test adds δ·(N_ii + f) to the diagonal, for the incumbent's value f, so that singular
   * matrices of any scale pass. N has no negative entry, so Σ N_ii·x_i² ≤ f at the incumbent and at
   * any better point. Between the two, the addition therefore hides at most 4δf.
   */
  private static boolean provesInDouble(Incumbent incumbent, double tangentBound, Watch watch) {
    double allowance = allowance(incumbent);
    double delta = allowance / (4 * incumbent.value());
    return incumbent.isProved()
        || (holds(incumbent.matrix(), delta, allowance / 4, watch)
            && accept(incumbent, tangentBound));
  }

  private static boolean accept(Incumbent incumbent, double tangentBound) {
    incumbent.raiseBound(tangentBound - allowance(incumbent));
    return incumbent.isProved();
  }

  private static double allowance(Incumbent incumbent) {
    return incumbent.tolerance() / 2;
  }

  /** Tells whether N + δ·diag(N) + μI is strictly convex on the simplex. */
  private static boolean holds(NormalMatrix matrix, double delta, double mu, Watch watch) {
    int n = matrix.size();
    int origin = matrix.bestVertex();
    double[] edges = matrix.row(origin, matrix.scratch());
    double corner = edges[origin] * (1 + delta) + mu;
    double[] scratch = matrix.scratch();
    int factored =
        Cholesky.factor(
            n,
            i -> {
              // Curvatures along the edges from the origin, whose own row is a placeholder.
              double[] reduced = new double[n];
              if (i == origin) {
                reduced[i] = 1;
                return reduced;
              }
              double[] row = matrix.row(i, scratch);
              double offset = edges[i] - corner;
              for (int j = i; j < n; j++) {
                reduced[j] = (row[j] - edges[j]) - offset;
              }
              reduced[origin] = 0;
              reduced[i] += delta * row[i] + mu;
              return reduced;
            },
            new double[n][],
            watch::stopped);
    return factored == n;
  }
}
