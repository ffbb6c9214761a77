package io.stqp.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Finds x with min ≤ x ≤ max and rowMin ≤ Ax ≤ rowMax, or rows that no such x meets. Every limit is
 * finite, and no coefficient is far above 1 in size.
 *
 * <p>It is the dual simplex method on Ax − s = 0, with arbitrary costs that keep it from cycling.
 * Limits written as decimals often meet in one point, which rounding then loses. So the rows are
 * widened in steps up to 1e-11 before they are refused. The simplex method of Commons Math has no
 * such stage, and both refuses those systems and returns points far outside them.
 */
final class DualSimplex {
  private static final double[] WIDENINGS = {0, 1e-13, 1e-12, 1e-11};

  /** A smaller violation is rounding. */
  private static final double MET = 1e-14;

  /** A smaller entry of the tableau is a rounded 0. */
  private static final double LEAST_PIVOT = 1e-9;

  private static final int PIVOTS_BETWEEN_INVERSIONS = 100;

  /** How a search ended. */
  sealed interface Outcome {}

  /** The point meets every row to within 1e-11. */
  @SuppressWarnings("ArrayRecordComponent")
  record Point(double[] x) implements Outcome {}

  /** No point meets these rows together. */
  @SuppressWarnings("ArrayRecordComponent")
  record Conflict(int[] rows) implements Outcome {}

  private final double[][] rows;
  private final int columns;

  /** By variable: first x, then s. */
  private final double[] min;

  private final double[] max;
  private final double[] values;
  private final double[] reducedCosts;
  private final boolean[] atMax;
  private final boolean[] isBasic;

  /** By position in the basis. */
  private final int[] basis;

  private final double[][] inverse;
  private double widening;
  private int pivotsSinceInversion;

  /** Takes A, and the limits of the columns followed by those of the rows. */
  DualSimplex(double[][] rows, double[] min, double[] max) {
    this.rows = rows;
    this.min = min;
    this.max = max;
    columns = min.length - rows.length;
    values = new double[min.length];
    reducedCosts =
        Arrays.copyOf(new SplittableRandom(0).doubles(columns, 1, 2).toArray(), min.length);
    atMax = new boolean[min.length];
    isBasic = new boolean[min.length];
    Arrays.fill(isBasic, columns, min.length, true);
    basis = IntStream.range(columns, min.length).toArray();
    inverse = new double[rows.length][rows.length];
    for (int r = 0; r < rows.length; r++) {
      inverse[r][r] = -1;
    }
  }

  Outcome solve() {
    for (int r = 0; r < rows.length; r++) {
      if (min[columns + r] > max[columns + r] + WIDENINGS[WIDENINGS.length - 1]) {
        return new Conflict(new int[] {r});
      }
    }
    int stuck = -1;
    for (double next : WIDENINGS) {
      widening = next;
      stuck = -1;
      for (int left = 1000 + 20 * min.length; left > 0 && stuck < 0; left--) {
        // The second update removes what the first left of the residual.
        updateValues();
        updateValues();
        int position = mostViolated();
        if (position < 0) {
          return point();
        }
        boolean pivoted = pivot(position);
        if (!pivoted && pivotsSinceInversion == 0) {
          stuck = position;
        } else if (!pivoted || pivotsSinceInversion >= PIVOTS_BETWEEN_INVERSIONS) {
          invert();
        }
      }
    }
    if (stuck < 0) {
      throw new IllegalStateException("the search for a point within the limits did not end");
    }
    double[] multipliers = inverse[stuck];
    return new Conflict(
        IntStream.range(0, rows.length).filter(r -> Math.abs(multipliers[r]) > MET).toArray());
  }

  private Point point() {
    double[] x = new double[columns];
    Arrays.setAll(x, j -> Math.max(min[j], Math.min(max[j], values[j])));
    return new Point(x);
  }

  private double lower(int variable) {
    return variable < columns ? min[variable] : min[variable] - widening;
  }

  private double upper(int variable) {
    return variable < columns ? max[variable] : max[variable] + widening;
  }

