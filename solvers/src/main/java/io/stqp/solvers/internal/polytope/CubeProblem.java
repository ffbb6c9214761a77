package io.stqp.solvers.internal.polytope;

import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.polytope.Flat.Equation;
import io.stqp.solvers.internal.polytope.Polytope.Span;
import io.stqp.solvers.internal.search.NormalMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The problem within a box, with each open range scaled to [−1, 1]: minimise constant + z'Cz over
 * the z of a {@link Flat} that lie in that cube. The extra coordinate z₀ is a constant, which
 * carries the linear terms. Fixed weights are left out, and so are rows that the box implies.
 */
final class CubeProblem {
  /** An entry this far above all the diagonal and the slopes is cut down, to keep C balanced. */
  private static final double LARGEST_ENTRY = 1e3;

  private final Polytope polytope;
  private final WeightBox box;

  /** By coordinate; the first stands for no variable. */
  private final int[] variables;

  /** The rows that the box does not imply. */
  private final int[] rows;

  private final double[] halves;
  private final int weightsEnd;
  private final double first;
  private final double[][] cost;
  private final Flat flat;
  private double constant;
  private double rounding;

  CubeProblem(Polytope polytope, NormalMatrix objective, WeightBox box, double threshold) {
    this.polytope = polytope;
    this.box = box;
    int n = polytope.weights();
    rows = IntStream.range(0, polytope.rowCount()).filter(this::binds).toArray();
    IntStream all = IntStream.concat(IntStream.range(0, n), Arrays.stream(rows).map(r -> n + r));
    variables = IntStream.concat(IntStream.of(-1), all.filter(v -> box.width(v) > 0)).toArray();
    weightsEnd = (int) Arrays.stream(variables).filter(v -> v < n).count();
    halves = new double[size()];
    for (int a = 1; a < size(); a++) {
      halves[a] = Math.nextUp(box.width(variables[a]) / 2);
    }
    // As long as all the other coordinates together, roughly, which suits the relaxation's steps.
    first = Math.max(1, 0.7 * Math.sqrt(size()));
    cost = new double[size()][size()];
    setCost(objective, threshold);
    flat = new Flat(size(), equations(), first, Math.sqrt(squaredRadius()));
  }

  /** Returns the number of coordinates, z₀ included. */
  int size() {
    return variables.length;
  }

  /** Returns the coordinate after the last one that is a weight. */
  int weightsEnd() {
    return weightsEnd;
  }

  /** Returns z₀. */
  double first() {
    return first;
  }

  /** Returns the greatest z'z in the cube. */
  double squaredRadius() {
    return first * first + size() - 1;
  }

  /** Returns C, which the caller must not change. */
  double[][] cost() {
    return cost;
  }

  /** Returns new copies of the equations, one for each row that the box does not imply. */
  List<Equation> equations() {
    return Arrays.stream(rows).mapToObj(this::equation).toList();
  }

  int equationCount() {
    return rows.length;
  }

  Flat flat() {
    return flat;
  }

  /** Returns the constant of the objective, less all the rounding in it and in C. */
  double constant() {
    return constant - rounding;
  }

  /**
   * Writes the form that is left of C less inequalities of the cube times their multipliers.
   *
   * @param diagonal the multipliers of z_i² ≤ 1
   * @return what the inequalities take off the constant
   */
  double lagrangian(Triangles triangles, double[] diagonal, double[][] form) {
    for (int a = 0; a < size(); a++) {
      System.arraycopy(cost[a], 0, form[a], 0, a + 1);
    }
    double taken = triangles.subtractFrom(form);
    for (int a = 1; a < size(); a++) {
      form[a][a] += diagonal[a];
      taken += diagonal[a];
      for (int b = 0; b < a; b++) {
        form[b][a] = form[a][b];
      }
    }
    return taken;
  }

  /** Returns a bound on |z'Cz| in the cube. */
  double variation() {
    double sum = 0;
    for (int a = 1; a < size(); a++) {
      for (int b = 0; b < size(); b++) {
        sum += Math.abs(cost[a][b]) * (b == 0 ? 2 * first : 1);
      }
    }
    return sum;
  }

  /** Returns the bound that puts each term of the objective at its own best corner. */
  double cornerBound() {
    return constant() - variation() * (1 + size() * (size() * Polytope.EPSILON));
  }

  /** Tells whether the box is so small that rounding hides any difference within it. */
  boolean isPoint() {
    return !(variation() > rounding);
  }

  WeightBox box() {
    return box;
  }

