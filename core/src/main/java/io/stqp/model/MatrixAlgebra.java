package io.stqp.model;

import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Matrices;

/** The products, norms and spectra that a model needs to draw matrices and to fit them. */
public final class MatrixAlgebra {
  private MatrixAlgebra() {}

  /**
   * Returns factor · Σ vv' + shift · I. For K centred observations v, the factor 1/(K − 1) and the
   * shift 0 give their sample covariance.
   *
   * @throws IllegalArgumentException if there is no vector, or their lengths differ
   */
  public static SymmetricMatrix outerProducts(double[][] vectors, double factor, double shift) {
    if (vectors.length == 0) {
      throw new IllegalArgumentException("outer products need at least one vector");
    }
    for (double[] vector : vectors) {
      if (vector.length != vectors[0].length) {
        throw new IllegalArgumentException(
            "vectors of lengths " + vectors[0].length + " and " + vector.length + " do not match");
      }
    }
    return Matrices.outerProducts(vectors, factor, shift);
  }

  /** Returns Σ A_ii. */
  public static double trace(SymmetricMatrix matrix) {
    return Matrices.trace(matrix);
  }

  /** Returns Σ A_ij², the square of the Frobenius norm. */
  public static double squaredNorm(SymmetricMatrix matrix) {
    return Matrices.squaredNorm(matrix);
  }

  /** Returns the eigenvalues in rising order, in O(n³) time. */
  public static double[] eigenvalues(SymmetricMatrix matrix) {
    return Matrices.eigenvalues(Matrices.toEjml(matrix));
  }
}
