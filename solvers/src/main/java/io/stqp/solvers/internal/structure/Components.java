package io.stqp.solvers.internal.structure;

import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Prover;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Groups of indices with no negative entry of A = N − vE between them. Such entries only add to
 * x'Ax, so A is copositive if each group is.
 */
final class Components implements Structure {
  private static final double LARGEST_SHARE = 0.8;

  /** The edges of a graph. */
  @FunctionalInterface
  interface Links {
    boolean join(int i, int j);
  }

  @Override
  public long cost(long dimension) {
    return dimension * dimension;
  }

  @Override
  public @Nullable Prover find(ProofContext context, double threshold) {
    NormalMatrix matrix = context.matrix;
    int[] all = IntStream.range(0, matrix.size()).toArray();
    int largest = (int) (LARGEST_SHARE * all.length);
    return of(all, largest, (i, j) -> matrix.get(i, j) < threshold).isEmpty()
        ? null
        : Cover.of(context, all, threshold);
  }

  /** Returns the components of a graph, each in ascending order, or none if one is too large. */
  static List<int[]> of(int[] vertices, int largest, Links links) {
    List<int[]> components = new ArrayList<>();
    int[] order = vertices.clone();
    for (int first = 0, end = 1; first < order.length; first = end++) {
      for (int visited = first; visited < end && end - first <= largest; visited++) {
        for (int k = end; k < order.length; k++) {
          int vertex = order[k];
          if (links.join(order[visited], vertex)) {
            order[k] = order[end];
            order[end++] = vertex;
          }
        }
      }
      if (end - first > largest) {
        return List.of();
      }
      Arrays.sort(order, first, end);
      components.add(Arrays.copyOfRange(order, first, end));
    }
    return components;
  }
}