  /** Corrects the basic values by the residual of the original rows, so that no error builds up. */
  private void updateValues() {
    for (int j = 0; j < values.length; j++) {
      if (!isBasic[j]) {
        values[j] = atMax[j] ? upper(j) : lower(j);
      }
    }
    double[] residuals = new double[rows.length];
    Arrays.setAll(residuals, r -> dot(rows[r], values) - values[columns + r]);
    for (int p = 0; p < basis.length; p++) {
      values[basis[p]] -= dot(inverse[p], residuals);
    }
  }

  /** Returns the position whose violation is greatest beside its row of the inverse, or −1. */
  private int mostViolated() {
    int worst = -1;
    double greatest = 0;
    for (int p = 0; p < basis.length; p++) {
      double violation = violation(basis[p]);
      double score = violation > MET ? violation * violation / dot(inverse[p], inverse[p]) : 0;
      if (score > greatest) {
        greatest = score;
        worst = p;
      }
    }
    return worst;
  }

  private double violation(int variable) {
    return Math.max(lower(variable) - values[variable], values[variable] - upper(variable));
  }

  /**
   * Moves a basic variable to the limit that it breaks. The cheapest variables that help go to
   * their other limits, and the one that completes the move enters the basis.
   *
   * @return false if all of them together fall short
   */
  private boolean pivot(int position) {
    int leaving = basis[position];
    boolean tooHigh = values[leaving] > upper(leaving);
    double[] rates = tableauRow(position);
    int[] useful =
        IntStream.range(0, values.length)
            .filter(j -> !isBasic[j] && upper(j) > lower(j))
            .filter(j -> (atMax[j] == tooHigh ? -rates[j] : rates[j]) > LEAST_PIVOT)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> Math.abs(reducedCosts[j] / rates[j])))
            .mapToInt(j -> j)
            .toArray();
    double missing = violation(leaving);
    for (int k = 0; k < useful.length; k++) {
      missing -= Math.abs(rates[useful[k]]) * (upper(useful[k]) - lower(useful[k]));
      if (missing <= MET) {
        for (int passed = 0; passed < k; passed++) {
          atMax[useful[passed]] ^= true;
        }
        atMax[leaving] = tooHigh;
        exchange(position, useful[k], rates);
        return true;
      }
    }
    return false;
  }

  /** Returns a row of B⁻¹[A, −I]: how fast each variable lowers the basic one at a position. */
  private double[] tableauRow(int position) {
    double[] rates = new double[values.length];
    for (int r = 0; r < rows.length; r++) {
      addScaled(inverse[position][r], rows[r], rates);
      rates[columns + r] = -inverse[position][r];
    }
    return rates;
  }

  private void exchange(int position, int entering, double[] rates) {
    addScaled(-reducedCosts[entering] / rates[entering], rates, reducedCosts);
    double[] column = column(entering);
    double[] pivotRow = inverse[position];
    Arrays.setAll(pivotRow, r -> pivotRow[r] / rates[entering]);
    for (int p = 0; p < basis.length; p++) {
      if (p != position) {
        addScaled(-dot(inverse[p], column), pivotRow, inverse[p]);
      }
    }
    isBasic[basis[position]] = false;
    isBasic[entering] = true;
    basis[position] = entering;
    pivotsSinceInversion++;
  }

  private double[] column(int variable) {
    double[] column = new double[rows.length];
    Arrays.setAll(
        column, r -> variable < columns ? rows[r][variable] : variable == columns + r ? -1 : 0);
    return column;
  }

  private void invert() {
    DMatrixRMaj transposed =
        new DMatrixRMaj(Arrays.stream(basis).mapToObj(this::column).toArray(double[][]::new));
    if (!CommonOps_DDRM.invert(transposed)) {
      throw new IllegalStateException("the search for a point within the limits lost its basis");
    }
    for (int p = 0; p < basis.length; p++) {
      for (int r = 0; r < rows.length; r++) {
        inverse[p][r] = transposed.get(r, p);
      }
    }
    pivotsSinceInversion = 0;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  private static void addScaled(double multiple, double[] source, double[] target) {
    for (int i = 0; i < source.length; i++) {
      target[i] += multiple * source[i];
    }
  }
}
