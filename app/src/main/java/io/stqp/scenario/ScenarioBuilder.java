package io.stqp.scenario;

import io.stqp.format.ReadOptions;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.internal.Scalars;
import io.stqp.scenario.internal.Words;
import io.stqp.scenario.internal.yaml.Origin;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Collects a {@link Scenario}. The methods follow the YAML keys and have their defaults. Each
 * throws {@link InvalidInputException} for a value out of range.
 */
public final class ScenarioBuilder {
  final Origin origin;
  final List<PluginSpec> counterparts = new ArrayList<>();
  final List<WeightLimit> constraints = new ArrayList<>();
  String name = "scenario";
  long seed = 1;
  int instances = Scalars.defaultOf(Scalars.INSTANCES);
  int replications = Scalars.defaultOf(Scalars.REPLICATIONS);
  List<String> labels = List.of();
  PluginSpec model = PluginSpec.of("");
  List<MatrixSource> samples = List.of();
  OptionalInt realizations = OptionalInt.empty();
  int outOfSample = Scalars.defaultOf(Scalars.OUT_OF_SAMPLE);
  boolean waitAndSee;
  boolean price = Scalars.defaultOf(Scalars.PRICE);
  double riskLevel = Scalars.defaultOf(Scalars.RISK_LEVEL);
  double confidence = Scalars.defaultOf(Scalars.CONFIDENCE);
  int draws = Scalars.defaultOf(Scalars.DRAWS);
  Optional<VectorSource> linearTerm = Optional.empty();
  PluginSpec solver = PluginSpec.of("auto");
  double gap = Scalars.defaultOf(Scalars.GAP);
  Optional<Duration> timeLimit = Optional.empty();
  Optional<PortfolioSpec> portfolio = Optional.empty();
  Optional<VectorSource> current = Optional.empty();
  boolean backtests;
  OptionalInt backtestWindow = OptionalInt.empty();
  double tradingCost;
  boolean calibrates;
  ReadOptions readOptions = ReadOptions.defaults();

  ScenarioBuilder(Origin origin) {
    this.origin = origin;
  }

  /** Sets the name. */
  public ScenarioBuilder name(String name) {
    this.name = name;
    return this;
  }

  /** Sets the seed behind every random number. */
  public ScenarioBuilder seed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Sets how often random inputs are drawn. */
  public ScenarioBuilder instances(int count) {
    instances = Scalars.INSTANCES.check(count);
    return this;
  }

  /** Sets how often the study is run: first under the seed, then under seeds derived from it. */
  public ScenarioBuilder replications(int count) {
    replications = Scalars.REPLICATIONS.check(count);
    return this;
  }

