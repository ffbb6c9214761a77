package io.stqp.study.internal;

import io.stqp.problem.SymmetricMatrix;
import java.util.Arrays;

/**
 * The weights of a point that are not 0. Nobody changes the arrays.
 *
 * @param support their indices, in rising order
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record SparsePoint(int[] support, double[] weights) {
  static SparsePoint of(double[] x) {
    int[] support = new int[x.length];
    double[] weights = new double[x.length];
    int size = 0;
    for (int i = 0; i < x.length; i++) {
      if (x[i] != 0) {
        support[size] = i;
        weights[size++] = x[i];
      }
    }
    return new SparsePoint(Arrays.copyOf(support, size), Arrays.copyOf(weights, size));
  }

  /** Returns x'Ax. */
  double valueOn(SymmetricMatrix matrix) {
    double sum = 0;
    for (int a = 0; a < support.length; a++) {
      double row = 0;
      for (int b = 0; b < support.length; b++) {
        row += weights[b] * matrix.get(support[a], support[b]);
      }
      sum += weights[a] * row;
    }
    return sum;
  }

  /** Returns x'|A|x. */
  double magnitudeOn(SymmetricMatrix matrix) {
    double sum = 0;
    for (int a = 0; a < support.length; a++) {
      for (int b = 0; b < support.length; b++) {
        sum += weights[a] * weights[b] * Math.abs(matrix.get(support[a], support[b]));
      }
    }
    return sum;
  }
}
