package io.stqp.solvers.internal.polytope;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Lists each admissible point that is the only stationary one on its face, in whole numbers and so
 * without rounding. A minimiser with the most active limits is such a point.
 *
 * <p>The variables are those of a {@link Polytope}. One elimination serves all faces that hold the
 * same variables at a limit, whichever limits those are.
 */
final class StationaryPoints {
  private static final MathContext DIGITS = new MathContext(60);

  /** A point rounded to doubles, and the value of the point itself. */
  @SuppressWarnings("ArrayRecordComponent")
  record Point(double[] x, BigDecimal value) {}

  private final int n;
  private final WholeNumbers objective;
  private final BigInteger[][] rows;

  /** The ranges by variable, and what a weight of 1 is in their units. */
  private final BigInteger[] min;

  private final BigInteger[] max;
  private final BigInteger one;

  /** Takes Q, the rows with the sum as the first, and a range for each weight and each row. */
  StationaryPoints(double[][] matrix, double[][] coefficients, WeightBox ranges) {
    n = matrix.length;
    objective = WholeNumbers.of(matrix);
    WholeNumbers wholeRows = WholeNumbers.of(coefficients);
    WholeNumbers wholeRanges = WholeNumbers.of(new double[][] {ranges.lower(), ranges.upper()});
    rows = wholeRows.entries();
    min = wholeRanges.entries()[0];
    max = wholeRanges.entries()[1];
    one = wholeRanges.one();
    for (int v = n; v < min.length; v++) {
      min[v] = min[v].multiply(wholeRows.one());
      max[v] = max[v].multiply(wholeRows.one());
    }
  }

  /** Passes on every point, unless it is stopped. Some points come more than once. */
  void forEach(Consumer<Point> listener, BooleanSupplier stopped) {
    choose(0, new boolean[min.length], 0, listener, stopped);
  }

  /**
   * Decides which variables from v on are held at a limit.
   *
   * @param spare the weights that are not held, less the rows that are
   */
  private void choose(
      int v, boolean[] held, int spare, Consumer<Point> listener, BooleanSupplier stopped) {
    if (v == held.length) {
      new Faces(held, listener).list();
      return;
    }
    if ((v < n || spare > 0) && !stopped.getAsBoolean()) {
      held[v] = true;
      choose(v + 1, held, v < n ? spare : spare - 1, listener, stopped);
    }
    // A row that is an equation need not be held, since it may follow from the others.
    if (v != n && !stopped.getAsBoolean()) {
      held[v] = false;
      choose(v + 1, held, v < n ? spare + 1 : spare, listener, stopped);
    }
  }

  /** The faces on which the same variables are held. */
  private final class Faces {
    private final Consumer<Point> listener;
    private final int[] fixed;

    /** The weights that move, followed by the rows that are held, for their multipliers. */
    private final int[] unknowns;

    private final int moving;
    private final BigInteger[][] tableau;
    private BigInteger determinant = BigInteger.ONE;

    Faces(boolean[] held, Consumer<Point> listener) {
      this.listener = listener;
      fixed = IntStream.range(0, held.length).filter(v -> held[v]).toArray();
      unknowns = IntStream.range(0, held.length).filter(v -> held[v] == (v >= n)).toArray();
      moving = (int) Arrays.stream(unknowns).filter(v -> v < n).count();
      tableau = new BigInteger[unknowns.length][unknowns.length + fixed.length];
      for (int a = 0; a < unknowns.length; a++) {
        for (int b = 0; b < unknowns.length; b++) {
          tableau[a][b] = kkt(unknowns[a], unknowns[b]);
        }
        for (int k = 0; k < fixed.length; k++) {
          BigInteger side = fixed[k] == unknowns[a] ? BigInteger.ONE : BigInteger.ZERO;
          tableau[a][unknowns.length + k] =
              fixed[k] < n ? kkt(unknowns[a], fixed[k]).negate() : side;
        }
      }
    }

    /** Returns an entry of Q bordered by the rows. */
    private BigInteger kkt(int v, int w) {
      if (v < n) {
        return w < n ? objective.entries()[v][w] : rows[w - n][v];
      }
      return w < n ? rows[v - n][w] : BigInteger.ZERO;
    }

    void list() {
      if (eliminate()) {
        BigInteger[] weights = new BigInteger[n];
        Arrays.fill(weights, BigInteger.ZERO);
        place(0, weights);
      }
    }

    /**
     * Bareiss's fraction-free elimination leaves the solutions times a positive determinant in the
     * last columns. Returns false if the system is singular.
     */
    private boolean eliminate() {
      for (int p = 0; p < tableau.length; p++) {
        int found = p;
        while (found < tableau.length && tableau[found][p].signum() == 0) {
          found++;
        }
        if (found == tableau.length) {
          return false;
        }
        BigInteger[] pivotRow = tableau[found];
        tableau[found] = tableau[p];
        tableau[p] = pivotRow;
        if (pivotRow[p].signum() < 0) {
          Arrays.setAll(pivotRow, j -> pivotRow[j].negate());
        }
        for (int a = 0; a < tableau.length; a++) {
          BigInteger[] row = tableau[a];
          for (int j = p + 1; j < row.length && a != p; j++) {
            BigInteger removed = row[p].multiply(pivotRow[j]);
            row[j] = row[j].multiply(pivotRow[p]).subtract(removed).divide(determinant);
          }
        }
        determinant = pivotRow[p];
      }
      return true;
    }

    /** Tries both limits of each held variable from the kth on. */
    private void place(int k, BigInteger[] weights) {
      if (k == fixed.length) {
        if (IntStream.range(0, min.length).allMatch(v -> isInRange(v, weights))) {
          listener.accept(point(weights));
        }
        return;
      }
      int v = fixed[k];
      // The sum implies a cap of 1.
      boolean single = min[v].equals(max[v]) || (v < n && max[v].equals(one));
      for (BigInteger limit : single ? List.of(min[v]) : List.of(min[v], max[v])) {
        BigInteger[] next = weights.clone();
        for (int a = 0; a < moving; a++) {
          next[unknowns[a]] =
              next[unknowns[a]].add(tableau[a][unknowns.length + k].multiply(limit));
        }
        if (v < n) {
          next[v] = determinant.multiply(limit);
        }
        place(k + 1, next);
      }
    }

    private boolean isInRange(int v, BigInteger[] weights) {
      BigInteger value = v < n ? weights[v] : dot(rows[v - n], weights);
      return value.compareTo(determinant.multiply(min[v])) >= 0
          && value.compareTo(determinant.multiply(max[v])) <= 0;
    }

    private Point point(BigInteger[] weights) {
      BigInteger total = determinant.multiply(one);
      BigInteger[] gradient = new BigInteger[n];
      Arrays.setAll(gradient, i -> dot(objective.entries()[i], weights));
      return new Point(
          Arrays.stream(weights).mapToDouble(w -> quotient(w, total).doubleValue()).toArray(),
          quotient(dot(gradient, weights), total.pow(2).multiply(objective.one())));
    }
  }

  private static BigDecimal quotient(BigInteger numerator, BigInteger denominator) {
    return new BigDecimal(numerator).divide(new BigDecimal(denominator), DIGITS);
  }

  private static BigInteger dot(BigInteger[] first, BigInteger[] second) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < first.length; i++) {
      sum = sum.add(first[i].multiply(second[i]));
    }
    return sum;
  }
}
