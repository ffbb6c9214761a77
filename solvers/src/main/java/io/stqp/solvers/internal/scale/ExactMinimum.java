package io.stqp.solvers.internal.scale;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;

/**
 * The minimum of z'Az over the simplex on a few indices, in whole numbers and so without rounding.
 *
 * <p>Let P = A + sE have only positive entries. A minimiser with the least support T has P_TT
 * positive definite, and is a multiple of the solution of P_TT·z = e. The search grows T by
 * Bareiss's fraction-free elimination, whose pivots are the determinants of P_TT.
 */
final class ExactMinimum {
  /** The search visits up to 2ⁿ supports. */
  static final int LARGEST = 12;

  /** Turns every double into a whole number. */
  private static final BigDecimal WHOLE = new BigDecimal(BigInteger.ONE.shiftLeft(1074));

  private final int size;
  private final BigInteger shift;
  private BigInteger[] weights = new BigInteger[0];

  /** The least value of P so far is determinant / total. */
  private BigInteger determinant = BigInteger.ONE;

  private BigInteger total = BigInteger.ZERO;

  ExactMinimum(Excess excess, int[] indices) {
    size = indices.length;
    BigInteger[][] tableau = new BigInteger[size][size + 1];
    BigInteger least = BigInteger.ZERO;
    BigInteger bits = BigInteger.ZERO;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        tableau[i][j] = excess.exact(indices[i], indices[j]).multiply(WHOLE).toBigIntegerExact();
        least = least.min(tableau[i][j]);
        bits = bits.or(tableau[i][j]);
      }
    }
    int commonZeros = Math.max(0, bits.getLowestSetBit());
    shift = BigInteger.ONE.subtract(least.shiftRight(commonZeros));
    for (BigInteger[] row : tableau) {
      Arrays.setAll(
          row, j -> j == size ? BigInteger.ONE : row[j].shiftRight(commonZeros).add(shift));
    }
    extend(tableau, 0, 0, BigInteger.ONE);
  }

  boolean isNegative() {
    return determinant.compareTo(shift.multiply(total)) < 0;
  }

  /** Returns a minimiser, rounded, by position among the indices. */
  double[] point() {
    BigDecimal sum = new BigDecimal(total);
    return Arrays.stream(weights)
        .mapToDouble(z -> new BigDecimal(z).divide(sum, MathContext.DECIMAL128).doubleValue())
        .toArray();
  }

  /** Tries every support that adds indices from {@code next} on to the set bits of members. */
  private void extend(BigInteger[][] tableau, int members, int next, BigInteger lastPivot) {
    for (int p = next; p < size; p++) {
      BigInteger pivot = tableau[p][p];
      if (pivot.signum() <= 0) {
        continue;
      }
      BigInteger[][] child = new BigInteger[size][size + 1];
      child[p] = tableau[p];
      for (int i = 0; i < size; i++) {
        for (int j = p + 1; j <= size && (i > p || holds(members, i)); j++) {
          BigInteger removed = tableau[i][p].multiply(tableau[p][j]);
          child[i][j] = tableau[i][j].multiply(pivot).subtract(removed).divide(lastPivot);
        }
      }
      offer(child, members | 1 << p, pivot);
      extend(child, members | 1 << p, p + 1, pivot);
    }
  }

  private void offer(BigInteger[][] tableau, int members, BigInteger pivot) {
    BigInteger[] z = new BigInteger[size];
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < size; i++) {
      z[i] = holds(members, i) ? tableau[i][size] : BigInteger.ZERO;
      if (z[i].signum() < 0) {
        return;
      }
      sum = sum.add(z[i]);
    }
    if (pivot.multiply(total).compareTo(determinant.multiply(sum)) < 0) {
      weights = z;
      determinant = pivot;
      total = sum;
    }
  }

  private static boolean holds(int members, int index) {
    return (members >> index & 1) == 1;
  }
}
