package io.stqp.engine;

import io.stqp.format.internal.Heap;
import io.stqp.model.Samples;
import io.stqp.plugin.Arguments;
import io.stqp.portfolio.Portfolio;
import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.Fault;
import io.stqp.scenario.Grid;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import io.stqp.study.internal.Instance;
import io.stqp.study.internal.Rule;
import io.stqp.study.internal.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Checks a scenario against the plugins and the files, and makes a plan of it. Each step goes as
 * far as earlier faults let it, so that all faults show in one pass.
 */
final class Planner {
  /** What a decision or a row of the comparison takes in memory, apart from its weights. */
  private static final int BYTES_PER_ROW = 700;

  private final PluginRegistry plugins;
  private final Scenario scenario;
  private final int threads;
  private final Faults faults;
  private final Inputs inputs;
  private final List<Rule> rules = new ArrayList<>();

  /** The ends of each counterpart's grid, which are tried before any solve. */
  private final List<List<Rule>> probes = new ArrayList<>();

  Planner(PluginRegistry plugins, Scenario scenario, int threads) {
    this.plugins = plugins;
    this.scenario = scenario;
    this.threads = threads;
    this.faults = new Faults(scenario);
    this.inputs = new Inputs(scenario);
  }

  /** Returns a solver outside any scenario. */
  static CheckedSolver solver(PluginRegistry plugins, PluginSpec spec, int threads) {
    Scenario holder = Scenario.builder().model(spec).counterpart(spec).solver(spec).build();
    Planner planner = new Planner(plugins, holder, threads);
    return planner
        .solver()
        .orElseThrow(() -> new InvalidInputException(planner.faults.inOrder().get(0).cause()));
  }

  /** Returns the plan, or throws the first fault. */
  Plan plan() {
    Optional<Plan> plan = draft();
    List<Fault> found = faults.inOrder();
    if (found.isEmpty()) {
      return plan.orElseThrow();
    }
    String more = found.size() == 1 ? "" : " (validate lists " + (found.size() - 1) + " more)";
    throw new InvalidInputException(found.get(0).message() + more);
  }

  List<Fault> faults(Consumer<String> warnings) {
    draft();
    inputs.warnings().forEach(warnings);
    return faults.inOrder();
  }

  private Optional<Plan> draft() {
    Optional<Portfolio> portfolio = portfolio();
    Optional<ModelSource> models = models(portfolio);
    counterparts();
    Optional<CheckedSolver> solver = solver();
    if (!scenario.constraints().isEmpty()) {
      solver.ifPresent(one -> faults.check("solver.type", one::requireConstraints));
    }
    if (scenario.backtestWindow().isPresent()
        && scenario.portfolio().isEmpty()
        && !faults.touch("portfolio")) {
      faults.add("backtest", "a backtest needs a portfolio with prices or returns");
    }
    if (models.isEmpty()) {
      portfolio.ifPresent(
          one -> WeightLimits.resolve(scenario.constraints(), one.labels(), faults));
      return Optional.empty();
    }
    int dimension = models.get().first().model().dimension();
    List<String> labels = labels(dimension);
    Constraints constraints =
        WeightLimits.resolve(scenario.constraints(), labels, faults)
            .orElseGet(() -> Constraints.none(dimension));
    Plan plan =
        new Plan(scenario, labels, models.get(), portfolio, constraints, rules, solver, inputs);
    tryOut(plan);
    return Optional.of(plan);
  }

  private Optional<Portfolio> portfolio() {
    if (scenario.portfolio().isEmpty() || faults.touch("portfolio", "read", "labels")) {
      return Optional.empty();
    }
    var spec = scenario.portfolio().get();
    return faults.attempt(
        Observations.key(spec.data()), () -> Observations.portfolio(spec, scenario, inputs));
  }

  private Optional<ModelSource> models(Optional<Portfolio> portfolio) {
    boolean hasSamples = !scenario.samples().isEmpty();
    Optional<Samples> samples = portfolio.map(Portfolio::samples);
    if (hasSamples && scenario.portfolio().isPresent()) {
      faults.add("model.samples", "a model is fitted to samples or to a portfolio, not to both");
    } else if (hasSamples && !faults.touch("read", "labels")) {
      samples = Observations.samples(scenario, inputs, faults);
    }
    Optional<GivenArguments> given = arguments(PluginKind.MODEL, scenario.model(), "model");
    if (!hasSamples
        && scenario.portfolio().isEmpty()
        && !faults.touch("portfolio", "model.samples")) {
      given.ifPresent(arguments -> arguments.requireAll(scenario.model(), faults));
    }
    if (given.isEmpty() || faults.touch("model", "portfolio", "read", "labels")) {
      return Optional.empty();
    }
    Optional<Samples> observed = samples;
    return faults.attempt("model", () -> new ModelSource(given.get(), observed, scenario.seed()));
  }

