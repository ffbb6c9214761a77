package io.stqp.portfolio;

import io.stqp.model.Samples;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Matrices;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Assets with mean returns r and covariance C, both per row. What is uncertain is the covariance
 * realised over the next h rows, C̃ = (1/h)·Σ(r_s − r)(r_s − r)'. Immutable.
 */
public final class Portfolio {
  /** The rows in a holding period unless set: the trading days of a month. */
  public static final int DEFAULT_HORIZON = 21;

  private final List<String> labels;
  private final @Nullable History history;
  private final int horizon;
  private final Shrinkage shrinkage;
  private final double[] mean;
  private final Estimate estimate;

  Portfolio(List<String> labels, History history, int horizon, Shrinkage shrinkage) {
    this.labels = labels;
    this.history = history;
    this.horizon = horizon;
    this.shrinkage = shrinkage;
    this.mean = history.mean();
    this.estimate = Estimate.of(history.deviations(mean), shrinkage);
  }

  private Portfolio(List<String> labels, SymmetricMatrix covariance, double[] mean, int horizon) {
    this.labels = labels;
    this.history = null;
    this.horizon = horizon;
    this.shrinkage = Shrinkage.NONE;
    this.mean = mean;
    this.estimate = new Estimate(covariance, 0);
  }

  /**
   * Starts a portfolio whose moments are estimated from returns.
   *
   * @param dates a name for each row
   * @param returns complete rows of simple returns, oldest first, with a column for each label
   * @throws InvalidInputException if the sizes differ, or a return is not finite
   */
  public static Builder fromReturns(List<String> labels, List<String> dates, double[][] returns) {
    List<String> assets = List.copyOf(labels);
    History history = History.of(assets, dates, returns, false);
    return new Builder(set -> new Portfolio(assets, history, set.horizon, set.shrinkage));
  }

  /**
   * Starts a portfolio of which only the moments are known. It has no samples and no backtest.
   *
   * @throws InvalidInputException if the sizes differ, or a variance is negative
   */
  public static Builder fromMoments(
      List<String> labels, SymmetricMatrix covariance, double[] mean) {
    List<String> assets = List.copyOf(labels);
    double[] means = mean.clone();
    requireOnePerAsset(means, assets, "mean");
    requireVariances(covariance, assets);
    return new Builder(
        set -> {
          if (set.shrinkage != Shrinkage.NONE) {
            throw new InvalidInputException(
                "shrinkage needs prices or returns: moments alone do not tell how much to shrink");
          }
          return new Portfolio(assets, covariance, means, set.horizon);
        });
  }

  /** Returns the assets' names. */
  public List<String> labels() {
    return labels;
  }

  /** Returns the number T of rows, which is 0 if only the moments are known. */
  public int rows() {
    return history == null ? 0 : history.size();
  }

  /** Returns the number h of rows in a holding period. */
  public int horizon() {
    return horizon;
  }

  /** Returns a copy of r. */
  public double[] mean() {
    return mean.clone();
  }

  /** Returns C, after any shrinkage. */
  public SymmetricMatrix covariance() {
    return estimate.covariance();
  }

  /** Tells whether C was shrunk. */
  public boolean isShrunk() {
    return shrinkage.appliesTo(rows(), labels.size());
  }

  /** Returns the weight, from 0 to 1, of the shrinkage target in C. */
  public double shrinkageIntensity() {
    return estimate.intensity();
  }

  /**
   * Returns the covariances realised in the whole blocks of h rows from the first on, each made on
   * demand. Their {@link Samples#mean} is C, also where there are no blocks.
   */
  public Samples samples() {
    return new RealisedCovariances();
  }

  /** Returns r'x, per row. */
  public double expectedReturn(double[] x) {
    requireOnePerAsset(x, labels, "x");
    return Matrices.dot(mean, x);
  }

  /** Returns √(x'Cx), per row. */
  public double volatility(double[] x) {
    return Math.sqrt(Math.max(0, covariance().quadraticForm(x)));
  }

  /** Returns what a user should know about the estimate. */
  public List<String> warnings() {
    return history == null
        ? List.of()
        : warnings(rows(), labels.size(), shrinkage, "the data hold");
  }

  /** Returns the warnings for an estimate of this size. */
  static List<String> warnings(int rows, int assets, Shrinkage shrinkage, String source) {
    if (rows > assets || shrinkage != Shrinkage.NONE) {
      return List.of();
    }
    return List.of(
        source
            + " only "
            + rows
            + " rows for "
            + assets
            + " assets, so the covariance is singular and understates risk; set shrinkage:"
            + " ledoit-wolf under portfolio");
  }

  Shrinkage shrinkage() {
    return shrinkage;
  }

  History history() {
    return Objects.requireNonNull(history);
  }

  static void requireOnePerAsset(double[] values, List<String> labels, String name) {
    if (values.length != labels.size()) {
      throw new InvalidInputException(
          name + " has " + values.length + " entries, but there are " + labels.size() + " assets");
    }
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new InvalidInputException(
            name + ", asset " + labels.get(i) + ": " + values[i] + " is not a finite number");
      }
    }
  }

  static int requireHorizon(int rows) {
    if (rows < 1) {
      throw new InvalidInputException("horizon must be at least 1, but is " + rows);
    }
    return rows;
  }

  private static void requireVariances(SymmetricMatrix covariance, List<String> labels) {
    if (covariance.dimension() != labels.size()) {
      throw new InvalidInputException(
          "the covariance has dimension "
              + covariance.dimension()
              + ", but there are "
              + labels.size()
              + " assets");
    }
    for (int i = 0; i < labels.size(); i++) {
      if (covariance.get(i, i) < 0) {
        throw new InvalidInputException(
            "the variance of asset " + labels.get(i) + " is negative: " + covariance.get(i, i));
      }
    }
  }

  private final class RealisedCovariances implements Samples {
    @Override
    public int count() {
      return rows() / horizon;
    }

    @Override
    public SymmetricMatrix get(int index) {
      Objects.checkIndex(index, count());
      History block = history().slice(index * horizon, horizon);
      return Matrices.outerProducts(block.deviations(mean), 1.0 / horizon, 0);
    }

    @Override
    public SymmetricMatrix mean() {
      return covariance();
    }

    @Override
    public OptionalInt rowsPerSample() {
      return OptionalInt.of(horizon);
    }
  }

  /** Collects the settings of a portfolio. */
  public static final class Builder {
    private final Function<Builder, Portfolio> factory;
    private int horizon = DEFAULT_HORIZON;
    private Shrinkage shrinkage = Shrinkage.NONE;

    private Builder(Function<Builder, Portfolio> factory) {
      this.factory = factory;
    }

    /** Sets the number h of rows in a holding period. */
    public Builder horizon(int rows) {
      this.horizon = requireHorizon(rows);
      return this;
    }

    /** Sets how the covariance is estimated from returns. */
    public Builder shrinkage(Shrinkage shrinkage) {
      this.shrinkage = shrinkage;
      return this;
    }

    /** Returns the portfolio. */
    public Portfolio build() {
      return factory.apply(this);
    }
  }
}
