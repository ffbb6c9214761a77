package io.stqp.solvers.internal.structure;

import io.stqp.problem.Problem;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.convex.Convexity;
import io.stqp.solvers.internal.descent.Multistart;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Watch;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Solves a matrix block by block if all entries between the blocks equal some c. With the share t_k
 * in a block whose minimum is m_k, the value is c + Σ t_k²·(m_k − c). So the minimum is c + 1 / Σ
 * 1/(m_k − c), or the least m_k if that does not exceed c.
 *
 * <p>It finds the point as well as the proof, so it runs before any search of the whole matrix.
 */
public final class BlockDiagonal {
  /** A larger block is hardly easier than the whole, and would let the recursion grow deep. */
  private static final double LARGEST_SHARE = 0.9;

  /** A smaller block is solved before a time limit could matter. */
  private static final int LEAST_HARD = 50;

  private static final int STARTS = 8;

  private final Incumbent incumbent;
  private final List<int[]> blocks;
  private final double between;
  private final Watch watch;

  /** By block, the best of all passes. */
  private final double[][] points;

  private final double[] values;
  private final double[] bounds;

  private BlockDiagonal(Incumbent incumbent, List<int[]> blocks, double between, Watch watch) {
    this.incumbent = incumbent;
    this.blocks = blocks.stream().sorted(Comparator.comparingInt(block -> block.length)).toList();
    this.between = between;
    this.watch = watch;
    points = new double[blocks.size()][0];
    values = new double[blocks.size()];
    Arrays.fill(values, Double.POSITIVE_INFINITY);
    bounds = new double[blocks.size()];
  }

  /** Solves the incumbent's problem if it has such blocks, and tells whether it is then proved. */
  public static boolean solve(Incumbent incumbent, Solver solver, Watch watch) {
    NormalMatrix matrix = incumbent.matrix();
    int largest = (int) (LARGEST_SHARE * matrix.size());
    // Every row holds c once for each index outside its block, which rules out most matrices.
    int repeats = matrix.size() - largest;
    double[] row = matrix.row(0, matrix.scratch()).clone();
    Arrays.sort(row);
    for (int k = 0; k + repeats <= row.length && row[k] < incumbent.value(); k++) {
      double entry = row[k];
      if (entry == row[k + repeats - 1] && (k == 0 || row[k - 1] < entry)) {
        int[] all = IntStream.range(0, row.length).toArray();
        List<int[]> blocks = Components.of(all, largest, (i, j) -> matrix.get(i, j) != entry);
        if (!blocks.isEmpty()) {
          int widest = blocks.stream().mapToInt(block -> block.length).max().orElseThrow();
          return ProofContext.fitsInHeap(row.length, widest)
              && new BlockDiagonal(incumbent, blocks, entry, watch).solve(solver);
        }
      }
    }
    return false;
  }

  private boolean solve(Solver solver) {
    pass(BlockDiagonal::survey, watch.options().gap() / 2);
    if (incumbent.value() <= between) {
      // One block wins alone, so the others need no exact minimum: that is for Components.
      return incumbent.isProved();
    }
    // The whole has no greater relative error than the blocks, but its tolerance can narrow as its
    // value falls.
    for (int round = 0; round < 2 && !incumbent.isProved() && !watch.stopped(); round++) {
      pass(solver, Math.min(0.5, incumbent.tolerance() / incumbent.value() / 2));
    }
    return incumbent.isProved();
  }

  /** Gives a block a good point and a bound, in case an earlier block takes all the time. */
  private static Solution survey(Problem block, SolveOptions options) {
    Watch own = new Watch(options);
    Incumbent best = Incumbent.atBestVertex(block, own);
    if (!best.isProved()) {
      Multistart local = new Multistart(best.matrix(), best, own);
      local.begin();
      if (!Convexity.proves(best, own)) {
        local.search(STARTS, Long.MAX_VALUE);
        if (block.dimension() >= LEAST_HARD) {
          new EigenvalueBound(best.matrix(), best, own).raiseAbove(best.bound());
        }
      }
    }
    return best.solution();
  }

  private void pass(Solver solver, double gap) {
    for (int k = 0; k < blocks.size(); k++) {
      if (bounds[k] < (1 - gap) * values[k] || points[k].length == 0) {
        watch.poll();
        Problem block = ProofContext.problem(incumbent.matrix(), blocks.get(k));
        SolveOptions options = watch.nestedOptions(gap);
        Solution solution =
            solver.solve(block, points[k].length == 0 ? options : options.withStart(points[k]));
        bounds[k] = Math.max(bounds[k], solution.lowerBound());
        if (solution.value() < values[k]) {
          values[k] = solution.value();
          points[k] = solution.x();
        }
      }
    }
    combine();
  }

  private void combine() {
    double[] shares = shares(values);
    double[] x = new double[incumbent.matrix().size()];
    for (int k = 0; k < shares.length; k++) {
      for (int a = 0; a < points[k].length; a++) {
        x[blocks.get(k)[a]] = shares[k] * points[k][a];
      }
    }
    if (Vectors.normalise(x)) {
      incumbent.offer(x);
    }
    double least = Arrays.stream(bounds).min().orElseThrow();
    incumbent.raiseBound(
        least <= between ? least : between + 1 / Arrays.stream(shares(bounds)).sum());
  }

  /** Returns numbers in proportion to the best shares for blocks of these values. */
  private double[] shares(double[] minima) {
    int best = 0;
    for (int k = 1; k < minima.length; k++) {
      best = minima[k] < minima[best] ? k : best;
    }
    return minima[best] <= between
        ? Vectors.vertex(minima.length, best)
        : Arrays.stream(minima).map(value -> 1 / (value - between)).toArray();
  }
}
