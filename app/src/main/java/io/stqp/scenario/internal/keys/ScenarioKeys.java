package io.stqp.scenario.internal.keys;

import io.stqp.format.ReadOptions;
import io.stqp.model.FittingModelProvider;
import io.stqp.plugin.Parameter;
import io.stqp.plugin.Plugin;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.ScenarioBuilder;
import io.stqp.scenario.WeightLimit;
import io.stqp.scenario.internal.Scalars;
import io.stqp.scenario.internal.form.Catalogue;
import io.stqp.scenario.internal.form.Condition;
import io.stqp.scenario.internal.form.Form;
import io.stqp.scenario.internal.form.Forms;
import io.stqp.scenario.internal.form.Key;
import io.stqp.scenario.internal.form.KeySet;
import io.stqp.scenario.internal.form.PluginForm;
import io.stqp.scenario.internal.form.Schemas;
import io.stqp.scenario.internal.form.VectorForm;
import io.stqp.scenario.internal.yaml.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The keys at the top of a scenario. A key's line here is all that YAML needs to know of it. */
final class ScenarioKeys {
  static final String VERSION = "version";
  static final String CONSTRAINTS = "constraints";
  private static final String BACKTEST = "backtest";

  private static final KeySet<Scenario, ScenarioBuilder> EVALUATION =
      KeySet.of(
          List.of(
              Key.optional(
                  Scalars.REALIZATIONS,
                  scenario -> Forms.boxed(scenario.realizations()),
                  ScenarioBuilder::realizations),
              Key.of(Scalars.OUT_OF_SAMPLE, Scenario::outOfSample, ScenarioBuilder::outOfSample),
              Key.of(Scalars.WAIT_AND_SEE, Scenario::waitAndSee, ScenarioBuilder::waitAndSee),
              Key.of(Scalars.PRICE, Scenario::price, ScenarioBuilder::price),
              Key.of(Scalars.CONFIDENCE, Scenario::confidence, ScenarioBuilder::confidence),
              Key.of(Scalars.DRAWS, Scenario::draws, ScenarioBuilder::draws),
              Key.of(Scalars.RISK_LEVEL, Scenario::riskLevel, ScenarioBuilder::riskLevel)
                  .cosmetic()));

  /** The reader checks the version before all else, so nothing is left to do here. */
  private static final Form<Integer> VERSION_FORM =
      Form.of(
          field -> Scenario.VERSION,
          version -> version,
          Schemas.map("enum", List.of(Scenario.VERSION, "1", "1.0")));

  private static final Form<Long> SEED =
      Form.of(Field::whole, seed -> seed, Schemas.number("integer"));
  private static final PluginForm MODEL =
      new PluginForm(Catalogue::models, "", PluginCompanions.MODEL, PluginForm.Use.FITTED);
  private static final PluginForm SOLVER =
      new PluginForm(Catalogue::solvers, "auto", PluginCompanions.SOLVER, PluginForm.Use.PLAIN);
  private static final Form<List<PluginSpec>> COUNTERPARTS =
      Forms.list(
          new PluginForm(Catalogue::counterparts, "", KeySet.of(List.of()), PluginForm.Use.GRIDS),
          PluginSpec.of(""),
          false);

