package io.stqp.engine.internal.run;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The calling thread and its helpers from an executor. The caller works too and never waits for a
 * helper that has not started, so a busy or single-threaded executor cannot block it.
 */
public record Workers(int threads, Executor executor) {
  /**
   * Runs the tasks 0 to count − 1. After a failure no more of them start, and the failure of the
   * lowest task is thrown once the running ones have ended.
   *
   * @param onInterrupt called if the caller is interrupted while it waits for the helpers
   */
  void forEach(int count, IntConsumer task, Runnable onInterrupt) {
    Loop loop = new Loop(count, task);
    for (int helper = 1; helper < Math.min(threads, count); helper++) {
      offer(loop);
    }
    loop.run();
    loop.finish(onInterrupt);
  }

  /** Hands a helper's task to the executor, which is free to refuse it. */
  public void offer(Runnable helper) {
    try {
      executor.execute(helper);
    } catch (RejectedExecutionException full) {
      // The caller does the work of the helpers that it did not get.
    }
  }

  private static final class Loop implements Runnable {
    private final int count;
    private @Nullable IntConsumer task;
    private int next;
    private int running;
    private int failedTask = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    Loop(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    @Override
    public void run() {
      while (true) {
        int index;
        IntConsumer current;
        synchronized (this) {
          if (task == null || next == count || failure != null) {
            return;
          }
          current = task;
          index = next++;
          running++;
        }
        Throwable thrown = null;
        try {
          current.accept(index);
        } catch (Throwable e) {
          thrown = e;
        }
        end(index, thrown);
      }
    }

    private synchronized void end(int index, @Nullable Throwable thrown) {
      if (thrown != null && index < failedTask) {
        failure = thrown;
        failedTask = index;
      }
      running--;
      notifyAll();
    }

    synchronized void finish(Runnable onInterrupt) {
      boolean interrupted = false;
      while (running > 0) {
        try {
          wait();
        } catch (InterruptedException e) {
          interrupted = true;
          onInterrupt.run();
        }
      }
      // A helper that is still queued must not keep the task's data alive.
      task = null;
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure != null) {
        throw failure instanceof RuntimeException e ? e : new IllegalStateException(failure);
      }
    }
  }
}
