package io.stqp.solvers.internal.split;

import io.stqp.solvers.internal.algebra.Floats;
import io.stqp.solvers.internal.algebra.Shortfall;
import io.stqp.solvers.internal.split.SplitNode.Iterate;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Douglas–Rachford steps between the matrices below A and those that are definite on a subspace, in
 * single precision. The iterate is Z = B + U: the proposal B lies below A, and the excess U tends
 * to the shortfall X of the definite side. Matrices are stored with their rows end to end, so that
 * a pass over the entries is one long loop. One instance serves one thread.
 */
final class SplitSteps {
  private static final float RELAXATION = 1.8f;

  /** Large positive entries are of no use to a certificate, so the first iterate cuts them. */
  private static final float FIRST_CEILING = 0.1f;

  private final Shortfall shortfall;
  private final float[] limits;
  private final float[] iterate;
  private final float[] proposal;
  private final float[] change;
  private final float[][] rows;
  private final float[] line;
  private double[] load = new double[0];
  private Ceiling ceiling;
  private int size;
  private double curvature;
  private double mass;

  SplitSteps(int capacity) {
    shortfall = new Shortfall(capacity);
    limits = new float[capacity * capacity];
    iterate = new float[limits.length];
    proposal = new float[limits.length];
    change = new float[limits.length];
    rows = Floats.rows(capacity, capacity);
    line = new float[capacity];
    ceiling = new Ceiling(limits, load);
  }

  /** Takes the two sides from a certificate. The anchor is all 0 if there is none. */
  void aimAt(Certificate certificate, double[] anchor) {
    size = anchor.length;
    certificate.roundLimits(limits);
    ceiling = new Ceiling(limits, anchor);
    shortfall.restrict(size, certificate.subspaceWithout(anchor).basis());
  }

  /** Starts from the limits. */
  void startAfresh() {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        iterate[i * size + j] =
            i == j ? limits[i * size + j] : Math.min(limits[i * size + j], FIRST_CEILING);
      }
    }
    ceiling.project(iterate, proposal);
  }

  /** Starts from the rows and columns that an earlier iterate has at some positions. */
  void startFrom(Iterate earlier, int[] positions) {
    float[] entries = earlier.entries();
    for (int i = 0; i < size; i++) {
      int row = positions[i] * earlier.indices().length;
      for (int j = 0; j < size; j++) {
        iterate[i * size + j] = entries[row + positions[j]];
      }
    }
    ceiling.project(iterate, proposal);
  }

  /** Returns the iterate for rows and columns that grow by some ratios, with a share of U. */
  float[] rescaled(float[] ratios, float share) {
    float[] entries = new float[size * size];
    float[] inverses = new float[size];
    for (int i = 0; i < size; i++) {
      inverses[i] = 1 / ratios[i];
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        float below = proposal[i * size + j];
        float excess = share * (iterate[i * size + j] - below);
        entries[i * size + j] =
            below * (ratios[i] * ratios[j]) + excess * (inverses[i] * inverses[j]);
      }
    }
    return entries;
  }

  /**
   * Takes one step towards eigenvalues above a margin, and returns the distance between the sides,
   * per row.
   */
  double step(double margin, BooleanSupplier abandoned) {
    int count = size * size;
    reflect(proposal, iterate, change, count);
    for (int i = 0; i < size; i++) {
      System.arraycopy(change, i * size, rows[i], 0, size);
    }
    shortfall.find(rows, margin, abandoned);
    load = new double[size];
    double trace = Double.MIN_NORMAL;
    for (int i = 0; i < size; i++) {
      shortfall.lowerRow(i, line);
      System.arraycopy(line, 0, change, i * size, i + 1);
      for (int j = 0; j < i; j++) {
        change[j * size + i] = line[j];
      }
      load[i] = line[i];
      trace += line[i];
    }
    curvature = Floats.dot(change, proposal, count) / trace;
    mass = trace / size;
    subtractExcess(change, proposal, iterate, count);
    Floats.add(iterate, RELAXATION, change, count);
    ceiling.project(iterate, proposal);
    return Math.sqrt(Floats.dot(change, change, count) / size);
  }

  private static void reflect(float[] centre, float[] point, float[] target, int count) {
    for (int j = 0; j < count; j++) {
      target[j] = 2 * centre[j] - point[j];
    }
  }

  private static void subtractExcess(float[] target, float[] below, float[] whole, int count) {
    for (int j = 0; j < count; j++) {
      target[j] += below[j] - whole[j];
    }
  }

  float[] proposal() {
    return proposal;
  }

  /** Returns the diagonal of the last shortfall. */
  double[] load() {
    return load;
  }

  /** Returns the mean of that diagonal. */
  double mass() {
    return mass;
  }

  /**
   * Returns ⟨B, X⟩ / trace X at the last step. Within a few steps it is near the greatest least
   * eigenvalue that any B below A has, so its sign foretells the outcome.
   */
  double curvature() {
    return curvature;
  }

  /** Tells whether the proposal curves down along the direction that fell shortest. */
  boolean isPlainlyIndefinite() {
    if (shortfall.rank() == 0) {
      return false;
    }
    float[] direction = shortfall.direction(0);
    double sum = 0;
    for (int i = 0; i < size; i++) {
      System.arraycopy(proposal, i * size, line, 0, i + 1);
      sum += direction[i] * (2.0 * Floats.dot(line, direction, i) + line[i] * direction[i]);
    }
    return sum < -1e-5 * Floats.dot(direction, direction, size);
  }

  /** Returns the diagonal of AXA over that of A: how far each index's gradient is from 0. */
  double[] slopes() {
    for (int i = 0; i < size; i++) {
      System.arraycopy(limits, i * size, rows[i], 0, size);
    }
    double[] slopes = new double[size];
    for (int k = 0; k < shortfall.rank(); k++) {
      Arrays.fill(line, 0);
      Floats.combine(line, shortfall.direction(k), rows, size, size);
      for (int i = 0; i < size; i++) {
        slopes[i] += line[i] * line[i];
      }
    }
    for (int i = 0; i < size; i++) {
      slopes[i] /= rows[i][i];
    }
    return slopes;
  }
}
