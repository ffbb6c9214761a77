package io.stqp.wishart;

import io.stqp.model.MatrixAlgebra;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Factors a semidefinite Σ as LL', with as many columns as its rank. EJML's Cholesky decompositions
 * need a definite matrix. Every test is relative to the variances, so units do not matter.
 */
final class PivotedCholesky {
  /** The share of a variance below which the rest of it is rounding. */
  private static final double EXHAUSTED = 1e-12;

  /** The greatest correlation that the factor may leave unexplained. */
  private static final double RESIDUAL = 1e-8;

  private final SymmetricMatrix sigma;
  private final double[] unexplained;
  private final boolean[] used;
  private final List<double[]> columns = new ArrayList<>();

  private PivotedCholesky(SymmetricMatrix sigma) {
    this.sigma = sigma;
    this.unexplained = new double[sigma.dimension()];
    this.used = new boolean[sigma.dimension()];
    for (int i = 0; i < unexplained.length; i++) {
      unexplained[i] = sigma.get(i, i);
    }
  }

  /**
   * Returns the columns of L.
   *
   * @throws InvalidInputException naming the least eigenvalue, if Σ is indefinite
   */
  static double[][] columns(SymmetricMatrix sigma) {
    PivotedCholesky factor = new PivotedCholesky(sigma);
    for (int pivot = factor.nextPivot(); pivot >= 0; pivot = factor.nextPivot()) {
      factor.eliminate(pivot);
    }
    if (!factor.explainsTheRest()) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "sigma must be positive semidefinite, but its least eigenvalue is %.6g",
              MatrixAlgebra.eigenvalues(sigma)[0]));
    }
    return factor.columns.toArray(new double[0][]);
  }

  /** Adds a multiple of a column of L to the target. */
  static void addScaled(double multiple, double[] column, double[] target) {
    for (int i = 0; i < target.length; i++) {
      target[i] += multiple * column[i];
    }
  }

  private int nextPivot() {
    int pivot = -1;
    double greatest = EXHAUSTED;
    for (int i = 0; i < used.length; i++) {
      if (!used[i] && sigma.get(i, i) > 0 && unexplained[i] / sigma.get(i, i) > greatest) {
        greatest = unexplained[i] / sigma.get(i, i);
        pivot = i;
      }
    }
    return pivot;
  }

  private void eliminate(int pivot) {
    double[] column = residualRow(pivot);
    double root = Math.sqrt(unexplained[pivot]);
    for (int i = 0; i < column.length; i++) {
      column[i] = used[i] ? 0 : column[i] / root;
      unexplained[i] -= column[i] * column[i];
    }
    used[pivot] = true;
    columns.add(column);
  }

  private boolean explainsTheRest() {
    for (int i = 0; i < used.length; i++) {
      if (used[i]) {
        continue;
      }
      double[] residual = residualRow(i);
      for (int j = i; j < used.length; j++) {
        double unit = Math.sqrt(sigma.get(i, i)) * Math.sqrt(sigma.get(j, j));
        if (!used[j] && !(Math.abs(residual[j]) <= RESIDUAL * unit)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns a row of Σ − LL' for the columns so far. */
  private double[] residualRow(int index) {
    double[] row = new double[used.length];
    sigma.copyRow(index, row);
    for (double[] column : columns) {
      if (column[index] != 0) {
        addScaled(-column[index], column, row);
      }
    }
    return row;
  }
}
