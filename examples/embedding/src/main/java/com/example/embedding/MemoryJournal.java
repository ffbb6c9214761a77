package com.example.embedding;

import io.stqp.engine.Journal;
import io.stqp.engine.RunOptions;
import io.stqp.engine.Workload;
import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps finished units in memory, as a host might in a database, so that no run repeats them. */
public final class MemoryJournal implements Journal {
  private final Map<String, Map<Unit, UnitResult>> runs = new ConcurrentHashMap<>();

  @Override
  public Entries open(Workload workload, RunOptions options) {
    Map<Unit, UnitResult> kept =
        runs.computeIfAbsent(workload.fingerprint(), run -> new ConcurrentHashMap<>());
    return new Entries() {
      @Override
      public Optional<UnitResult> find(Unit unit) {
        return Optional.ofNullable(kept.get(unit));
      }

      @Override
      public void keep(Unit unit, UnitResult result) {
        kept.put(unit, result);
      }
    };
  }

  /** Returns how many units are kept. */
  public int size() {
    return runs.values().stream().mapToInt(Map::size).sum();
  }
}
