package io.stqp.solvers.internal.scale;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.BooleanSupplier;

/**
 * Shows in 50 digits that A is copositive, where it is nearly semidefinite but has too many indices
 * for an {@link ExactMinimum}.
 *
 * <p>For σ ≥ 0, σ(E − I) has no negative entry, so it suffices that A − σ(E − I) is definite. That
 * turns a part of the slack below the value, a multiple of E, into one of I. It outweighs the
 * rounding in the entries of a singular Q, which leaves small eigenvalues of either sign.
 */
final class LongCholesky {
  /** A test of this size takes a few seconds. */
  private static final int LARGEST = 300;

  private static final MathContext DIGITS = new MathContext(50);

  /**
   * Scaled to a unit diagonal, the factors are exact for a matrix within about n²·1e-49 of the one
   * that is factored. So that one keeps only this share of its diagonal.
   */
  private static final BigDecimal KEPT = BigDecimal.ONE.subtract(new BigDecimal("1e-40"));

  private LongCholesky() {}

  /** Tells whether the test with this σ passes on every component of A before it is stopped. */
  static boolean proves(Excess excess, double sigma, BooleanSupplier stopped) {
    return sigma >= 0
        && excess.isFinite()
        && excess.components().stream()
            .allMatch(
                indices ->
                    indices.length == 1
                        ? excess.get(indices[0], indices[0]) >= 0
                        : isDefinite(excess, indices, new BigDecimal(sigma), stopped));
  }

  private static boolean isDefinite(
      Excess excess, int[] indices, BigDecimal sigma, BooleanSupplier stopped) {
    if (indices.length > LARGEST) {
      return false;
    }
    // The rows of L in LDL', each with its entry of D in place of the 1.
    BigDecimal[][] factor = new BigDecimal[indices.length][];
    for (int i = 0; i < indices.length; i++) {
      factor[i] = new BigDecimal[i + 1];
      BigDecimal[] timesD = new BigDecimal[i + 1];
      for (int j = 0; j <= i; j++) {
        BigDecimal entry = excess.exact(indices[i], indices[j]);
        BigDecimal rest = j < i ? entry.subtract(sigma, DIGITS) : entry.multiply(KEPT, DIGITS);
        for (int k = 0; k < j; k++) {
          rest = rest.subtract(timesD[k].multiply(factor[j][k]), DIGITS);
        }
        timesD[j] = rest;
        factor[i][j] = j < i ? rest.divide(factor[j][j], DIGITS) : rest;
      }
      if (factor[i][i].signum() <= 0 || stopped.getAsBoolean()) {
        return false;
      }
    }
    return true;
  }
}
