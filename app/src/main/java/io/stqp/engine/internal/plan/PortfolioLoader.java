package io.stqp.engine.internal.plan;

import io.stqp.format.LabelledMatrix;
import io.stqp.format.LabelledVector;
import io.stqp.format.Moments;
import io.stqp.format.ReturnTable;
import io.stqp.format.TableSelection;
import io.stqp.portfolio.Market;
import io.stqp.portfolio.Portfolio;
import io.stqp.portfolio.Universe;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.scenario.PortfolioSpec;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.internal.keys.PortfolioKeys;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Makes the portfolio of a scenario from its table or its moments. */
final class PortfolioLoader {
  /** Daily rows are at most this many days apart, even over a long weekend. */
  private static final double MOST_DAYS_OF_DAILY_ROWS = 4;

  private static final int FEWEST_SOUND_ROWS = 30;

  /** The returns of what is like cash span less than this share of the median asset's. */
  private static final double RISKLESS = 0.02;

  private final PortfolioSpec spec;
  private final Scenario scenario;
  private final Inputs inputs;

  PortfolioLoader(PortfolioSpec spec, Draft draft) {
    this.spec = spec;
    this.scenario = draft.scenario();
    this.inputs = draft.inputs();
  }

  Assets load() {
    Assets assets =
        spec.data() instanceof PortfolioSpec.Series series
            ? fromTable(
                series instanceof PortfolioSpec.InFiles files
                    ? read(files)
                    : check((PortfolioSpec.InMemory) series))
            : fromMoments();
    assets.portfolio().warnings().forEach(inputs::warn);
    return assets;
  }

  private Assets fromMoments() {
    if (!spec.selection().equals(TableSelection.ALL) || spec.lookback().isPresent()) {
      throw new InvalidInputException(
          "assets, exclude, benchmark, from, to, universe and lookback need prices or returns, not moments alone");
    }
    Portfolio portfolio = moments().horizon(spec.horizon()).shrinkage(spec.shrinkage()).build();
    boolean meanless =
        spec.data() instanceof PortfolioSpec.Covariance given
            && given.mean().isEmpty()
            && given.meanFile().isEmpty();
    return new Assets(
        portfolio,
        Universe.of(portfolio.labels()),
        Optional.empty(),
        portfolio.labels(),
        Optional.empty(),
        spec.rowsPerYear(),
        !meanless);
  }

  private Portfolio.Builder moments() {
    if (spec.data() instanceof PortfolioSpec.Moments given) {
      List<Path> file = List.of(given.file());
      Moments moments =
          inputs.read(file, (data, options, warnings) -> data.moments(given.file(), options));
      SymmetricMatrix covariance = moments.covariance().matrix();
      inputs.digest().add(covariance).add(moments.mean().values());
      inputs.noteReading(file, "means and covariances of " + covariance.dimension() + " assets");
      return Portfolio.fromMoments(
          inputs.labels(covariance.dimension()), covariance, moments.mean().values());
    }
    PortfolioSpec.Covariance given = (PortfolioSpec.Covariance) spec.data();
    SymmetricMatrix covariance = inputs.loadOnce(given.matrix(), PortfolioKeys.placeOfData(spec));
    double[] mean =
        given.meanFile().isPresent()
            ? readMean(given.meanFile().get(), covariance)
            : mean(given, covariance.dimension());
    return Portfolio.fromMoments(inputs.labels(covariance.dimension()), covariance, mean);
  }

  private ReturnTable read(PortfolioSpec.InFiles given) {
    List<Path> files = given.files();
    ReturnTable table =
        inputs.read(
            files,
            (data, options, warnings) ->
                given.quantity() == PortfolioSpec.Quantity.PRICES
                    ? data.prices(files, options, spec.selection(), warnings)
                    : data.returns(files, options, spec.selection(), warnings));
    inputs.noteReading(files, table.description());
    return table;
  }

  private ReturnTable check(PortfolioSpec.InMemory given) {
    double[][] rows = given.rows();
    List<String> labels =
        given.labels().isEmpty() && rows.length > 0
            ? Inputs.numbers(rows[0].length)
            : given.labels();
    ReturnTable table =
        given.quantity() == PortfolioSpec.Quantity.PRICES
            ? ReturnTable.ofPrices(labels, given.dates(), rows, spec.selection(), inputs::warn)
            : ReturnTable.ofReturns(labels, given.dates(), rows, spec.selection(), inputs::warn);
    inputs.noteReading(PortfolioKeys.placeOfData(spec), table.description());
    return table;
  }

