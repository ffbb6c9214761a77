package io.stqp.problem.internal;

import io.stqp.problem.SymmetricMatrix;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;

/** Products, norms and spectra of symmetric matrices. */
public final class Matrices {
  /** How many vectors are swept together, so that they stay in cache. */
  private static final int CACHED_VECTORS = 64;

  private Matrices() {}

  /** Returns factor · Σ vv' + shift · I over at least one vector v. */
  public static SymmetricMatrix outerProducts(double[][] vectors, double factor, double shift) {
    int n = vectors[0].length;
    double[][] sum = new double[n][n];
    for (int first = 0; first < vectors.length; first += CACHED_VECTORS) {
      int end = Math.min(vectors.length, first + CACHED_VECTORS);
      for (int i = 0; i < n; i++) {
        int k = first;
        // Two vectors a pass halve the loads and stores of the row.
        for (; k + 1 < end; k += 2) {
          addTwo(vectors[k], vectors[k + 1], i, sum[i]);
        }
        if (k < end) {
          addScaled(vectors[k][i], vectors[k], i, sum[i]);
        }
      }
    }
    for (int i = 0; i < n; i++) {
      for (int j = i; j < n; j++) {
        sum[i][j] *= factor;
        sum[j][i] = sum[i][j];
      }
      sum[i][i] += shift;
    }
    return SymmetricMatrix.adopt(sum);
  }

  /** Adds a multiple of the source to the target, from an index on. */
  public static void addScaled(double factor, double[] source, int from, double[] target) {
    for (int j = from; j < target.length; j++) {
      target[j] += factor * source[j];
    }
  }

  /** Returns the inner product of two vectors of one length. */
  public static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  /** Returns the sum of the diagonal. */
  public static double trace(SymmetricMatrix matrix) {
    double sum = 0;
    for (int i = 0; i < matrix.dimension(); i++) {
      sum += matrix.get(i, i);
    }
    return sum;
  }

  /** Returns the square of the Frobenius norm. */
  public static double squaredNorm(SymmetricMatrix matrix) {
    double[] row = new double[matrix.dimension()];
    double sum = 0;
    for (int i = 0; i < row.length; i++) {
      matrix.copyRow(i, row);
      sum += dot(row, row);
    }
    return sum;
  }

  /** Returns the greatest absolute value of an entry. */
  public static double greatestSize(SymmetricMatrix matrix) {
    double greatest = 0;
    for (int i = 0; i < matrix.dimension(); i++) {
      for (int j = i; j < matrix.dimension(); j++) {
        greatest = Math.max(greatest, Math.abs(matrix.get(i, j)));
      }
    }
    return greatest;
  }

  /** Returns a copy for EJML, whose decompositions may overwrite it. */
  public static DMatrixRMaj toEjml(SymmetricMatrix matrix) {
    return new DMatrixRMaj(matrix.toArray());
  }

  /** Returns the eigenvalues of a symmetric matrix in rising order, and overwrites it. */
  public static double[] eigenvalues(DMatrixRMaj matrix) {
    double[] values = new double[matrix.numRows];
    double size = CommonOps_DDRM.elementMaxAbs(matrix);
    if (size == 0) {
      return values;
    }
    CommonOps_DDRM.divide(matrix, size);
    // The iteration deflates relative to the diagonal, and can stall on a cluster at 0.
    double shift = 2;
    for (int i = 0; i < values.length; i++) {
      matrix.add(i, i, shift);
    }
    var decomposition = new SymmetricQRAlgorithmDecomposition_DDRM(false);
    if (!decomposition.decompose(matrix)) {
      throw new IllegalStateException("the eigenvalue iteration did not converge");
    }
    Arrays.setAll(values, i -> size * (decomposition.getEigenvalue(i).real - shift));
    Arrays.sort(values);
    return values;
  }

  private static void addTwo(double[] first, double[] second, int from, double[] target) {
    double firstFactor = first[from];
    double secondFactor = second[from];
    for (int j = from; j < target.length; j++) {
      target[j] += firstFactor * first[j] + secondFactor * second[j];
    }
  }

  /** Returns Σ (A_ij − B_ij)². */
  public static double squaredDistance(SymmetricMatrix a, SymmetricMatrix b) {
    double[] row = new double[a.dimension()];
    double sum = 0;
    for (int i = 0; i < row.length; i++) {
      a.copyRow(i, row);
      b.addRow(i, -1, row);
      sum += dot(row, row);
    }
    return sum;
  }

  /** Adds {@code factor} times the source to the target. */
  public static void addScaled(double factor, double[] source, double[] target) {
    for (int j = 0; j < source.length; j++) {
      target[j] += factor * source[j];
    }
  }
}
