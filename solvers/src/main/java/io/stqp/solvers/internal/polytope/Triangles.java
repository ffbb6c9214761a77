package io.stqp.solvers.internal.polytope;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Inequalities 1 ± y_i·y_j ± y_i·y_k ± y_j·y_k ≥ 0 with an even number of minus signs, and their
 * multipliers. They are linear in each y and hold at the corners of the cube, so they hold in all
 * of it. Here y is z, but for y₀ = 1: with k = 0 they are the products of two limits.
 *
 * <p>Only the lower triangles of matrices are read and written, so i > j > k.
 */
final class Triangles {
  private static final int BITS = 20;
  private static final int MASK = (1 << BITS) - 1;

  private static final double LEAST_VIOLATION = 1e-3;

  /** From here on a row takes long enough to look at the watch first. */
  static final int LONG_ROW = 256;

  /** 1 / z₀. */
  private final double edge;

  /** i, j, k and the signs of y_i·y_k and y_j·y_k, packed so that they sort in that order. */
  private long[] keys = new long[64];

  private double[] multipliers = new double[64];
  private int count;

  Triangles(double first) {
    edge = 1 / first;
  }

  int count() {
    return count;
  }

  /**
   * Moves a matrix towards the nearest one that meets all inequalities, by one pass of Hildreth's
   * method. The matrix already includes the multipliers, times the step.
   */
  void sweep(double[][] matrix, double step) {
    double edgeGain = 1 / (step * (1 + 2 * edge * edge));
    double innerGain = 1 / (3 * step);
    for (int t = 0; t < count; t++) {
      long key = keys[t];
      int j = second(key);
      int k = third(key);
      double[] rowI = matrix[first(key)];
      double[] rowJ = matrix[j];
      double scale = k == 0 ? edge : 1;
      double a = signI(key) * scale;
      double b = signJ(key) * scale;
      double c = signI(key) * signJ(key);
      double slack = 1 + a * rowI[k] + b * rowJ[k] + c * rowI[j];
      double next = Math.max(0, multipliers[t] - slack * (k == 0 ? edgeGain : innerGain));
      double change = step * (next - multipliers[t]);
      multipliers[t] = next;
      rowI[k] += a * change;
      rowJ[k] += b * change;
      rowI[j] += c * change;
    }
  }

  /**
   * Takes the inequalities, each times twice its multiplier, off a quadratic form.
   *
   * @return the constant that this takes off too
   */
  double subtractFrom(double[][] form) {
    double sum = 0;
    for (int t = 0; t < count; t++) {
      long key = keys[t];
      double scaled = third(key) == 0 ? edge * multipliers[t] : multipliers[t];
      form[first(key)][third(key)] -= signI(key) * scaled;
      form[second(key)][third(key)] -= signJ(key) * scaled;
      form[first(key)][second(key)] -= signI(key) * signJ(key) * multipliers[t];
      sum += 2 * multipliers[t];
    }
    return sum;
  }

  /**
   * Drops the inequalities without a multiplier, and adds those that a matrix breaks: all with k =
   * 0, and up to so many of the others.
   */
  void renew(double[][] matrix, int size, int mostInner, BooleanSupplier stopped) {
    int kept = 0;
    for (int t = 0; t < count; t++) {
      if (multipliers[t] > 0) {
        keys[kept] = keys[t];
        multipliers[kept++] = multipliers[t];
      }
    }
    count = kept;
    long[] known = Arrays.copyOf(keys, count);
    Arrays.sort(known);
    // One candidate for each pair spreads the new inequalities over the matrix.
    long[] candidates = new long[size * size / 2];
    long[] ranks = new long[candidates.length];
    int found = 0;
    for (int i = 2; i < size && !(i > LONG_ROW && stopped.getAsBoolean()); i++) {
      for (int j = 1; j < i; j++) {
        double ij = matrix[i][j];
        if (violation(ij, edge * matrix[i][0], edge * matrix[j][0]) > 0) {
          addIfNew(mostBroken(matrix, i, j, 0, edge), known);
        }
        int worst = 0;
        double greatest = LEAST_VIOLATION;
        for (int k = 1; k < j && mostInner > 0; k++) {
          double violation = violation(ij, matrix[i][k], matrix[j][k]);
          if (violation > greatest) {
            greatest = violation;
            worst = k;
          }
        }
        if (worst > 0) {
          candidates[found] = mostBroken(matrix, i, j, worst, 1);
          ranks[found] = (long) Float.floatToIntBits((float) greatest) << 32 | found;
          found++;
        }
      }
    }
    Arrays.sort(ranks, 0, found);
    for (int r = found - 1; r >= Math.max(0, found - mostInner); r--) {
      addIfNew(candidates[(int) ranks[r]], known);
    }
  }

  /**
   * Returns the inequalities that have a multiplier, in the coordinates of a smaller box.
   *
   * @param places the new coordinate of each old one, in the same order, or −1 where it is gone
   * @param shares how much of its multiplier an inequality keeps for each coordinate in it
   */
  Triangles moved(int[] places, double[] shares, double first) {
    Triangles moved = new Triangles(first);
    for (int t = 0; t < count; t++) {
      int i = first(keys[t]);
      int j = second(keys[t]);
      int k = third(keys[t]);
      if (multipliers[t] > 0 && places[i] >= 0 && places[j] >= 0 && places[k] >= 0) {
        moved.add(
            key(places[i], places[j], places[k]) | (keys[t] & 3),
            multipliers[t] * shares[i] * shares[j] * shares[k]);
      }
    }
    return moved;
  }

  private static double violation(double ij, double ik, double jk) {
    double alike = Math.abs(ik + jk) - ij;
    double unlike = Math.abs(ik - jk) + ij;
    return Math.max(alike, unlike) - 1;
  }

  private static long mostBroken(double[][] matrix, int i, int j, int k, double scale) {
    double ik = scale * matrix[i][k];
    double jk = scale * matrix[j][k];
    boolean alike = Math.abs(ik + jk) - matrix[i][j] > Math.abs(ik - jk) + matrix[i][j];
    boolean minusI = (alike ? ik + jk : ik - jk) > 0;
    return key(i, j, k) | (minusI ? 2 : 0) | (minusI == alike ? 1 : 0);
  }

  private void addIfNew(long key, long[] known) {
    if (Arrays.binarySearch(known, key) < 0) {
      add(key, 0);
    }
  }

  private void add(long key, double multiplier) {
    if (count == keys.length) {
      keys = Arrays.copyOf(keys, 2 * count);
      multipliers = Arrays.copyOf(multipliers, 2 * count);
    }
    keys[count] = key;
    multipliers[count++] = multiplier;
  }

  private static long key(long i, long j, long k) {
    return ((i << BITS | j) << BITS | k) << 2;
  }

  private static int first(long key) {
    return (int) (key >> (2 * BITS + 2));
  }

  private static int second(long key) {
    return (int) (key >> (BITS + 2)) & MASK;
  }

  private static int third(long key) {
    return (int) (key >> 2) & MASK;
  }

  private static double signI(long key) {
    return 1 - ((int) key & 2);
  }

  private static double signJ(long key) {
    return 1 - 2 * ((int) key & 1);
  }
}
