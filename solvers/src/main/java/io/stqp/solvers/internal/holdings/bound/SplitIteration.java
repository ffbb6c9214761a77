package io.stqp.solvers.internal.holdings.bound;

import io.stqp.solvers.internal.algebra.LowSpectrum;
import io.stqp.solvers.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the split Q = P + D + N that gives a node its best perspective bound: P convex on the
 * simplex, D diagonal, and N ≥ 0 off the diagonal.
 *
 * <p>D and N are the multipliers of a semidefinite program: minimise Q•X with X ⪰ xx', Xe = x, X ≥
 * 0 and X_ii·z_i ≥ x_i², under the limits on x and on the shares z. Douglas–Rachford steps
 * alternate between its cone and its entries. They only propose: {@link Underestimator} checks the
 * result.
 */
public final class SplitIteration {
  private static final double STEP = 1;
  private static final double CORNER = 1;
  private static final double OVERRELAXATION = 1.6;
  private static final double FIRST_MARGIN = 1e-6;

  private final int[] indices;
  private final HoldingLimits limits;
  private final boolean[] held;
  private final int slots;
  private final int size;
  private final double[][] matrix;
  private final double[][] iterate;

  /** The iterate's projection on the limits on its entries. */
  private final double[][] entries;

  private final double[][] reflected;
  private final double[] multipliers;
  private final double[] x;
  private final double[] diagonal;
  private final double[] normal;
  private final double[] scratch;
  private final LowSpectrum spectrum;
  private final WeightProjection projection;
  private final double step;
  private final double corner;
  private double price;

  /** Continues from the state of a node above, with choices for the whole problem. */
  public SplitIteration(ScaledObjective objective, Choice[] choices, SplitState start) {
    indices = Choice.remaining(choices);
    size = indices.length;
    limits = new HoldingLimits(objective.constraints(), indices);
    slots = limits.slots(choices);
    matrix = objective.part(indices);
    step = start.step;
    corner = start.corner;
    price = start.price;
    multipliers = start.multipliers.clone();
    held = new boolean[size];
    int[] origins = new int[size + 1];
    origins[size] = start.indices.length;
    for (int i = 0; i < size; i++) {
      held[i] = choices[indices[i]] == Choice.HELD;
      origins[i] = Arrays.binarySearch(start.indices, indices[i]);
    }
    iterate = new double[size + 1][size + 1];
    for (int i = 0; i <= size; i++) {
      double[] source = start.iterate[origins[i]];
      Arrays.setAll(iterate[i], j -> source[origins[j]]);
    }
    entries = new double[size + 1][size + 1];
    reflected = new double[size + 1][size + 1];
    x = new double[size];
    diagonal = new double[size];
    scratch = new double[size + 1];
    normal = new double[size + 1];
    Arrays.fill(normal, 1);
    normal[size] = -1 / corner;
    Vectors.scale(normal, 1 / Math.sqrt(Vectors.dot(normal, normal, 0, size + 1)), 0, size + 1);
    spectrum = new LowSpectrum(size + 1);
    projection = new WeightProjection(limits, corner * corner);
  }

