package io.stqp.solvers.internal.algebra;

/**
 * The innermost loops in single precision, of which a vector instruction handles twice as many
 * entries as in {@link Vectors}. Each works on the first {@code count} entries.
 *
 * <p>Prefer {@link #combine} with four terms. The JIT unrolls a lighter loop so far that rows of
 * under 80 entries never reach its vector part, and does not vectorise a heavier one.
 */
public final class Floats {
  /** The sizes of a cache line and of an array's header, in entries. */
  private static final int LINE = 16;

  private static final int HEADER = 4;

  private Floats() {}

  /** Adds a·x to the target. */
  public static void add(float[] target, float a, float[] x, int count) {
    for (int j = 0; j < count; j++) {
      target[j] += a * x[j];
    }
  }

  /** Adds Σ coefficients[k]·rows[k] over the first {@code terms} rows to the target. */
  public static void combine(
      float[] target, float[] coefficients, float[][] rows, int terms, int count) {
    int k = 0;
    for (; k + 4 <= terms; k += 4) {
      addFour(target, coefficients, rows, k, count);
    }
    for (; k < terms; k++) {
      add(target, coefficients[k], rows[k], count);
    }
  }

  private static void addFour(
      float[] target, float[] coefficients, float[][] rows, int k, int count) {
    float a = coefficients[k];
    float b = coefficients[k + 1];
    float c = coefficients[k + 2];
    float d = coefficients[k + 3];
    float[] w = rows[k];
    float[] x = rows[k + 1];
    float[] y = rows[k + 2];
    float[] z = rows[k + 3];
    for (int j = 0; j < count; j++) {
      target[j] += (a * w[j] + b * x[j]) + (c * y[j] + d * z[j]);
    }
  }

  /** Subtracts Σ left[k]·right[k]' over four terms from the first {@code rows} rows of a matrix. */
  static void subtractFour(float[][] matrix, float[][] left, float[][] right, int rows, int count) {
    float[] w = right[0];
    float[] x = right[1];
    float[] y = right[2];
    float[] z = right[3];
    for (int i = 0; i < rows; i++) {
      float[] target = matrix[i];
      float a = left[0][i];
      float b = left[1][i];
      float c = left[2][i];
      float d = left[3][i];
      for (int j = 0; j < count; j++) {
        target[j] -= (a * w[j] + b * x[j]) + (c * y[j] + d * z[j]);
      }
    }
  }

  /** Returns rows of zeros that fill whole cache lines, so that all of them are aligned alike. */
  public static float[][] rows(int count, int leastLength) {
    return new float[count][((leastLength + HEADER + LINE - 1) & -LINE) - HEADER];
  }

  /** Multiplies the target by a. */
  public static void scale(float[] target, float a, int count) {
    for (int j = 0; j < count; j++) {
      target[j] *= a;
    }
  }

  /** Returns x'y. Four sums hide the latency of addition. */
  public static float dot(float[] x, float[] y, int count) {
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    int j = 0;
    for (; j < count - 3; j += 4) {
      a += x[j] * y[j];
      b += x[j + 1] * y[j + 1];
      c += x[j + 2] * y[j + 2];
      d += x[j + 3] * y[j + 3];
    }
    for (; j < count; j++) {
      a += x[j] * y[j];
    }
    return (a + b) + (c + d);
  }
}
