package io.stqp.model;

import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Matrices;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * The levels α from which the matrix M + F⁻¹(α)·S of {@code cce} makes an easy problem. 0 means at
 * every level, and 1 at no level up to 1 − 1e-9.
 *
 * @param positiveSemidefinite the level from which the matrix is positive semidefinite
 * @param convex the level, never greater, from which x'Qx is convex on the simplex, where only
 *     curvature along directions d with e'd = 0 counts
 */
public record ConvexityThresholds(double positiveSemidefinite, double convex) {
  /** Levels at which to look for a semidefinite matrix. The lowest that has one loses least. */
  private static final double[] ANCHORS = {0.9, 0.9999, 1 - 1e-9};

  /** Returns the thresholds of a model, in O(n³) time. S may be singular, or zero. */
  public static ConvexityThresholds of(Model model) {
    SymmetricMatrix location = model.location();
    SymmetricMatrix scale = model.scale();
    Pencil whole =
        new Pencil(location, scale, Matrices.greatestSize(location), Matrices.greatestSize(scale));
    double semidefinite = whole.threshold(model.distribution());
    if (semidefinite == 0 || model.dimension() == 1) {
      return new ConvexityThresholds(semidefinite, 0);
    }
    double convex = whole.alongSimplex().threshold(model.distribution());
    return new ConvexityThresholds(semidefinite, Math.min(convex, semidefinite));
  }

  /** The matrices M + zS, with the sizes of the entries that their rounding errors stem from. */
  private record Pencil(
      SymmetricMatrix location, SymmetricMatrix scale, double locationSize, double scaleSize) {

    Pencil alongSimplex() {
      return new Pencil(onEdges(location), onEdges(scale), locationSize, scaleSize);
    }

    /**
     * With M + aS = LL' at an anchor a, M + zS is semidefinite just as long as (a − z) times the
     * greatest eigenvalue of L⁻¹SL⁻ᵀ is at most 1. Unlike a factor of S, L exists for singular S.
     */
    double threshold(Distribution distribution) {
      if (locationSize == 0 && scaleSize == 0) {
        return 0;
      }
      // An indefinite S can take away at high levels what it gave at lower ones.
      if (!factorise(distribution.quantile(ANCHORS[ANCHORS.length - 1]), new DMatrixRMaj(0, 0))) {
        return 1;
      }
      DMatrixRMaj factor = new DMatrixRMaj(0, 0);
      for (double level : ANCHORS) {
        double anchor = distribution.quantile(level);
        if (factorise(anchor, factor)) {
          double greatest = greatestEigenvalueAgainst(factor);
          return greatest > 0 ? distribution.cdf(anchor - 1 / greatest) : 0;
        }
      }
      return 1;
    }

    /** Overwrites the target with the Cholesky factor of M + zS, if it exists within rounding. */
    private boolean factorise(double z, DMatrixRMaj target) {
      int n = location.dimension();
      double rounding = 8.0 * n * Math.ulp(locationSize + Math.abs(z) * scaleSize);
      target.setTo(Matrices.toEjml(location.plus(z, scale).plusIdentity(rounding)));
      return new CholeskyDecompositionInner_DDRM(true).decompose(target);
    }

    private double greatestEigenvalueAgainst(DMatrixRMaj factor) {
      int n = factor.numRows;
      TriangularSolver_DDRM.invertLower(factor.data, n);
      DMatrixRMaj half = CommonOps_DDRM.mult(factor, Matrices.toEjml(scale), null);
      return Matrices.eigenvalues(CommonOps_DDRM.multTransB(half, factor, null))[n - 1];
    }

    /** Returns the form in the basis of the simplex's edges from its last vertex. */
    private static SymmetricMatrix onEdges(SymmetricMatrix q) {
      int last = q.dimension() - 1;
      return SymmetricMatrix.generate(
          last, (i, j) -> (q.get(i, j) - q.get(i, last)) - (q.get(j, last) - q.get(last, last)));
    }
  }
}
