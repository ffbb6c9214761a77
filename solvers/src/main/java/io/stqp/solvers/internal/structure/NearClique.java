package io.stqp.solvers.internal.structure;

import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.clique.HeavyCliques;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Prover;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Clique matrices with noise, with rounded entries, or with a little added to the diagonal.
 *
 * <p>Call κ_ij = N_ii + N_jj − 2N_ij the curvature of a pair. Here every pair is either flat, with
 * κ at most some small κ₀, or an edge, with κ above 4κ₀. A minimiser's face is convex, so √κ obeys
 * the triangle inequality there, and its support falls into classes of flat pairs with edges
 * between them. Let the member with the least N_ii lead each class. The leaders form a clique, and
 * the value is at least 1 / Σ 1/(N_ii − κ₀/2) over them. So only heavy cliques need a look, each
 * together with the indices that are flat with just one of its vertices.
 */
final class NearClique implements Structure {
  /**
   * The least diagonal entry is 1, so the edges of a clique matrix have a curvature of 2 or more.
   */
  private static final double FLAT = 0.5;

  /** Up to this diagonal entry, the rounding of a curvature near 0 is below the next constant. */
  private static final double LARGEST_DIAGONAL = 1e5;

  private static final double ROUNDING = 1e-10;

  /** Each vertex that a clique may fall short of the best multiplies the cliques to look at. */
  private static final double MOST_SHORTFALL = 4;

  private static final double MOST_SHORTFALL_SHARE = 0.3;

  @Override
  public long cost(long dimension) {
    return dimension * dimension;
  }

  @Override
  public @Nullable Prover find(ProofContext context, double threshold) {
    NormalMatrix matrix = context.matrix;
    int n = matrix.size();
    double flattest = Double.POSITIVE_INFINITY;
    double flat = 0;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        double curvature = curvature(matrix, i, j);
        if (curvature < FLAT) {
          flat = Math.max(flat, curvature);
        } else if (matrix.get(i, j) < threshold) {
          flattest = Math.min(flattest, curvature);
        } else {
          // Such an edge is more than noise, and the bound would be far too low.
          return null;
        }
      }
      if (flattest <= 4 * (flat + 2 * ROUNDING) || matrix.diagonal(i) > LARGEST_DIAGONAL) {
        return null;
      }
    }
    BiPredicate<Integer, Integer> edges = (i, j) -> curvature(matrix, i, j) >= FLAT;
    EdgeNoise noise = EdgeNoise.of(matrix, edges, threshold, context.watch);
    double loss = (flat + ROUNDING) / 2 + noise.loss();
    double[] weights =
        IntStream.range(0, n).mapToDouble(i -> 1 / (matrix.diagonal(i) - loss)).toArray();
    int[] leaders = leaders(matrix, context.best());
    double weight = Arrays.stream(leaders).mapToDouble(i -> weights[i]).sum();
    double shortfall = 1 - noise.weightBelow(threshold) / weight;
    return shortfall > MOST_SHORTFALL_SHARE || shortfall * leaders.length > MOST_SHORTFALL
        ? null
        : new Leaders(context, new HeavyCliques(edges, weights, leaders.length), noise);
  }

  private static double curvature(NormalMatrix matrix, int i, int j) {
    return matrix.diagonal(i) + matrix.diagonal(j) - 2 * matrix.get(i, j);
  }

  /** Returns a clique within the support of a point. */
  private static int[] leaders(NormalMatrix matrix, double[] x) {
    int[] support =
        IntStream.range(0, x.length)
            .filter(i -> x[i] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(matrix::diagonal))
            .mapToInt(i -> i)
            .toArray();
    int count = 0;
    for (int i : support) {
      if (Arrays.stream(support, 0, count).allMatch(j -> curvature(matrix, i, j) >= FLAT)) {
        support[count++] = i;
      }
    }
    return Arrays.copyOf(support, count);
  }

  /** Lists each heavy clique with the indices that its vertices could lead. */
  private static final class Leaders extends Cover {
    private final HeavyCliques cliques;
    private final EdgeNoise noise;

    Leaders(ProofContext context, HeavyCliques cliques, EdgeNoise noise) {
      super(context);
      this.cliques = cliques;
      this.noise = noise;
    }

    @Override
    boolean extend(double threshold) {
      long before = cliques.work();
      int[] clique = cliques.next(noise.weightBelow(threshold), context.watch::stopped);
      work += cliques.work() - before;
      if (clique != null && clique.length > 0) {
        int[] classes = classes(clique);
        int[] part = IntStream.range(0, classes.length).filter(i -> classes[i] >= 0).toArray();
        work += (long) clique.length * (classes.length + 10L * part.length);
        if (!(bound(clique.length, part, classes) > threshold)) {
          add(part, threshold);
        }
      }
      return clique != null;
    }

    /** Returns for each index the place in the clique of the vertex that could lead it, or −1. */
    private int[] classes(int[] clique) {
      int[] classes = new int[matrix.size()];
      for (int i = 0; i < classes.length; i++) {
        int flats = 0;
        for (int a = 0; a < clique.length && flats < 2; a++) {
          if (curvature(matrix, i, clique[a]) < FLAT) {
            flats++;
            classes[i] = a;
          }
        }
        int leader = clique[classes[i]];
        if (flats != 1
            || curvature(matrix, i, leader) < -ROUNDING
            || matrix.diagonal(i) < matrix.diagonal(leader)) {
          classes[i] = -1;
        }
      }
      return classes;
    }

    /**
     * Bounds a part by the matrix M of the least entries between its classes. M is nearly diagonal,
     * so its curvature is at least λ_a = M_aa − Σ M_ab along each axis. From a point z with the
     * value f, the value then falls by at most Σ ((Mz)_a − f)²/λ_a.
     */
    private double bound(int size, int[] part, int[] classes) {
      double[][] least = new double[size][size];
      Arrays.stream(least).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
      for (int i : part) {
        double[] row = least[classes[i]];
        for (int j : part) {
          row[classes[j]] = Math.min(row[classes[j]], matrix.get(i, j));
        }
      }
      double[] z = IntStream.range(0, size).mapToDouble(a -> 1 / least[a][a]).toArray();
      Vectors.normalise(z);
      double[] gradient = new double[size];
      Vectors.combine(gradient, z, least, 0, size, 0, size);
      double value = Vectors.dot(gradient, z, 0, size);
      double bound = (1 - 1e-13) * value;
      for (int a = 0; a < size; a++) {
        double curvature = 2 * least[a][a] - Arrays.stream(least[a]).sum();
        if (!(curvature > 0.1)) {
          return 0;
        }
        bound -= (gradient[a] - value) * (gradient[a] - value) / curvature;
      }
      return bound;
    }
  }
}