  /** Returns a first state, from a model of the root and a point near its minimiser. */
  public static SplitState start(ScaledObjective objective, Underestimator model, double[] point) {
    int size = model.size();
    double[][] matrix = objective.tamedPart(model.indices());
    double[] lifted = Arrays.copyOf(point, size + 1);
    double square = Math.max(Vectors.dot(point, point, 0, size), 1.0 / size);
    square = 1.0 / Math.min(objective.constraints().maxHoldings(), 1 / square);
    lifted[size] = CORNER * Math.sqrt(square);
    double curvature = Double.MIN_NORMAL;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        curvature += point[i] * point[j] * Math.abs(matrix[i][i] - matrix[i][j]);
      }
    }
    double step = STEP * square / Math.max(curvature, model.scale / 4) / Math.sqrt(size);
    double[][] iterate = new double[size + 1][size + 1];
    for (int i = 0; i <= size; i++) {
      Vectors.add(iterate[i], lifted[i], lifted, 0, size + 1);
      for (int j = 0; i < size && j < size; j++) {
        iterate[i][j] += step * matrix[i][j];
      }
    }
    double[] multipliers = new double[model.limits().rows.length];
    return new SplitState(model.indices(), iterate, multipliers, 0, step, lifted[size]);
  }

  /** Returns the operations of one step on so many weights. */
  public static long stepWork(int size) {
    return 3_000 + (long) size * size * (size / 2 + 50);
  }

  /** Takes a number of steps. */
  public void run(int steps, BooleanSupplier stopped) {
    for (int k = 0; k < steps && !stopped.getAsBoolean(); k++) {
      projectEntries();
      projectOnCone(stopped);
    }
  }

  /** Returns the state to continue from. This iteration must not run again. */
  public SplitState state() {
    return new SplitState(indices, iterate, multipliers, price, step, corner);
  }

  /** Returns the current split with its diagonal lowered until it is convex, if that succeeds. */
  public @Nullable Underestimator underestimator(BooleanSupplier stopped) {
    projectEntries();
    double[] anchor = x.clone();
    if (!Vectors.normalise(anchor)) {
      return null;
    }
    double[][] lowered = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        lowered[i][j] = Math.min(matrix[i][j], iterate[i][j] / step);
        lowered[j][i] = lowered[i][j];
      }
      lowered[i][i] = matrix[i][i];
    }
    double unit = corner * corner / step;
    double shift = leastCurvature(lowered, unit, stopped);
    double[] d = new double[size];
    for (double margin = FIRST_MARGIN; margin < 1 && !stopped.getAsBoolean(); margin *= 30) {
      for (int i = 0; i < size; i++) {
        d[i] = diagonal[i] + shift - margin * unit;
      }
      Underestimator model = Underestimator.certify(indices, limits, lowered, d, anchor, stopped);
      if (model != null) {
        return model;
      }
    }
    return null;
  }

  /** Returns the least eigenvalue of M − D along the simplex, or about a unit if that is less. */
  private double leastCurvature(double[][] lowered, double unit, BooleanSupplier stopped) {
    double[] ones = new double[size];
    Arrays.fill(ones, 1 / Math.sqrt(size));
    for (int i = 0; i < size; i++) {
      System.arraycopy(lowered[i], 0, reflected[i], 0, size);
      reflected[i][i] -= diagonal[i];
      Vectors.scale(reflected[i], 1 / unit, 0, size);
    }
    deflate(ones, size);
    spectrum.decompose(reflected, size, Double.NEGATIVE_INFINITY, stopped);
    return unit * spectrum.value(0);
  }

  /** Projects the iterate, less the step times Q, and moves the multipliers of the limits. */
  private void projectEntries() {
    Arrays.fill(scratch, 0);
    Vectors.combine(scratch, multipliers, limits.rows, 1, multipliers.length, 0, size);
    double shares = 0;
    for (int i = 0; i < size; i++) {
      double[] row = entries[i];
      System.arraycopy(iterate[i], 0, row, 0, size);
      Vectors.add(row, -step, matrix[i], 0, size);
      double target = iterate[i][size] / corner - scratch[i];
      diagonal[i] = projection.project(i, held[i], target, row[i], price) / step;
      for (int j = 0; j < size; j++) {
        row[j] = (row[j] + Math.abs(row[j])) / 2;
      }
      x[i] = projection.x;
      shares += held[i] ? 0 : projection.share;
      row[i] = projection.square;
      row[size] = corner * x[i];
      entries[size][i] = row[size];
    }
    entries[size][size] = corner * corner;
    double ratio = Math.min(2, Math.max(0.5, shares / Math.max(slots, 1e-9)));
    price = Math.max(price * ratio, ratio > 1 ? 1e-12 : 0);
    for (int r = 1; r < multipliers.length; r++) {
      double[] row = limits.rows[r];
      double norm = 1e-9 + Vectors.dot(row, row, 0, size) * Math.sqrt(multipliers.length - 1);
      double level = Vectors.dot(row, x, 0, size) + norm * multipliers[r];
      multipliers[r] = limits.excess(r, level) / norm;
    }
  }

  /** Projects the reflected iterate on the cone, whose part has a low rank, and takes the step. */
  private void projectOnCone(BooleanSupplier stopped) {
    int n = size + 1;
    double unit = corner * corner;
    for (int i = 0; i < n; i++) {
      Arrays.fill(reflected[i], 0);
      Vectors.add(reflected[i], 1 / unit, iterate[i], -2 / unit, entries[i], 0, n);
    }
    deflate(normal, n);
    int rank = spectrum.decompose(reflected, n, 0, stopped);
    double[][] vectors = spectrum.vectors();
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < rank; k++) {
        scratch[k] = -OVERRELAXATION * unit * spectrum.value(k) * vectors[k][i];
      }
      Vectors.combine(iterate[i], scratch, vectors, 0, rank, 0, n);
      Vectors.add(iterate[i], -OVERRELAXATION, entries[i], 0, n);
    }
  }

  /** Makes a unit vector an eigenvector with the value 1, and leaves the form across it. */
  private void deflate(double[] vector, int n) {
    Arrays.fill(scratch, 0);
    Vectors.combine(scratch, vector, reflected, 0, n, 0, n);
    Vectors.add(scratch, -(1 + Vectors.dot(scratch, vector, 0, n)) / 2, vector, 0, n);
    for (int i = 0; i < n; i++) {
      Vectors.add(reflected[i], -vector[i], scratch, -scratch[i], vector, 0, n);
    }
  }
}
