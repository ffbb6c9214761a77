package io.stqp.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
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
 *
 * <p>A point and a refusal are both checked, and {@link ExactSimplex} settles what fails its check.
 */
final class DualSimplex {
  /** With more rows, an exact search for a point that needs no widening can take minutes. */
  private static final int MOST_ROWS_MET_EXACTLY = 20;

  private static final double[] WIDENINGS = {0, 1e-13, 1e-12, 1e-11};

  /** A smaller violation is rounding. */
  private static final double MET = 1e-14;

  /** The most by which the rounding of many such violations and of a sum may add up. */
  private static final double RESIDUAL = 1e-12;

  /** A smaller entry of the tableau may be a rounded 0. */
  private static final double LEAST_PIVOT = 1e-9;

  /** A refusal must hold for rows that are wider by this, the rounding of their decimals. */
  private static final double CERTIFIED_WIDENING = 5e-12;

  private static final int PIVOTS_BETWEEN_INVERSIONS = 100;

  /** In place of a position in the basis: nothing is violated, or the pivots ran out. */
  private static final int FOUND = -1;

  private static final int UNDECIDED = -2;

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
  private final BooleanSupplier stopped;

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
  DualSimplex(double[][] rows, double[] min, double[] max, BooleanSupplier stopped) {
    this.rows = rows;
    this.stopped = stopped;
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
    int stuck = UNDECIDED;
    for (double next : WIDENINGS) {
      widening = next;
      stuck = search();
      if (stuck == FOUND) {
        return point();
      }
    }
    if (stuck != UNDECIDED && separates(inverse[stuck])) {
      double[] multipliers = inverse[stuck];
      return new Conflict(
          IntStream.range(0, rows.length).filter(r -> Math.abs(multipliers[r]) > MET).toArray());
    }
    ExactSimplex exact = new ExactSimplex(rows, min, max, isBasic, atMax, stopped);
    return rows.length <= MOST_ROWS_MET_EXACTLY && exact.solve(MET) instanceof Point point
        ? point
        : exact.solve(widening);
  }

  /** Ends a search with a {@link CancellationException} if it is stopped. */
  static void endIf(BooleanSupplier stopped) {
    if (stopped.getAsBoolean()) {
      throw new CancellationException("the check of the limits was stopped");
    }
  }

  /** Pivots, and returns the position of a violation that no pivot mends, if it meets one. */
  private int search() {
    for (int left = 1000 + 20 * min.length; left > 0; left--) {
      if (pivotsSinceInversion == PIVOTS_BETWEEN_INVERSIONS - 1) {
        endIf(stopped);
      }
      // The second update removes what the first left of the residual.
      updateValues();
      updateValues();
      int position = mostViolated();
      if (position == FOUND && meetsRows(point().x())) {
        return FOUND;
      }
      boolean pivoted = position != FOUND && pivot(position);
      if (!pivoted && pivotsSinceInversion == 0) {
        return position == FOUND ? UNDECIDED : position;
      } else if ((!pivoted || pivotsSinceInversion >= PIVOTS_BETWEEN_INVERSIONS) && !invert()) {
        break;
      }
    }
    return UNDECIDED;
  }

  /** After a small pivot the values can be far off. */
  private boolean meetsRows(double[] x) {
    for (int r = 0; r < rows.length; r++) {
      double value = dot(rows[r], x);
      if (!(Math.max(lower(columns + r) - value, value - upper(columns + r)) <= RESIDUAL)) {
        return false;
      }
    }
    return true;
  }

  /** Checks a Farkas certificate y: within the limits, y'(Ax − s) keeps clear of 0. */
  private boolean separates(double[] multipliers) {
    double[] rates = combination(multipliers);
    DoubleSummaryStatistics least = new DoubleSummaryStatistics();
    DoubleSummaryStatistics greatest = new DoubleSummaryStatistics();
    double reach = 0;
    double weight = 0;
    for (int j = 0; j < rates.length; j++) {
      least.accept(Math.min(rates[j] * min[j], rates[j] * max[j]));
      greatest.accept(Math.max(rates[j] * min[j], rates[j] * max[j]));
      reach += Math.abs(rates[j]) * Math.max(Math.abs(min[j]), Math.abs(max[j]));
      weight += j < columns ? 0 : Math.abs(rates[j]);
    }
    // The sums are compensated. The rounding of the rates counts at a point whose sum is about 1.
    double rounding = Math.ulp(1.0) * (2 * reach + 2 * rows.length * weight);
    return Math.max(least.getSum(), -greatest.getSum()) > CERTIFIED_WIDENING * weight + rounding;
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

  /** Returns the position whose violation is greatest beside its row of the inverse, if any. */
  private int mostViolated() {
    int worst = FOUND;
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
    double[] rates = combination(inverse[position]);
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

  /** Returns y'[A, −I]. For a row of B⁻¹, that is how fast each variable lowers the basic one. */
  private double[] combination(double[] multipliers) {
    double[] rates = new double[values.length];
    for (int r = 0; r < rows.length; r++) {
      addScaled(multipliers[r], rows[r], rates);
      rates[columns + r] = -multipliers[r];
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

  /** Returns false if rounding has made the basis singular. */
  private boolean invert() {
    DMatrixRMaj transposed =
        new DMatrixRMaj(Arrays.stream(basis).mapToObj(this::column).toArray(double[][]::new));
    if (!CommonOps_DDRM.invert(transposed)) {
      return false;
    }
    for (int p = 0; p < basis.length; p++) {
      for (int r = 0; r < rows.length; r++) {
        inverse[p][r] = transposed.get(r, p);
      }
    }
    pivotsSinceInversion = 0;
    return true;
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
