package io.stqp.solvers.internal.search;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solvers.internal.algebra.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * N = (Q − least entry) / unit, or a principal part of it. N has the minimisers of Q and no
 * negative entry. With the spread as the unit its least diagonal entry is 1, so its minimum lies in
 * [1/n, 1] whatever the user's scale.
 *
 * <p>A large matrix is only a view, whose rows are computed on demand.
 */
public final class NormalMatrix {
  private static final int LARGEST_COPY = 3000;

  /** Lowering an entry keeps every bound valid, and products of such entries stay finite. */
  private static final double CEILING = 1e100;

  private final SymmetricMatrix source;
  private final double origin;
  private final double unit;
  private final int[] indices;
  private final double[] diagonal;
  private final double @Nullable [][] rows;

  private NormalMatrix(SymmetricMatrix source, double origin, double unit, int[] indices) {
    this.source = source;
    this.origin = origin;
    this.unit = unit;
    this.indices = indices;
    int n = indices.length;
    diagonal = new double[n];
    double[][] copy = n <= LARGEST_COPY ? new double[n][] : null;
    for (int i = 0; i < n; i++) {
      diagonal[i] = normalise(source.get(indices[i], indices[i]));
      if (copy != null) {
        copy[i] = compute(i, new double[n]);
      }
    }
    rows = copy;
  }

  /** Normalises a problem's matrix by a positive unit. */
  public static NormalMatrix of(Problem problem, double unit) {
    return of(problem, problem.leastEntry(), unit);
  }

  /**
   * Returns (Q − origin) / unit. An origin above the least entry leaves negative entries, so the
   * result serves a descent but no proof.
   */
  public static NormalMatrix of(Problem problem, double origin, double unit) {
    int[] all = new int[problem.dimension()];
    for (int i = 0; i < all.length; i++) {
      all[i] = i;
    }
    return new NormalMatrix(problem.matrix(), origin, unit, all);
  }

  /** Returns the part of the whole matrix on some of its indices, which ascend. */
  public NormalMatrix part(int[] kept) {
    return kept.length == size() ? this : new NormalMatrix(source, origin, unit, kept);
  }

  /** Returns a point of this part as a point of the whole. */
  public double[] lift(double[] x) {
    double[] whole = new double[source.dimension()];
    for (int i = 0; i < indices.length; i++) {
      whole[indices[i]] = x[i];
    }
    return whole;
  }

  /** Returns the weights that a point of the whole has in this part. */
  public double[] project(double[] whole) {
    double[] x = new double[indices.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = whole[indices[i]];
    }
    return x;
  }

  /** Returns the dimension. */
  public int size() {
    return indices.length;
  }

  /** Returns what a difference of 1 is in the user's units. */
  public double unit() {
    return unit;
  }

  /** Returns a value in the user's units. */
  public double toUser(double value) {
    return origin + unit * value;
  }

  /** Returns a diagonal entry. */
  public double diagonal(int index) {
    return diagonal[index];
  }

  /** Returns the index of the least diagonal entry. */
  public int bestVertex() {
    int best = 0;
    for (int i = 1; i < diagonal.length; i++) {
      if (diagonal[i] < diagonal[best]) {
        best = i;
      }
    }
    return best;
  }

  /** Returns an entry. */
  public double get(int row, int column) {
    return rows != null ? rows[row][column] : normalise(source.get(indices[row], indices[column]));
  }

  /** Returns space for {@link #row}, which a stored matrix does not need. */
  public double[] scratch() {
    return new double[rows != null ? 0 : size()];
  }

  /** Returns a row to read, which is valid until the scratch space is used again. */
  public double[] row(int index, double[] scratch) {
    return rows != null ? rows[index] : compute(index, scratch);
  }

  /** Copies the entries of a row in the first {@code count} of some columns, less a shift. */
  public void gather(int index, int[] columns, int count, double shift, double[] target) {
    if (rows == null) {
      for (int k = 0; k < count; k++) {
        target[k] = get(index, columns[k]) - shift;
      }
      return;
    }
    double[] row = rows[index];
    for (int k = 0; k < count; k++) {
      target[k] = row[columns[k]] - shift;
    }
  }

  /** Sets {@code product} to Nx and returns x'Nx. */
  public double multiply(double[] x, double[] product, double[] scratch) {
    int n = size();
    Arrays.fill(product, 0, n, 0);
    for (int i = 0; i < n; i++) {
      if (x[i] != 0) {
        Vectors.add(product, x[i], row(i, scratch), 0, n);
      }
    }
    return Vectors.dot(x, product, 0, n);
  }

  /** Returns x'Nx. */
  public double value(double[] x) {
    return multiply(x, new double[size()], scratch());
  }

  private double[] compute(int index, double[] row) {
    int n = indices.length;
    if (n == source.dimension()) {
      source.copyRow(index, row);
    } else {
      for (int j = 0; j < n; j++) {
        row[j] = source.get(indices[index], indices[j]);
      }
    }
    for (int j = 0; j < n; j++) {
      row[j] = normalise(row[j]);
    }
    return row;
  }

  private double normalise(double entry) {
    return Math.min((entry - origin) / unit, CEILING);
  }
}
