package io.stqp.solvers.internal.structure;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Watch;
import io.stqp.solvers.internal.structure.EigenvalueBound.Shifted;
import java.util.function.BiPredicate;

/**
 * What the small entries on the edges of a {@link NearClique} matrix add to every value: x'Nx is at
 * least the floor, plus the value with those entries 0 and each class's value less the loss.
 *
 * <p>Let R have the edges' entries, and their mean c elsewhere. If R + δI is convex with the
 * minimum m, then x'Rx ≥ m − δ·x'x. So m is a floor, at the loss c + δ.
 */
record EdgeNoise(double floor, double loss) {
  private static final EdgeNoise IGNORED = new EdgeNoise(0, 0);

  /** A greater loss could take all of a diagonal entry. */
  private static final double GREATEST_LOSS = 0.25;

  /** Returns the better choice for values near a threshold: that floor and loss, or neither. */
  static EdgeNoise of(
      NormalMatrix matrix, BiPredicate<Integer, Integer> edges, double threshold, Watch watch) {
    int n = matrix.size();
    double sum = 0;
    long count = 0;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        boolean edge = edges.test(i, j);
        sum += edge ? matrix.get(i, j) : 0;
        count += edge ? 1 : 0;
      }
    }
    double mean = sum / count;
    // A clique has about 1 / threshold vertices, and the floor should be worth a part of one.
    if (!(mean > threshold * threshold / 10) || !ConvexMatrix.fits(2 * n)) {
      return IGNORED;
    }
    Problem noise =
        Problem.of(
            SymmetricMatrix.generate(n, (i, j) -> edges.test(i, j) ? matrix.get(i, j) : mean));
    Incumbent own = Incumbent.atBestVertex(noise, ProofContext.unheard());
    NormalMatrix normal = own.matrix();
    Shifted shifted = new EigenvalueBound(normal, own, watch).shifted();
    if (shifted == null) {
      return IGNORED;
    }
    double floor = normal.toUser(shifted.minimum());
    double loss = mean + normal.unit() * shifted.shift();
    return floor > loss * threshold && loss < GREATEST_LOSS ? new EdgeNoise(floor, loss) : IGNORED;
  }

  /** Returns the weight that a clique must exceed to lead a point below a threshold. */
  double weightBelow(double threshold) {
    return 1 / Math.max(0, threshold - floor);
  }
}
