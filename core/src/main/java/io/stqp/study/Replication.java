package io.stqp.study;

import java.util.List;

/**
 * One repetition of a study.
 *
 * @param seed the scenario seed under which a single run gives this repetition
 */
public record Replication(long seed, List<Comparison> comparison, Summary summary) {
  /** Copies the rows. */
  public Replication {
    comparison = List.copyOf(comparison);
  }
}
