package io.stqp.solvers.internal.structure;

import io.stqp.solvers.internal.search.Prover;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Matrices in which most rows lie above a mixture of other rows, such as the distances between
 * points of which most are inside the hull.
 *
 * <p>Moving the weight of such a row to the mixture never costs. A share of the mixture may also be
 * the constant row v: dropping that much weight does not raise x'(N − vE)x. To find a mixture is to
 * solve a zero-sum game of rows against columns, for which fictitious play takes O(n) a move.
 */
final class MixtureDominance implements Structure {
  /** The moves for each row in the first pass. Each later pass has more. */
  private static final int FIRST_MOVES = 48;

  private static final int MOST_MOVES = 4000;

  /** Rows that are tried, from all over the matrix, to see whether a pass is worth its cost. */
  private static final int PROBES = 16;

  /** More than the rounding of a sum of {@link #MOST_MOVES} entries. */
  private static final double ROUNDING = 1e-12;

  @Override
  public long cost(long dimension) {
    return 4L * PROBES * FIRST_MOVES * dimension + dimension * dimension;
  }

  @Override
  public @Nullable Prover find(ProofContext context, double threshold) {
    Elimination cover = new Elimination(context);
    int n = context.matrix.size();
    long hits =
        IntStream.range(0, PROBES)
            .filter(k -> cover.isDominated(k * (n - 1) / PROBES, threshold))
            .count();
    return 4 * hits >= PROBES ? cover : null;
  }

  /** Removes rows in passes while that pays, and lists what is left. */
  static final class Elimination extends Cover {
    /** The indices that are left, the most promising first. */
    private final int[] kept;


    private int count;
    private int next;
    private int countBefore;
    private int moves = FIRST_MOVES;
    private boolean listed;

    Elimination(ProofContext context) {
      super(context);
      count = matrix.size();
      double[] gradient = new double[count];
      matrix.multiply(context.best(), gradient, matrix.scratch());
      kept =
          IntStream.range(0, count)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> gradient[i]))
              .mapToInt(i -> i)
              .toArray();
      next = count - 1;
      countBefore = count;
    }

    @Override
    boolean extend(double threshold) {
      if (listed) {
        return false;
      }
      if (next >= 0) {
        if (isDominated(next, threshold)) {
          System.arraycopy(kept, next + 1, kept, next, --count - next);
        }
        next--;
      } else if (count < 0.97 * countBefore || (moves < MOST_MOVES && moves < 4 * count)) {
        moves = Math.min(MOST_MOVES, count < 0.8 * countBefore ? moves : 3 * moves);
        countBefore = count;
        next = count - 1;
      } else {
        add(Arrays.copyOf(kept, count), threshold);
        listed = true;
      }
      return true;
    }

    /** Plays the game for the row at a place. */
    boolean isDominated(int place, double threshold) {
      double[] target = new double[count];
      matrix.gather(kept[place], kept, count, 0, target);
      // By column, the chosen rows' excess over the target; by row, its sum on the chosen columns.
      double[] excess = new double[count];
      double[] costs = new double[count];
      double[] line = new double[count];
      int column = least(target, -1);
      for (int move = 1; move <= moves; move++) {
        work += 4L * count + 20;
        matrix.gather(kept[column], kept, count, 0, line);
        for (int k = 0; k < count; k++) {
          costs[k] += line[k];
        }
        int row = least(costs, place);
        boolean constant = row < 0 || move * threshold < costs[row];
        if (costs[place] < (constant ? move * threshold : costs[row])) {
          // On the chosen columns the target beats every other row, and so every mixture.
          return false;
        }
        if (constant) {
          Arrays.fill(line, threshold);
        } else {
          matrix.gather(kept[row], kept, count, 0, line);
        }
        for (int k = 0; k < count; k++) {
          excess[k] -= line[k] - (1 - ROUNDING) * target[k];
        }
        column = least(excess, -1);
        if (excess[column] >= 0) {
          return true;
        }
      }
      return false;
    }

    /** Returns the place of the least value but for one place, or −1 if there is no other. */
    private static int least(double[] values, int barred) {
      int best = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0; k < values.length; k++) {
        if (values[k] < least && k != barred) {
          least = values[k];
          best = k;
        }
      }
      return best;
    }
  }
}
