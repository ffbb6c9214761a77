package io.stqp.engine.internal.run;

import io.stqp.engine.UnitExecutor;
import io.stqp.engine.Workload;
import io.stqp.study.Unit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** Does units on the engine's threads. Threads that the units leave idle go to their solves. */
public record LocalExecutor(Workers workers) implements UnitExecutor {
  @Override
  public void execute(Workload workload, List<Unit> units, Receiver receiver) {
    int threadsPerUnit = Math.max(1, workers.threads() / Math.max(1, units.size()));
    AtomicBoolean aborted = new AtomicBoolean();
    workers.forEach(
        units.size(),
        index -> {
          try {
            Optional<Unit> next = Optional.of(units.get(index));
            while (next.isPresent()) {
              Unit unit = next.get();
              next = receiver.accept(unit.name(), workload.run(unit, threadsPerUnit, aborted::get));
            }
          } catch (RuntimeException | Error e) {
            aborted.set(true);
            throw e;
          }
        },
        () -> aborted.set(true));
  }
}
