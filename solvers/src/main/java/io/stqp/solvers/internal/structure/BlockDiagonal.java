package io.stqp.solvers.internal.structure;

import io.stqp.problem.Problem;
import io.stqp.solver.Solution;
import io.stqp.solver.Solver;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.descent.LocalSearch;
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

  private final Incumbent incumbent;
  private final List<int[]> blocks;
  private final double between;
  private final Watch watch;

  private BlockDiagonal(Incumbent incumbent, List<int[]> blocks, double between, Watch watch) {
    this.incumbent = incumbent;
    this.blocks = blocks.stream().sorted(Comparator.comparingInt(block -> block.length)).toList();
    this.between = between;
    this.watch = watch;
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
          return new BlockDiagonal(incumbent, blocks, entry, watch).solve(solver);
        }
      }
    }
    return false;
  }

  private boolean solve(Solver solver) {
    if (between > 0) {
      // If one block wins alone, the others need no exact minimum: that is for Components.
      combine(new LocalSearch(4), watch.options().gap());
      if (incumbent.value() <= between || incumbent.isProved()) {
        return incumbent.isProved();
      }
    }
    // A relative error in the blocks' minima is at most that in the whole, but the tolerance of the
    // whole is known only once its value is.
    double gap = watch.options().gap() / 2;
    combine(solver, gap);
    double needed = incumbent.tolerance() / incumbent.value() / 2;
    if (!incumbent.isProved() && needed < gap && !watch.stopped()) {
      combine(solver, needed);
    }
    return incumbent.isProved();
  }

  private void combine(Solver solver, double gap) {
    NormalMatrix matrix = incumbent.matrix();
    double[] values = new double[blocks.size()];
    double[] bounds = new double[blocks.size()];
    double[][] points = new double[blocks.size()][];
    for (int k = 0; k < blocks.size(); k++) {
      watch.poll();
      Problem block = ProofContext.problem(matrix, blocks.get(k));
      Solution solution = solver.solve(block, watch.nestedOptions(gap));
      values[k] = solution.value();
      bounds[k] = solution.lowerBound();
      points[k] = solution.x();
    }
    double[] shares = shares(values);
    double[] x = new double[matrix.size()];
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
  private double[] shares(double[] values) {
    int best = 0;
    for (int k = 1; k < values.length; k++) {
      best = values[k] < values[best] ? k : best;
    }
    return values[best] <= between
        ? Vectors.vertex(values.length, best)
        : Arrays.stream(values).map(value -> 1 / (value - between)).toArray();
  }
}
