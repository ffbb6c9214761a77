package io.stqp.solvers;

import io.stqp.problem.SymmetricMatrix;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;

/** A matrix times the power of two that makes every entry whole, for exact arithmetic. */
public record WholeMatrix(BigInteger[][] entries, BigDecimal scale) {
  /** Scales a matrix without any rounding. */
  public static WholeMatrix of(SymmetricMatrix matrix) {
    double[][] rows = matrix.toArray();
    int bits =
        Arrays.stream(rows)
            .flatMapToDouble(Arrays::stream)
            .mapToInt(entry -> new BigDecimal(entry).scale())
            .max()
            .orElseThrow();
    BigDecimal scale = new BigDecimal(BigInteger.TWO.pow(bits));
    BigInteger[][] entries = new BigInteger[rows.length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      Arrays.setAll(entries[i], j -> new BigDecimal(row[j]).multiply(scale).toBigIntegerExact());
    }
    return new WholeMatrix(entries, scale);
  }
}
