package io.stqp.engine.internal.plan;

import io.stqp.engine.DataSource;
import io.stqp.engine.internal.plugin.CheckedSolver;
import io.stqp.engine.internal.plugin.PluginRegistry;
import io.stqp.model.Model;
import io.stqp.portfolio.Holdings;
import io.stqp.portfolio.Mandate;
import io.stqp.portfolio.Universe;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.Fault;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.internal.FaultException;
import io.stqp.solver.Solver;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Checks a scenario against the plugins and the data, and makes a plan of it. Each stage goes as
 * far as earlier faults let it, so that all faults show in one pass.
 */
public final class Planner {
  private enum Use {
    RUN,
    UNITS,
    MODEL_CHECK
  }

  private final PluginRegistry plugins;
  private final DataSource data;
  private final int threads;

  public Planner(PluginRegistry plugins, DataSource data, int threads) {
    this.plugins = plugins;
    this.data = data;
    this.threads = threads;
  }

  /** Returns the plan, or throws the first fault. */
  public Plan plan(Scenario scenario) {
    return require(Draft.of(scenario, plugins, data), Use.RUN);
  }

  /** Returns the plan of a run that another process has rehearsed, and whose results it holds. */
  public Plan planUnits(Scenario scenario) {
    return require(Draft.of(scenario, plugins, data), Use.UNITS);
  }

  /** Returns every fault, in the order of the scenario's file. */
  public List<Fault> faults(Scenario scenario, Consumer<String> warnings) {
    Draft draft = Draft.of(scenario, plugins, data);
    runStages(draft, Use.RUN);
    draft.inputs().warnings().forEach(warnings);
    return draft.faults().inOrder();
  }

  /** Returns the first instance's model whatever its S, so that a model check can examine it. */
  public Model model(Scenario scenario, Consumer<String> warnings) {
    Plan plan = require(Draft.of(scenario, plugins, data), Use.MODEL_CHECK);
    plan.inputs().warnings().forEach(warnings);
    return plan.studies().models().first().model();
  }

  /** Returns a solver outside any scenario. */
  public Solver solver(PluginSpec spec) {
    Draft draft =
        Draft.of(
            Scenario.builder().model(spec).counterpart(spec).solver(spec).build(), plugins, data);
    return SolverStage.run(draft)
        .orElseThrow(() -> new InvalidInputException(draft.faults().inOrder().get(0).cause()));
  }

  private Plan require(Draft draft, Use use) {
    Optional<Plan> plan = runStages(draft, use);
    List<Fault> found = draft.faults().inOrder();
    if (found.isEmpty()) {
      return plan.orElseThrow();
    }
    throw new FaultException(found.get(0), found.size() - 1);
  }

  private Optional<Plan> runStages(Draft draft, Use use) {
    Optional<ScaleCheck> scaleCheck =
        use == Use.MODEL_CHECK ? Optional.empty() : Optional.of(new ScaleCheck(plugins));
    Observations observations = ObservationStage.run(draft);
    Optional<ModelSource> models = ModelStage.run(draft, observations, scaleCheck);
    CounterpartStage.Rules rules = CounterpartStage.run(draft);
    Optional<CheckedSolver> solver = SolverStage.run(draft);
    if (models.isEmpty()) {
      observations
          .assets()
          .ifPresent(assets -> ConstraintStage.run(draft, assets.universe().allLabels()));
      return Optional.empty();
    }
    Optional<Assets> assets = observations.assets();
    Universe universe =
        assets
            .map(Assets::universe)
            .orElseGet(() -> Universe.of(ModelStage.labels(draft, models.get())));
    List<String> labels = universe.allLabels();
    Mandate mandate = MandateStage.run(draft, labels, assets);
    Optional<Holdings> current = HoldingsStage.run(draft, labels, assets);
    solver.ifPresent(checked -> SolverStage.requireKinds(draft, checked, mandate));
    Aims aims =
        new Aims(
            universe,
            mandate,
            LinearTermStage.run(draft, labels),
            current,
            MandateStage.today(draft, mandate, universe, assets, current));
    Studies studies = new Studies(draft.scenario(), models.get(), assets, aims, rules.all());
    if (use != Use.UNITS) {
      RehearsalStage.run(draft, studies, rules, threads);
    }
    return solver.map(
        checked -> new Plan(studies, checked, draft.namedPlugins(), draft.inputs().report()));
  }
}
