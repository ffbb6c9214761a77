package io.stqp.solvers.internal.holdings.bound;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import java.util.Optional;

/**
 * (Q − offset) / unit. The offset is 0 unless all entries share a large one, and the unit is a
 * power of 2, so a small entry keeps its digits beside large ones.
 */
public final class ScaledObjective {
  /** Lowering an entry keeps every bound valid, and products of such entries stay finite. */
  private static final double CEILING = 1e100;

  private final Problem problem;
  private final double offset;
  private final double unit;
  private final double greatest;

  /** Scales the matrix of a problem. */
  public ScaledObjective(Problem problem) {
    this(problem, Math.abs(problem.leastEntry()) > 4 * problem.spread() ? problem.leastEntry() : 0);
  }

  private ScaledObjective(Problem problem, double offset) {
    this.problem = problem;
    this.offset = offset;
    int n = problem.dimension();
    double least = problem.leastEntry();
    double nearest = Double.POSITIVE_INFINITY;
    double top = least;
    for (int i = 0; i < n; i++) {
      for (int j = i; j < n; j++) {
        double entry = problem.matrix().get(i, j);
        top = Math.max(top, entry);
        nearest = entry > least ? Math.min(nearest, entry - least) : nearest;
      }
    }
    // Beside cash there is no spread, and any typical difference will do.
    double range =
        problem.spread() > 0 ? problem.spread() : Math.sqrt(nearest) * Math.sqrt(top - least);
    unit = range > 0 ? Math.scalb(1.0, Math.getExponent(range)) : 1;
    greatest = Math.min(1e300, fromUser(top));
  }

  /**
   * Returns the objective without its offset, if that rounds away digits of a value. Limits can
   * keep the minimum far from the least entry.
   */
  public Optional<ScaledObjective> finerAt(double userValue) {
    return Math.abs(userValue) < Math.abs(offset) / 2
        ? Optional.of(new ScaledObjective(problem, 0))
        : Optional.empty();
  }

  /** Returns the problem in the user's units. */
  public Problem problem() {
    return problem;
  }

  /** Returns the limits on the weights. */
  public Constraints constraints() {
    return problem.constraints();
  }

  /** Returns an entry of a {@link #part}. */
  public double get(int row, int column) {
    return Math.min(CEILING, fromUser(problem.matrix().get(row, column)));
  }

  /** Returns a new copy of the rows and columns with these indices, for the bounds. */
  public double[][] part(int[] indices) {
    return part(indices, CEILING);
  }

  /** Returns a {@link #part} in which only entries near an overflow are lowered. */
  public double[][] fullPart(int[] indices) {
    return part(indices, 1e300);
  }

  private double[][] part(int[] indices, double ceiling) {
    double[][] part = new double[indices.length][indices.length];
    for (int a = 0; a < indices.length; a++) {
      for (int b = 0; b < indices.length; b++) {
        part[a][b] = Math.min(ceiling, fromUser(problem.matrix().get(indices[a], indices[b])));
      }
    }
    return part;
  }

  /**
   * Returns a {@link #part} with its outliers lowered. No convex function has an entry above the
   * mean of its two diagonal entries, so one far above that, such as a penalty, only does harm.
   */
  double[][] tamedPart(int[] indices) {
    double[][] part = part(indices);
    double least = fromUser(problem.leastEntry());
    for (int a = 0; a < indices.length; a++) {
      for (int b = 0; b < a; b++) {
        double mean = (part[a][a] + part[b][b]) / 2;
        part[a][b] = Math.min(part[a][b], mean + 4 * (mean - least + 1));
        part[b][a] = part[a][b];
      }
    }
    return part;
  }

  /** Returns the value of a point. */
  public double value(double[] x) {
    if (offset == 0) {
      return problem.value(x) / unit;
    }
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; x[i] != 0 && j < x.length; j++) {
        sum += x[j] == 0 ? 0 : x[i] * x[j] * fromUser(problem.matrix().get(i, j));
      }
    }
    return sum;
  }

  /** Returns a number well above the value of every point. */
  public double aboveAll() {
    return 2 * Math.abs(greatest) + 1;
  }

  /** Returns what a difference of 1 is in the user's units. */
  public double unit() {
    return unit;
  }

  /** Returns a value in the user's units. */
  public double toUser(double value) {
    return offset + unit * value;
  }

  /** Returns a value of the user's in these units. */
  public double fromUser(double value) {
    return (value - offset) / unit;
  }
}
