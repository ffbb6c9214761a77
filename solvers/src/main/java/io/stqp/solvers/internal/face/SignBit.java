package io.stqp.solvers.internal.face;

/**
 * Comparisons with 0 as the numbers 0 and 1. Signs in the face search are as good as random, so a
 * branch on each would be mispredicted half of the time, while arithmetic on them costs nothing.
 */
final class SignBit {
  private SignBit() {}

  /** Returns 1 for a negative value or −0.0, and 0 for a positive value or 0.0. */
  static int of(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }

  /** Adds a value's sign to those collected, which start as 0. That is quicker than {@link #of}. */
  static long collect(long signs, double value) {
    return signs | Double.doubleToRawLongBits(value);
  }

  /** Tells whether one of the collected values was negative or −0.0. */
  static boolean anyNegative(long signs) {
    return signs < 0;
  }

  /** Returns the value, or 0 if the condition's sign bit is set. */
  static double zeroIfNegative(double condition, double value) {
    long allOnesIfNegative = Double.doubleToRawLongBits(condition) >> 63;
    return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & ~allOnesIfNegative);
  }
}
