package io.stqp.solvers.internal.search;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered units of work on several threads with the outcome of a serial loop. Results are
 * accepted strictly in order, and whatever ran ahead of the result that ends the loop is dropped.
 *
 * @param <R> the result of a unit
 */
public final class OrderedUnits<R> {
  /**
   * One unit's work, which must not read what accepting a result changes.
   *
   * @param <R> its result
   */
  @FunctionalInterface
  public interface Task<R> {
    /**
     * Runs a unit.
     *
     * @param slot the running thread's number, below the thread count, for its own work space
     * @param abandoned becomes true when the result is no longer wanted, or time is up
     */
    R run(int unit, int slot, BooleanSupplier abandoned);
  }

  private static final long POLL_MILLIS = 50;

  private final int end;
  private final Watch watch;
  private final Task<R> task;
  private final Predicate<R> accept;
  private final Map<Integer, R> waiting = new HashMap<>();
  private int nextToRun;
  private int nextToAccept;
  private int running;
  private volatile boolean ended;
  private @Nullable Throwable failure;

  private OrderedUnits(int from, int end, Watch watch, Task<R> task, Predicate<R> accept) {
    this.nextToRun = from;
    this.nextToAccept = from;
    this.end = end;
    this.watch = watch;
    this.task = task;
    this.accept = accept;
  }

  /**
   * Runs the units from {@code from} to {@code end}, exclusive, until {@code accept} returns false.
   *
   * @param parallel whether there is enough work to pay for waking other threads
   */
  public static <R> void run(
      int from, int end, boolean parallel, Watch watch, Task<R> task, Predicate<R> accept) {
    int threads = parallel ? Math.min(watch.options().threads(), end - from) : 1;
    if (threads > 1) {
      new OrderedUnits<>(from, end, watch, task, accept).runOn(threads);
      return;
    }
    BooleanSupplier abandoned = watch::stopped;
    int unit = from;
    while (unit < end && accept.test(task.run(unit, 0, abandoned))) {
      unit++;
    }
  }

  private void runOn(int threads) {
    for (int slot = 1; slot < threads; slot++) {
      int own = slot;
      try {
        watch.options().executor().execute(() -> work(own));
      } catch (RejectedExecutionException e) {
        break;
      }
    }
    work(0);
    awaitRunningUnits();
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void work(int slot) {
    BooleanSupplier abandoned = () -> ended || watch.stopped();
    for (int unit = claim(); unit >= 0; unit = claim()) {
      try {
        deliver(unit, task.run(unit, slot, abandoned));
      } catch (RuntimeException | Error e) {
        fail(e);
      } finally {
        release();
      }
    }
  }

  private synchronized int claim() {
    if (ended || nextToRun >= end) {
      return -1;
    }
    running++;
    return nextToRun++;
  }

  private synchronized void deliver(int unit, R result) {
    waiting.put(unit, result);
    while (!ended) {
      R next = waiting.remove(nextToAccept);
      if (next == null) {
        return;
      }
      nextToAccept++;
      ended = !accept.test(next);
    }
  }

  private synchronized void fail(Throwable cause) {
    failure = cause;
    ended = true;
  }

  private synchronized void release() {
    running--;
    notifyAll();
  }

  private void awaitRunningUnits() {
    boolean interrupted = false;
    while (true) {
      synchronized (this) {
        if (running == 0) {
          break;
        }
        try {
          wait(POLL_MILLIS);
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      // Only this thread reports progress, so it keeps looking at the watch.
      watch.poll();
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
