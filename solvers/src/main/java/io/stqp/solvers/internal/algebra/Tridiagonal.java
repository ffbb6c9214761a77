package io.stqp.solvers.internal.algebra;

import java.util.Arrays;

/** Eigenvalues and eigenvectors of a symmetric tridiagonal matrix, to about eight digits. */
final class Tridiagonal {
  private static final double ACCURACY = 1e-8;

  final double[] diagonal;

  /** Entry i joins rows i and i + 1. */
  final double[] beside;

  private final double[] squares;
  private final double[] inversePivots;
  private final double[] ratios;

  Tridiagonal(int capacity) {
    diagonal = new double[capacity];
    beside = new double[capacity];
    squares = new double[capacity];
    inversePivots = new double[capacity];
    ratios = new double[capacity];
  }

  /** Writes the eigenvalues in ascending order, by the QL method without square roots. */
  void eigenvalues(int n, double[] values) {
    System.arraycopy(diagonal, 0, values, 0, n);
    for (int i = 0; i < n - 1; i++) {
      squares[i] = beside[i] * beside[i];
    }
    squares[n - 1] = 0;
    for (int top = 0; top < n; top++) {
      for (int sweep = 0; sweep < 40 && squares[top] > ACCURACY * 1e-4; sweep++) {
        int end = top + 1;
        while (squares[end] > ACCURACY * ACCURACY) {
          end++;
        }
        sweep(values, top, end);
      }
    }
    Arrays.sort(values, 0, n);
  }

  /** One Pal–Walker–Kahan sweep with Wilkinson's shift. */
  private void sweep(double[] values, int top, int end) {
    double coupling = Math.sqrt(squares[top]);
    double half = (values[top + 1] - values[top]) / (2 * coupling);
    double shift =
        values[top] - coupling / (half + Math.copySign(Math.sqrt(half * half + 1), half));
    double cosine = 1;
    double sine = 0;
    double gamma = values[end] - shift;
    double p = gamma * gamma;
    for (int i = end - 1; i >= top; i--) {
      double square = squares[i];
      double r = p + square;
      squares[i + 1] = sine * r;
      double oldCosine = cosine;
      double oldGamma = gamma;
      double ratio = r / p;
      cosine = p / r;
      sine = square / r;
      gamma = cosine * (values[i] - shift) - sine * oldGamma;
      values[i + 1] = oldGamma + (values[i] - gamma);
      p = cosine > 1e-200 ? gamma * gamma * ratio : oldCosine * square;
    }
    squares[top] = sine * p;
    values[top] = shift + gamma;
  }

  /** Prepares {@link #solve} for the matrix less a shift. */
  void factor(int n, double shift) {
    double pivot = diagonal[0] - shift;
    for (int i = 0; i < n; i++) {
      inversePivots[i] = 1 / (Math.abs(pivot) < 1e-11 ? 1e-11 : pivot);
      if (i + 1 < n) {
        ratios[i] = beside[i] * inversePivots[i];
        pivot = diagonal[i + 1] - shift - ratios[i] * beside[i];
      }
    }
  }

  /** One step of inverse iteration, in place. */
  void solve(int n, double[] x) {
    double carry = x[0];
    for (int i = 1; i < n; i++) {
      carry = x[i] - ratios[i - 1] * carry;
      x[i] = carry;
    }
    carry *= inversePivots[n - 1];
    x[n - 1] = carry;
    for (int i = n - 2; i >= 0; i--) {
      carry = x[i] * inversePivots[i] - ratios[i] * carry;
      x[i] = carry;
    }
  }
}
