package io.stqp.cli;

import io.stqp.engine.Engine;
import io.stqp.engine.Results;
import io.stqp.format.PortfolioFiles;
import io.stqp.format.ReadOptions;
import io.stqp.format.ReturnTable;
import io.stqp.format.TableSelection;
import io.stqp.portfolio.Backtest;
import io.stqp.portfolio.Coverage;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.Grid;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.PortfolioSpec;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.ScenarioBuilder;
import io.stqp.scenario.VectorSource;
import io.stqp.scenario.WeightLimit;
import io.stqp.scenario.internal.FaultException;
import io.stqp.scenario.internal.Globs;
import io.stqp.scenario.internal.Scalars;
import io.stqp.scenario.internal.keys.PortfolioKeys;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "From prices to weights, trades and a promise about their risk.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "",
      "A share is written 0.1 or 10%%. The scenario that is run is saved with the results."
    })
final class PortfolioCommand extends ScenarioCommand {
  private static final String SCENARIO = "scenario.yaml";
  private static final String HEADING =
      "# Written by stqp portfolio. Edit it as you like, and go on with: stqp run scenario.yaml\n";

  /** Rows without dates are taken as trading days. */
  private static final int USUAL_ROWS_PER_YEAR = 252;

  @Parameters(
      paramLabel = "PRICES",
      arity = "1..*",
      description = "Tables of prices, which are joined by date.")
  private List<Path> tables = new ArrayList<>();

  @Option(names = "--returns", description = "The tables hold returns, not prices.")
  private boolean returns;

  @Option(
      names = "--current",
      paramLabel = "FILE",
      description = "Today's holdings, as weights or money; gives the trades.")
  private @Nullable Path current;

  @Option(
      names = "--alpha",
      paramLabel = "A",
      converter = ShareConverter.class,
      description = "The probability of the promise; 0.95 by default.")
  private double alpha = 0.95;

  @Option(
      names = "--horizon",
      paramLabel = "ROWS",
      description = "What the promise is about; about a month by default.")
  private @Nullable Integer horizon;

  @Option(
      names = "--lookback",
      paramLabel = "ROWS",
      description = "What each decision rests on; about a year by default.")
  private @Nullable Integer lookback;

  @Option(
      names = "--rows-per-year",
      paramLabel = "N",
      description = "For annual figures; from the dates by default.")
  private @Nullable Double rowsPerYear;

  @Option(
      names = "--risk-aversion",
      paramLabel = "L",
      description = "Minimise L * variance - mean return, in place of the variance alone.")
  private @Nullable Double riskAversion;

  @Option(
      names = "--linear-term",
      paramLabel = "C",
      description = "Add c'x to the objective. C is a file, or numbers such as 0.1,0,-0.3.")
  private @Nullable String linearTerm;

  @Option(
      names = "--shrinkage",
      paramLabel = "auto|none|ledoit-wolf",
      description = "By default where there are fewer than 5 rows for each asset.")
  private String shrinkage = "auto";

  @Option(names = "--model", paramLabel = "NAME", description = "mixed-wishart by default.")
  private String model = "mixed-wishart";

  @Option(
      names = "--trading-cost",
      paramLabel = "C",
      converter = ShareConverter.class,
      description = "The share of each purchase and sale that the backtest charges.")
  private double tradingCost;

  @Option(
      names = "--no-backtest",
      description = "Neither test the promise on the past nor calibrate it.")
  private boolean noBacktest;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop each solve after this time, with its best weights.")
  private @Nullable Double timeLimit;

  @Mixin private TableFlags part = new TableFlags();
  @Mixin private MandateFlags limits = new MandateFlags();
  @Mixin private ReadFlags reading = ReadFlags.forTables();

  /** What was chosen for the user, to be said after the answer. */
  private final List<String> choices = new ArrayList<>();

  @Override
  public Integer call() {
    try {
      return run(seeded(scenario()));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(FlagWording.of(String.valueOf(e.getMessage())), e);
    }
  }

  private int run(Scenario scenario) {
    try {
      return execute(
          scenario, limits.files(), Map.of(SCENARIO, HEADING + scenario.toYaml(folder(scenario))));
    } catch (FaultException refusal) {
      if (!refusal.fault().touches("constraints")) {
        throw refusal;
      }
      try (Engine engine = openEngine()) {
        // A misspelt holding or an absent asset often explains why limits cannot be met.
        engine.validate(scenario, this::warn);
        throw limits.explain(refusal, scenario, engine);
      }
    }
  }

  @Override
  void warn(String warning) {
    super.warn(FlagWording.of(warning));
  }

  @Override
  void print(ResultsText text) {
    text.printAnswer("optimisation");
    if (text.full()) {
      text.printStudy();
    }
    out().println();
    out()
        .println(
            "Chosen: "
                + String.join("; ", choices)
                + "; "
                + text.results()
                    .fit()
                    .flatMap(fit -> fit.shrinkage().stream().boxed().findFirst())
                    .map(share -> "shrinkage of " + NumberText.percent(share, 1))
                    .orElse("no shrinkage")
                + ".");
  }

