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
  private static final double OVERRELAXATION = 1.6;

  /** The least and the greatest curvature that P keeps in every direction, in typical ones. */
  private static final double LEAST_MARGIN = 1e-9;

  private static final double GREATEST_MARGIN = 1e-3;

  /** The factor by which one run may change the step. */
  private static final double MOST_CHANGE = 3;

  private final ScaledObjective objective;
  private final SplitState state;
  private final boolean[] held;
  private final int slots;
  private final int size;

  /** Q and the limits in the scaled weights y. */
  private final double[][] matrix;

  private final HoldingLimits limits;

  /** The iterate's projection on the limits on its entries, and the y and the d that go with it. */
  private final double[][] entries;

  private final double[] y;
  private final double[] diagonal;

  private final double[][] reflected;
  private final double[] scratch;
  private final LowSpectrum spectrum;
  private final WeightProjection projection;

  /** Continues from the state of a node above, with choices for the whole problem. */
  public SplitIteration(ScaledObjective objective, Choice[] choices, SplitState start) {
    this.objective = objective;
    int[] indices = Choice.remaining(choices);
    size = indices.length;
    state = start.part(indices);
    limits = new HoldingLimits(objective.constraints(), indices, state.scales);
    slots = limits.slots(Arrays.stream(indices).mapToObj(i -> choices[i]).toArray(Choice[]::new));
    matrix = objective.part(indices);
    held = new boolean[size];
    for (int i = 0; i < size; i++) {
      held[i] = choices[indices[i]] == Choice.HELD;
      for (int j = 0; j < size; j++) {
        matrix[i][j] /= state.scales[i] * state.scales[j];
      }
    }
    entries = new double[size + 1][size + 1];
    reflected = new double[size + 1][size + 1];
    y = new double[size];
    diagonal = new double[size];
    scratch = new double[size + 1];
    spectrum = new LowSpectrum(size + 1);
    projection = new WeightProjection(limits, state.corner * state.corner);
  }

  /** Returns the operations of one step on so many weights. */
  public static long stepWork(int size) {
    return 3_000 + (long) size * size * (size / 4 + 50);
  }

  /** Takes a number of steps. */
  public void run(int steps, BooleanSupplier stopped) {
    double[][] earlierIterate = state.iterate;
    double[][] earlierEntries = entries;
    for (int k = 0; k < steps && !stopped.getAsBoolean(); k++) {
      projectEntries();
      if (k == steps / 2) {
        earlierIterate = Arrays.stream(state.iterate).map(double[]::clone).toArray(double[][]::new);
        earlierEntries = Arrays.stream(entries).map(double[]::clone).toArray(double[][]::new);
      }
      projectOnCone(stopped);
    }
    projectEntries();
    balance(earlierIterate, earlierEntries);
  }

  /** Changes the step so that the primal and the dual part of the iterate move about as far. */
  private void balance(double[][] earlierIterate, double[][] earlierEntries) {
    double primal = Double.MIN_NORMAL;
    double dual = Double.MIN_NORMAL;
    for (int i = 0; i <= size; i++) {
      for (int j = 0; j <= size; j++) {
        double move = entries[i][j] - earlierEntries[i][j];
        double rest = state.iterate[i][j] - earlierIterate[i][j] - move;
        primal += move * move;
        dual += rest * rest;
      }
    }
    double factor =
        Math.min(MOST_CHANGE, Math.max(1 / MOST_CHANGE, Math.sqrt(Math.sqrt(primal / dual))));
    for (int i = 0; i <= size; i++) {
      Vectors.scale(state.iterate[i], factor, 0, size + 1);
      Vectors.add(state.iterate[i], 1 - factor, entries[i], 0, size + 1);
    }
    Vectors.scale(state.multipliers, factor, 0, state.multipliers.length);
    state.price *= factor;
    state.step *= factor;
  }

  /** Returns Q•X, which tends to the best bound that a split can give. */
  public double value() {
    double value = 0;
    for (int i = 0; i < size; i++) {
      value += Vectors.dot(matrix[i], entries[i], 0, size);
    }
    return value;
  }

  /** Returns the state to continue from. This iteration must not run again. */
  public SplitState state() {
    return state;
  }

  /**
   * Returns the current split with its diagonal lowered until it is convex, if that succeeds.
   *
   * @param loss about how much of the bound may be given up to keep P away from being singular
   */
  public @Nullable Underestimator underestimator(double loss, BooleanSupplier stopped) {
    double[] scales = state.scales;
    double[] anchor = new double[size];
    Arrays.setAll(anchor, i -> y[i] / scales[i]);
    if (!Vectors.normalise(anchor)) {
      return null;
    }
    double unit = state.corner * state.corner / state.step;
    double[][] lowered = objective.part(state.indices);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        double proposed = state.iterate[i][j] / state.step * scales[i] * scales[j];
        lowered[i][j] = proposed < lowered[i][j] ? proposed : lowered[i][j];
        lowered[j][i] = lowered[i][j];
        reflected[i][j] = lowered[i][j] / (unit * scales[i] * scales[j]);
        reflected[j][i] = reflected[i][j];
      }
      reflected[i][i] = (matrix[i][i] - diagonal[i]) / unit;
    }
    deflate(Arrays.copyOf(limits.rows[0], size));
    spectrum.decompose(reflected, size, Double.NEGATIVE_INFINITY, stopped);
    HoldingLimits unscaled = new HoldingLimits(objective.constraints(), state.indices);
    double margin = Math.max(LEAST_MARGIN, Math.min(GREATEST_MARGIN, loss / unit));
    for (; margin < 1 && !stopped.getAsBoolean(); margin *= 30) {
      double shift = unit * (spectrum.value(0) - margin);
      double[] d = new double[size];
      Arrays.setAll(d, i -> (diagonal[i] + shift) * scales[i] * scales[i]);
      Underestimator model =
          Underestimator.certify(state.indices, unscaled, lowered, d, anchor, stopped);
      if (model != null) {
        return model;
      }
    }
    return null;
  }

  /** Projects the iterate, less the step times Q, on the limits on its entries. */
  private void projectEntries() {
    Arrays.fill(scratch, 0);
    Vectors.combine(scratch, state.multipliers, limits.rows, 1, limits.rows.length, 0, size);
    double shares = 0;
    for (int i = 0; i < size; i++) {
      double[] row = entries[i];
      System.arraycopy(state.iterate[i], 0, row, 0, size);
      Vectors.add(row, -state.step, matrix[i], 0, size);
      double target = state.iterate[i][size] / state.corner - scratch[i];
      diagonal[i] = projection.project(i, held[i], target, row[i], state.price) / state.step;
      for (int j = 0; j < size; j++) {
        row[j] = (row[j] + Math.abs(row[j])) / 2;
      }
      y[i] = projection.x;
      shares += held[i] ? 0 : projection.share;
      row[i] = projection.square;
      row[size] = state.corner * y[i];
      entries[size][i] = row[size];
    }
    entries[size][size] = state.corner * state.corner;
    updateMultipliers(shares);
  }

  /** The limits that tie the weights together get one step on their multipliers each time. */
  private void updateMultipliers(double shares) {
    double ratio = Math.min(2, Math.max(0.5, shares / Math.max(slots, 1e-9)));
    double least = ratio > 1 ? 1e-6 * entries[size][size] * entries[size][size] / size : 0;
    state.price = Math.max(state.price * ratio, least);
    for (int r = 1; r < limits.rows.length; r++) {
      double[] row = limits.rows[r];
      double norm = 1e-9 + Vectors.dot(row, row, 0, size) * Math.sqrt(limits.rows.length - 1);
      double level = Vectors.dot(row, y, 0, size) + norm * state.multipliers[r];
      state.multipliers[r] = limits.excess(r, level) / norm;
    }
  }

  /** Projects the reflected iterate on the cone, whose part has a low rank, and takes the step. */
  private void projectOnCone(BooleanSupplier stopped) {
    int n = size + 1;
    double unit = state.corner * state.corner;
    for (int i = 0; i < n; i++) {
      Arrays.fill(reflected[i], 0);
      Vectors.add(reflected[i], 1 / unit, state.iterate[i], -2 / unit, entries[i], 0, n);
    }
    double[] normal = Arrays.copyOf(limits.rows[0], n);
    normal[size] = -1 / state.corner;
    deflate(normal);
    int rank = spectrum.decompose(reflected, n, 0, stopped);
    double[][] vectors = spectrum.vectors();
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < rank; k++) {
        scratch[k] = -OVERRELAXATION * unit * spectrum.value(k) * vectors[k][i];
      }
      Vectors.combine(state.iterate[i], scratch, vectors, 0, rank, 0, n);
      Vectors.add(state.iterate[i], -OVERRELAXATION, entries[i], 0, n);
    }
  }

  /** Makes a vector an eigenvector with the value 1, and leaves the form across it as it is. */
  private void deflate(double[] vector) {
    int n = vector.length;
    Vectors.scale(vector, 1 / Math.sqrt(Vectors.dot(vector, vector, 0, n)), 0, n);
    Arrays.fill(scratch, 0);
    Vectors.combine(scratch, vector, reflected, 0, n, 0, n);
    Vectors.add(scratch, -(1 + Vectors.dot(scratch, vector, 0, n)) / 2, vector, 0, n);
    for (int i = 0; i < n; i++) {
      Vectors.add(reflected[i], -vector[i], scratch, -scratch[i], vector, 0, n);
    }
  }
}
