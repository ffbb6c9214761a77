package io.stqp.problem;

import io.stqp.problem.DualSimplex.Conflict;
import io.stqp.problem.DualSimplex.Outcome;
import io.stqp.problem.DualSimplex.Point;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Settles a system of the {@link DualSimplex} in whole numbers, where rows are so nearly parallel
 * that doubles give neither a point nor a certificate. Bland's rule makes it end.
 *
 * <p>Each row of the tableau times (x, s) is 0, and has the determinant at its basic variable.
 */
final class ExactSimplex {
  private final int columns;
  private final double[] min;
  private final double[] max;
  private final boolean[] atMax;
  private final int[] basis;
  private final BigInteger[][] tableau;

  /** The power of 2 that makes A whole. Here s is that multiple of the value of its row. */
  private final BigDecimal scale;

  private BigInteger determinant = BigInteger.ONE;
  private double widening;

  /** Takes the system, and starts as near as it can to where the search in doubles ended. */
  ExactSimplex(double[][] rows, double[] min, double[] max, boolean[] isBasic, boolean[] atMax) {
    this.min = min;
    this.max = max;
    this.atMax = atMax.clone();
    columns = min.length - rows.length;
    basis = IntStream.range(columns, min.length).toArray();
    int places = 0;
    for (double[] row : rows) {
      places =
          Arrays.stream(row).mapToInt(a -> new BigDecimal(a).scale()).reduce(places, Math::max);
    }
    scale = BigDecimal.valueOf(2).pow(places);
    tableau = new BigInteger[rows.length][min.length];
    for (int r = 0; r < rows.length; r++) {
      Arrays.fill(tableau[r], BigInteger.ZERO);
      for (int j = 0; j < columns; j++) {
        tableau[r][j] = new BigDecimal(-rows[r][j]).multiply(scale).toBigIntegerExact();
      }
      tableau[r][columns + r] = BigInteger.ONE;
    }
    for (int j = 0; j < columns; j++) {
      for (int p = 0; p < basis.length && isBasic[j]; p++) {
        if (!isBasic[basis[p]] && tableau[p][j].signum() != 0) {
          exchange(p, j);
          break;
        }
      }
    }
  }

  /** Searches with the rows wider by an amount. */
  Outcome solve(double amount) {
    widening = amount;
    for (int r = 0; r < basis.length; r++) {
      if (min[columns + r] - widening > max[columns + r] + widening) {
        return new Conflict(new int[] {r});
      }
    }
    for (int position = firstViolated(); position >= 0; position = firstViolated()) {
      BigInteger[] row = tableau[position];
      int leaving = basis[position];
      int side = violation(position);
      int entering =
          IntStream.range(0, min.length)
              .filter(j -> j != leaving && row[j].signum() == (atMax[j] ? -side : side))
              .findFirst()
              .orElse(-1);
      if (entering < 0) {
        return new Conflict(
            IntStream.range(0, basis.length).filter(r -> row[columns + r].signum() != 0).toArray());
      }
      atMax[leaving] = side > 0;
      exchange(position, entering);
    }
    double[] x = new double[min.length];
    Arrays.setAll(x, j -> atMax[j] ? max[j] : min[j]);
    for (int p = 0; p < basis.length; p++) {
      x[basis[p]] =
          value(p).divide(new BigDecimal(determinant), MathContext.DECIMAL128).doubleValue();
    }
    return new Point(Arrays.copyOf(x, columns));
  }

  /** Returns the position of the first basic variable that is out of its range, or −1. */
  private int firstViolated() {
    int first = -1;
    for (int p = 0; p < basis.length; p++) {
      first = (first < 0 || basis[p] < basis[first]) && violation(p) != 0 ? p : first;
    }
    return first;
  }

  /** Returns 1 if a basic variable is above its range, −1 if it is below, and else 0. */
  private int violation(int position) {
    BigDecimal value = value(position);
    BigDecimal unit = new BigDecimal(determinant);
    if (value.compareTo(limit(basis[position], true).multiply(unit)) > 0) {
      return 1;
    }
    return value.compareTo(limit(basis[position], false).multiply(unit)) < 0 ? -1 : 0;
  }

  /** Returns a basic variable times the determinant. */
  private BigDecimal value(int position) {
    BigDecimal value = BigDecimal.ZERO;
    for (int j = 0; j < min.length; j++) {
      if (j != basis[position]) {
        value = value.subtract(new BigDecimal(tableau[position][j]).multiply(limit(j, atMax[j])));
      }
    }
    return value;
  }

  private BigDecimal limit(int variable, boolean upper) {
    double limit = upper ? max[variable] : min[variable];
    return variable < columns
        ? new BigDecimal(limit)
        : new BigDecimal(upper ? limit + widening : limit - widening).multiply(scale);
  }

  /** One step of Bareiss's fraction-free elimination. */
  private void exchange(int position, int entering) {
    BigInteger[] pivotRow = tableau[position];
    if (pivotRow[entering].signum() < 0) {
      Arrays.setAll(pivotRow, j -> pivotRow[j].negate());
    }
    BigInteger pivot = pivotRow[entering];
    for (int p = 0; p < basis.length; p++) {
      BigInteger[] row = tableau[p];
      BigInteger rate = row[entering];
      for (int j = 0; j < row.length && p != position; j++) {
        row[j] = row[j].multiply(pivot).subtract(rate.multiply(pivotRow[j])).divide(determinant);
      }
    }
    determinant = pivot;
    basis[position] = entering;
  }
}
