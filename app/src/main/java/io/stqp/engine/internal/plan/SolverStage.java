package io.stqp.engine.internal.plan;

import io.stqp.engine.PluginKind;
import io.stqp.engine.internal.plugin.CheckedSolver;
import io.stqp.portfolio.Mandate;
import io.stqp.scenario.Scenario;
import java.util.Optional;

/** Makes the solver, and checks that it can honour the scenario's constraints. */
final class SolverStage {
  private SolverStage() {}

  static Optional<CheckedSolver> run(Draft draft) {
    Scenario scenario = draft.scenario();
    Faults faults = draft.faults();
    Optional<GivenArguments> given =
        draft.arguments(PluginKind.SOLVER, scenario.solver(), "solver");
    given.ifPresent(arguments -> arguments.requireAll(scenario.solver(), faults));
    if (given.isEmpty() || faults.touch("solver")) {
      return Optional.empty();
    }
    return faults.attempt(
        "solver",
        () -> {
          CheckedSolver solver =
              new CheckedSolver(given.get().plugin(), given.get().draw(scenario.seed(), 0));
          if (!scenario.constraints().isEmpty()) {
            faults.check("solver.type", solver::requireConstraints);
          }
          return solver;
        });
  }

  /** Which kinds of limit bind is known only with the number of weights. */
  static void requireKinds(Draft draft, CheckedSolver solver, Mandate mandate) {
    if (!draft.faults().touch("solver")) {
      draft
          .faults()
          .check(
              "solver.type",
              () ->
                  mandate.requireHonouredBy(
                      solver, "the solver '" + draft.scenario().solver().type() + "'"));
    }
  }
}
