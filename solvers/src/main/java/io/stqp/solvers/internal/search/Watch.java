package io.stqp.solvers.internal.search;

import io.stqp.solver.Progress;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.StopReason;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.LongAdder;

/** Tells a solve when to stop, and tells the caller how it is going. Any thread may ask. */
public final class Watch {
  private static final long REPORT_NANOS = 200_000_000;
  private static final Duration FOREVER = Duration.ofDays(36_500);

  private final SolveOptions options;
  private final Thread owner = Thread.currentThread();
  private final long start = System.nanoTime();
  private final long limit;
  private final LongAdder nodes = new LongAdder();
  private long nextReport = REPORT_NANOS;
  private volatile double value = Double.NaN;
  private volatile double lowerBound = Double.NaN;
  private volatile StopReason reason = StopReason.COMPLETED;

  /** Starts the clock. Only the calling thread will call the listener. */
  public Watch(SolveOptions options) {
    this.options = options;
    Duration allowed = options.timeLimit().orElse(FOREVER);
    limit = (allowed.compareTo(FOREVER) < 0 ? allowed : FOREVER).toNanos();
  }

  /** Returns the caller's options. */
  public SolveOptions options() {
    return options;
  }

  /** Polls, and tells whether to stop. Once true, it stays true. */
  public boolean stopped() {
    poll();
    return reason != StopReason.COMPLETED;
  }

  /** Looks at the clock and the caller's flag, and reports progress if a report is due. */
  public void poll() {
    if (reason != StopReason.COMPLETED) {
      return;
    }
    long elapsed = System.nanoTime() - start;
    if (options.isCancelled()) {
      reason = StopReason.CANCELLED;
    } else if (elapsed >= limit) {
      reason = StopReason.TIME_LIMIT;
    } else if (Thread.currentThread().equals(owner)
        && elapsed >= nextReport
        && !Double.isNaN(value)) {
      nextReport = elapsed + REPORT_NANOS;
      options.listener().accept(new Progress(value, lowerBound, nodes.sum()));
    }
  }

  /** Lets a cancellation pass on if the caller's own code threw it, and not a stopped check. */
  public void rethrowUnlessStopped(CancellationException cancellation) {
    if (reason == StopReason.COMPLETED) {
      throw cancellation;
    }
  }

  /** Returns why a poll found that the solve must stop, or {@code COMPLETED} if none did. */
  public StopReason reason() {
    return reason;
  }

  /**
   * Returns the options for a solve within this one: it has the time that is left, and the caller
   * goes on hearing about the outer solve.
   */
  public SolveOptions nestedOptions(double gap) {
    Duration remaining = Duration.ofNanos(Math.max(0, limit - (System.nanoTime() - start)));
    return options.withGap(gap).withTimeLimit(remaining).withListener(progress -> poll());
  }

  /** Records the best value and bound, in the user's units. */
  public void record(double bestValue, double bestBound) {
    lowerBound = bestBound;
    value = bestValue;
  }

  /** Counts search nodes. */
  public void count(long visited) {
    nodes.add(visited);
  }
}