  @Override
  void printFiles(Results results, Path folder) {
    results
        .advice()
        .ifPresent(
            advice ->
                out()
                    .println(
                        (advice.trades().isEmpty() ? "Weights:  " : "Trades:   ")
                            + folder.resolve(AdviceText.file(advice))));
    out().println("Report:   " + folder.resolve("report.html"));
    out().println("Scenario: " + folder.resolve(SCENARIO));
  }

  private Scenario scenario() {
    List<Path> files = tables.stream().flatMap(table -> expand(table).stream()).toList();
    TableSelection selection = part.selection();
    ReadOptions options = reading.options();
    List<WeightLimit> mandate = limits.read(this::warn);
    // The run reads the tables again, and then gives their warnings.
    ReturnTable table =
        returns
            ? PortfolioFiles.readReturns(files, options, selection, warning -> {})
            : PortfolioFiles.readPrices(files, options, selection, warning -> {});
    double year = yearOf(table);
    Schedule schedule =
        Schedule.of(
            table.dates().size(),
            year,
            Optional.ofNullable(horizon).map(Scalars.HORIZON::check),
            Optional.ofNullable(lookback).map(Scalars.LOOKBACK::check));
    PortfolioSpec assets =
        (returns ? PortfolioSpec.returns(files) : PortfolioSpec.prices(files))
            .withSelection(selection)
            .withHorizon(schedule.horizon())
            .withLookback(schedule.lookback())
            .withRowsPerYear(year)
            .withShrinkage(PortfolioKeys.shrinkage(shrinkage));
    ScenarioBuilder builder =
        Scenario.builder()
            .name(name(files))
            .portfolio(
                riskAversion == null
                    ? assets.withMinimumVariance()
                    : assets.withRiskAversion(Grid.of(riskAversion)))
            .model(PluginSpec.of(model))
            .counterpart(PluginSpec.of("cce").with("alpha", alpha))
            .price(false)
            .readOptions(options);
    mandate.forEach(builder::constraint);
    Optional.ofNullable(linearTerm).map(LinearTermFlag::parse).ifPresent(builder::linearTerm);
    Optional.ofNullable(current).map(VectorSource::file).ifPresent(builder::current);
    Optional.ofNullable(timeLimit)
        .map(Scalars.TIME_LIMIT::check)
        .ifPresent(seconds -> builder.timeLimit(Duration.ofNanos((long) (seconds * 1e9))));
    choices.add((riskAversion == null ? "minimum variance" : "mean-variance") + " under " + model);
    choices.add(
        "horizon "
            + schedule.horizon()
            + " and lookback "
            + schedule.lookback()
            + ", at "
            + NumberText.significant(year, 6)
            + " rows a year");
    choices.add(
        selection.keepsGaps()
            ? "assets join and leave with their prices"
            : "only dates that all assets have");
    addBacktest(builder, schedule);
    return builder.build();
  }

  private double yearOf(ReturnTable table) {
    if (rowsPerYear != null) {
      return Scalars.ROWS_PER_YEAR.check(rowsPerYear);
    }
    if (table.rowsPerYear().isEmpty()) {
      warn(
          "the rows have no dates, and are taken as trading days; if they are not, use --rows-per-year");
    }
    return table.rowsPerYear().orElse(USUAL_ROWS_PER_YEAR);
  }

  private void addBacktest(ScenarioBuilder builder, Schedule schedule) {
    if (!noBacktest && schedule.periods() > 0) {
      builder
          .backtest(
              schedule.periods() > Backtest.WARM_UP && Coverage.canJudge(alpha, schedule.periods()))
          .tradingCost(tradingCost);
      return;
    }
    if (!noBacktest) {
      choices.add("no backtest, which takes more rows than lookback and horizon together");
    }
    if (Scalars.TRADING_COST.check(tradingCost) > 0) {
      warn("--trading-cost has no effect, since there is no backtest");
      choices.add("no trading costs, which only a backtest charges");
    }
  }

  /** Not every shell expands a pattern. A pipe will not do, since the scenario must name a file. */
  private static List<Path> expand(Path table) {
    if (Globs.isPattern(table.toString(), table)) {
      return Globs.expand(Path.of(""), table.toString());
    }
    if (Files.exists(table) && !Files.isRegularFile(table)) {
      throw new InvalidInputException(
          table
              + (Files.isDirectory(table)
                  ? " is a folder; name its files, as in " + table.resolve("*.csv")
                  : " can be read only once; save it as a file"));
    }
    return List.of(table);
  }

  /** One table gives its own name, and several that of their folder. */
  private static String name(List<Path> files) {
    Path first = files.get(0).toAbsolutePath().normalize();
    if (files.size() == 1) {
      return String.valueOf(first.getFileName()).replaceFirst("(?<=.)\\.\\w+(\\.gz|\\.zip)?$", "");
    }
    return Optional.ofNullable(first.getParent())
        .map(Path::getFileName)
        .map(Path::toString)
        .orElse("portfolio");
  }
}
