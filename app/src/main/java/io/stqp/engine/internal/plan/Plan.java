package io.stqp.engine.internal.plan;

import io.stqp.scenario.Scenario;
import io.stqp.solver.Solver;

/** A scenario without faults, with its plugins found and its data read. Immutable. */
public record Plan(Studies studies, Solver solver, InputReport inputs) {
  public Scenario scenario() {
    return studies.scenario();
  }
}
