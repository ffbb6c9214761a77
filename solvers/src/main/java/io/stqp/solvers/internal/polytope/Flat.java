package io.stqp.solvers.internal.polytope;

import io.stqp.solvers.internal.algebra.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The points z with a given z₀ that meet some homogeneous equations, in orthonormal coordinates.
 * Each equation is reflected onto the last coordinate that is left, and so is z₀ in the end. The
 * last coordinate of the flat is then the same at all its points, and the others are free.
 */
final class Flat {
  /** An equation is left out if this share of what is new in it may be rounding. */
  private static final double NOISY = 1e-5;

  private static final int PROJECTIONS = 500;

  /** The equation coefficients'z = 0, which an admissible point misses by at most the noise. */
  @SuppressWarnings("ArrayRecordComponent")
  record Equation(double[] coefficients, double noise) {}

  private final int size;
  private final double first;
  private final double radius;

  /** Unit normals. The one at position k mirrors the first size − k coordinates. */
  private final List<double[]> mirrors = new ArrayList<>();

  /** Each coordinate that an equation fixes at 0, as a sum of what the equations miss by. */
  private final List<double[]> errors = new ArrayList<>();

  private final double height;
  private final double leak;
  private final boolean empty;
  private final boolean meetsAllEquations;

  /**
   * Takes over the equations.
   *
   * @param first the value of z₀
   * @param radius a bound on the length of every admissible z
   */
  Flat(int size, List<Equation> equations, double first, double radius) {
    this.size = size;
    this.first = first;
    this.radius = radius;
    List<Equation> left = new ArrayList<>(equations);
    double[] axis = Vectors.vertex(size, 0);
    double squares = 0;
    for (int best = clearest(left); best >= 0; best = clearest(left)) {
      Equation equation = left.remove(best);
      double[] error = errorOf(equation, equations.size());
      Vectors.scale(error, 1 / addMirror(equation.coefficients()), 0, error.length);
      errors.add(error);
      squares += sumOfSizes(error) * sumOfSizes(error);
      left.forEach(other -> mirror(mirrors.size() - 1, other.coefficients()));
      mirror(mirrors.size() - 1, axis);
    }
    meetsAllEquations = left.stream().allMatch(other -> freeLength(other) <= other.noise());
    double noise = (size + 8) * Polytope.EPSILON * radius;
    double doubt = sumOfSizes(errorOf(new Equation(axis, noise), equations.size()));
    double pivot = addMirror(axis);
    empty = Math.abs(pivot) * radius + doubt < first * (1 - NOISY);
    height = first / pivot;
    leak = Math.sqrt(squares) + doubt / Math.abs(pivot);
  }

  /** Tells whether no point within the radius meets the equations. */
  boolean isEmpty() {
    return empty;
  }

  /** Tells whether the equations that were left out follow from the others, but for rounding. */
  boolean meetsAllEquations() {
    return meetsAllEquations;
  }

  /** Returns the number of coordinates, the fixed last one included. */
  int dimension() {
    return size - mirrors.size() + 1;
  }

  /** Returns the last coordinate. */
  double height() {
    return height;
  }

  /** Returns how far from the flat rounding may have put an admissible point. */
  double leak() {
    return leak;
  }

  /** Overwrites the leading block of a symmetric matrix with its form in these coordinates. */
  void restrict(double[][] matrix) {
    double[] product = new double[size];
    for (int k = 0; k < mirrors.size(); k++) {
      int m = size - k;
      double[] normal = mirrors.get(k);
      Arrays.fill(product, 0, m, 0);
      Vectors.combine(product, normal, matrix, 0, m, 0, m);
      Vectors.add(product, -Vectors.dot(product, normal, 0, m), normal, 0, m);
      for (int i = 0; i < m; i++) {
        Vectors.add(matrix[i], -2 * normal[i], product, -2 * product[i], normal, 0, m);
      }
    }
  }

  /** Overwrites the coefficients of a linear function with those in these coordinates. */
  void restrict(double[] coefficients) {
    for (int k = 0; k < mirrors.size(); k++) {
      mirror(k, coefficients);
    }
  }

  /** Overwrites coordinates with the vector that they stand for. */
  void lift(double[] vector) {
    Arrays.fill(vector, dimension(), size, 0);
    mirrorBack(vector);
  }

  /**
   * Tells whether a normal of the flat separates it from the points whose other coordinates lie in
   * [−1, 1]. Alternating projections look for one.
   */
  boolean missesCube() {
    double[] z = new double[size];
    z[0] = first;
    int last = dimension() - 1;
    double margin = leak + 4 * (size + 8) * Polytope.EPSILON * (radius + Math.abs(height));
    for (int step = 0; step < PROJECTIONS; step++) {
      double[] normal = z.clone();
      restrict(normal);
      Arrays.fill(normal, 0, last, 0);
      normal[last] -= height;
      double onFlat = normal[last] * height;
      mirrorBack(normal);
      double inCube = normal[0] * first;
      for (int a = 1; a < size; a++) {
        inCube -= Math.abs(normal[a]);
        z[a] = Math.max(-1, Math.min(1, z[a] - normal[a]));
      }
      if (inCube > onFlat + margin * sumOfSizes(normal)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the equation that adds most beside its noise, or −1 if none adds enough. */
  private int clearest(List<Equation> equations) {
    int free = size - mirrors.size();
    int best = -1;
    double clarity = 1 / NOISY;
    for (int e = 0; e < equations.size() && free > 1; e++) {
      double ratio = freeLength(equations.get(e)) / equations.get(e).noise();
      if (ratio > clarity) {
        clarity = ratio;
        best = e;
      }
    }
    return best;
  }

  private double freeLength(Equation equation) {
    double[] row = equation.coefficients();
    return Math.sqrt(Vectors.dot(row, row, 0, size - mirrors.size()));
  }

  /** One step of forward substitution, before the division by the pivot. */
  private double[] errorOf(Equation equation, int count) {
    double[] error = new double[count + 1];
    error[errors.size()] = equation.noise();
    for (int k = 0; k < errors.size(); k++) {
      Vectors.add(error, -equation.coefficients()[size - 1 - k], errors.get(k), 0, k + 1);
    }
    return error;
  }

  /** Adds the reflection that takes a row to the last free axis, and returns its entry there. */
  private double addMirror(double[] row) {
    int m = size - mirrors.size();
    double[] normal = Arrays.copyOf(row, m);
    double length = Math.copySign(Math.sqrt(Vectors.dot(row, row, 0, m)), row[m - 1]);
    normal[m - 1] += length;
    Vectors.scale(normal, 1 / Math.sqrt(Vectors.dot(normal, normal, 0, m)), 0, m);
    mirrors.add(normal);
    return -length;
  }

  private void mirrorBack(double[] vector) {
    for (int k = mirrors.size() - 1; k >= 0; k--) {
      mirror(k, vector);
    }
  }

  private void mirror(int position, double[] vector) {
    double[] normal = mirrors.get(position);
    int m = normal.length;
    Vectors.add(vector, -2 * Vectors.dot(normal, vector, 0, m), normal, 0, m);
  }

  private static double sumOfSizes(double[] terms) {
    double sum = 0;
    for (double term : terms) {
      sum += Math.abs(term);
    }
    return sum;
  }
}
