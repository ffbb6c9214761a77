package io.stqp.problem;

import io.stqp.problem.DualSimplex.Conflict;
import io.stqp.problem.DualSimplex.Outcome;
import io.stqp.problem.DualSimplex.Point;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Settles a system of the {@link DualSimplex} in whole numbers, where rows are so nearly parallel
 * that doubles give neither a point nor a certificate.
 *
 * <p>It chooses its pivots as that method does, with costs in doubles on which no answer rests. In
 * case their rounding makes it cycle, Bland's rule takes over in the end, which is far slower.
 */
final class ExactSimplex {
  private static final int GUIDED_PIVOTS_PER_VARIABLE = 10;

  private final int rows;
  private final int columns;
  private final double[] min;
  private final double[] max;
  private final boolean[] atMax;
  private final double[] reducedCosts;
  private final WholeTableau tableau;
  private final BooleanSupplier stopped;

  /** The ranges as the tableau takes them, times a common power of 2. */
  private final BigInteger[] lower;

  private final BigInteger[] upper;

  /** Takes the system, and starts as near as it can to where the search in doubles ended. */
  ExactSimplex(
      double[][] matrix,
      double[] min,
      double[] max,
      boolean[] isBasic,
      boolean[] atMax,
      BooleanSupplier stopped) {
    this.min = min;
    this.max = max;
    this.atMax = atMax.clone();
    this.stopped = stopped;
    rows = matrix.length;
    columns = min.length - rows;
    lower = new BigInteger[min.length];
    upper = new BigInteger[min.length];
    tableau = new WholeTableau(matrix);
    for (int j = 0; j < columns; j++) {
      for (int p = 0; p < rows && isBasic[j]; p++) {
        if (!isBasic[tableau.basic(p)] && tableau.row(p)[j].signum() != 0) {
          exchange(p, j);
          break;
        }
      }
    }
    SplittableRandom random = new SplittableRandom(0);
    reducedCosts = new double[min.length];
    Arrays.setAll(reducedCosts, j -> (atMax[j] ? -1 : 1) * random.nextDouble(1, 2));
    IntStream.range(0, rows).forEach(p -> reducedCosts[tableau.basic(p)] = 0);
  }

  /** Searches with the rows wider by an amount. */
  Outcome solve(double widening) {
    return solve(widening, GUIDED_PIVOTS_PER_VARIABLE * min.length);
  }

