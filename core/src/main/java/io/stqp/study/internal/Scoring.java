package io.stqp.study.internal;

import io.stqp.model.Samples;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.study.Score;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Scores many decisions on one stream of matrices, of which only a bounded number is in memory. */
final class Scoring {
  /** The most draws in a table: enough for long loops, few enough to stay in the cache. */
  private static final int MOST_SLOTS = 256;

  private static final int FEWEST_SLOTS = 16;
  private static final int MOST_TABLE_NUMBERS = 1 << 21;

  private final List<Trial> trials;
  private final Samples draws;
  private final SymmetricMatrix location;
  private final Blocks blocks;
  private final int[] used;
  private final double[] @Nullable [] totals;

  /**
   * Prepares to score trials on the noise of some draws.
   *
   * @param location the M that the draws scatter around, which need not be that of the trials
   */
  Scoring(List<Trial> trials, Samples draws, SymmetricMatrix location) {
    this.trials = trials;
    this.draws = draws;
    this.location = location;
    this.blocks = blocks(draws.count());
    this.totals = new double[blocks.count()][];
    BitSet union = new BitSet();
    for (Trial trial : trials) {
      for (int index : trial.support()) {
        union.set(index);
      }
    }
    this.used = new int[union.cardinality()];
    for (int p = 0; p < used.length; p++) {
      used[p] = union.nextSetBit(p == 0 ? 0 : used[p - 1] + 1);
    }
  }

  /** Returns how a number of draws is divided into tasks. */
  static Blocks blocks(int draws) {
    return Blocks.of(draws, draws > 2 * MOST_SLOTS ? MOST_SLOTS : 2 * FEWEST_SLOTS);
  }

  /** Adds a task for each block of draws, which counts as some units of progress. */
  void addTasks(Session session, String name, int units, List<Runnable> tasks) {
    for (int block = 0; block < blocks.count(); block++) {
      int at = block;
      tasks.add(() -> totals[at] = session.compute(name + at, units, () -> total(at, session)));
    }
  }

  /** Gives each trial its mean value and its coverage, unless a block is unfinished. */
  void publish(Score value, Score coverage) {
    double[] sum = new double[2 * trials.size()];
    for (double[] total : totals) {
      if (total == null) {
        return;
      }
      for (int k = 0; k < sum.length; k++) {
        sum[k] += total[k];
      }
    }
    for (int t = 0; t < trials.size(); t++) {
      Trial trial = trials.get(t);
      trial.scores().put(value, trial.location() + sum[2 * t] / draws.count());
      trial.scores().put(coverage, sum[2 * t + 1] / draws.count());
    }
  }

  /** Returns, trial by trial, the sum of the noise and the number of promises kept. */
  private double @Nullable [] total(int block, Session session) {
    long entries = used.length * (used.length + 1L) / 2;
    int slots = (int) Math.min(MOST_SLOTS, MOST_TABLE_NUMBERS / entries);
    int from = blocks.from(block);
    int to = blocks.to(block);
    return slots < FEWEST_SLOTS
        ? totalOneByOne(from, to, session)
        : totalByTable(from, to, Math.min(slots, to - from), session);
  }

  private double @Nullable [] totalByTable(int from, int to, int slots, Session session) {
    NoiseTable table = new NoiseTable(location, used, slots);
    double[] total = new double[2 * trials.size()];
    double[] noise = new double[slots];
    for (int next = from; next < to; ) {
      int filled = Math.min(slots, to - next);
      for (int slot = 0; slot < filled; slot++) {
        if (session.stops()) {
          return null;
        }
        table.put(slot, draws.get(next++));
      }
      for (int t = 0; t < trials.size(); t++) {
        if (session.stops()) {
          return null;
        }
        table.evaluate(trials.get(t), noise);
        add(noise, filled, t, total);
      }
    }
    return total;
  }

  private double @Nullable [] totalOneByOne(int from, int to, Session session) {
    double[] total = new double[2 * trials.size()];
    for (int k = from; k < to; k++) {
      SymmetricMatrix noise = draws.get(k).plus(-1, location);
      for (int t = 0; t < trials.size(); t++) {
        if (session.stops()) {
          return null;
        }
        add(new double[] {trials.get(t).valueOn(noise)}, 1, t, total);
      }
    }
    return total;
  }

  private void add(double[] noise, int count, int trial, double[] total) {
    double margin = trials.get(trial).margin();
    double sum = 0;
    long broken = 0;
    for (int k = 0; k < count; k++) {
      sum += noise[k];
      // The sign bit counts without a branch, which random draws would keep mispredicting.
      broken += Double.doubleToRawLongBits(margin - noise[k]) >>> 63;
    }
    total[2 * trial] += sum;
    total[2 * trial + 1] += (double) (count - broken);
  }
}
