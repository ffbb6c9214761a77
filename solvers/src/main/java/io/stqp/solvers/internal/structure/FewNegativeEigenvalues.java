package io.stqp.solvers.internal.structure;

import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.Prover;
import io.stqp.solvers.internal.structure.Lanczos.Direction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Matrices N = P − G'G with P convex and few rows in G.
 *
 * <p>The minimum of N is that of φ(c) = min (x'Px − 2c·Gx) + c·c, where each value is a convex
 * problem and c has only those few dimensions. φ less the squared distance from any point is
 * concave. So on a box it is at least its least value at a corner, less the squared half diagonal.
 */
final class FewNegativeEigenvalues implements Structure {
  /** A box has 2^k corners. */
  private static final int MOST_DIRECTIONS = 6;

  /** G takes out a little more than the negative curvature, which is only an estimate. */
  private static final double MARGIN = 1.01;

  /** The search gives up when its corners would take more memory than this. */
  private static final long CORNER_BYTES = 64L << 20;

  @Override
  public long cost(long dimension) {
    return Lanczos.cost(dimension);
  }

  @Override
  public @Nullable Prover find(ProofContext context, double threshold) {
    double shift = context.tolerance() / 20;
    List<Direction> negative =
        context.eigenvalues.directions().stream()
            .filter(direction -> direction.curvature() < -shift / 2)
            .toList();
    if (negative.isEmpty()
        || negative.size() > MOST_DIRECTIONS
        || negative.stream().anyMatch(each -> each.error() > -1e-3 * each.curvature())) {
      return null;
    }
    double[][] rows = new double[negative.size()][];
    for (int k = 0; k < rows.length; k++) {
      rows[k] = negative.get(k).vector().clone();
      Vectors.scale(rows[k], Math.sqrt(-MARGIN * negative.get(k).curvature()), 0, rows[k].length);
    }
    ConvexMatrix convex = ConvexMatrix.of(context.matrix, i -> shift, rows, context.watch::stopped);
    return convex == null || convex.rounding() > shift
        ? null
        : new Boxes(context, convex, shift, rows);
  }

  /** A lower bound on φ at a point, and the support and the weights of the x that gave it. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Corner(double bound, int[] support, double[] weights) {}

  /** A box of c, with a lower bound on φ and the corner that has the least one. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Box(double[] low, double[] high, double bound, Corner least) {}

  /** Halves the box with the least bound along its longest side. */
  private static final class Boxes implements Prover {
    private final ProofContext context;
    private final double[][] rows;
    private final double shift;
    private final TiltedDescent descent;
    private final double[] floors;
    private final Map<List<Double>, Corner> corners = new HashMap<>();
    private final PriorityQueue<Box> open =
        new PriorityQueue<>(Comparator.comparingDouble(Box::bound));
    private double @Nullable [] better;
    private long bytes;
    private long work;

    Boxes(ProofContext context, ConvexMatrix convex, double shift, double[][] rows) {
      this.context = context;
      this.rows = rows;
      this.shift = shift;
      descent = new TiltedDescent(convex, context.watch::stopped);
      floors = new double[context.matrix.size()];
      // The best c for a point x is Gx.
      open.add(
          new Box(
              Arrays.stream(rows).mapToDouble(g -> Arrays.stream(g).min().orElse(0)).toArray(),
              Arrays.stream(rows).mapToDouble(g -> Arrays.stream(g).max().orElse(0)).toArray(),
              Double.NEGATIVE_INFINITY,
              new Corner(Double.NEGATIVE_INFINITY, new int[0], new double[0])));
    }

    @Override
    public Outcome advance(Claim claim, long budget) {
      long limit = work() + budget;
      better = null;
      while (better == null && work() < limit && bytes < CORNER_BYTES && !context.watch.stopped()) {
        if (open.element().bound() >= claim.threshold()) {
          return new Proved();
        }
        halve(open.remove(), claim);
        context.raiseBound(open.element().bound());
      }
      return better == null ? new Undecided() : new Refuted(better);
    }

    @Override
    public long work() {
      return work + descent.work;
    }

    private void halve(Box box, Claim claim) {
      int side = 0;
      for (int k = 1; k < rows.length; k++) {
        side = box.high[k] - box.low[k] > box.high[side] - box.low[side] ? k : side;
      }
      double[] low = box.low.clone();
      double[] high = box.high.clone();
      low[side] = (box.low[side] + box.high[side]) / 2;
      high[side] = low[side];
      open.add(box(box.low, high, box, claim));
      open.add(box(low, box.high, box, claim));
    }

    private Box box(double[] low, double[] high, Box parent, Claim claim) {
      Corner least = parent.least;
      for (int bits = 0; bits < 1 << rows.length; bits++) {
        List<Double> place = new ArrayList<>();
        for (int k = 0; k < rows.length; k++) {
          place.add((bits >> k & 1) == 0 ? low[k] : high[k]);
        }
        Corner start = least;
        Corner corner = corners.computeIfAbsent(place, c -> corner(c, start, claim));
        least = bits == 0 || corner.bound < least.bound ? corner : least;
      }
      double bound = least.bound;
      for (int k = 0; k < rows.length; k++) {
        bound -= (high[k] - low[k]) * (high[k] - low[k]) / 4;
      }
      work += 150L << rows.length;
      bytes += 200;
      return new Box(low, high, Math.max(bound, parent.bound), least);
    }

    private Corner corner(List<Double> place, Corner start, Claim claim) {
      int n = floors.length;
      double[] tilt = new double[n];
      for (int k = 0; k < rows.length; k++) {
        Vectors.add(tilt, -place.get(k), rows[k], 0, n);
      }
      double[] x = new double[n];
      for (int a = 0; a < start.support.length; a++) {
        x[start.support[a]] = start.weights[a];
      }
      // P also holds a tiny multiple of I, which adds at most that multiple.
      double offset = place.stream().mapToDouble(c -> c * c).sum() - shift;
      double level = claim.threshold() - offset;
      double least =
          descent.minimise(x, floors, tilt, (value, bound) -> value - bound < (value - level) / 8);
      int[] support = IntStream.range(0, n).filter(i -> x[i] > 0).toArray();
      double[] weights = Arrays.stream(support).mapToDouble(i -> x[i]).toArray();
      work += (long) n * (support.length + 20) / 3;
      bytes += 300 + 12L * support.length;
      if (Vectors.normalise(x) && context.matrix.value(x) < claim.improvement()) {
        better = x;
      }
      return new Corner(least + offset, support, weights);
    }
  }
}
