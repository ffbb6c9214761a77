package io.stqp.engine.internal.run;

import io.stqp.engine.Journal;
import io.stqp.engine.UnitExecutor;
import io.stqp.engine.Workload;
import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import io.stqp.study.internal.Dispatcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Takes results from the journal, gives the executor the other units, and counts the progress. */
final class JournalledDispatcher implements Dispatcher {
  private final Workload workload;
  private final UnitExecutor executor;
  private final Journal.Entries journal;
  private final ProgressCounter progress;
  private boolean cutShort;

  JournalledDispatcher(
      Workload workload, UnitExecutor executor, Journal.Entries journal, ProgressCounter progress) {
    this.workload = workload;
    this.executor = executor;
    this.journal = journal;
    this.progress = progress;
  }

  @Override
  public void run(List<Request> requests) {
    for (Slot slot : new Round().run(requests)) {
      if (!slot.result.isFinished() && !workload.isCancelled()) {
        throw new IllegalStateException(
            "the unit executor left "
                + slot.request.unit()
                + " unfinished, but the run was not cancelled");
      }
      cutShort |= !slot.result.isFinished();
      if (!slot.result.equals(UnitResult.NONE)) {
        slot.request.receiver().accept(slot.result);
      }
    }
  }

  /** Returns the results of units that count for no progress, in their order. */
  List<UnitResult> results(List<Unit> units) {
    List<UnitResult> results = new ArrayList<>(Collections.nCopies(units.size(), UnitResult.NONE));
    run(
        IntStream.range(0, units.size())
            .mapToObj(k -> new Request(units.get(k), 0, result -> results.set(k, result)))
            .toList());
    return results;
  }

  @Override
  public boolean isCutShort() {
    return cutShort;
  }

  private static final class Slot {
    final Request request;
    UnitResult result = UnitResult.NONE;

    Slot(Request request) {
      this.request = request;
    }
  }

  /** Collects the results of some requests and of their successors, from any threads. */
  private final class Round implements UnitExecutor.Receiver {
    private final List<Slot> slots = new ArrayList<>();
    private final Map<String, Slot> awaited = new LinkedHashMap<>();

    List<Slot> run(List<Request> requests) {
      requests.forEach(this::open);
      try {
        for (List<Unit> units = awaited();
            !units.isEmpty() && !workload.isCancelled();
            units = awaited()) {
          executor.execute(workload, units, this);
          if (awaitsAny(units)) {
            break;
          }
        }
      } finally {
        ignoreLaterResults();
      }
      return slots;
    }

    /** An unfinished result may still give way to that of another attempt. */
    @Override
    public synchronized Optional<Unit> accept(String name, UnitResult result) {
      Slot slot = awaited.get(name);
      if (slot == null || result.equals(UnitResult.NONE)) {
        return Optional.empty();
      }
      slot.result = result;
      if (!result.isFinished()) {
        return Optional.empty();
      }
      awaited.remove(name);
      journal.keep(slot.request.unit(), result);
      return finish(slot);
    }

    /**
     * Takes what the journal has of a request and its successors, and returns the first it lacks.
     */
    private synchronized Optional<Unit> open(Request request) {
      Slot slot = new Slot(request);
      slots.add(slot);
      Optional<UnitResult> kept =
          workload.isCancelled() ? Optional.empty() : journal.find(request.unit());
      if (kept.isEmpty()) {
        awaited.put(request.unit().name(), slot);
        return Optional.of(request.unit());
      }
      slot.result = kept.get();
      return finish(slot);
    }

    private Optional<Unit> finish(Slot slot) {
      if (slot.request.progress() > 0) {
        progress.advance(slot.request.progress());
      }
      return slot.request.successor().apply(slot.result).flatMap(this::open);
    }

    private synchronized List<Unit> awaited() {
      return awaited.values().stream().map(slot -> slot.request.unit()).toList();
    }

    private synchronized boolean awaitsAny(List<Unit> units) {
      return units.stream().anyMatch(unit -> awaited.containsKey(unit.name()));
    }

    private synchronized void ignoreLaterResults() {
      awaited.clear();
    }
  }
}
