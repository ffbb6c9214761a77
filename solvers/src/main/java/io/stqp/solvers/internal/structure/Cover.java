package io.stqp.solvers.internal.structure;

import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Prover;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Proves a claim part by part. A subclass lists sets of indices such that, if the minimum is below
 * the threshold, one of them holds a minimiser. The general provers take each set's {@link
 * Components}.
 */
abstract class Cover implements Prover {
  private static final long FIRST_BUDGET = 50_000;

  final ProofContext context;
  final NormalMatrix matrix;
  long work;
  private final Deque<int[]> parts = new ArrayDeque<>();
  private @Nullable Prover current;
  private double currentThreshold;
  private long currentBudget;

  Cover(ProofContext context) {
    this.context = context;
    matrix = context.matrix;
  }

  /** Returns the cover by a single set. */
  static Cover of(ProofContext context, int[] indices, double threshold) {
    Cover cover =
        new Cover(context) {
          @Override
          boolean extend(double lower) {
            return false;
          }
        };
    cover.add(indices, threshold);
    return cover;
  }

  /** Works a little towards the next set, and returns false if the list is complete. */
  abstract boolean extend(double threshold);

  /** Lists a set. */
  final void add(int[] indices, double threshold) {
    work += (long) indices.length * indices.length;
    for (int[] part :
        Components.of(indices, indices.length, (i, j) -> matrix.get(i, j) < threshold)) {
      // No diagonal entry is below the threshold.
      if (part.length > 1) {
        parts.add(part);
      }
    }
  }

  @Override
  public final Outcome advance(Claim claim, long budget) {
    for (long limit = work + budget; work < limit && !context.watch.stopped(); ) {
      if (parts.isEmpty()) {
        if (!extend(claim.threshold())) {
          return new Proved();
        }
      } else if (advanceFirstPart(claim) instanceof Refuted refuted) {
        double[] x = new double[matrix.size()];
        int[] part = parts.getFirst();
        for (int k = 0; k < part.length; k++) {
          x[part[k]] = refuted.x()[k];
        }
        return new Refuted(x);
      }
    }
    return new Undecided();
  }

  @Override
  public final long work() {
    return work;
  }

  private Outcome advanceFirstPart(Claim claim) {
    int[] part = parts.getFirst();
    if (current == null || currentThreshold != claim.threshold()) {
      current = context.proverFor(part, claim.threshold());
      currentThreshold = claim.threshold();
      currentBudget = FIRST_BUDGET;
      work += 20L * part.length * part.length;
    }
    long before = current.work();
    Outcome outcome = current.advance(claim, currentBudget);
    work += FIRST_BUDGET + current.work() - before;
    if (outcome instanceof Proved) {
      parts.removeFirst();
      current = null;
    }
    currentBudget = Math.min(2 * currentBudget, 1L << 50);
    return outcome;
  }
}
