package io.stqp.problem;

/**
 * A standard quadratic program: minimise x'Qx over the unit simplex, or over the part of it that
 * {@link Constraints} leave. To maximise, minimise −Q.
 */
public final class Problem {
  /** A value below this share of the least entry may have lost too many digits to it. */
  private static final double CANCELLED = 1e-6;

  /** The share of x'|Q|x that is tolerated even where the terms of x'Qx cancel to 0. */
  private static final double MAGNITUDE_SHARE = 1e-7;

  private final SymmetricMatrix matrix;
  private final Constraints constraints;
  private final double leastEntry;
  private final double spread;

  private Problem(SymmetricMatrix matrix, Constraints constraints) {
    this.matrix = matrix;
    this.constraints = constraints;
    double least = Double.POSITIVE_INFINITY;
    double leastDiagonal = least;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int i = 0, n = matrix.dimension(); i < n; i++) {
      leastDiagonal = Math.min(leastDiagonal, matrix.get(i, i));
      for (int j = i; j < n; j++) {
        double entry = matrix.get(i, j);
        if (entry < least) {
          least = entry;
        }
        if (entry > greatest) {
          greatest = entry;
        }
      }
    }
    this.leastEntry = least;
    this.spread = leastDiagonal - least;
    if (!Double.isFinite(greatest - least)) {
      throw new InvalidInputException(
          "the matrix entries differ by more than a double can hold; scale them down");
    }
  }

  /** Returns the problem over the whole simplex. */
  public static Problem of(SymmetricMatrix matrix) {
    return new Problem(matrix, Constraints.none(matrix.dimension()));
  }

  /** Returns the problem over the points of the simplex that meet the constraints. */
  public static Problem of(SymmetricMatrix matrix, Constraints constraints) {
    if (constraints.dimension() != matrix.dimension()) {
      throw new InvalidInputException(
          "the constraints are on "
              + constraints.dimension()
              + " weights, but the matrix has dimension "
              + matrix.dimension());
    }
    return new Problem(matrix, constraints);
  }

  /**
   * Returns the problem of x'Qx + c'x under the same limits. On the simplex that is x'(Q + ½(ce' +
   * ec'))x.
   *
   * @throws InvalidInputException if c is not a finite number for each weight
   */
  public Problem withLinearTerm(double[] c) {
    if (c.length != dimension()) {
      throw new InvalidInputException(
          "the linear term has "
              + c.length
              + " numbers, but there are "
              + dimension()
              + " weights");
    }
    return new Problem(
        SymmetricMatrix.generate(c.length, (i, j) -> matrix.get(i, j) + (0.5 * c[i] + 0.5 * c[j])),
        constraints);
  }

  /** Returns Q. */
  public SymmetricMatrix matrix() {
    return matrix;
  }

  /** Returns the limits on the weights, which may be empty. */
  public Constraints constraints() {
    return constraints;
  }

  /** Returns the number of weights. */
  public int dimension() {
    return matrix.dimension();
  }

  /** Returns the least entry of Q, a lower bound on the minimum. */
  public double leastEntry() {
    return leastEntry;
  }

  /** Returns the least diagonal entry less the least entry: the problem's own unit of value. */
  public double spread() {
    return spread;
  }

  /**
   * Returns x'Qx for x on the simplex. The least entry is taken out first, so that a large common
   * offset does not magnify the rounding in the sum of the weights.
   */
  public double value(double[] x) {
    double offset = Math.abs(leastEntry) > 4 * spread ? leastEntry : 0;
    double[] row = new double[dimension()];
    double[] products = new double[dimension()];
    // Adding whole rows vectorises, which a dot product for each row would not.
    for (int j = 0; j < x.length; j++) {
      if (x[j] != 0) {
        matrix.copyRow(j, row);
        addShifted(row, offset, x[j], products);
      }
    }
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] == 0 ? 0 : x[i] * products[i];
    }
    double value = offset + sum;
    return Math.abs(value) < CANCELLED * Math.abs(leastEntry) ? compensatedValue(x) : value;
  }

  /** Returns x'|Q|x for x on the simplex: the size of the terms that add up to x'Qx. */
  public double magnitude(double[] x) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; x[i] != 0 && j < x.length; j++) {
        sum += x[i] * (Math.abs(matrix.get(i, j)) * x[j]);
      }
    }
    return sum;
  }

  /**
   * Returns the most that a lower bound may lie below a value that counts as optimal: max(gap ·
   * min(|value|, spread), 1e-10 · spread). {@link #toleranceAt} asks for less at a point whose
   * terms are tiny beside the spread.
   *
   * <p>Constraints can exclude the vertex behind the spread, which may even be 0, as for a cash
   * asset. There the spread is at least the distance from the value to the least entry.
   */
  public double tolerance(double value, double gap) {
    double unit = constraints.isEmpty() ? spread : Math.max(spread, value - leastEntry);
    return Math.max(gap * Math.min(Math.abs(value), unit), 1e-10 * unit);
  }

  /**
   * Returns how far a lower bound may lie below the value of x for x to count as optimal: {@link
   * #tolerance}, but at most max(gap · |value|, 1e-7 · x'|Q|x). So large entries that play no part
   * in x do not widen it.
   */
  public double toleranceAt(double[] x, double value, double gap) {
    double widest = tolerance(value, gap);
    double relative = gap * Math.abs(value);
    return widest <= relative
        ? widest
        : Math.min(widest, Math.max(relative, MAGNITUDE_SHARE * magnitude(x)));
  }

  private static void addShifted(double[] row, double offset, double factor, double[] target) {
    for (int i = 0; i < row.length; i++) {
      target[i] += (row[i] - offset) * factor;
    }
  }

  /** Sums the terms together with the exact errors of their products and additions. */
  private double compensatedValue(double[] x) {
    double sum = 0;
    double errors = 0;
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; x[i] != 0 && j < x.length; j++) {
        double entry = matrix.get(i, j);
        double half = entry * x[j];
        double term = half * x[i];
        double next = sum + term;
        double added = next - sum;
        errors += Math.fma(entry, x[j], -half) * x[i] + Math.fma(half, x[i], -term);
        errors += (sum - (next - added)) + (term - added);
        sum = next;
      }
    }
    return sum + errors;
  }
}
