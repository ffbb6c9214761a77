package io.stqp.engine.internal.plan;

import io.stqp.engine.InstalledPlugin;
import io.stqp.scenario.Scenario;
import io.stqp.solver.Solver;
import java.util.List;

/**
 * A scenario without faults, with its plugins found and its data read. Immutable.
 *
 * @param plugins those that the scenario names
 */
public record Plan(
    Studies studies, Solver solver, List<InstalledPlugin> plugins, InputReport inputs) {
  public Scenario scenario() {
    return studies.scenario();
  }
}
