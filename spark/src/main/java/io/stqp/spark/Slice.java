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
 * start. If they turn out slower, the task hands back what is left, so that they hold up no others.
 */
record Slice(List<Unit> units) implements Serializable {
  /** What a slice of quick units is cut to take. A task costs the driver some 30 ms. */
  static final Duration AIM = Duration.ofSeconds(2);

  /** From then on a task begins no further unit. */
  private static final Duration LAST_START = AIM.multipliedBy(2);

  /** How long one of several units may take before it is given up, to be done again alone. */
  private static final Duration PATIENCE = AIM.multipliedBy(3);

  /**
   * What came of a slice.
   *
   * @param results those of the first units
   * @param gaveUp whether the next unit was begun and stopped
   * @param failure that of the next unit
   */
  record Outcome(
      List<UnitResult> results, long nanos, boolean gaveUp, @Nullable RemoteFailure failure)
      implements Serializable {}

  /** Does the units in order, by a clock that tells nanoseconds. */
  Outcome run(Workload workload, int threads, BooleanSupplier killed, LongSupplier clock) {
    long start = clock.getAsLong();
    AtomicBoolean stopped = new AtomicBoolean();
    List<UnitResult> results = new ArrayList<>();
    RemoteFailure failure = null;
    try {
      for (Unit unit : units) {
        long begun = clock.getAsLong();
        if (!results.isEmpty() && begun - start > LAST_START.toNanos()) {
          break;
        }
        BooleanSupplier stop =
            () -> {
              boolean late = units.size() > 1 && clock.getAsLong() - begun > PATIENCE.toNanos();
              if (late || killed.getAsBoolean()) {
                stopped.set(true);
              }
              return stopped.get();
            };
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
    return new Outcome(results, clock.getAsLong() - start, stopped.get(), failure);
  }
}
