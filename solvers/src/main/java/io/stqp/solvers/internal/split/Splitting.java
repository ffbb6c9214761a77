package io.stqp.solvers.internal.split;

import io.stqp.solvers.internal.algebra.Cholesky;
import io.stqp.solvers.internal.algebra.LowSpectrum;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Prover.Claim;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;

/**
 * Looks for a matrix B ≤ A that is positive definite on a node's subspace, by Douglas–Rachford
 * steps between the two conditions. Only a Cholesky test of a matrix that is entrywise below A
 * counts as proof. One instance serves one thread.
 */
final class Splitting {
  private static final double RELAXATION = 1.5;

  /** The definite side asks for eigenvalues above a shrinking margin, so that the steps end. */
  private static final double FIRST_MARGIN = 0.01;

  private static final double MARGIN_DECAY = 0.97;

  /** A distance above this that falls slowly all but rules out a certificate. */
  private static final double FAR = 0.03;

  private static final int MOST_STEPS = 200;

  /** From this dimension on, a time limit may well end the solve within its root. */
  private static final int LARGE = 250;

  private final NormalMatrix matrix;
  private final DoubleConsumer bounds;
  private final LowSpectrum spectrum;
  private final double[][] limits;
  private final double[][] feasible;
  private final double[][] trial;
  private final double[][] cholesky;
  private final double[] scales;
  private final double[] coefficients;
  private int size;
  private int rank;
  private double margin;
  long work;

  /** Passes the lower bounds that a failing root yields to {@code bounds}. */
  Splitting(NormalMatrix matrix, DoubleConsumer bounds) {
    this.bounds = bounds;
    this.matrix = matrix;
    int n = matrix.size();
    spectrum = new LowSpectrum(n);
    limits = new double[n][n];
    feasible = new double[n][n];
    trial = new double[n][n];
    cholesky = new double[n][];
    scales = new double[n];
    coefficients = new double[n];
  }

  /** Returns the operations of one step at a dimension. */
  static long stepWork(long size) {
    return size * size * (size + 170) / 8;
  }

  /** Tries to prove a node, and leaves its iterate where the steps ended. */
  boolean certify(Claim claim, SplitNode node, BooleanSupplier abandoned) {
    size = node.indices.length;
    double level = node.anchorLevel(claim);
    double[] anchor = load(claim, node, level);
    Subspace tested = new Subspace(size);
    Subspace projected = new Subspace(size);
    for (int s = 0; s < node.depth; s++) {
      tested.exclude(normal(s, level - claim.threshold()));
      projected.exclude(normal(s, 0));
    }
    projected.exclude(anchor.clone());
    Ceiling ceiling = new Ceiling(limits, size, anchor);
    double[][] iterate = node.iterate(limits);
    double[] distances = new double[MOST_STEPS];
    margin = FIRST_MARGIN;
    // Below the root a proof speaks of minimal sets at exactly this threshold, and bounds nothing.
    boolean root = size == matrix.size() && node.depth == 0;
    DoublePredicate test =
        allowance -> passes(node, level - claim.threshold(), allowance, tested, abandoned);
    for (int step = 0; step < MOST_STEPS && !abandoned.getAsBoolean(); step++) {
      ceiling.project(iterate, feasible);
      if (test.test(root ? claim.allowance() : 0)) {
        return true;
      }
      distances[step] = step(iterate, projected, abandoned);
      work += stepWork(size);
      boolean stalled = stalls(distances, step);
      if (root && (stalled || (size >= LARGE && step % 16 == 3))) {
        salvageBound(claim, test);
      }
      if (stalled) {
        break;
      }
      margin *= MARGIN_DECAY;
    }
    return false;
  }

