package io.stqp.solvers.internal.polytope;

import io.stqp.problem.Constraints;
import io.stqp.problem.LinearRow;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;

/**
 * The limits as equations and ranges. The variables are the weights, followed by the value of each
 * row. Row 0 is the sum of the weights.
 */
final class Polytope {
  /** Twice the relative error of one operation. */
  static final double EPSILON = Math.ulp(1.0);

  private final int weights;
  private final double[][] rows;
  private final WeightBox ranges;

  /** The values that a row can take, and the rounding in them. */
  record Span(double min, double max, double rounding) {}

  Polytope(Constraints constraints) {
    List<LinearRow> given = constraints.normalisedRows();
    weights = constraints.dimension();
    rows = new double[1 + given.size()][weights];
    ranges = new WeightBox(new double[variables()], new double[variables()]);
    for (int i = 0; i < weights; i++) {
      ranges.lower()[i] = constraints.minWeight(i);
      ranges.upper()[i] = constraints.maxWeight(i);
    }
    Arrays.fill(rows[0], 1);
    double[] known = constraints.admissiblePoint();
    setSides(0, 1, 1, known);
    for (int r = 1; r < rows.length; r++) {
      rows[r] = given.get(r - 1).coefficients();
      setSides(r, given.get(r - 1).min(), given.get(r - 1).max(), known);
    }
  }

  int weights() {
    return weights;
  }

  int rowCount() {
    return rows.length;
  }

  int variables() {
    return weights + rows.length;
  }

  double[] row(int index) {
    return rows[index];
  }

  /** Returns the ranges that the limits state. */
  WeightBox box() {
    return ranges.copy();
  }

  /** Returns the stated limits that a variable can be at in a box. A cap of 1 is no limit. */
  double[] limitsIn(WeightBox box, int variable) {
    double min = ranges.lower()[variable];
    double max = variable < weights && ranges.upper()[variable] == 1 ? 2 : ranges.upper()[variable];
    return DoubleStream.of(min, max)
        .filter(limit -> limit >= box.lower()[variable] && limit <= box.upper()[variable])
        .filter(limit -> !box.inside().get(variable))
        .toArray();
  }

  /**
   * Returns a point of a box that meets the limits, unless the simplex method finds none or is
   * stopped.
   */
  Optional<double[]> pointIn(WeightBox box, BooleanSupplier stopped) {
    Constraints.Builder builder = Constraints.builder(weights);
    for (int i = 0; i < weights; i++) {
      builder.minWeight(i, box.lower()[i]).maxWeight(i, box.upper()[i]);
    }
    for (int r = 1; r < rows.length; r++) {
      builder.linear("", rows[r], box.lower()[weights + r], box.upper()[weights + r]);
    }
    try {
      return builder.tryBuild(stopped).map(Constraints::admissiblePoint);
    } catch (CancellationException undecided) {
      return Optional.empty();
    }
  }

  /** Returns the values of a row over the ranges of the weights. */
  Span span(int row, WeightBox box) {
    double min = 0;
    double max = 0;
    double size = 0;
    int terms = 4;
    for (int i = 0; i < weights; i++) {
      double a = rows[row][i];
      if (a != 0 && box.upper()[i] > 0) {
        min += a * (a > 0 ? box.lower()[i] : box.upper()[i]);
        max += a * (a > 0 ? box.upper()[i] : box.lower()[i]);
        size += Math.abs(a) * box.upper()[i];
        terms++;
      }
    }
    return new Span(min, max, terms * EPSILON * size);
  }

  /**
   * The builder accepts limits that its point misses by a hair. Such a side moves out to the point,
   * or else the search would find every box empty.
   */
  private void setSides(int row, double min, double max, double[] known) {
    Span value = span(row, new WeightBox(known, known));
    double miss = Math.max(min - value.min(), value.max() - max);
    double widening = miss > value.rounding() / 2 ? 2 * miss : 0;
    ranges.lower()[weights + row] = min - widening;
    ranges.upper()[weights + row] = max + widening;
  }
}
