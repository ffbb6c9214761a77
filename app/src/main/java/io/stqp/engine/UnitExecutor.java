package io.stqp.engine;

import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import java.util.List;
import java.util.Optional;

/**
 * Has the units of a run done. The default one uses the engine's threads. One that uses other
 * processes sends them the {@link Workload#pack packed workload} once, and then only units; each
 * process does them on its own {@link Engine#workload}.
 */
@FunctionalInterface
public interface UnitExecutor {
  /**
   * Has independent units done in any order, and returns when they are. Once the workload is
   * cancelled, it may return without some. What it throws ends the run and reaches the caller.
   */
  void execute(Workload workload, List<Unit> units, Receiver receiver);

  /**
   * Returns how many decisions it wants to be offered at a time. To offer that many, a run advances
   * more instances and replications side by side, as far as a quarter of the heap allows. The
   * results stay the same.
   */
  default int width() {
    return 1;
  }

  /** Takes results from any thread. */
  @FunctionalInterface
  interface Receiver {
    /**
     * Takes a result as soon as it is known. A second one for a finished unit is ignored.
     *
     * @return the unit that was waiting for this result, if any. The executor may do it within the
     *     same call; otherwise it is offered in the next.
     */
    Optional<Unit> accept(String name, UnitResult result);
  }
}
