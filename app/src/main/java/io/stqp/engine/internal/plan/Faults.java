package io.stqp.engine.internal.plan;

import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.Fault;
import io.stqp.scenario.internal.FaultException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** The faults of a scenario so far. Checks ask it first, so that one slip is reported once. */
final class Faults {
  private final BiFunction<String, String, Fault> placing;
  private final List<Fault> faults;

  /**
   * Starts from the faults found in reading.
   *
   * @param placing gives the fault for a key and a cause
   */
  Faults(List<Fault> known, BiFunction<String, String, Fault> placing) {
    this.placing = placing;
    this.faults = new ArrayList<>(known);
  }

  void add(String key, String cause) {
    add(placing.apply(key, cause));
  }

  /** Adds a fault that stands at one key and concerns another, as a misspelt key does. */
  void add(String key, String place, String cause) {
    Fault at = placing.apply(place, cause);
    add(new Fault(key, at.file(), at.line(), at.column(), cause));
  }

  private void add(Fault fault) {
    if (!isFull()) {
      faults.add(fault);
    }
  }

  private boolean isFull() {
    return faults.size() >= Fault.MOST_REPORTED;
  }

  /** Tells whether any fault lies in or around the value at one of these keys, or may do so. */
  boolean touch(String... keys) {
    for (Fault fault : faults) {
      for (String key : keys) {
        if (fault.touches(key)) {
          return true;
        }
      }
    }
    return isFull();
  }

  /** Returns what a step gives, or records its refusal at a key. */
  <T> Optional<T> attempt(String key, Supplier<T> step) {
    if (isFull()) {
      return Optional.empty();
    }
    try {
      return Optional.of(step.get());
    } catch (FaultException e) {
      add(e.fault());
    } catch (InvalidInputException e) {
      add(key, String.valueOf(e.getMessage()));
    }
    return Optional.empty();
  }

  /** Runs a check and records its refusal at a key. */
  void check(String key, Runnable check) {
    attempt(
        key,
        () -> {
          check.run();
          return key;
        });
  }

  List<Fault> inOrder() {
    if (faults.isEmpty()) {
      return List.of();
    }
    return faults.stream()
        .distinct()
        .sorted(Comparator.comparingInt(Fault::line).thenComparingInt(Fault::column))
        .toList();
  }
}
