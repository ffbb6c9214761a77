package io.stqp.portfolio;

import io.stqp.problem.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A whole table of returns, from which each decision takes a {@link Portfolio}: some rows of the
 * assets that it may hold, less the return of the benchmark if there is one. Immutable.
 */
public final class Market {
  private final List<String> labels;
  private final History history;
  private final double[] benchmark;
  private final int horizon;
  private final Shrinkage shrinkage;
  private final Universe whole;
  private final @Nullable Eligibility eligibility;

  private Market(Builder builder) {
    this.labels = builder.labels;
    this.history = builder.history;
    this.benchmark = builder.benchmark;
    this.horizon = builder.horizon;
    this.shrinkage = builder.shrinkage;
    this.whole = Universe.of(labels);
    this.eligibility = builder.changing ? new Eligibility(labels, history, horizon) : null;
  }

  /**
   * Starts a market in which every decision may hold every asset.
   *
   * @param dates a name for each row
   * @param returns complete rows of simple returns, oldest first, with a column for each label
   * @throws InvalidInputException if the sizes differ, or a return is not finite
   */
  public static Builder fixed(List<String> labels, List<String> dates, double[][] returns) {
    return new Builder(labels, History.of(labels, dates, returns, false), false);
  }

  /**
   * Starts a market in which assets join and leave as they have prices.
   *
   * @param returns as for {@link #fixed}, with NaN where an asset has none. It then earns 0.
   */
  public static Builder changing(List<String> labels, List<String> dates, double[][] returns) {
    return new Builder(labels, History.of(labels, dates, returns, true), true);
  }

  static Market of(Portfolio portfolio) {
    return new Builder(portfolio.labels(), portfolio.history(), false)
        .horizon(portfolio.horizon())
        .shrinkage(portfolio.shrinkage())
        .build();
  }

  /** Returns the names of all assets. */
  public List<String> labels() {
    return labels;
  }

  /** Returns the number of rows. */
  public int rows() {
    return history.size();
  }

  /** Returns the name of a row, counted from 0. */
  public String date(int row) {
    return history.date(row);
  }

  /** Returns the assets that a decision may hold which looks back on these rows. */
  public Universe universe(int first, int count) {
    Objects.checkFromIndexSize(first, count, rows());
    return eligibility == null ? whole : eligibility.in(first, count);
  }

  /** Returns the portfolio that knows these rows of these assets, and nothing else. */
  public Portfolio portfolio(Universe assets, int first, int count) {
    return new Portfolio(assets.labels(), relative(assets, first, count), horizon, shrinkage);
  }

  /** Returns complete rows, less the benchmark's return. */
  History relative(Universe assets, int first, int count) {
    History rows = history.slice(first, count);
    return isChanging() || hasBenchmark()
        ? rows.filled(assets, row -> benchmark(first + row))
        : rows;
  }

  /** Returns the benchmark's return in a row, or 0 if there is none. */
  double benchmark(int row) {
    return hasBenchmark() ? benchmark[row] : 0;
  }

  boolean hasBenchmark() {
    return benchmark.length > 0;
  }

  boolean isChanging() {
    return eligibility != null;
  }

  int horizon() {
    return horizon;
  }

  Shrinkage shrinkage() {
    return shrinkage;
  }

  /** Collects the settings of a market. */
  public static final class Builder {
    private final List<String> labels;
    private final History history;
    private final boolean changing;
    private double[] benchmark = {};
    private int horizon = Portfolio.DEFAULT_HORIZON;
    private Shrinkage shrinkage = Shrinkage.NONE;

    private Builder(List<String> labels, History history, boolean changing) {
      this.labels = List.copyOf(labels);
      this.history = history;
      this.changing = changing;
    }

    /** Takes a return for each row off every asset's, so that risk is tracking error. */
    public Builder benchmark(double[] returns) {
      if (returns.length != history.size() || !Arrays.stream(returns).allMatch(Double::isFinite)) {
        throw new InvalidInputException(
            "the benchmark needs a finite return in each of the " + history.size() + " rows");
      }
      this.benchmark = returns.clone();
      return this;
    }

    /** Sets the number h of rows in a holding period. */
    public Builder horizon(int rows) {
      this.horizon = Portfolio.requireHorizon(rows);
      return this;
    }

    /** Sets how each covariance is estimated. */
    public Builder shrinkage(Shrinkage shrinkage) {
      this.shrinkage = shrinkage;
      return this;
    }

    /** Returns the market. */
    public Market build() {
      return new Market(this);
    }
  }
}