  static final KeySet<Scenario, ScenarioBuilder> ALL =
      KeySet.of(
          List.of(
              Key.of(
                  VERSION,
                  VERSION_FORM,
                  scenario -> Optional.of(Scenario.VERSION),
                  (builder, version) -> builder),
              Key.of("name", Forms.TEXT, ScenarioKeys::name, ScenarioBuilder::name).cosmetic(),
              Key.of("seed", SEED, scenario -> Optional.of(scenario.seed()), ScenarioBuilder::seed),
              Key.of(Scalars.INSTANCES, Scenario::instances, ScenarioBuilder::instances),
              Key.of(Scalars.REPLICATIONS, Scenario::replications, ScenarioBuilder::replications),
              Key.of(
                  "labels",
                  Forms.names(0),
                  scenario -> Forms.ifAny(scenario.labels()),
                  ScenarioBuilder::labels),
              MODEL.key("model", Scenario::model, ScenarioBuilder::model),
              Key.of(
                  "linear-term",
                  Form.deferred(() -> VectorForm.INSTANCE),
                  Scenario::linearTerm,
                  ScenarioBuilder::linearTerm),
              Key.of(
                      "counterparts",
                      COUNTERPARTS,
                      ScenarioKeys::counterparts,
                      ScenarioKeys::addCounterparts)
                  .required(),
              Key.section("evaluation", EVALUATION),
              SOLVER.key("solver", Scenario::solver, ScenarioBuilder::solver),
              Key.of(
                  "portfolio",
                  Form.deferred(() -> PortfolioKeys.FORM),
                  Scenario::portfolio,
                  ScenarioBuilder::portfolio),
              Key.of(
                  "current",
                  Form.deferred(() -> VectorForm.WITH_PERCENT),
                  Scenario::current,
                  ScenarioBuilder::current),
              Key.of(
                  CONSTRAINTS,
                  Form.deferred(() -> ConstraintKeys.FORM),
                  scenario -> Forms.ifAny(scenario.constraints()),
                  ScenarioKeys::addLimits),
              Key.of(
                  BACKTEST,
                  Form.deferred(() -> BacktestKeys.FORM),
                  scenario ->
                      scenario.backtestWindow().isEmpty()
                          ? Optional.empty()
                          : BacktestKeys.of(scenario),
                  (builder, given) -> BacktestKeys.set(builder, given)),
              // The fingerprint covers the numbers that were read, however they were read.
              Key.of(
                      "read",
                      Form.deferred(() -> ReadKeys.FORM),
                      ScenarioKeys::readOptions,
                      ScenarioBuilder::readOptions)
                  .cosmetic()),
          Condition.ofEngine(ScenarioKeys::modelIsGivenOrFitted),
          Condition.ofEngine(
              plugins -> Schemas.implies(hasLimit(Scalars.MIN_RETURN), Schemas.has("portfolio"))),
          Condition.ofEngine(
              plugins ->
                  Schemas.implies(
                      hasLimit(Scalars.MAX_TURNOVER),
                      Schemas.anyOf(List.of(Schemas.has("current"), Schemas.has(BACKTEST))))),
          Condition.ofEngine(
              plugins -> Schemas.implies(Schemas.has("portfolio"), Schemas.not(hasSamples()))),
          Condition.ofEngine(
              plugins ->
                  Schemas.implies(
                      Schemas.has(BACKTEST), Schemas.has("portfolio", PortfolioKeys.hasRows()))));

  private ScenarioKeys() {}

  private static Optional<String> name(Scenario scenario) {
    return Optional.of(scenario.name()).filter(name -> !name.isEmpty());
  }

  private static Optional<List<PluginSpec>> counterparts(Scenario scenario) {
    return Optional.of(scenario.counterparts());
  }

  private static ScenarioBuilder addCounterparts(
      ScenarioBuilder builder, List<PluginSpec> counterparts) {
    counterparts.forEach(builder::counterpart);
    return builder;
  }

  private static ScenarioBuilder addLimits(ScenarioBuilder builder, List<WeightLimit> limits) {
    limits.forEach(builder::constraint);
    return builder;
  }

  private static Optional<ReadOptions> readOptions(Scenario scenario) {
    return Optional.of(scenario.readOptions()).filter(options -> !options.asMap().isEmpty());
  }

  private static Map<String, Object> hasLimit(Parameter<?> limit) {
    return Schemas.has(CONSTRAINTS, Schemas.has(limit.name()));
  }

  private static Map<String, Object> hasSamples() {
    return Schemas.has("model", Schemas.has("samples"));
  }

  private static Map<String, Object> modelIsGivenOrFitted(Catalogue plugins) {
    List<Map<String, Object>> rules = new ArrayList<>(List.of(Schemas.has("model")));
    for (Plugin model : plugins.models()) {
      List<String> required = PluginForm.required(model);
      if (!required.isEmpty()) {
        Map<String, Object> given =
            Schemas.has("model", Schemas.map("type", "object", "required", required));
        rules.add(
            Schemas.implies(
                Schemas.has("model", PluginForm.naming(model)),
                model instanceof FittingModelProvider
                    ? Schemas.anyOf(List.of(given, hasSamples(), Schemas.has("portfolio")))
                    : given));
      }
    }
    return Schemas.map("allOf", rules);
  }
}
