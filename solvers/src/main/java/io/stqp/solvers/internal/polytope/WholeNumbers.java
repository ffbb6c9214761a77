package io.stqp.solvers.internal.polytope;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * A table of doubles, times the least power of 2 that leaves no fractions.
 *
 * @param one that power
 */
@SuppressWarnings("ArrayRecordComponent")
record WholeNumbers(BigInteger[][] entries, BigInteger one) {
  static WholeNumbers of(double[][] table) {
    // A fraction has as many decimal places as binary ones.
    int places =
        Arrays.stream(table)
            .flatMapToDouble(Arrays::stream)
            .mapToInt(entry -> new BigDecimal(entry).scale())
            .reduce(0, Math::max);
    BigDecimal one = BigDecimal.valueOf(2).pow(places);
    BigInteger[][] entries = new BigInteger[table.length][];
    for (int i = 0; i < table.length; i++) {
      entries[i] =
          Arrays.stream(table[i])
              .mapToObj(entry -> new BigDecimal(entry).multiply(one).toBigIntegerExact())
              .toArray(BigInteger[]::new);
    }
    return new WholeNumbers(entries, one.toBigIntegerExact());
  }
}
