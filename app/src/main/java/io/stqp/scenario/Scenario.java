package io.stqp.scenario;

import io.stqp.format.ReadOptions;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.internal.Scalars;
import io.stqp.scenario.internal.keys.ScenarioDocument;
import io.stqp.scenario.internal.yaml.Origin;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A study to run: a model, counterparts, and how to solve and score them. It names plugins and
 * files without touching them; the engine does that. Immutable.
 */
public final class Scenario {
  /** The newest version of the scenario format that this release reads. */
  public static final int VERSION = 1;

  /** A private copy that nothing changes. */
  private final ScenarioBuilder values;

  Scenario(ScenarioBuilder values) {
    this.values = values;
  }

  /** Starts a scenario. It needs a model and at least one counterpart. */
  public static ScenarioBuilder builder() {
    return new ScenarioBuilder(Origin.ofBuilder());
  }

  /**
   * Reads a YAML file. The paths in it are relative to its folder.
   *
   * @throws InvalidInputException with the file, line, column and cause of a fault
   */
  public static Scenario read(Path file) {
    return readDraft(file).withoutFaults();
  }

  /**
   * Reads YAML text. The paths in it are relative to the working directory.
   *
   * @throws InvalidInputException with the line, column and cause of a fault
   */
  public static Scenario parse(String yaml) {
    return parse(yaml, Path.of(""));
  }

  /** Works as {@link #parse(String)}, with paths that are relative to a folder. */
  public static Scenario parse(String yaml, Path folder) {
    Origin origin = Origin.ofText(folder);
    ScenarioBuilder builder = new ScenarioBuilder(origin);
    ScenarioDocument.read(() -> yaml, origin, builder);
    return new Scenario(builder).withoutFaults();
  }

  /**
   * Reads as much of a YAML file as makes sense, and keeps its {@link #faults()}. The engine
   * validates such a draft further, but runs it only if it has none.
   */
  public static Scenario readDraft(Path file) {
    Origin origin = Origin.ofFile(file);
    ScenarioBuilder builder = new ScenarioBuilder(origin);
    builder.name(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
    ScenarioDocument.read(() -> ScenarioDocument.text(file, origin), origin, builder);
    return new Scenario(builder);
  }

  private Scenario withoutFaults() {
    if (!faults().isEmpty()) {
      throw new InvalidInputException(faults().get(0).message());
    }
    return this;
  }

  /**
   * Returns this scenario as YAML, which {@code parse(yaml, folder())} reads back. A glob is
   * written as the files that it matched, and data in memory is written out.
   */
  public String toYaml() {
    return toYaml(folder());
  }

  /** Returns YAML to be saved in a folder. Paths that lead out of the folder become absolute. */
  public String toYaml(Path folder) {
    return ScenarioDocument.write(this, folder);
  }

  /** Returns a builder that starts from this scenario. */
  public ScenarioBuilder toBuilder() {
    return values.copy();
  }

  /** Returns the name; by default that of the file. */
  public String name() {
    return values.name;
  }

  /** Returns the seed behind every random number. */
  public long seed() {
    return values.seed;
  }

  /** Returns how often random inputs are drawn. */
  public int instances() {
    return values.instances;
  }

  /** Returns how often the study is run under derived seeds. */
  public int replications() {
    return values.replications;
  }

  /** Returns the names of the weights; empty if the files are to give them. */
  public List<String> labels() {
    return values.labels;
  }

  /** Returns the model. */
  public PluginSpec model() {
    return values.model;
  }

  /** Returns the observed matrices that the model is fitted to, if any. */
  public List<MatrixSource> samples() {
    return values.samples;
  }

  /** Returns the counterparts. */
  public List<PluginSpec> counterparts() {
    return List.copyOf(values.counterparts);
  }

  /** Returns the number of realizations to draw, if it was set. */
  public OptionalInt realizations() {
    return values.realizations;
  }

  /** Returns the number of fresh draws to score on. */
  public int outOfSample() {
    return values.outOfSample;
  }

  /** Tells whether every realization is solved too. */
  public boolean waitAndSee() {
    return values.waitAndSee;
  }

  /** Tells whether the nominal problem is solved too, which each decision's price needs. */
  public boolean price() {
    return values.price;
  }

  /** Returns the level of each decision's Value-at-Risk and expected shortfall. */
  public double riskLevel() {
    return values.riskLevel;
  }

  /** Returns the probability that a promise which rests on draws is true. */
  public double confidence() {
    return values.confidence;
  }

  /** Returns how many draws choose a decision without a triple, and how many others measure it. */
  public int draws() {
    return values.draws;
  }

  /** Returns c of the objective x'Q̃x + c'x, if there is one. */
  public Optional<VectorSource> linearTerm() {
    return values.linearTerm;
  }

  /** Returns the solver. */
  public PluginSpec solver() {
    return values.solver;
  }

  /** Returns the relative gap that counts as proof. */
  public double gap() {
    return values.gap;
  }

  /** Returns the time limit of each solve, if any. */
  public Optional<Duration> timeLimit() {
    return values.timeLimit;
  }

  /** Returns the portfolio, if this is a portfolio scenario. */
  public Optional<PortfolioSpec> portfolio() {
    return values.portfolio;
  }

  /** Returns the limits on the weights. */
  public List<WeightLimit> constraints() {
    return List.copyOf(values.constraints);
  }

  /** Returns the rows that each fit of the backtest looks back on, if there is a backtest. */
  public OptionalInt backtestWindow() {
    if (!values.backtests || values.backtestWindow.isPresent()) {
      return values.backtestWindow;
    }
    return OptionalInt.of(
        values
            .portfolio
            .map(PortfolioSpec::lookback)
            .orElse(OptionalInt.empty())
            .orElse(Scalars.DEFAULT_WINDOW));
  }

  /** Returns the share of ‖x − x_before‖₁ that the backtest charges at each rebalancing. */
  public double tradingCost() {
    return values.tradingCost;
  }

  /** Returns what is held today, if that was given. */
  public Optional<VectorSource> current() {
    return values.current;
  }

  /** Tells whether the backtest calibrates its promises. */
  public boolean calibrates() {
    return values.calibrates;
  }

  /** Returns the settings that resolve ambiguous files. */
  public ReadOptions readOptions() {
    return values.readOptions;
  }

  /** Returns the file that this scenario was read from, if any. */
  public Optional<Path> file() {
    return values.origin.file();
  }

  /** Returns the folder that relative paths start from: the file's, or the working directory. */
  public Path folder() {
    return values.origin.folder();
  }

  /** Returns the faults found in reading a draft. */
  public List<Fault> faults() {
    return values.origin.faults();
  }

  /** Returns the warnings given in reading the file. */
  public List<String> warnings() {
    return values.origin.warnings();
  }

  /** Places a fault at a key such as {@code model.sigma}, with its line if there is a file. */
  public Fault fault(String key, String cause) {
    return values.origin.fault(key, cause);
  }
}
