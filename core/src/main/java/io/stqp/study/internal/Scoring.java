package io.stqp.study.internal;

import io.stqp.model.Samples;
import io.stqp.problem.SymmetricMatrix;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Scores many decisions on one stream of matrices, of which only a bounded number is in memory. */
final class Scoring {
  /** The most draws in a table: enough for long loops, few enough to stay in the cache. */
  private static final int MOST_SLOTS = 256;

  private static final int FEWEST_SLOTS = 16;
  private static final int MOST_TABLE_NUMBERS = 1 << 21;

  private final Promises promises;
  private final Samples draws;
  private final SymmetricMatrix location;
  private final BooleanSupplier cancelled;

  /**
   * Prepares to score promises on the noise of some draws.
   *
   * @param location the M that the draws scatter around, which need not be that of the promises
   */
  Scoring(Promises promises, Samples draws, SymmetricMatrix location, BooleanSupplier cancelled) {
    this.promises = promises;
    this.draws = draws;
    this.location = location;
    this.cancelled = cancelled;
  }

  /** Returns how a number of draws is divided into units. */
  static Blocks blocks(int draws) {
    return Blocks.of(draws, draws > 2 * MOST_SLOTS ? MOST_SLOTS : 2 * FEWEST_SLOTS);
  }

  /**
   * Returns two totals of a block for each promise in turn: the sum of the noise, and how often the
   * promise was kept. Null means that it was cancelled.
   */
  double @Nullable [] totals(int block) {
    Blocks blocks = blocks(draws.count());
    int[] used = promises.used();
    long entries = used.length * (used.length + 1L) / 2;
    int slots = (int) Math.min(MOST_SLOTS, MOST_TABLE_NUMBERS / entries);
    int from = blocks.from(block);
    int to = blocks.to(block);
    return slots < FEWEST_SLOTS
        ? totalOneByOne(from, to)
        : totalByTable(from, to, Math.min(slots, to - from));
  }

  private double @Nullable [] totalByTable(int from, int to, int slots) {
    NoiseTable table = new NoiseTable(location, promises.used(), slots);
    double[] total = new double[2 * promises.size()];
    double[] noise = new double[slots];
    for (int next = from; next < to; ) {
      int filled = Math.min(slots, to - next);
      for (int slot = 0; slot < filled; slot++) {
        if (cancelled.getAsBoolean()) {
          return null;
        }
        table.put(slot, draws.get(next++));
      }
      for (int t = 0; t < promises.size(); t++) {
        if (cancelled.getAsBoolean()) {
          return null;
        }
        table.evaluate(promises.terms(t), noise);
        add(noise, filled, t, total);
      }
    }
    return total;
  }

  private double @Nullable [] totalOneByOne(int from, int to) {
    double[] total = new double[2 * promises.size()];
    for (int k = from; k < to; k++) {
      SymmetricMatrix noise = draws.get(k).plus(-1, location);
      for (int t = 0; t < promises.size(); t++) {
        if (cancelled.getAsBoolean()) {
          return null;
        }
        add(new double[] {promises.get(t).point().valueOn(noise)}, 1, t, total);
      }
    }
    return total;
  }

  private void add(double[] noise, int count, int promise, double[] total) {
    double margin = promises.get(promise).margin();
    double sum = 0;
    long broken = 0;
    for (int k = 0; k < count; k++) {
      sum += noise[k];
      // The sign bit counts without a branch, which random draws would keep mispredicting.
      broken += Double.doubleToRawLongBits(margin - noise[k]) >>> 63;
    }
    total[2 * promise] += sum;
    total[2 * promise + 1] += (double) (count - broken);
  }
}
