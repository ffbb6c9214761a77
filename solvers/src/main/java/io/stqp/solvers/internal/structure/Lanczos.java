package io.stqp.solvers.internal.structure;

import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.NormalMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Estimates the least curvatures of a matrix along the simplex, in a fixed number of products. They
 * only suggest how to make the matrix convex: the proof is the test in {@link ConvexMatrix}.
 */
final class Lanczos {
  private static final int STEPS = 48;

  /** A unit direction, its curvature, and a distance within which an eigenvalue lies. */
  @SuppressWarnings("ArrayRecordComponent")
  record Direction(double[] vector, double curvature, double error) {}

  private Lanczos() {}

  /** Returns about how many operations {@link #directions} takes. */
  static long cost(long dimension) {
    long steps = Math.min(STEPS, dimension);
    return steps * (dimension * dimension / 2 + 4 * steps * dimension + 4 * steps * steps);
  }

  /** Returns directions by rising curvature, or none if it was stopped. */
  static List<Direction> directions(NormalMatrix matrix, BooleanSupplier stopped) {
    int n = matrix.size();
    int steps = Math.min(STEPS, n - 1);
    double[][] basis = new double[steps][];
    DMatrixRMaj projected = new DMatrixRMaj(steps, steps);
    SplittableRandom random = new SplittableRandom(0);
    double[] scratch = matrix.scratch();
    double[] image = new double[n];
    for (int k = 0; k < steps; k++) {
      if (stopped.getAsBoolean()) {
        return List.of();
      }
      double size = norm(image);
      if (!(orthogonalise(image, basis, k) > 1e-10 * size)) {
        // The space is invariant. A new start finds further copies of its eigenvalues.
        Arrays.setAll(image, i -> random.nextDouble() - 0.5);
        orthogonalise(image, basis, k);
      }
      basis[k] = image.clone();
      Vectors.scale(basis[k], 1 / norm(image), 0, n);
      matrix.multiply(basis[k], image, scratch);
      for (int l = 0; l <= k; l++) {
        double entry = Vectors.dot(basis[l], image, 0, n);
        projected.set(k, l, entry);
        projected.set(l, k, entry);
      }
    }
    return steps == 0 ? List.of() : solve(projected, basis, orthogonalise(image, basis, steps));
  }

  private static List<Direction> solve(DMatrixRMaj projected, double[][] basis, double remainder) {
    int steps = basis.length;
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(steps, true, true);
    List<Direction> directions = new ArrayList<>();
    if (eigen.decompose(projected)) {
      for (int k = 0; k < steps; k++) {
        double[] coefficients = eigen.getEigenVector(k).data;
        double[] vector = new double[basis[0].length];
        Vectors.combine(vector, coefficients, basis, 0, steps, 0, vector.length);
        double error = remainder * Math.abs(coefficients[steps - 1]);
        directions.add(new Direction(vector, eigen.getEigenvalue(k).real, error));
      }
    }
    directions.sort(Comparator.comparingDouble(Direction::curvature));
    return directions;
  }

  /**
   * Removes the mean and the first {@code count} of the basis, and returns the norm that is left.
   */
  private static double orthogonalise(double[] vector, double[][] basis, int count) {
    int n = vector.length;
    for (int pass = 0; pass < 2; pass++) {
      double mean = Arrays.stream(vector).sum() / n;
      Arrays.setAll(vector, i -> vector[i] - mean);
      for (int k = 0; k < count; k++) {
        Vectors.add(vector, -Vectors.dot(basis[k], vector, 0, n), basis[k], 0, n);
      }
    }
    return norm(vector);
  }

  private static double norm(double[] vector) {
    return Math.sqrt(Vectors.dot(vector, vector, 0, vector.length));
  }
}
