package io.stqp.solvers.internal.algebra;

import java.util.Arrays;

/** A symmetric tridiagonal matrix, and its eigenvalues. */
final class Tridiagonal {
  final double[] diagonal;

  /** Entry i joins rows i and i + 1. */
  final double[] beside;

  private final double[] squares;

  Tridiagonal(int capacity) {
    diagonal = new double[capacity];
    beside = new double[capacity];
    squares = new double[capacity];
  }

  /**
   * Writes the eigenvalues in ascending order, by the QL method without square roots.
   *
   * @param negligible an entry beside the diagonal counts as 0 once its square is below this
   */
  void eigenvalues(int n, double negligible, double[] values) {
    System.arraycopy(diagonal, 0, values, 0, n);
    for (int i = 0; i < n - 1; i++) {
      squares[i] = beside[i] * beside[i];
    }
    squares[n - 1] = 0;
    for (int top = 0; top < n; top++) {
      for (int sweep = 0; sweep < 40 && squares[top] > negligible; sweep++) {
        int end = top + 1;
        while (squares[end] > 1e-4 * negligible) {
          end++;
        }
        sweep(values, top, end);
      }
    }
    Arrays.sort(values, 0, n);
  }

  /**
   * One Pal–Walker–Kahan sweep with Wilkinson's shift. Its rotations are written as ratios of the
   * shifted matrix's trailing minors, so that no step waits for the division of the one before.
   */
  private void sweep(double[] values, int top, int end) {
    double coupling = Math.sqrt(squares[top]);
    double half = (values[top + 1] - values[top]) / (2 * coupling);
    double shift =
        values[top] - coupling / (half + Math.copySign(Math.sqrt(half * half + 1), half));
    double lastMinor = 1;
    double minor = values[end] - shift;
    double norm = 1;
    double inverseNorm = 1;
    double sine = 0;
    double gamma = minor;
    for (int i = end - 1; i >= top; i--) {
      if (!(norm > 1e-100 && norm < 1e100)) {
        double scale = Math.sqrt(inverseNorm);
        minor *= scale;
        lastMinor *= scale;
        norm = 1;
        inverseNorm = 1;
      }
      double square = squares[i];
      double carried = square * norm;
      norm = minor * minor + carried;
      squares[i + 1] = sine * (norm * inverseNorm);
      inverseNorm = 1 / norm;
      sine = carried * inverseNorm;
      double nextMinor = (values[i] - shift) * minor - square * lastMinor;
      double nextGamma = nextMinor * minor * inverseNorm;
      values[i + 1] = gamma + (values[i] - nextGamma);
      gamma = nextGamma;
      lastMinor = minor;
      minor = nextMinor;
    }
    squares[top] = sine * (minor * minor * inverseNorm);
    values[top] = shift + gamma;
  }
}
