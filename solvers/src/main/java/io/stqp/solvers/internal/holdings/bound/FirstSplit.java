package io.stqp.solvers.internal.holdings.bound;

import io.stqp.solvers.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Underestimator} that a search starts with, for the cost of a few factorisations. If Q
 * is strictly convex, d_i is a common multiple of 1/(Q⁻¹)_ii, the variance that no hedge removes.
 * Otherwise d is a negative multiple of the diagonal, as small as will do.
 */
public final class FirstSplit {
  private static final int POWER_STEPS = 30;

  private final int[] indices;
  private final HoldingLimits limits;
  private final double[][] matrix;
  private final double[] anchor;
  private final BooleanSupplier stopped;
  private final int size;

  private FirstSplit(ScaledObjective objective, int[] indices, BooleanSupplier stopped) {
    this.indices = indices;
    this.stopped = stopped;
    size = indices.length;
    limits = new HoldingLimits(objective.constraints(), indices);
    matrix = objective.tamedPart(indices);
    anchor = new double[size];
    double left = 1;
    Comparator<Integer> byDiagonal = Comparator.comparingDouble(i -> matrix[i][i]);
    for (int i : IntStream.range(0, size).boxed().sorted(byDiagonal).toList()) {
      anchor[i] = Math.min(left, limits.caps[i]);
      left -= anchor[i];
    }
  }

  /** Returns an underestimator on some indices, or null if stopped first. */
  public static @Nullable Underestimator of(
      ScaledObjective objective, int[] indices, BooleanSupplier stopped) {
    return new FirstSplit(objective, indices, stopped).find();
  }

  private @Nullable Underestimator find() {
    Underestimator plain = certify(new double[size], 0);
    if (plain == null) {
      return convexify();
    }
    double[] shape = largestShape(plain);
    for (double share = 0.98; share > 0.1 && !stopped.getAsBoolean(); share *= share * share) {
      Underestimator stronger = certify(shape, share);
      if (stronger != null) {
        return stronger;
      }
    }
    return plain;
  }

  private @Nullable Underestimator convexify() {
    double[] shape = new double[size];
    double typical = 0;
    for (int i = 0; i < size; i++) {
      typical += anchor[i] * Math.abs(matrix[i][i]);
    }
    for (int i = 0; i < size; i++) {
      double pull = Math.abs(Vectors.dot(matrix[i], anchor, 0, size));
      shape[i] = -Math.max(1e-30, Math.abs(matrix[i][i]) + 2 * pull + 2 * typical);
    }
    Underestimator found = leastMultiple(shape);
    if (found != null) {
      return found;
    }
    // Where zeros make the shape very uneven, rounding hides its small entries at every multiple.
    Arrays.fill(shape, -1);
    return leastMultiple(shape);
  }

  private @Nullable Underestimator leastMultiple(double[] shape) {
    // A singular matrix passes at once. For the others, bisect on the exponent.
    double fails = 0;
    double passes = Double.POSITIVE_INFINITY;
    Underestimator found = null;
    double share = 8 * Underestimator.margin(size);
    while (passes > 1.2 * fails && share < 1e200 && !stopped.getAsBoolean()) {
      Underestimator candidate = certify(shape, share);
      if (candidate != null && fails == 0) {
        return candidate;
      }
      found = candidate != null ? candidate : found;
      passes = candidate != null ? share : passes;
      fails = candidate != null ? fails : share;
      share = found != null ? Math.sqrt(fails * passes) : 1e4 * share;
    }
    return found;
  }

  /** Returns about the largest multiple of 1/(P⁻¹)_ii that leaves P convex on the simplex. */
  private double[] largestShape(Underestimator plain) {
    PenalisedFace all = new PenalisedFace(plain);
    double[] shape = new double[size];
    for (int i = 0; i < size; i++) {
      if (stopped.getAsBoolean()) {
        return shape;
      }
      all.add(i, false);
    }
    Arrays.setAll(shape, i -> 1 / all.inverse.diagonal(i));
    double[] vector = new double[size];
    Arrays.setAll(vector, i -> StrictMath.sin(1 + (double) i * i) / Math.sqrt(shape[i]));
    double[] weighted = new double[size];
    double growth = 1;
    for (int step = 0; step < POWER_STEPS; step++) {
      double norm = growth;
      Arrays.setAll(weighted, i -> shape[i] * vector[i] / norm);
      all.inverse.multiply(weighted, vector);
      double square = 0;
      for (int i = 0; i < size; i++) {
        square += shape[i] * vector[i] * vector[i];
      }
      growth = Math.sqrt(square);
    }
    Vectors.scale(shape, 1 / growth, 0, size);
    return shape;
  }

  private @Nullable Underestimator certify(double[] shape, double share) {
    double[] d = shape.clone();
    Vectors.scale(d, share, 0, size);
    return Underestimator.certify(indices, limits, matrix, d, anchor, stopped);
  }
}
