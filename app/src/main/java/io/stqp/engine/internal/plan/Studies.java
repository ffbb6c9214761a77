package io.stqp.engine.internal.plan;

import io.stqp.counterpart.Counterpart;
import io.stqp.counterpart.Uncertainty;
import io.stqp.engine.PortfolioFacts;
import io.stqp.engine.Reformulation;
import io.stqp.model.Model;
import io.stqp.model.RandomStreams;
import io.stqp.model.Samples;
import io.stqp.portfolio.Backtest;
import io.stqp.portfolio.Objective;
import io.stqp.portfolio.Portfolio;
import io.stqp.scenario.Grid;
import io.stqp.scenario.PortfolioSpec;
import io.stqp.scenario.Scenario;
import io.stqp.study.Score;
import io.stqp.study.internal.Design;
import io.stqp.study.internal.Instance;
import io.stqp.study.internal.Rule;
import io.stqp.study.internal.sampled.Sampling;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** What a scenario asks for: one study, or for a portfolio one study per risk aversion. */
public record Studies(
    Scenario scenario, ModelSource models, Optional<Assets> assets, Aims aims, List<Rule> rules) {
  private static final int DEFAULT_REALIZATIONS = 100;

  /** The first step of the path to a replication's seed; draws and generators take the others. */
  private static final long REPLICATIONS = 4;

  /** Returns the names of the weights that the studies decide on. A backtest may know more. */
  public List<String> labels() {
    return aims.universe().labels();
  }

  /** Returns what it takes to read a portfolio's figures. */
  public Optional<PortfolioFacts> facts() {
    return assets.map(
        known ->
            new PortfolioFacts(
                known.portfolio().horizon(),
                known.portfolio().rows(),
                known.market().map(market -> market.date(market.rows() - 1)),
                known.rowsPerYear(),
                known.benchmark(),
                Arrays.stream(aims.linearTerm()).boxed().toList()));
  }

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
        aims.universe().size(),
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
    Assets known = assets.orElseThrow();
    int window = scenario.backtestWindow().orElseThrow();
    Backtest.Builder builder =
        known
            .market()
            .map(market -> Backtest.builder(market, window))
            .orElseGet(() -> Backtest.builder(known.portfolio(), window))
            .objective(objective(study))
            .model(models.provider(), models.given().draw(scenario.seed(), 0))
            .mandate(aims.mandate())
            .tradingCost(scenario.tradingCost())
            .sampling(scenario.seed(), scenario.draws(), scenario.confidence())
            .calibrate(scenario.calibrates());
    if (scenario.linearTerm().isPresent()) {
      builder.linearTerm(aims.linearTerm());
    }
    aims.current().ifPresent(builder::current);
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
                  labels()));
        }
      }
    }
  }

  private Instance instance(Model model, Instance.Draws draws, int study) {
    if (assets.isEmpty()) {
      return new Instance(
          model, aims.today(), draws, models.samples().orElse(null), this::ownScores);
    }
    Uncertainty uncertainty = objective(study).uncertainty(assets.get().portfolio(), model);
    Samples observed = isObserved() ? uncertainty.realizations() : null;
    return new Instance(uncertainty.model(), aims.today(), draws, observed, this::ownScores);
  }

  private Map<Score, Double> ownScores(double[] x) {
    Map<Score, Double> scores = new EnumMap<>(Score.class);
    aims.current()
        .ifPresent(held -> scores.put(Score.TURNOVER, held.turnoverTo(aims.universe().widen(x))));
    if (assets.isPresent()) {
      Portfolio portfolio = assets.get().portfolio();
      PortfolioFacts facts = facts().orElseThrow();
      double mean = assets.get().hasMeans() ? portfolio.expectedReturn(x) : Double.NaN;
      double volatility = portfolio.volatility(x);
      scores.put(Score.EXPECTED_RETURN, mean);
      scores.put(Score.VOLATILITY, volatility);
      scores.put(Score.ANNUAL_RETURN, facts.annualReturn(mean));
      scores.put(Score.ANNUAL_VOLATILITY, facts.annualVolatility(volatility));
    }
    return scores;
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
