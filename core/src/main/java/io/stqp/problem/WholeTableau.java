package io.stqp.problem;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The equations Ax − s = 0 in whole numbers, solved for a basis. Each row times (x, 2ᵖ·s) is 0, and
 * has the determinant, which is positive, at its basic variable. Here 2ᵖ makes A whole.
 */
final class WholeTableau {
  private final int columns;
  private final int places;
  private final int[] basis;
  private final BigInteger[][] entries;
  private BigInteger determinant = BigInteger.ONE;

  /** Takes A, which has at least one row. The first basis is s. */
  WholeTableau(double[][] rows) {
    columns = rows[0].length;
    places = Arrays.stream(rows).mapToInt(WholeTableau::binaryPlaces).max().orElseThrow();
    basis = IntStream.range(columns, columns + rows.length).toArray();
    entries = new BigInteger[rows.length][columns + rows.length];
    for (int r = 0; r < rows.length; r++) {
      Arrays.fill(entries[r], BigInteger.ZERO);
      for (int j = 0; j < columns; j++) {
        entries[r][j] = whole(-rows[r][j], places);
      }
      entries[r][columns + r] = BigInteger.ONE;
    }
  }

  /** Returns the least p ≥ 0 for which 2ᵖ times each number is whole. */
  static int binaryPlaces(double[] numbers) {
    return Arrays.stream(numbers).mapToInt(a -> new BigDecimal(a).scale()).reduce(0, Math::max);
  }

  /** Returns 2ᵖ times a number that has at most p binary places. */
  static BigInteger whole(double number, int places) {
    BigDecimal power = new BigDecimal(BigInteger.ONE.shiftLeft(places));
    return new BigDecimal(number).multiply(power).toBigIntegerExact();
  }

  /** Returns the exponent of the power of 2 by which the rows take a variable. */
  int exponent(int variable) {
    return variable < columns ? 0 : places;
  }

  int basic(int position) {
    return basis[position];
  }

  /** Returns a row, which the caller must not change. */
  BigInteger[] row(int position) {
    return entries[position];
  }

  BigInteger determinant() {
    return determinant;
  }

  /** Brings a variable into the basis, by one step of Bareiss's fraction-free elimination. */
  void exchange(int position, int entering) {
    BigInteger[] pivotRow = entries[position];
    if (pivotRow[entering].signum() < 0) {
      Arrays.setAll(pivotRow, j -> pivotRow[j].negate());
    }
    BigInteger pivot = pivotRow[entering];
    // The division by the determinant leaves no remainder. So a product with the inverse of its odd
    // part, modulo a power of 2 that holds the quotient, gives the same several times as fast.
    int twos = determinant.getLowestSetBit();
    int longest = Arrays.stream(entries).mapToInt(WholeTableau::bits).max().orElseThrow();
    int width = Math.max(0, longest + bits(pivotRow) - determinant.bitLength()) + 4 + twos;
    BigInteger modulus = BigInteger.ONE.shiftLeft(width);
    BigInteger mask = modulus.subtract(BigInteger.ONE);
    BigInteger inverse = determinant.shiftRight(twos).modInverse(modulus);
    BigInteger kept = pivot.multiply(inverse).and(mask);
    for (int p = 0; p < basis.length; p++) {
      BigInteger[] row = entries[p];
      BigInteger taken = row[entering].multiply(inverse).and(mask);
      for (int j = 0; j < row.length && p != position; j++) {
        BigInteger rest = row[j].multiply(kept).subtract(pivotRow[j].multiply(taken)).and(mask);
        row[j] = (rest.testBit(width - 1) ? rest.subtract(modulus) : rest).shiftRight(twos);
      }
    }
    determinant = pivot;
    basis[position] = entering;
  }

  /** Returns a b for which no entry is above 2ᵇ in size. */
  static int bits(BigInteger[] row) {
    return Arrays.stream(row).mapToInt(BigInteger::bitLength).max().orElseThrow();
  }
}
