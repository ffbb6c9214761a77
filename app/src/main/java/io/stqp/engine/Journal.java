package io.stqp.engine;

import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import java.util.Optional;

/**
 * Keeps the results of finished units, so that a later run can skip them. The default one uses the
 * file of {@link RunOptions#withCheckpoint}, and keeps nothing without it.
 */
@FunctionalInterface
public interface Journal {
  /**
   * Opens the entries of a run, before its first unit. Entries are valid only for runs with the
   * same {@link Workload#fingerprint}.
   */
  Entries open(Workload workload, RunOptions options);

  /** The entries of one run, which calls them one at a time, though not from one thread. */
  interface Entries extends AutoCloseable {
    /** Returns what was kept for an equal unit, if anything. */
    Optional<UnitResult> find(Unit unit);

    /** Keeps a result as soon as its unit is finished. */
    void keep(Unit unit, UnitResult result);

    /** Called when the run ends, however it ends. */
    @Override
    default void close() {}
  }
}