  private void counterparts() {
    List<PluginSpec> specs = scenario.counterparts();
    for (int k = 0; k < specs.size(); k++) {
      String key = "counterparts[" + (k + 1) + "]";
      Optional<GivenArguments> given = arguments(PluginKind.COUNTERPART, specs.get(k), key);
      if (given.isPresent()) {
        given.get().requireAll(specs.get(k), faults);
        if (!faults.touch(key, "read", "labels")) {
          faults.check(key, () -> addRules(given.get(), key));
        }
      }
    }
  }

  private void addRules(GivenArguments given, String key) {
    CheckedCounterpart provider = new CheckedCounterpart(given.plugin(), scenario, key);
    int first = rules.size();
    for (Arguments arguments : given.combinations(Grid.MOST_POINTS - first)) {
      rules.add(new Rule(provider, arguments));
    }
    Rule last = rules.get(rules.size() - 1);
    probes.add(rules.size() == first + 1 ? List.of(last) : List.of(rules.get(first), last));
  }

  private Optional<CheckedSolver> solver() {
    Optional<GivenArguments> given = arguments(PluginKind.SOLVER, scenario.solver(), "solver");
    given.ifPresent(arguments -> arguments.requireAll(scenario.solver(), faults));
    if (given.isEmpty() || faults.touch("solver")) {
      return Optional.empty();
    }
    return faults.attempt(
        "solver",
        () -> new CheckedSolver(given.get().plugin(), given.get().draw(scenario.seed(), 0)));
  }

  private Optional<GivenArguments> arguments(PluginKind kind, PluginSpec spec, String key) {
    if (faults.touch(key + ".type")) {
      return Optional.empty();
    }
    return faults
        .attempt(key + ".type", () -> plugins.find(kind, spec.type()))
        .map(plugin -> GivenArguments.of(plugin, spec, key, inputs, faults));
  }

  private List<String> labels(int dimension) {
    int given = scenario.labels().size();
    if (given > 0 && given != dimension) {
      faults.add("labels", "there are " + given + " labels, but the dimension is " + dimension);
    }
    return inputs.labels(dimension);
  }

  /** Finds now what would otherwise stop the run halfway, or surprise the user after it. */
  private void tryOut(Plan plan) {
    faults.check("instances", () -> requireHeap(plan));
    if (faults.touch("instances", "evaluation")) {
      return;
    }
    Optional<Instance> trial = faults.attempt("model", plan::trialInstance);
    if (trial.isEmpty()) {
      return;
    }
    for (List<Rule> ends : probes) {
      faults.check("counterparts", () -> ends.forEach(rule -> rule.apply(trial.get())));
    }
    if (scenario.backtestWindow().isPresent() && !faults.touch("backtest", "counterparts")) {
      faults.check("backtest", () -> plan.backtest(0));
    }
    if (scenario.waitAndSee() && plan.realizations() == 0) {
      faults.add("evaluation.wait-and-see", "wait-and-see needs at least one realization");
    }
    if (plan.isObserved() && scenario.realizations().isPresent()) {
      inputs.warn(
          "evaluation.realizations has no effect: the "
              + plan.realizations()
              + " observed matrices are the realizations; out-of-sample draws from the model");
    }
    if (scenario.instances() > 1 && !plan.models().given().isRandom()) {
      inputs.warn("the model has no generated matrix, so all instances are the same");
    }
  }

  private void requireHeap(Plan plan) {
    double n = plan.labels().size();
    double rows = (double) rules.size() * plan.studies();
    int atOnce = Math.min(scenario.instances(), Study.instancesAtOnce(plan.labels().size()));
    double matrices = 3.0 * (atOnce - 1) + 2.0 * Math.min(threads, rules.size());
    Heap.require(
        matrices * 8 * n * n
            + rows * scenario.instances() * (8 * n + BYTES_PER_ROW)
            + rows * scenario.replications() * BYTES_PER_ROW,
        "a study of "
            + (long) (rows * scenario.instances())
            + " decisions in dimension "
            + (long) n);
  }
}
