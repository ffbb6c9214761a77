package io.stqp.study.internal;

/**
 * A division of the indices 0 to total − 1 into a bounded number of tasks. It depends on the total
 * alone, so sums over the blocks round alike on any number of threads.
 */
record Blocks(int total, int size) {
  private static final int MOST_BLOCKS = 32;

  /** Divides into blocks whose size is a multiple of {@code grain}. */
  static Blocks of(int total, int grain) {
    long span = (long) grain * MOST_BLOCKS;
    return new Blocks(total, (int) Math.max(1, (total + span - 1) / span) * grain);
  }

  int count() {
    return (int) ((total + (long) size - 1) / size);
  }

  int from(int block) {
    return block * size;
  }

  int to(int block) {
    return (int) Math.min(total, (block + 1L) * size);
  }
}
