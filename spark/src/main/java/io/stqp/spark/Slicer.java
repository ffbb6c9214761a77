package io.stqp.spark;

import io.stqp.study.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Cuts units into slices, by the mean time of those done so far. The chains of solves that are
 * under way take turns, so that none is left whole for the end. They are kept few, so that
 * executors can hold their instances.
 */
final class Slicer {
  /** Bounds the size of a task, which Spark sends in one message. */
  private static final int MOST_UNITS = 1000;

  /** So many units wait for each that is handed out, as long as there are new chains. */
  private static final int WAITING_PER_UNIT = 2;

  /** The first units of the chains that are not yet under way. */
  private final Deque<Unit> fresh;

  private final Deque<Unit> waiting = new ArrayDeque<>();

  /** Units that a slice gave up on. Each goes alone, and so to its end. */
  private final Deque<Unit> slow = new ArrayDeque<>();

  private double nanos;
  private long done;

  Slicer(List<Unit> units) {
    fresh = new ArrayDeque<>(units);
  }

  /** Adds the next unit of a chain. */
  void add(Unit unit) {
    waiting.add(unit);
  }

  boolean isEmpty() {
    return fresh.isEmpty() && waiting.isEmpty() && slow.isEmpty();
  }

  /** Takes at most so many slices, and makes them small enough to give each core one. */
  List<Slice> cut(int most, int cores) {
    double quick =
        done == 0 ? 1 : (double) Slice.AIM.toNanos() * (double) done / Math.max(1, nanos);
    int size =
        (int)
            Math.max(
                1, Math.min(quick, Math.min(MOST_UNITS, (fresh.size() + waiting.size()) / cores)));
    while (!fresh.isEmpty() && waiting.size() < (long) WAITING_PER_UNIT * most * size) {
      waiting.add(fresh.remove());
    }
    List<Slice> slices = new ArrayList<>();
    while (slices.size() < most && !isEmpty()) {
      slices.add(slow.isEmpty() ? take(waiting, size) : take(slow, 1));
    }
    return slices;
  }

  /** Notes how long a slice took, and takes back the units that it left. */
  void settle(Slice slice, Slice.Outcome outcome) {
    List<Unit> units = slice.units();
    int finished = outcome.results().size();
    nanos += (double) outcome.nanos();
    done += finished;
    for (int k = units.size() - 1; k >= finished; k--) {
      (k == finished && outcome.gaveUp() ? slow : waiting).addFirst(units.get(k));
    }
  }

  private static Slice take(Deque<Unit> from, int most) {
    List<Unit> units = new ArrayList<>();
    while (units.size() < most && !from.isEmpty()) {
      units.add(from.remove());
    }
    return new Slice(units);
  }
}
