package io.stqp.engine;

import io.stqp.scenario.Scenario;
import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A scenario that is ready to have its units done. Thread-safe; only the engine implements it. */
public interface Workload {
  /** Returns the scenario. */
  Scenario scenario();

  /** Returns the files that were read, as the scenario names them. */
  List<Path> files();

  /**
   * Writes a zip file with all that another process needs: {@code scenario.yaml}, the files that it
   * names, and the folder {@code plugins} for {@link Engine.Builder#pluginDirectory}. The same
   * inputs give the same bytes.
   *
   * @throws io.stqp.problem.InvalidInputException if an input is no regular file, or the scenario
   *     names a plugin that was added as an object
   */
  void pack(Path archive);

  /**
   * Returns a SHA-256 sum, in hexadecimal, of all that the units' results depend on: the release,
   * the scenario and the numbers that were read. Comments, the name and folders do not count.
   */
  String fingerprint();

  /** Tells whether the run was cancelled, or its engine closed. */
  boolean isCancelled();

  /** Does a unit on the calling thread. */
  default UnitResult run(Unit unit) {
    return run(unit, 1, () -> false);
  }

  /**
   * Does a unit of any workload with the same fingerprint.
   *
   * @param threads how many of the engine's threads a solve may use, the calling one included
   * @param stop cancels this unit alone
   */
  UnitResult run(Unit unit, int threads, BooleanSupplier stop);
}
