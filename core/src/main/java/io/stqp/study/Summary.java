package io.stqp.study;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * A study in a few figures.
 *
 * @param solves how many problems were solved
 * @param optimal how many of the solutions were proved optimal
 * @param limited how many solves a time limit or a cancellation stopped before their proof
 */
public record Summary(long solves, long optimal, long limited, Map<Finding, Double> findings) {
  /** Copies the findings that are finite. */
  public Summary {
    findings = Figures.finite(Finding.class, findings);
  }

  /** Returns a finding, if the study has it. */
  public OptionalDouble finding(Finding finding) {
    return Figures.find(findings, finding);
  }

  /** Returns this summary with the solves of another counted in. */
  public Summary counting(Summary other) {
    return new Summary(
        solves + other.solves, optimal + other.optimal, limited + other.limited, findings);
  }
}
