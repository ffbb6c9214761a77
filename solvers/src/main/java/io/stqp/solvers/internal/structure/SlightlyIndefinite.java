package io.stqp.solvers.internal.structure;

import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Prover;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Nearly convex matrices in which most weights are costly to raise from 0, such as correlations
 * with gaps in their data and a common factor.
 *
 * <p>At the best point z let μ be Nz less its least entry. The value of x is that of the tangent
 * plane at its lowest, plus 2μ·x + (x − z)'N(x − z). With {@link WeightCaps} u, μ_i·x_i is at least
 * μ_i·x_i²/u_i. So the tangent plane is a bound if N is convex once 2μ_i/u_i is added to the
 * diagonal outside the support of z.
 */
final class SlightlyIndefinite implements Structure {
  private static final int PROBES = 8;

  /** More on the diagonal gains little, and costs accuracy. */
  private static final double MOST_ADDED = 100;

  @Override
  public long cost(long dimension) {
    // For most matrices the test fails within its first rows.
    return (PROBES + 4) * dimension * dimension;
  }

  @Override
  public @Nullable Prover find(ProofContext context, double threshold) {
    CappedTangent prover = new CappedTangent(context);
    int n = context.matrix.size();
    double[] probes =
        IntStream.range(0, PROBES)
            .mapToDouble(k -> prover.caps.tighten(k * n / PROBES, threshold, prover.mostMoves))
            .sorted()
            .toArray();
    double typical = probes[PROBES / 2];
    return typical > 0 && bound(context, i -> typical) > Double.NEGATIVE_INFINITY ? prover : null;
  }

  /** Returns the bound for points within some caps, or −∞ if the test fails. */
  private static double bound(ProofContext context, IntToDoubleFunction caps) {
    NormalMatrix matrix = context.matrix;
    double[] z = context.best();
    if (!Vectors.normalise(z)) {
      return Double.NEGATIVE_INFINITY;
    }
    double[] gradient = new double[z.length];
    double value = matrix.multiply(z, gradient, matrix.scratch());
    double least = Arrays.stream(gradient).min().orElseThrow();
    // It lets singular matrices pass, and hides at most twice as much, since |x − z|² ≤ 2.
    double shift = context.tolerance() / 10;
    IntToDoubleFunction added =
        i ->
            z[i] > 0 || gradient[i] == least
                ? shift
                : shift + Math.min(MOST_ADDED, 2 * (gradient[i] - least) / caps.applyAsDouble(i));
    ConvexMatrix convex = ConvexMatrix.of(matrix, added, new double[0][], context.watch::stopped);
    return convex == null
        ? Double.NEGATIVE_INFINITY
        : 2 * least - value - 2 * shift - convex.rounding();
  }

  /** Tightens all caps in passes of ever more moves, with a test after each. */
  static final class CappedTangent implements Prover {
    private static final int GROWTH = 3;

    private final ProofContext context;
    private final WeightCaps caps;

    /** With more moves, a pass would cost as much as a split of the matrix. */
    private final int mostMoves;

    private int moves = 1;
    private int next;
    private double testedAt = Double.NaN;
    private long work;

    CappedTangent(ProofContext context) {
      this.context = context;
      caps = new WeightCaps(context.matrix);
      mostMoves = Math.max(16, context.matrix.size() / 3);
    }

    @Override
    public Outcome advance(Claim claim, long budget) {
      int n = context.matrix.size();
      for (long limit = work() + budget; work() < limit && !context.watch.stopped(); ) {
        if (next < n) {
          caps.tighten(next++, claim.threshold(), moves);
          testedAt = Double.NaN;
        } else if (testedAt != claim.threshold()) {
          testedAt = claim.threshold();
          work += ConvexMatrix.cost(n);
          double bound = bound(context, caps::of);
          context.raiseBound(Math.min(bound, claim.threshold()));
          if (bound >= claim.threshold()) {
            return new Proved();
          }
        } else if (moves < mostMoves) {
          moves = Math.min(mostMoves, Math.max(GROWTH * moves, mostMoves / GROWTH / GROWTH + 1));
          next = 0;
        } else {
          break;
        }
      }
      return new Undecided();
    }

    @Override
    public long work() {
      return work + caps.work;
    }
  }
}