  /** Names the weights. */
  public ScenarioBuilder labels(List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String label : names) {
      if (!seen.add(label)) {
        throw new InvalidInputException("the label " + Words.quote(label) + " is given twice");
      }
    }
    labels = List.copyOf(names);
    return this;
  }

  /** Sets the model. With samples or a portfolio, the parameters that it leaves out are fitted. */
  public ScenarioBuilder model(PluginSpec model) {
    this.model = model;
    return this;
  }

  /** Sets the observed matrices that the model is fitted to. */
  public ScenarioBuilder samples(List<MatrixSource> matrices) {
    samples = List.copyOf(matrices);
    return this;
  }

  /** Adds a counterpart. */
  public ScenarioBuilder counterpart(PluginSpec counterpart) {
    counterparts.add(counterpart);
    return this;
  }

  /** Sets the number of realizations to draw. */
  public ScenarioBuilder realizations(int count) {
    realizations = OptionalInt.of(Scalars.REALIZATIONS.check(count));
    return this;
  }

  /** Sets the number of fresh draws to score on. */
  public ScenarioBuilder outOfSample(int count) {
    outOfSample = Scalars.OUT_OF_SAMPLE.check(count);
    return this;
  }

  /** Sets whether every realization is solved too. */
  public ScenarioBuilder waitAndSee(boolean solve) {
    waitAndSee = solve;
    return this;
  }

  /** Sets whether the nominal problem is solved too, which each decision's price needs. */
  public ScenarioBuilder price(boolean solve) {
    price = solve;
    return this;
  }

  /** Sets the level of each decision's Value-at-Risk and expected shortfall. */
  public ScenarioBuilder riskLevel(double level) {
    riskLevel = Scalars.RISK_LEVEL.check(level);
    return this;
  }

  /** Sets the probability that a promise which rests on draws is true. */
  public ScenarioBuilder confidence(double probability) {
    confidence = Scalars.CONFIDENCE.check(probability);
    return this;
  }

  /** Sets how many draws choose a decision without a triple, and how many others measure it. */
  public ScenarioBuilder draws(int count) {
    draws = Scalars.DRAWS.check(count);
    return this;
  }

  /** Sets c, for the objective x'Q̃x + c'x. */
  public ScenarioBuilder linearTerm(VectorSource c) {
    linearTerm = Optional.of(c);
    return this;
  }

  /** Sets the solver. */
  public ScenarioBuilder solver(PluginSpec solver) {
    this.solver = solver;
    return this;
  }

  /** Sets the relative gap that counts as proof. */
  public ScenarioBuilder gap(double gap) {
    this.gap = Scalars.GAP.check(gap);
    return this;
  }

  /** Sets the time limit of each solve. */
  public ScenarioBuilder timeLimit(Duration limit) {
    Scalars.TIME_LIMIT.check(limit.toSeconds());
    timeLimit = Optional.of(limit);
    return this;
  }

  /** Makes this a portfolio scenario, whose model is that of the realised covariance. */
  public ScenarioBuilder portfolio(PortfolioSpec portfolio) {
    this.portfolio = Optional.of(portfolio);
    return this;
  }

  /** Adds a limit on the weights. */
  public ScenarioBuilder constraint(WeightLimit limit) {
    constraints.add(limit);
    return this;
  }

  /** Asks for a backtest of the portfolio whose fits look back on {@code window} rows. */
  public ScenarioBuilder backtest(int window, boolean calibrate) {
    backtestWindow = OptionalInt.of(Scalars.WINDOW.check(window));
    backtests = true;
    calibrates = calibrate;
    return this;
  }

  /** Asks for a backtest whose fits look back as far as the portfolio's lookback, or 252 rows. */
  public ScenarioBuilder backtest(boolean calibrate) {
    backtestWindow = OptionalInt.empty();
    backtests = true;
    calibrates = calibrate;
    return this;
  }

  /** Sets the share of ‖x − x_before‖₁ that a backtest charges at each rebalancing. */
  public ScenarioBuilder tradingCost(double share) {
    tradingCost = Scalars.TRADING_COST.check(share);
    return this;
  }

  /** Sets what is held today: weights, percentages or amounts of money. */
  public ScenarioBuilder current(VectorSource holdings) {
    current = Optional.of(holdings);
    return this;
  }

  /** Sets how ambiguous files are read. */
  public ScenarioBuilder readOptions(ReadOptions options) {
    readOptions = options;
    return this;
  }

  /** Returns the scenario. The engine checks it against the plugins and the files. */
  public Scenario build() {
    if (model.type().isEmpty() || counterparts.isEmpty()) {
      throw new InvalidInputException("a scenario needs a model and at least one counterpart");
    }
    return new Scenario(copy());
  }

  ScenarioBuilder copy() {
    ScenarioBuilder copy = new ScenarioBuilder(origin);
    copy.counterparts.addAll(counterparts);
    copy.constraints.addAll(constraints);
    copy.name = name;
    copy.seed = seed;
    copy.instances = instances;
    copy.replications = replications;
    copy.labels = labels;
    copy.model = model;
    copy.samples = samples;
    copy.realizations = realizations;
    copy.outOfSample = outOfSample;
    copy.waitAndSee = waitAndSee;
    copy.price = price;
    copy.riskLevel = riskLevel;
    copy.confidence = confidence;
    copy.draws = draws;
    copy.linearTerm = linearTerm;
    copy.solver = solver;
    copy.gap = gap;
    copy.timeLimit = timeLimit;
    copy.portfolio = portfolio;
    copy.backtestWindow = backtestWindow;
    copy.calibrates = calibrates;
    copy.backtests = backtests;
    copy.tradingCost = tradingCost;
    copy.current = current;
    copy.readOptions = readOptions;
    return copy;
  }
}