  private Assets fromTable(ReturnTable table) {
    List<String> labels = table.labels();
    if (labels.equals(Inputs.numbers(labels.size()))) {
      labels = inputs.labels(labels.size());
    } else if (!scenario.labels().isEmpty() && !scenario.labels().equals(labels)) {
      throw new InvalidInputException("the table names its assets itself; leave out labels");
    } else {
      inputs.adoptLabels(labels);
    }
    if (!spec.hasHorizon()) {
      table.daysPerRow().ifPresent(this::warnOfDefaultHorizon);
    }
    double[][] returns = table.returns();
    inputs.digest().add(String.join(" ", table.dates())).add(returns).add(table.benchmarkReturns());
    Market.Builder builder =
        spec.selection().keepsGaps()
            ? Market.changing(labels, table.dates(), returns)
            : Market.fixed(labels, table.dates(), returns);
    table.benchmark().ifPresent(name -> builder.benchmark(table.benchmarkReturns()));
    Market market = builder.horizon(spec.horizon()).shrinkage(spec.shrinkage()).build();
    int rows = Math.min(market.rows(), spec.lookback().orElse(market.rows()));
    if (rows < spec.lookback().orElse(0)) {
      inputs.warn(
          "lookback is "
              + spec.lookback().getAsInt()
              + ", but there are only "
              + rows
              + " rows of returns; all are used");
    }
    if (spec.lookback().isPresent() && rows < FEWEST_SOUND_ROWS) {
      inputs.warn(
          "the weights and the promise rest on only "
              + rows
              + " rows of returns, so risk may well be understated");
    }
    Universe universe = market.universe(market.rows() - rows, rows);
    reportAbsent(universe, rows);
    if (spec.riskAversion().isEmpty() && table.benchmark().isEmpty()) {
      warnOfRiskless(universe, Arrays.copyOfRange(returns, returns.length - rows, returns.length));
    }
    return new Assets(
        market.portfolio(universe, market.rows() - rows, rows),
        universe,
        Optional.of(market),
        table.allLabels(),
        table.benchmark(),
        spec.rowsPerYear().isPresent() ? spec.rowsPerYear() : table.rowsPerYear(),
        true);
  }

  private void warnOfRiskless(Universe universe, double[][] returns) {
    double[] ranges =
        universe.narrow(
            IntStream.range(0, universe.allLabels().size())
                .mapToObj(
                    i ->
                        Arrays.stream(returns)
                            .mapToDouble(row -> row[i])
                            .filter(Double::isFinite)
                            .summaryStatistics())
                .mapToDouble(column -> column.getMax() - column.getMin())
                .toArray());
    double median = Arrays.stream(ranges).sorted().toArray()[ranges.length / 2];
    List<String> riskless =
        IntStream.range(0, ranges.length)
            .filter(i -> ranges[i] < RISKLESS * median)
            .mapToObj(universe.labels()::get)
            .toList();
    if (!riskless.isEmpty()) {
      inputs.warn(
          "minimum variance favours what has next to no risk: "
              + WeightOrder.some(riskless)
              + "; to invest in the other assets, list it under exclude, or set max-weight");
    }
  }

  private void reportAbsent(Universe universe, int rows) {
    Map<Universe.Absence, List<String>> names = new EnumMap<>(Universe.Absence.class);
    universe
        .absent()
        .forEach((name, why) -> names.computeIfAbsent(why, key -> new ArrayList<>()).add(name));
    List<String> parts = new ArrayList<>();
    names.forEach(
        (why, some) ->
            parts.add(
                WeightOrder.some(some)
                    + switch (why) {
                      case NO_RECENT_PRICE -> ", without a recent price";
                      case TOO_FEW_PRICES ->
                          ", with too few prices in the last "
                              + rows
                              + " rows, which a shorter lookback may cure";
                      case STALE_PRICE -> ", whose price stood still for 10 rows or more";
                    }));
    if (universe.size() == 0) {
      throw new InvalidInputException("no asset can be held today: " + String.join("; ", parts));
    }
    if (!parts.isEmpty()) {
      inputs.warn("today's weights leave out " + String.join("; and ", parts));
    }
  }

  /** The default horizon is a month of trading days, and far longer in any other rows. */
  private void warnOfDefaultHorizon(double daysPerRow) {
    if (daysPerRow > MOST_DAYS_OF_DAILY_ROWS) {
      long months = Math.round(spec.horizon() * daysPerRow * 12 / 365.25);
      inputs.warn(
          "the rows are "
              + spacing(daysPerRow)
              + ", so the default horizon of "
              + spec.horizon()
              + " rows is a holding period of about "
              + months
              + " months; set horizon under portfolio");
    }
  }

  private static String spacing(double days) {
    if (days >= 6 && days <= 8) {
      return "weekly";
    }
    return days >= 27 && days <= 33 ? "monthly" : Math.round(days) + " days apart";
  }

  private double[] readMean(Path file, SymmetricMatrix covariance) {
    LabelledVector mean =
        inputs.read(
            List.of(file), (data, options, warnings) -> data.vector(file, options, warnings));
    List<String> labels = inputs.labels(covariance.dimension());
    boolean labelled = !labels.equals(Inputs.numbers(labels.size()));
    double[] aligned = mean.alignedWith(new LabelledMatrix(covariance, labels, labelled));
    if (!labelled && mean.labelled()) {
      inputs.adoptLabels(mean.labels());
    }
    inputs.digest().add(aligned);
    inputs.noteReading(List.of(file), aligned.length + " mean returns");
    return aligned;
  }

  private double[] mean(PortfolioSpec.Covariance given, int dimension) {
    if (given.mean().isEmpty()) {
      if (spec.riskAversion().isPresent()) {
        throw new InvalidInputException(
            "mean-variance needs mean beside covariance; or set objective: minimum-variance");
      }
      return new double[dimension];
    }
    if (given.mean().size() != dimension) {
      throw new InvalidInputException(
          "mean has "
              + given.mean().size()
              + " entries, but covariance has dimension "
              + dimension);
    }
    return given.mean().stream().mapToDouble(Double::doubleValue).toArray();
  }
}
