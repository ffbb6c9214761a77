package io.stqp.solvers.internal.algebra;

import io.stqp.problem.SymmetricMatrix;

/**
 * The innermost loops. Those that write a vector use one index for all arrays and have small
 * bodies, which is what the JIT needs to vectorise them.
 */
public final class Vectors {
  private Vectors() {}

  /** Adds a·x to the target on [from, to). */
  public static void add(double[] target, double a, double[] x, int from, int to) {
    for (int j = from; j < to; j++) {
      target[j] += a * x[j];
    }
  }

  /** Adds a·x + b·y to the target on [from, to). */
  public static void add(
      double[] target, double a, double[] x, double b, double[] y, int from, int to) {
    for (int j = from; j < to; j++) {
      target[j] += a * x[j] + b * y[j];
    }
  }

  /** Adds Σ coefficients[k]·rows[k] over k in [first, last) to the target on [from, to). */
  public static void combine(
      double[] target,
      double[] coefficients,
      double[][] rows,
      int first,
      int last,
      int from,
      int to) {
    int k = first;
    for (; k + 4 <= last; k += 4) {
      addFour(target, coefficients, rows, k, from, to);
    }
    for (; k < last; k++) {
      add(target, coefficients[k], rows[k], from, to);
    }
  }

  private static void addFour(
      double[] target, double[] coefficients, double[][] rows, int k, int from, int to) {
    double a = coefficients[k];
    double b = coefficients[k + 1];
    double c = coefficients[k + 2];
    double d = coefficients[k + 3];
    double[] w = rows[k];
    double[] x = rows[k + 1];
    double[] y = rows[k + 2];
    double[] z = rows[k + 3];
    for (int j = from; j < to; j++) {
      target[j] += (a * w[j] + b * x[j]) + (c * y[j] + d * z[j]);
    }
  }

  /** Multiplies the target by a on [from, to). */
  public static void scale(double[] target, double a, int from, int to) {
    for (int j = from; j < to; j++) {
      target[j] *= a;
    }
  }

  /** Returns x'y on [from, to). Four sums hide the latency of addition. */
  public static double dot(double[] x, double[] y, int from, int to) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int j = from;
    for (; j < to - 3; j += 4) {
      a += x[j] * y[j];
      b += x[j + 1] * y[j + 1];
      c += x[j + 2] * y[j + 2];
      d += x[j + 3] * y[j + 3];
    }
    for (; j < to; j++) {
      a += x[j] * y[j];
    }
    return (a + b) + (c + d);
  }

  /** Returns Qx. */
  public static double[] product(SymmetricMatrix matrix, double[] x) {
    double[] product = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      if (x[i] != 0) {
        matrix.addRow(i, x[i], product);
      }
    }
    return product;
  }

  /** Scales non-negative weights to sum 1. Returns false, and leaves them, if that cannot be. */
  public static boolean normalise(double[] x) {
    double sum = 0;
    for (double weight : x) {
      sum += weight >= 0 ? weight : Double.NaN;
    }
    if (!(sum > 0 && sum < Double.POSITIVE_INFINITY)) {
      return false;
    }
    for (int i = 0; i < x.length; i++) {
      x[i] /= sum;
    }
    return true;
  }

  /** Returns the vertex of the simplex at an index. */
  public static double[] vertex(int dimension, int index) {
    double[] x = new double[dimension];
    x[index] = 1;
    return x;
  }
}
