package io.stqp.solvers.internal.holdings.bound;

import io.stqp.solvers.internal.algebra.Vectors;
import java.util.Arrays;

/**
 * Where a {@link SplitIteration} stands. It works on y_i = scale_i·x_i, in which all weights have
 * about the same curvature. Nodes share a state, so each iteration changes only its own {@link
 * #part}.
 */
public final class SplitState {

  /** No weight is scaled as if its curvature were below this share of a typical one. */
  private static final double FLATTEST = 0.01;

  final int[] indices;
  final double[] scales;

  /** The primal iterate plus the step times the dual one. The last row holds the corner times y. */
  final double[][] iterate;

  final double[] multipliers;
  final double corner;
  double step;
  double price;

  private SplitState(int[] indices, double[] multipliers, double step, double corner) {
    this.indices = indices;
    this.multipliers = multipliers;
    this.step = step;
    this.corner = corner;
    scales = new double[indices.length];
    iterate = new double[indices.length + 1][indices.length + 1];
  }

  /** Returns a first state, from a model and a point near its minimiser. */
  public static SplitState start(ScaledObjective objective, Underestimator model, double[] point) {
    int size = model.size();
    double[][] matrix = objective.tamedPart(model.indices());
    double[] curvatures = curvatures(matrix, point);
    double mean = Vectors.dot(curvatures, point, 0, size);
    double typical = mean > 1e-6 * model.scale ? mean : model.scale;
    double[] scales = new double[size];
    Arrays.setAll(scales, i -> Math.sqrt(Math.max(FLATTEST, curvatures[i] / typical)));
    double[] lifted = new double[size + 1];
    Arrays.setAll(lifted, i -> i < size ? scales[i] * point[i] : 0);
    double square =
        Math.max(Vectors.dot(lifted, lifted, 0, size), 1.0 / objective.constraints().maxHoldings());
    lifted[size] = Math.sqrt(square);
    double step = 2 * square / (typical * Math.sqrt(size));
    SplitState state =
        new SplitState(model.indices(), new double[model.limits().rows.length], step, lifted[size]);
    System.arraycopy(scales, 0, state.scales, 0, size);
    for (int i = 0; i <= size; i++) {
      Vectors.add(state.iterate[i], lifted[i], lifted, 0, size + 1);
      for (int j = 0; i < size && j < size; j++) {
        state.iterate[i][j] += step * matrix[i][j] / (scales[i] * scales[j]);
      }
    }
    return state;
  }

  /** Returns the size of the curvature from a point to each vertex, plus that of its slope. */
  private static double[] curvatures(double[][] matrix, double[] point) {
    int size = point.length;
    double[] product = new double[size];
    Vectors.combine(product, point, matrix, 0, size, 0, size);
    double value = Vectors.dot(product, point, 0, size);
    double[] curvatures = new double[size];
    for (int i = 0; i < size; i++) {
      double excess = matrix[i][i] - product[i];
      curvatures[i] = Math.abs(excess - product[i] + value) + Math.abs(excess);
    }
    return curvatures;
  }

  /** Returns a copy on some of the indices. */
  SplitState part(int[] kept) {
    SplitState part = new SplitState(kept, multipliers.clone(), step, corner);
    part.price = price;
    int[] origins = new int[kept.length + 1];
    Arrays.setAll(
        origins, i -> i < kept.length ? Arrays.binarySearch(indices, kept[i]) : indices.length);
    Arrays.setAll(part.scales, i -> scales[origins[i]]);
    for (int i = 0; i < origins.length; i++) {
      double[] source = iterate[origins[i]];
      Arrays.setAll(part.iterate[i], j -> source[origins[j]]);
    }
    return part;
  }
}
