package io.stqp.solvers.internal.structure;

import io.stqp.solvers.internal.search.Prover;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Matrices in which many rows lie above a mixture of other rows, such as the distances between
 * points of which many are inside the hull. Their {@link WeightCaps} are 0.
 */
final class DominatedRows implements Structure {
  /** The moves for each row in the first pass. Each later pass has three times as many. */
  private static final int FIRST_MOVES = 200;

  private static final int MOST_MOVES = 5400;

  /** Rows that are tried from the costliest quarter, and how many must leave for a pass to pay. */
  private static final int PROBES = 32;

  private static final int HITS = 10;

  /** A pass that keeps more than this share of its rows is the last. */
  private static final double LAST_SHARE = 0.95;

  @Override
  public long cost(long dimension) {
    // A probe of an ordinary matrix fails within about ten moves.
    return 30L * PROBES * dimension;
  }

  @Override
  public @Nullable Prover find(ProofContext context, double threshold) {
    Elimination cover = new Elimination(context);
    int n = context.matrix.size();
    double[] gradient = new double[n];
    context.matrix.multiply(context.best(), gradient, context.matrix.scratch());
    int[] costliest =
        IntStream.range(0, n)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -gradient[i]))
            .mapToInt(i -> i)
            .toArray();
    long hits =
        IntStream.range(0, PROBES)
            .map(k -> costliest[k * n / (4 * PROBES)])
            .filter(i -> cover.caps.excludes(i, threshold, Math.min(FIRST_MOVES, n / 4)))
            .count();
    return hits >= HITS ? cover : null;
  }

  /** Removes rows in passes, and lists what is left. */
  static final class Elimination extends Cover {
    private final WeightCaps caps;
    private int[] kept;
    private int next;
    private int moves = FIRST_MOVES;

    Elimination(ProofContext context) {
      super(context);
      caps = new WeightCaps(matrix);
      kept = IntStream.range(0, matrix.size()).toArray();
    }

    @Override
    boolean extend(double threshold) {
      if (kept.length == 0) {
        return false;
      }
      long before = caps.work;
      caps.excludes(kept[next++], threshold, moves);
      work += caps.work - before;
      if (next == kept.length) {
        kept = IntStream.of(kept).filter(i -> caps.of(i) > 0).toArray();
        if (kept.length > LAST_SHARE * next || moves >= MOST_MOVES) {
          add(kept, threshold);
          kept = new int[0];
        }
        moves *= 3;
        next = 0;
      }
      return true;
    }
  }
}