  /**
   * An iterate that passes with δ·diag(N) added shows x'Nx + δ·Σ N_ii·x_i² ≥ v. The sum is at most
   * x'Nx, so the minimum is at least v / (1 + δ).
   */
  private void salvageBound(Claim claim, DoublePredicate test) {
    double fails = 1e-4;
    double suffices = 1;
    for (int k = 0; k < 6; k++) {
      double delta = Math.sqrt(fails * suffices);
      if (test.test(delta)) {
        suffices = delta;
        bounds.accept(claim.threshold() / (1 + delta));
      } else {
        fails = delta;
      }
    }
  }

  /** Tells whether to branch rather than go on. Most steps are spent on nodes that fail. */
  private static boolean stalls(double[] distances, int step) {
    double distance = distances[step];
    return (step >= 3 && distance > FAR && distance > 0.8 * distances[step - 3])
        || (step >= 5 && distance > 0.9 * distances[step - 5]);
  }

  /** Returns by position how much of the last correction fell on each index, as weights. */
  double[] strain() {
    double[] strain = new double[size];
    for (int k = 0; k < rank; k++) {
      double[] vector = spectrum.vectors()[k];
      for (int i = 0; i < size; i++) {
        strain[i] += (margin - spectrum.value(k)) * vector[i] * vector[i];
      }
    }
    return strain;
  }

  /** Fills in N − level·E, scaled to about unit diagonal, and returns the anchor in that scale. */
  private double[] load(Claim claim, SplitNode node, double level) {
    double[] anchor = new double[size];
    for (int i = 0; i < size; i++) {
      scales[i] = 1 / Math.sqrt(matrix.diagonal(node.indices[i]) - claim.threshold());
      if (level > claim.threshold()) {
        anchor[i] = node.anchor.x()[node.indices[i]] / scales[i];
      }
    }
    for (int i = 0; i < size; i++) {
      matrix.gather(node.indices[i], node.indices, size, level, limits[i]);
      for (int j = 0; j < size; j++) {
        limits[i][j] *= scales[i] * scales[j];
      }
    }
    return anchor;
  }

  private double[] normal(int member, double lift) {
    double[] normal = Arrays.copyOf(limits[member], size);
    Vectors.add(normal, lift * scales[member], scales, 0, size);
    return normal;
  }

  private boolean passes(
      SplitNode node, double lift, double allowance, Subspace subspace, BooleanSupplier abandoned) {
    for (int i = 0; i < size; i++) {
      System.arraycopy(feasible[i], 0, trial[i], 0, size);
      Vectors.add(trial[i], lift * scales[i], scales, 0, size);
      trial[i][i] += allowance * matrix.diagonal(node.indices[i]) * scales[i] * scales[i];
    }
    subspace.compress(trial);
    return Cholesky.factor(size, i -> trial[i], cholesky, abandoned) == size;
  }

  /** Takes one step, and returns the distance between the two sides. */
  private double step(double[][] iterate, Subspace subspace, BooleanSupplier abandoned) {
    for (int i = 0; i < size; i++) {
      subtract(feasible[i], iterate[i], trial[i], 2);
    }
    subspace.compress(trial);
    rank = spectrum.decompose(trial, size, margin, abandoned);
    double[][] vectors = spectrum.vectors();
    double distance = 0;
    for (int i = 0; i < size; i++) {
      double[] change = trial[i];
      subtract(feasible[i], iterate[i], change, 1);
      for (int k = 0; k < rank; k++) {
        coefficients[k] = (margin - spectrum.value(k)) * vectors[k][i];
      }
      Vectors.combine(change, coefficients, vectors, 0, rank, 0, i + 1);
      distance += Vectors.dot(change, change, 0, i + 1);
      Vectors.add(iterate[i], RELAXATION, change, 0, i + 1);
    }
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < size; j++) {
        iterate[i][j] = iterate[j][i];
      }
    }
    return Math.sqrt(distance);
  }

  private void subtract(double[] x, double[] y, double[] target, double weight) {
    for (int j = 0; j < size; j++) {
      target[j] = weight * x[j] - y[j];
    }
  }
}
