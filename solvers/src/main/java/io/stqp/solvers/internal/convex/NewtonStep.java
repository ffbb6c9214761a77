package io.stqp.solvers.internal.convex;

import io.stqp.solvers.internal.algebra.Vectors;
import java.util.Arrays;

/** The Newton step on the free weights that keeps the active rows, and those rows' multipliers. */
final class NewtonStep {
  /** By position in the factor. */
  final double[] direction;

  /** By row, 0 where a row is not active. */
  final double[] multipliers;

  /** The gradient less the active rows times their multipliers, by index. */
  final double[] reduced;

  private final Limits limits;
  private final double[][] basis;
  private final double[][] triangle;
  private final double[] coordinates;
  private final int[] basisRows;
  private int rank;

  NewtonStep(Limits limits) {
    this.limits = limits;
    int n = limits.floors.length;
    int rows = limits.rows.length;
    direction = new double[n];
    reduced = new double[n];
    multipliers = new double[rows];
    basis = new double[rows][n];
    triangle = new double[rows][rows];
    coordinates = new double[rows];
    basisRows = new int[rows];
  }

  /** Returns the number of independent active rows. */
  int rank() {
    return rank;
  }

  /** Computes the step. A row is active where its side is not 0. */
  void compute(FaceFactor factor, int[] sides, double[] gradient) {
    int size = factor.size();
    rank = 0;
    for (int r = 0; r < sides.length; r++) {
      if (sides[r] == 0) {
        multipliers[r] = 0;
      } else {
        extendBasis(factor, r);
      }
    }
    // Solving for a correction to the last multipliers avoids cancellation near the optimum.
    reduce(gradient);
    for (int p = 0; p < size; p++) {
      direction[p] = -reduced[factor.member(p)];
    }
    factor.forward(direction);
    orthogonalise(direction, size, coordinates);
    factor.backward(direction);
    for (int k = rank - 1; k >= 0; k--) {
      coordinates[k] /= triangle[k][k];
      Vectors.add(coordinates, -coordinates[k], triangle[k], 0, k);
      multipliers[basisRows[k]] -= coordinates[k];
    }
    reduce(gradient);
  }

  private void extendBasis(FaceFactor factor, int row) {
    int size = factor.size();
    double[] vector = basis[rank];
    for (int p = 0; p < size; p++) {
      vector[p] = limits.rows[row][factor.member(p)];
    }
    factor.forward(vector);
    double before = Vectors.dot(vector, vector, 0, size);
    orthogonalise(vector, size, triangle[rank]);
    double after = Vectors.dot(vector, vector, 0, size);
    if (after > 1e-26 * before) {
      triangle[rank][rank] = Math.sqrt(after);
      Vectors.scale(vector, 1 / Math.sqrt(after), 0, size);
      basisRows[rank++] = row;
    }
  }

  /** Gram–Schmidt twice, which is enough for full accuracy. */
  private void orthogonalise(double[] vector, int size, double[] components) {
    Arrays.fill(components, 0);
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < rank; k++) {
        double component = Vectors.dot(basis[k], vector, 0, size);
        components[k] += component;
        Vectors.add(vector, -component, basis[k], 0, size);
      }
    }
  }

  private void reduce(double[] gradient) {
    System.arraycopy(gradient, 0, reduced, 0, reduced.length);
    for (int r = 0; r < multipliers.length; r++) {
      if (multipliers[r] != 0) {
        Vectors.add(reduced, -multipliers[r], limits.rows[r], 0, reduced.length);
      }
    }
  }
}
