package io.stqp.benchmarks.peers;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPQuadraticConstraint;
import com.google.ortools.linearsolver.MPQuadraticObjective;
import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import java.util.Arrays;
import java.util.Optional;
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

  private static final int TANGENTS = 6;

  private QuadraticModel() {}

  static MPModelProto.Builder of(Problem problem) {
    LimitModel model = new LimitModel(problem.constraints());
    SymmetricMatrix q = problem.matrix();
    if (addIfSemidefinite(model, q)) {
      return model.proto;
    }
    // Around a vertex, a Q that is convex only on the simplex is semidefinite plus a linear term.
    int last = q.dimension() - 1;
    double corner = q.get(last, last);
    SymmetricMatrix curvature =
        SymmetricMatrix.generate(
            last + 1, (i, j) -> (q.get(i, j) - q.get(i, last)) - (q.get(last, j) - corner));
    if (addIfSemidefinite(model, curvature)) {
      for (int i = 0; i <= last; i++) {
        model.proto.getVariableBuilder(i).setObjectiveCoefficient(2 * q.get(i, last) - corner);
      }
    } else {
      addProducts(model.proto, q);
    }
    return model.proto;
  }

  /**
   * Returns the perspective form of a convex problem under max-holdings or buy-ins. A diagonal D is
   * taken off, and d·x² ≤ s·z ties the cost s of each weight to its binary z.
   */
  static Optional<MPModelProto.Builder> perspective(Problem problem) {
    if (!LimitModel.hasSwitches(problem.constraints())) {
      return Optional.empty();
    }
    int n = problem.dimension();
    double[] spectrum = spectrum(problem.matrix());
    double zero = ZERO * spectrum[n - 1];
    // On the simplex a common term changes only the offset, and it can make a singular Q definite.
    double common = spectrum[0] > 1e-6 * spectrum[n - 1] ? 0 : spectrum[n - 1] / n;
    SymmetricMatrix q = SymmetricMatrix.generate(n, (i, j) -> problem.matrix().get(i, j) + common);
    if (!(spectrum(q)[0] > zero)) {
      return Optional.empty();
    }
    double[] d = removableDiagonal(q);
    LimitModel model = new LimitModel(problem.constraints());
    model.proto.setObjectiveOffset(-common);
    addSquares(
        model, SymmetricMatrix.generate(n, (i, j) -> q.get(i, j) - (i == j ? d[i] : 0)), zero);
    for (int i = 0; i < n; i++) {
      addCone(model, problem.constraints(), i, d[i]);
    }
    return Optional.of(model.proto);
  }

  /** Tangents give SCIP's linear relaxation the strength of the cone from the start. */
  private static void addCone(LimitModel model, Constraints limits, int weight, double d) {
    int held = limits.dimension() + weight;
    int cost = model.variable(0, LimitModel.INFINITY, 1);
    MPQuadraticConstraint.Builder cone =
        model.proto.addGeneralConstraintBuilder().getQuadraticConstraintBuilder();
    cone.setLowerBound(-LimitModel.INFINITY).setUpperBound(0);
    cone.addQvar1Index(weight).addQvar2Index(weight).addQcoefficient(d);
    cone.addQvar1Index(cost).addQvar2Index(held).addQcoefficient(-1);
    double least = Math.max(limits.buyIn(weight), 0.5 / limits.maxHoldings());
    for (int k = 0; k < TANGENTS; k++) {
      double at = least * Math.pow(limits.maxWeight(weight) / least, k / (TANGENTS - 1.0));
      MPConstraintProto.Builder tangent = model.row(0, LimitModel.INFINITY);
      LimitModel.add(tangent, cost, 1);
      LimitModel.add(tangent, weight, -2 * d * at);
      LimitModel.add(tangent, held, d * at * at);
    }
  }

  /** Returns nearly the greatest multiple of the 1/(Q⁻¹)_ii that leaves Q definite. */
  private static double[] removableDiagonal(SymmetricMatrix q) {
    RealMatrix inverse = MatrixUtils.inverse(MatrixUtils.createRealMatrix(q.toArray()));
    double[] roots = new double[q.dimension()];
    Arrays.setAll(roots, i -> Math.sqrt(inverse.getEntry(i, i)));
    double share =
        spectrum(
            SymmetricMatrix.generate(roots.length, (i, j) -> q.get(i, j) * (roots[i] * roots[j])))[
            0];
    return Arrays.stream(roots).map(root -> 0.999 * share / (root * root)).toArray();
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

  private static boolean addIfSemidefinite(LimitModel model, SymmetricMatrix q) {
    double[] spectrum = spectrum(q);
    double zero = ZERO * spectrum[spectrum.length - 1];
    boolean semidefinite = zero > 0 && spectrum[0] >= -zero;
    if (semidefinite) {
      addSquares(model, q, zero);
    }
    return semidefinite;
  }

  /** Returns the eigenvalues, from the least up. */
  private static double[] spectrum(SymmetricMatrix q) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(q.toArray());
    return Arrays.stream(new EigenDecomposition(matrix).getRealEigenvalues()).sorted().toArray();
  }
}
