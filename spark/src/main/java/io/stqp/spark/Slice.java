package io.stqp.spark;

import io.stqp.engine.Workload;
import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The units of one Spark task. Quick units travel together, since a task takes milliseconds to
 * start. If one of them turns out to be slow, the task gives up, so that it holds up no other.
 */
record Slice(List<Unit> units) implements Serializable {
  /** What a slice of quick units is cut to take. */
  static final Duration AIM = Duration.ofMillis(500);

  /** When a slice of several units gives up. */
  static final Duration PATIENCE = AIM.multipliedBy(4);

  /**
   * What came of a slice.
   *
   * @param results those of the first units. The next one failed, or was given up.
   */
  record Outcome(List<UnitResult> results, long nanos, @Nullable RemoteFailure failure)
      implements Serializable {}

  /** Does the units in order, by a clock that tells nanoseconds. */
  Outcome run(Workload workload, int threads, BooleanSupplier killed, LongSupplier clock) {
    long start = clock.getAsLong();
    BooleanSupplier late = () -> units.size() > 1 && clock.getAsLong() - start > PATIENCE.toNanos();
    AtomicBoolean stopped = new AtomicBoolean();
    BooleanSupplier stop =
        () -> {
          if (killed.getAsBoolean() || late.getAsBoolean()) {
            stopped.set(true);
          }
          return stopped.get();
        };
    List<UnitResult> results = new ArrayList<>();
    RemoteFailure failure = null;
    try {
      for (Unit unit : units) {
        UnitResult result = workload.run(unit, threads, stop);
        // Even a finished result may differ from an undisturbed one, once the solver saw the flag.
        if (stopped.get()) {
          break;
        }
        results.add(result);
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      failure = stopped.get() ? null : RemoteFailure.of(e);
    }
    return new Outcome(results, clock.getAsLong() - start, failure);
  }
}
