package io.stqp.format.internal;

import io.stqp.problem.InvalidInputException;

/** Refuses work that cannot fit in memory before any of it is allocated. */
public final class Heap {
  private static final double MEGABYTE = 1 << 20;

  /** A collector cannot fill the heap to the brim. */
  private static final double USABLE_SHARE = 0.9;

  private Heap() {}

  /**
   * Checks that this many more bytes fit.
   *
   * @param what the subject of the message, such as "q.csv: a 9000 x 9000 matrix"
   */
  public static void require(double bytes, String what) {
    Runtime runtime = Runtime.getRuntime();
    double usable = USABLE_SHARE * (double) runtime.maxMemory();
    if (bytes <= usable && bytes + used(runtime) > usable) {
      runtime.gc(); // Garbage counts as used until it is collected.
    }
    double total = bytes + used(runtime);
    if (total > usable) {
      throw new InvalidInputException(
          what
              + " needs "
              + (long) Math.ceil(bytes / MEGABYTE)
              + " MB, which does not fit in the Java heap of "
              + (long) ((double) runtime.maxMemory() / MEGABYTE)
              + " MB; raise it with -Xmx, such as -Xmx"
              + (long) Math.ceil(2 * total / MEGABYTE / 1024)
              + "g");
    }
  }

  private static double used(Runtime runtime) {
    return (double) (runtime.totalMemory() - runtime.freeMemory());
  }
}
