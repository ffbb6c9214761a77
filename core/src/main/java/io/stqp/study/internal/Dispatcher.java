package io.stqp.study.internal;

import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Has units done, here or elsewhere. Only the thread that conducts the run calls it. */
public interface Dispatcher {
  /**
   * A unit, and what to do with its result.
   *
   * @param progress how many steps of the run's progress it counts as
   * @param successor makes the request that starts from this one's result, on any thread
   */
  record Request(
      Unit unit,
      int progress,
      Consumer<UnitResult> receiver,
      Function<UnitResult, Optional<Request>> successor) {
    public Request(Unit unit, int progress, Consumer<UnitResult> receiver) {
      this(unit, progress, receiver, result -> Optional.empty());
    }
  }

  /**
   * Has independent units and their successors done. Then, on the calling thread, it gives each
   * receiver its result, unless that is {@link UnitResult#NONE}: these requests in their order, and
   * the successors in any.
   */
  void run(List<Request> requests);

  /** Tells whether a cancellation has left a unit unfinished. No further unit is then begun. */
  boolean isCutShort();
}
