package io.stqp.scenario;

import io.stqp.format.TableSelection;
import io.stqp.portfolio.Shrinkage;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.internal.Globs;
import io.stqp.scenario.internal.Scalars;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Assets and what to minimise over them. By default that is mean-variance with risk aversion 1,
 * over 21 rows, without shrinkage. Immutable: each {@code with} method returns a changed copy.
 */
public final class PortfolioSpec {
  /** What is known about the assets. Later releases may add kinds. */
  public sealed interface Data {}

  /** What a table holds. */
  public enum Quantity {
    /** Prices. */
    PRICES,
    /** Simple returns. */
    RETURNS
  }

  /** A table with a row for each date and a column for each asset. */
  public sealed interface Series extends Data {
    /** Returns what the table holds. */
    Quantity quantity();
  }

  /** A table in one file or in several. */
  public sealed interface InFiles extends Series {
    /**
     * Returns the table in these files.
     *
     * @throws InvalidInputException if there are none
     */
    static InFiles of(Quantity quantity, List<Path> files) {
      if (files.size() != 1) {
        return new SeveralFiles(quantity, files);
      }
      return quantity == Quantity.PRICES ? new Prices(files.get(0)) : new Returns(files.get(0));
    }

    /** Returns the files. */
    List<Path> files();
  }

  /** A table of prices. */
  public record Prices(Path file) implements InFiles {
    @Override
    public Quantity quantity() {
      return Quantity.PRICES;
    }

    @Override
    public List<Path> files() {
      return List.of(file);
    }
  }

  /** A table of simple returns. */
  public record Returns(Path file) implements InFiles {
    @Override
    public Quantity quantity() {
      return Quantity.RETURNS;
    }

    @Override
    public List<Path> files() {
      return List.of(file);
    }
  }

  /** Files that are joined into one table by their dates, such as one for each asset. */
  public record SeveralFiles(Quantity quantity, List<Path> files) implements InFiles {
    /** Copies the files, of which there must be some. */
    public SeveralFiles {
      if (files.isEmpty()) {
        throw new InvalidInputException("the list of files is empty");
      }
      files = List.copyOf(files);
    }
  }

  /** A table that the caller holds. The engine checks it as it would a file. */
  public static final class InMemory implements Series {
    private final Quantity quantity;
    private final List<String> labels;
    private final List<String> dates;
    private final double[][] rows;

    /**
     * Copies a table.
     *
     * @param labels one for each column, or none
     * @param dates one for each row in ISO 8601, or none if the rows are oldest first
     * @param rows NaN where a value is missing
     */
    public InMemory(Quantity quantity, List<String> labels, List<String> dates, double[][] rows) {
      this.quantity = quantity;
      this.labels = List.copyOf(labels);
      this.dates = List.copyOf(dates);
      this.rows = copy(rows);
    }

    @Override
    public Quantity quantity() {
      return quantity;
    }

    /** Returns the assets' names, if any were given. */
    public List<String> labels() {
      return labels;
    }

    /** Returns the rows' dates, if any were given. */
    public List<String> dates() {
      return dates;
    }

    /** Returns a copy of the rows. */
    public double[][] rows() {
      return copy(rows);
    }

    private static double[][] copy(double[][] rows) {
      return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }
  }

  /** Means and covariances in the OR-Library's format. */
  public record Moments(Path file) implements Data {}

  /** A covariance matrix, with mean returns that are given, in a file, or left out. */
  public record Covariance(MatrixSource matrix, List<Double> mean, Optional<Path> meanFile)
      implements Data {
    /** Copies the means. */
    public Covariance {
      mean = List.copyOf(mean);
    }
  }

  private final Data data;
  private final Optional<Grid> riskAversion;
  private final OptionalInt horizon;
  private final Shrinkage shrinkage;
  private final Rows rows;

  /** What only a table has. */
  private record Rows(TableSelection selection, OptionalInt lookback, OptionalDouble perYear) {}

  private PortfolioSpec(
      Data data, Optional<Grid> riskAversion, OptionalInt horizon, Shrinkage shrinkage, Rows rows) {
    this.data = data;
    this.riskAversion = riskAversion;
    this.horizon = horizon;
    this.shrinkage = shrinkage;
    this.rows = rows;
  }

  /** Starts from any kind of data. */
  public static PortfolioSpec of(Data data) {
    Grid riskAversion = Grid.of(Scalars.defaultOf(Scalars.RISK_AVERSION));
    return new PortfolioSpec(
        data,
        Optional.of(riskAversion),
        OptionalInt.empty(),
        Shrinkage.NONE,
        new Rows(TableSelection.ALL, OptionalInt.empty(), OptionalDouble.empty()));
  }

  /** Starts from a table of prices. */
  public static PortfolioSpec prices(Path file) {
    return of(new Prices(file));
  }

  /** Starts from files of prices, which are joined by their dates. */
  public static PortfolioSpec prices(List<Path> files) {
    return of(InFiles.of(Quantity.PRICES, files));
  }

