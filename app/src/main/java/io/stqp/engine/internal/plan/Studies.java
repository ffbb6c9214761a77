package io.stqp.engine.internal.plan;

import io.stqp.counterpart.Counterpart;
import io.stqp.counterpart.Uncertainty;
import io.stqp.engine.Reformulation;
import io.stqp.model.Model;
import io.stqp.model.RandomStreams;
import io.stqp.model.Samples;
import io.stqp.portfolio.Backtest;
import io.stqp.portfolio.Objective;
import io.stqp.portfolio.Portfolio;
import io.stqp.problem.internal.Goal;
import io.stqp.scenario.Grid;
import io.stqp.scenario.PortfolioSpec;
import io.stqp.scenario.Scenario;
import io.stqp.study.Score;
import io.stqp.study.internal.Design;
import io.stqp.study.internal.Instance;
import io.stqp.study.internal.Rule;
import io.stqp.study.internal.sampled.Sampling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** What a scenario asks for: one study, or for a portfolio one study per risk aversion. */
public record Studies(
    Scenario scenario,
    List<String> labels,
    ModelSource models,
    Optional<Portfolio> portfolio,
    Goal goal,
    List<Rule> rules) {
  private static final int DEFAULT_REALIZATIONS = 100;

  /** The first step of the path to a replication's seed; draws and generators take the others. */
  private static final long REPLICATIONS = 4;

  /** Returns the scenario seed under which a single run gives a replication, counted from 0. */
  public long seed(int replication) {
    return replication == 0
        ? scenario.seed()
        : RandomStreams.derive(scenario.seed(), REPLICATIONS, replication) >>> 11;
  }

  public int count() {
    return riskAversions().map(grid -> grid.values().size()).orElse(1);
  }

  public OptionalDouble riskAversion(int study) {
    Optional<Grid> grid = riskAversions();
    return grid.isPresent()
        ? OptionalDouble.of(grid.get().values().get(study))
        : OptionalDouble.empty();
  }

  /** Tells whether the realizations are observed matrices rather than draws. */
  boolean isObserved() {
    return observedCount() > 0;
  }

  int realizations() {
    return isObserved() ? observedCount() : scenario.realizations().orElse(DEFAULT_REALIZATIONS);
  }

  /**
   * Returns the design of a study. The summary speaks of the first, so the others skip the work
   * that only it would show.
   *
   * @param instances gives what {@link #instance(int, int, int)} does, perhaps from memory
   */
  public Design design(String name, int study, IntFunction<Instance> instances) {
    return new Design(
        name,
        labels.size(),
        scenario.instances(),
        instances,
        rules,
        riskAversion(study),
        realizations(),
        scenario.outOfSample(),
        scenario.waitAndSee() && study == 0,
        scenario.price(),
        study == 0,
        scenario.riskLevel());
  }

  /** Builds an instance anew. All three numbers count from 0. */
  public Instance instance(int replication, int study, int index) {
    long seed = seed(replication);
    Instance.Draws draws =
        new Instance.Draws(sampling(seed), realizations(), scenario.outOfSample());
    return instance(models.model(seed, index), draws, study);
  }

  /** Returns the first instance with a bounded number of draws, to try counterparts on. */
  Instance trialInstance() {
    int draws = Math.min(realizations(), DEFAULT_REALIZATIONS);
    return instance(
        models.first().model(), new Instance.Draws(sampling(scenario.seed()), draws, 0), 0);
  }

  public Backtest backtest(int study) {
    Backtest.Builder builder =
        Backtest.builder(portfolio.orElseThrow(), scenario.backtestWindow().orElseThrow())
            .objective(objective(study))
            .model(models.provider(), models.given().draw(scenario.seed(), 0))
            .constraints(goal.constraints())
            .sampling(scenario.seed(), scenario.draws(), scenario.confidence())
            .calibrate(scenario.calibrates());
    if (scenario.linearTerm().isPresent()) {
      builder.linearTerm(goal.linearTerm());
    }
    for (Rule rule : rules) {
      builder.counterpart(rule.provider(), rule.arguments());
    }
    return builder.build();
  }

  public void forEachProblem(Consumer<Reformulation> action) {
    for (int index = 0; index < scenario.instances(); index++) {
      for (int study = 0; study < count(); study++) {
        Instance instance = instance(0, study, index);
        for (Rule rule : rules) {
          Counterpart counterpart = rule.apply(instance);
          action.accept(
              new Reformulation(
                  index + 1,
                  rule.describe(counterpart, riskAversion(study)),
                  instance.problem(counterpart.matrix()),
                  labels));
        }
      }
    }
  }

  private Instance instance(Model model, Instance.Draws draws, int study) {
    if (portfolio.isEmpty()) {
      return new Instance(model, goal, draws, models.samples().orElse(null), x -> Map.of());
    }
    Uncertainty uncertainty = objective(study).uncertainty(portfolio.get(), model);
    Samples observed = isObserved() ? uncertainty.realizations() : null;
    return new Instance(uncertainty.model(), goal, draws, observed, this::portfolioScores);
  }

  private Map<Score, Double> portfolioScores(double[] x) {
    Portfolio assets = portfolio.orElseThrow();
    boolean meanless =
        scenario.portfolio().orElseThrow().data() instanceof PortfolioSpec.Covariance given
            && given.mean().isEmpty()
            && given.meanFile().isEmpty();
    return Map.of(
        Score.EXPECTED_RETURN,
        meanless ? Double.NaN : assets.expectedReturn(x),
        Score.VOLATILITY,
        assets.volatility(x));
  }

  private Sampling sampling(long seed) {
    return new Sampling(seed, scenario.draws(), scenario.confidence());
  }

  private Objective objective(int study) {
    OptionalDouble riskAversion = riskAversion(study);
    return riskAversion.isPresent()
        ? Objective.meanVariance(riskAversion.getAsDouble())
        : Objective.minimumVariance();
  }

  private Optional<Grid> riskAversions() {
    return scenario.portfolio().flatMap(PortfolioSpec::riskAversion);
  }

  private int observedCount() {
    return models.samples().isPresent() ? models.samples().get().count() : 0;
  }
}
