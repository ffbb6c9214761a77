package io.stqp.solvers.internal.split;

import io.stqp.solvers.internal.algebra.Cholesky;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.NormalMatrix;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The test that proves a node, in double precision. It cuts a proposed matrix down to A wherever it
 * is higher, and asks for a Cholesky factor on the node's subspace. So a proof holds however the
 * proposal was found.
 *
 * <p>Rows and columns are scaled by positive factors, which changes neither condition. One instance
 * serves one thread.
 */
final class Certificate {
  /** No proposal needs entries of a larger size, whose rounding could swamp the test. */
  private static final double LARGEST = 1e3;

  private final NormalMatrix matrix;
  private final double[][] limits;
  private final double[][] trial;
  private final double[][] cholesky;
  private int[] indices = new int[0];
  private double[] scales = new double[0];
  private Subspace subspace = new Subspace(0);
  private double lift;

  Certificate(NormalMatrix matrix) {
    this.matrix = matrix;
    int n = matrix.size();
    limits = new double[n][n];
    trial = new double[n][n];
    cholesky = new double[n][];
  }

  /**
   * Takes on a node. Proposals are to lie below N − level·E, for a level at or above the threshold,
   * and the test adds the difference back.
   */
  void load(SplitNode node, double[] factors, double level, double threshold) {
    indices = node.indices;
    scales = factors;
    lift = level - threshold;
    int size = indices.length;
    for (int i = 0; i < size; i++) {
      matrix.gather(indices[i], indices, size, level, limits[i]);
      scale(limits[i], scales[i], scales);
    }
    subspace = new Subspace(size);
    for (int s = 0; s < node.depth; s++) {
      double[] normal = Arrays.copyOf(limits[s], size);
      Vectors.add(normal, lift * scales[s], scales, 0, size);
      subspace.exclude(normal);
    }
  }

  private static void scale(double[] row, double own, double[] others) {
    for (int j = 0; j < others.length; j++) {
      row[j] *= own * others[j];
    }
  }

  /** Returns the vectors x with (Ax)_S = 0 that are also orthogonal to one more. */
  Subspace subspaceWithout(double[] direction) {
    return subspace.without(direction);
  }

  /**
   * Writes the limits in single precision, rows end to end. They are rounded up, so that the test
   * takes the exact limit wherever a proposal reaches one.
   */
  void roundLimits(float[] target) {
    int size = indices.length;
    for (int i = 0; i < size; i++) {
      double[] row = limits[i];
      for (int j = 0; j < size; j++) {
        target[i * size + j] =
            (float) (row[j] < LARGEST ? row[j] + 0x1p-24 * Math.abs(row[j]) : LARGEST);
      }
    }
  }

  /** Tests a proposal, of which it reads the lower triangle, with allowance·diag(N) added. */
  boolean accepts(float[] proposal, double allowance, BooleanSupplier abandoned) {
    int size = indices.length;
    for (int i = 0; i < size; i++) {
      double[] row = trial[i];
      for (int j = 0; j <= i; j++) {
        row[j] = proposal[i * size + j];
        trial[j][i] = row[j];
      }
    }
    for (int i = 0; i < size; i++) {
      clip(trial[i], limits[i], lift * scales[i], scales);
      trial[i][i] += allowance * matrix.diagonal(indices[i]) * scales[i] * scales[i];
    }
    subspace.compress(trial);
    return Cholesky.factor(size, i -> trial[i], cholesky, abandoned) == size;
  }

  private static void clip(double[] row, double[] limit, double lift, double[] scales) {
    for (int j = 0; j < scales.length; j++) {
      row[j] = Math.min(Math.max(row[j], -LARGEST), limit[j]) + lift * scales[j];
    }
  }
}
