package io.stqp.engine.internal.run;

import io.stqp.engine.RunProgress;
import io.stqp.solver.Progress;
import java.util.Optional;
import java.util.function.Consumer;

/** Counts the finished units of a run, and tells the listener from one thread at a time. */
final class ProgressCounter {
  private final long total;
  private final Consumer<RunProgress> listener;
  private long finished;

  ProgressCounter(long total, Consumer<RunProgress> listener) {
    this.total = total;
    this.listener = listener;
  }

  synchronized void advance(long units) {
    finished = Math.min(total, finished + units);
    listener.accept(new RunProgress(finished, total, Optional.empty()));
  }

  synchronized void solving(Progress solve) {
    listener.accept(new RunProgress(finished, total, Optional.of(solve)));
  }
}
