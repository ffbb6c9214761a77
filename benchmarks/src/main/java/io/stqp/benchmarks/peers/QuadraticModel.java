package io.stqp.benchmarks.peers;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPQuadraticObjective;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RectangularCholeskyDecomposition;

/**
 * A problem as a mixed-integer quadratic program. A semidefinite Q = LL' becomes the sum of the
 * squares of y = L'x, which SCIP approximates far better than x'Qx as a whole.
 */
final class QuadraticModel {
  /** An eigenvalue or a pivot below this share of the largest eigenvalue counts as 0. */
  private static final double ZERO = 1e-11;

  private QuadraticModel() {}

  static MPModelProto.Builder of(Problem problem) {
    LimitModel model = new LimitModel(problem.constraints());
    double[] spectrum = spectrum(problem.matrix());
    if (isSemidefinite(spectrum)) {
      addSquares(model, problem.matrix(), ZERO * spectrum[spectrum.length - 1]);
    } else {
      addProducts(model.proto, problem.matrix());
    }
    return model.proto;
  }

  /** Sets the objective x'Qx, term by term. */
  static void addProducts(MPModelProto.Builder model, SymmetricMatrix q) {
    MPQuadraticObjective.Builder objective = model.getQuadraticObjectiveBuilder();
    for (int i = 0; i < q.dimension(); i++) {
      for (int j = i; j < q.dimension(); j++) {
        if (q.get(i, j) != 0) {
          objective
              .addQvar1Index(i)
              .addQvar2Index(j)
              .addCoefficient((i == j ? 1 : 2) * q.get(i, j));
        }
      }
    }
  }

  private static void addSquares(LimitModel model, SymmetricMatrix q, double zero) {
    RealMatrix root =
        new RectangularCholeskyDecomposition(MatrixUtils.createRealMatrix(q.toArray()), zero)
            .getRootMatrix();
    for (int k = 0; k < root.getColumnDimension(); k++) {
      int y = model.variable(-LimitModel.INFINITY, LimitModel.INFINITY, 0);
      LimitModel.add(model.row(root.getColumn(k), 0, 0), y, -1);
      model
          .proto
          .getQuadraticObjectiveBuilder()
          .addQvar1Index(y)
          .addQvar2Index(y)
          .addCoefficient(1);
    }
  }

  private static boolean isSemidefinite(double[] spectrum) {
    return spectrum[0] >= -ZERO * spectrum[spectrum.length - 1];
  }

  /** Returns the eigenvalues, from the least up. */
  private static double[] spectrum(SymmetricMatrix q) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(q.toArray());
    return Arrays.stream(new EigenDecomposition(matrix).getRealEigenvalues()).sorted().toArray();
  }
}
