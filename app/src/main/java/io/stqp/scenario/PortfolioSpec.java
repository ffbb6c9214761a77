package io.stqp.scenario;

import io.stqp.scenario.internal.Keys;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Assets and what to minimise over them. By default that is mean-variance with risk aversion 1,
 * over 21 rows, without shrinkage. Immutable: each {@code with} method returns a changed copy.
 */
public final class PortfolioSpec {
  /** What is known about the assets. Later releases may add kinds. */
  public sealed interface Data {}

  /** A table of prices. */
  public record Prices(Path file) implements Data {}

  /** A table of simple returns. */
  public record Returns(Path file) implements Data {}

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
  private final int horizon;
  private final boolean shrunk;

  private PortfolioSpec(Data data, Optional<Grid> riskAversion, int horizon, boolean shrunk) {
    this.data = data;
    this.riskAversion = riskAversion;
    this.horizon = horizon;
    this.shrunk = shrunk;
  }

  static PortfolioSpec of(Data data) {
    Grid riskAversion = Grid.of(Keys.defaultOf(Keys.RISK_AVERSION));
    return new PortfolioSpec(data, Optional.of(riskAversion), Keys.defaultOf(Keys.HORIZON), false);
  }

  /** Starts from a table of prices. */
  public static PortfolioSpec prices(Path file) {
    return of(new Prices(file));
  }

  /** Starts from a table of simple returns. */
  public static PortfolioSpec returns(Path file) {
    return of(new Returns(file));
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
    return new PortfolioSpec(data, Optional.empty(), horizon, shrunk);
  }

  /** Minimises λ·variance − return for each λ of a grid. Several trace the frontier. */
  public PortfolioSpec withRiskAversion(Grid values) {
    values.values().forEach(Keys.RISK_AVERSION::check);
    return new PortfolioSpec(data, Optional.of(values), horizon, shrunk);
  }

  /** Sets the rows per holding period. */
  public PortfolioSpec withHorizon(int rows) {
    return new PortfolioSpec(data, riskAversion, Keys.HORIZON.check(rows), shrunk);
  }

  /** Shrinks the sample covariance of a table as Ledoit and Wolf do. */
  public PortfolioSpec withShrinkage() {
    return new PortfolioSpec(data, riskAversion, horizon, true);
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
    return horizon;
  }

  /** Tells whether the covariance is shrunk. */
  public boolean isShrunk() {
    return shrunk;
  }
}