  /** Starts from the files of prices below a folder that match a glob such as {@code *.csv}. */
  public static PortfolioSpec prices(Path folder, String glob) {
    return prices(Globs.expand(folder, glob));
  }

  /** Starts from prices {@linkplain InMemory in memory}, with a row for each date. */
  public static PortfolioSpec prices(List<String> labels, List<String> dates, double[][] rows) {
    return of(new InMemory(Quantity.PRICES, labels, dates, rows));
  }

  /** Starts from a table of simple returns. */
  public static PortfolioSpec returns(Path file) {
    return of(new Returns(file));
  }

  /** Starts from files of simple returns, which are joined by their dates. */
  public static PortfolioSpec returns(List<Path> files) {
    return of(InFiles.of(Quantity.RETURNS, files));
  }

  /** Starts from the files of simple returns below a folder that match a glob. */
  public static PortfolioSpec returns(Path folder, String glob) {
    return returns(Globs.expand(folder, glob));
  }

  /** Starts from simple returns {@linkplain InMemory in memory}, with a row for each date. */
  public static PortfolioSpec returns(List<String> labels, List<String> dates, double[][] rows) {
    return of(new InMemory(Quantity.RETURNS, labels, dates, rows));
  }

  /** Starts from a file in the OR-Library's format. */
  public static PortfolioSpec moments(Path file) {
    return of(new Moments(file));
  }

  /** Starts from a covariance and mean returns, which minimum variance can do without. */
  public static PortfolioSpec covariance(MatrixSource covariance, double... mean) {
    return of(new Covariance(covariance, Arrays.stream(mean).boxed().toList(), Optional.empty()));
  }

  /** Starts from a covariance and a file of mean returns. */
  public static PortfolioSpec covariance(MatrixSource covariance, Path mean) {
    return of(new Covariance(covariance, List.of(), Optional.of(mean)));
  }

  /** Minimises the variance alone. */
  public PortfolioSpec withMinimumVariance() {
    return new PortfolioSpec(data, Optional.empty(), horizon, shrinkage, rows);
  }

  /** Minimises λ·variance − return for each λ of a grid. Several trace the frontier. */
  public PortfolioSpec withRiskAversion(Grid values) {
    values.values().forEach(Scalars.RISK_AVERSION::check);
    return new PortfolioSpec(data, Optional.of(values), horizon, shrinkage, rows);
  }

  /** Sets the rows per holding period. */
  public PortfolioSpec withHorizon(int count) {
    return new PortfolioSpec(
        data, riskAversion, OptionalInt.of(Scalars.HORIZON.check(count)), shrinkage, rows);
  }

  /** Shrinks the sample covariance of a table as Ledoit and Wolf do. */
  public PortfolioSpec withShrinkage() {
    return withShrinkage(Shrinkage.LEDOIT_WOLF);
  }

  /** Sets how the covariance of a table is estimated. */
  public PortfolioSpec withShrinkage(Shrinkage method) {
    return new PortfolioSpec(data, riskAversion, horizon, method, rows);
  }

  /**
   * Selects the assets, the dates and the benchmark of a table. If the selection keeps gaps, assets
   * join and leave as they have prices.
   */
  public PortfolioSpec withSelection(TableSelection selection) {
    return with(new Rows(selection, rows.lookback, rows.perYear));
  }

  /** Makes decisions use only the last rows of returns. */
  public PortfolioSpec withLookback(int count) {
    return with(
        new Rows(rows.selection, OptionalInt.of(Scalars.LOOKBACK.check(count)), rows.perYear));
  }

  /** Sets how many rows make a year, which the dates tell otherwise. */
  public PortfolioSpec withRowsPerYear(double count) {
    return with(
        new Rows(
            rows.selection, rows.lookback, OptionalDouble.of(Scalars.ROWS_PER_YEAR.check(count))));
  }

  private PortfolioSpec with(Rows changed) {
    return new PortfolioSpec(data, riskAversion, horizon, shrinkage, changed);
  }

  /** Returns what is known about the assets. */
  public Data data() {
    return data;
  }

  /** Returns the risk aversions, or nothing for minimum variance. */
  public Optional<Grid> riskAversion() {
    return riskAversion;
  }

  /** Returns the rows per holding period. */
  public int horizon() {
    return horizon.orElse(Scalars.defaultOf(Scalars.HORIZON));
  }

  /** Tells whether the horizon was set, rather than left at its default. */
  public boolean hasHorizon() {
    return horizon.isPresent();
  }

  /** Tells whether the covariance is shrunk, always or where the assets are many. */
  public boolean isShrunk() {
    return shrinkage != Shrinkage.NONE;
  }

  /** Returns how the covariance is estimated. */
  public Shrinkage shrinkage() {
    return shrinkage;
  }

  /** Returns the part of the table that is used. */
  public TableSelection selection() {
    return rows.selection;
  }

  /** Returns how many of the last rows decisions use, unless they use all. */
  public OptionalInt lookback() {
    return rows.lookback;
  }

  /** Returns how many rows make a year, if that was set. */
  public OptionalDouble rowsPerYear() {
    return rows.perYear;
  }
}