  int variable(int coordinate) {
    return variables[coordinate];
  }

  /** Returns half the range of a coordinate's variable. */
  double half(int coordinate) {
    return halves[coordinate];
  }

  /** Returns the value of a coordinate's variable at z. */
  double valueAt(int coordinate, double z) {
    return box.lower()[variables[coordinate]] + halves[coordinate] * (1 + z);
  }

  /**
   * Narrows a part of the box to min ≤ z ≤ max in one coordinate, and tells whether any of it is
   * left. An end that is not a number changes nothing.
   */
  boolean confine(WeightBox part, int coordinate, double min, double max) {
    int v = variables[coordinate];
    double margin = 4 * Math.ulp(Math.abs(box.lower()[v]) + box.width(v));
    if (min > -1) {
      part.lower()[v] = Math.max(part.lower()[v], valueAt(coordinate, Math.min(min, 2)) - margin);
    }
    if (max < 1) {
      part.upper()[v] = Math.min(part.upper()[v], valueAt(coordinate, Math.max(max, -2)) + margin);
    }
    return part.width(v) >= 0;
  }

  /** Returns the mean share of its range that a coordinate has in a part of the box. */
  double shareIn(WeightBox part) {
    double sum = 0;
    for (int a = 1; a < size(); a++) {
      sum += part.width(variables[a]) / box.width(variables[a]);
    }
    return sum / (size() - 1);
  }

  /** Returns the weights at z, which is first brought into the cube. */
  double[] weightsAt(double[] z) {
    double[] x = Arrays.copyOf(box.lower(), polytope.weights());
    for (int a = 1; a < weightsEnd; a++) {
      x[variables[a]] = valueAt(a, z[a] > -1 ? Math.min(1, z[a]) : -1);
    }
    return x;
  }

  private boolean binds(int row) {
    Span span = polytope.span(row, box);
    int value = polytope.weights() + row;
    return span.min() < box.lower()[value] || span.max() > box.upper()[value];
  }

  /** Expands the objective around the floors, from where no weight can fall. */
  private void setCost(NormalMatrix objective, double threshold) {
    int n = polytope.weights();
    double[] floors = box.lower();
    double[] scratch = objective.scratch();
    double[] slopes = new double[n];
    double magnitude = 0;
    for (int i = 0; i < n; i++) {
      if (floors[i] > 0) {
        double[] row = objective.row(i, scratch);
        Vectors.add(slopes, floors[i], row, 0, n);
        for (int j = 0; j < n; j++) {
          magnitude += 2 * floors[i] * Math.abs(row[j]) * box.upper()[j];
        }
      }
    }
    constant = Vectors.dot(slopes, floors, 0, n);
    double scale = Math.abs(threshold);
    for (int a = 1; a < weightsEnd; a++) {
      double own = Math.abs(objective.diagonal(variables[a])) * halves[a];
      scale = Math.max(scale, (own + Math.abs(slopes[variables[a]])) * halves[a]);
    }
    for (int a = 1; a < weightsEnd; a++) {
      double[] row = objective.row(variables[a], scratch);
      double slope = slopes[variables[a]] * halves[a];
      double sum = 0;
      for (int b = 1; b < weightsEnd; b++) {
        cost[a][b] = Math.min(LARGEST_ENTRY * scale, row[variables[b]] * (halves[a] * halves[b]));
        sum += cost[a][b];
        magnitude += 4 * Math.abs(cost[a][b]);
      }
      constant += 2 * slope + sum;
      cost[a][0] = (slope + sum) / first;
      cost[0][a] = cost[a][0];
    }
    rounding = (n + 8) * Polytope.EPSILON * magnitude;
  }

  private Equation equation(int row) {
    int value = polytope.weights() + row;
    double[] given = polytope.row(row);
    double[] coefficients = new double[size()];
    double atCentre = Vectors.dot(given, box.lower(), 0, given.length) - box.lower()[value];
    for (int a = 1; a < size(); a++) {
      double rate = a < weightsEnd ? given[variables[a]] : variables[a] == value ? -1 : 0;
      coefficients[a] = rate * halves[a];
      atCentre += coefficients[a];
    }
    coefficients[0] = atCentre / first;
    double length = Math.sqrt(Vectors.dot(coefficients, coefficients, 0, size()));
    double reflections = (size() + 8) * Polytope.EPSILON * length * Math.sqrt(squaredRadius());
    return new Equation(coefficients, 2 * polytope.span(row, box).rounding() + reflections);
  }
}
