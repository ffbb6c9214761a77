package io.stqp.engine;

import io.stqp.portfolio.Holdings;
import io.stqp.study.Comparison;
import io.stqp.study.Decision;
import io.stqp.study.Finding;
import io.stqp.study.Replication;
import io.stqp.study.Score;
import io.stqp.study.Spread;
import io.stqp.study.Summary;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * What a run found. Later releases may add components, so read it, but do not construct it.
 *
 * @param partial whether a cancellation left work undone
 * @param labels the names of the weights
 * @param riskLevel the level of each decision's Value-at-Risk and expected shortfall
 * @param decisions of the first replication: by instance, by risk aversion, then in the scenario's
 *     order
 * @param comparison of the first replication
 * @param summary the counts of the whole run, and the findings of the first replication at the
 *     first risk aversion
 * @param replications the first and all other finished ones
 * @param fit how the model was fitted, if it was
 * @param backtests one for each risk aversion, if the scenario asks for a backtest
 * @param readings one line for each data input, which says what was read from it
 * @param checksums the SHA-256 sum of each file that was read
 * @param storedSpreads by row of the comparison, if these results were read from a file that holds
 *     the spreads but not each replication's comparison; otherwise empty
 * @param portfolio how to read the figures of a portfolio; absent in results of release 0.1.0
 * @param current what is held today, if that was given
 */
public record Results(
    String name,
    boolean partial,
    List<String> labels,
    double riskLevel,
    List<Decision> decisions,
    List<Comparison> comparison,
    Summary summary,
    List<Replication> replications,
    Optional<Fit> fit,
    List<BacktestRun> backtests,
    List<String> warnings,
    Map<Path, String> checksums,
    List<String> readings,
    List<Map<Score, Spread>> storedSpreads,
    Optional<PortfolioFacts> portfolio,
    Optional<Holdings> current) {
  /** Copies the collections. */
  public Results {
    labels = List.copyOf(labels);
    decisions = List.copyOf(decisions);
    comparison = List.copyOf(comparison);
    replications = List.copyOf(replications);
    backtests = List.copyOf(backtests);
    warnings = List.copyOf(warnings);
    readings = List.copyOf(readings);
    checksums = Collections.unmodifiableMap(new LinkedHashMap<>(checksums));
    storedSpreads = List.copyOf(storedSpreads);
  }

  /** Creates results whose replications each have their comparison. */
  public Results(
      String name,
      boolean partial,
      List<String> labels,
      double riskLevel,
      List<Decision> decisions,
      List<Comparison> comparison,
      Summary summary,
      List<Replication> replications,
      Optional<Fit> fit,
      List<BacktestRun> backtests,
      List<String> warnings,
      Map<Path, String> checksums,
      List<String> readings) {
    this(
        name,
        partial,
        labels,
        riskLevel,
        decisions,
        comparison,
        summary,
        replications,
        fit,
        backtests,
        warnings,
        checksums,
        readings,
        List.of(),
        Optional.empty(),
        Optional.empty());
  }

  /** Creates results without readings. */
  public Results(
      String name,
      boolean partial,
      List<String> labels,
      double riskLevel,
      List<Decision> decisions,
      List<Comparison> comparison,
      Summary summary,
      List<Replication> replications,
      Optional<Fit> fit,
      List<BacktestRun> backtests,
      List<String> warnings,
      Map<Path, String> checksums) {
    this(
        name,
        partial,
        labels,
        riskLevel,
        decisions,
        comparison,
        summary,
        replications,
        fit,
        backtests,
        warnings,
        checksums,
        List.of());
  }

  /** Returns the decision to act on, if a finished run had a portfolio or today's holdings. */
  public Optional<Advice> advice() {
    return Advice.of(this);
  }

  /** Returns how a finding varies over the replications that have it. */
  public Optional<Spread> spread(Finding finding) {
    return spread(replication -> replication.summary().finding(finding));
  }

  /** Returns how a score varies over the replications, in a row of the comparison from 0. */
  public Optional<Spread> spread(int row, Score score) {
    if (!storedSpreads.isEmpty()) {
      return Optional.ofNullable(storedSpreads.get(row).get(score));
    }
    return spread(replication -> replication.comparison().get(row).score(score));
  }

  private Optional<Spread> spread(Function<Replication, OptionalDouble> figure) {
    double[] values = new double[replications.size()];
    int count = 0;
    for (Replication replication : replications) {
      OptionalDouble value = figure.apply(replication);
      if (value.isPresent()) {
        values[count++] = value.getAsDouble();
      }
    }
    return Spread.of(Arrays.copyOf(values, count));
  }
}