  /** The same, with Bland's rule after so many pivots. */
  Outcome solve(double widening, int guidedPivots) {
    int places = setRanges(widening);
    for (int r = 0; r < rows; r++) {
      if (lower[columns + r].compareTo(upper[columns + r]) > 0) {
        return new Conflict(new int[] {r});
      }
    }
    for (long pivots = 0; ; pivots++) {
      boolean guided = pivots < guidedPivots;
      BigInteger[] excess =
          IntStream.range(0, rows).mapToObj(this::excess).toArray(BigInteger[]::new);
      int position =
          IntStream.range(0, rows)
              .filter(p -> excess[p].signum() != 0)
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      p -> guided ? nearness(p, excess[p]) : tableau.basic(p)))
              .orElse(-1);
      if (position < 0) {
        return point(places);
      }
      if (!pivot(position, excess[position], guided)) {
        BigInteger[] row = tableau.row(position);
        return new Conflict(
            IntStream.range(0, rows).filter(r -> row[columns + r].signum() != 0).toArray());
      }
    }
  }

  /** Returns the exponent of the common power of 2. */
  private int setRanges(double widening) {
    double[] low = new double[min.length];
    double[] high = new double[min.length];
    Arrays.setAll(low, j -> j < columns ? min[j] : min[j] - widening);
    Arrays.setAll(high, j -> j < columns ? max[j] : max[j] + widening);
    int places = Math.max(WholeTableau.binaryPlaces(low), WholeTableau.binaryPlaces(high));
    Arrays.setAll(lower, j -> WholeTableau.whole(low[j], places + tableau.exponent(j)));
    Arrays.setAll(upper, j -> WholeTableau.whole(high[j], places + tableau.exponent(j)));
    return places;
  }

  /**
   * Moves a basic variable to the limit that it breaks.
   *
   * @return false if the other variables, each at its most helpful limit, cannot bring it there
   */
  private boolean pivot(int position, BigInteger excess, boolean guided) {
    BigInteger[] row = tableau.row(position);
    int leaving = tableau.basic(position);
    int side = excess.signum();
    int bits = WholeTableau.bits(row);
    double[] rates = new double[row.length];
    Arrays.setAll(rates, j -> scaled(row[j], tableau.exponent(j) - bits));
    int[] useful =
        IntStream.range(0, row.length)
            .filter(j -> j != leaving && row[j].signum() == (atMax[j] ? -side : side))
            .boxed()
            .sorted(
                Comparator.comparingDouble(j -> guided ? Math.abs(reducedCosts[j] / rates[j]) : j))
            .mapToInt(j -> j)
            .toArray();
    BigInteger missing = excess.abs();
    for (int entering : useful) {
      missing =
          missing.subtract(row[entering].abs().multiply(upper[entering].subtract(lower[entering])));
      if (!guided || missing.signum() <= 0) {
        double step = reducedCosts[entering] / rates[entering];
        Arrays.setAll(reducedCosts, j -> j == entering ? 0 : reducedCosts[j] - step * rates[j]);
        Arrays.stream(useful).takeWhile(j -> j != entering).forEach(j -> atMax[j] ^= true);
        atMax[leaving] = side > 0;
        exchange(position, entering);
        return true;
      }
    }
    return false;
  }

  private void exchange(int position, int entering) {
    DualSimplex.endIf(stopped);
    tableau.exchange(position, entering);
  }

  /** Returns the squared length of a row of the inverse, beside the excess of its variable. */
  private double nearness(int position, BigInteger excess) {
    BigInteger[] row = tableau.row(position);
    int bits = WholeTableau.bits(row);
    double squares = 0;
    for (int j = columns; j < row.length; j++) {
      squares += Math.pow(scaled(row[j], tableau.exponent(j) - bits), 2);
    }
    return squares / Math.pow(scaled(excess, -bits - upper[upper.length - 1].bitLength()), 2);
  }

  /** Returns how far a basic variable is above its range, or below if negative, as in value. */
  private BigInteger excess(int position) {
    BigInteger value = value(position);
    int variable = tableau.basic(position);
    BigInteger floor = lower[variable].multiply(tableau.determinant());
    return value.subtract(value.max(floor).min(upper[variable].multiply(tableau.determinant())));
  }

  /** Returns a basic variable, in the units of the ranges, times the determinant. */
  private BigInteger value(int position) {
    BigInteger[] row = tableau.row(position);
    BigInteger value = BigInteger.ZERO;
    for (int j = 0; j < row.length; j++) {
      if (j != tableau.basic(position)) {
        value = value.subtract(row[j].multiply(atMax[j] ? upper[j] : lower[j]));
      }
    }
    return value;
  }

  private Point point(int places) {
    BigDecimal unit = new BigDecimal(tableau.determinant().shiftLeft(places));
    double[] x = new double[min.length];
    Arrays.setAll(x, j -> atMax[j] ? max[j] : min[j]);
    for (int p = 0; p < rows; p++) {
      x[tableau.basic(p)] =
          new BigDecimal(value(p)).divide(unit, MathContext.DECIMAL128).doubleValue();
    }
    return new Point(Arrays.copyOf(x, columns));
  }

  /** Returns about a number times 2 to an exponent, also if no double holds the number itself. */
  private static double scaled(BigInteger number, int exponent) {
    int dropped = Math.max(0, number.bitLength() - Long.SIZE);
    return Math.scalb(number.shiftRight(dropped).doubleValue(), dropped + exponent);
  }
}
