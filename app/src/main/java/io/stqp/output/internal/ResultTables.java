package io.stqp.output.internal;

import io.stqp.engine.Advice;
import io.stqp.engine.Fit;
import io.stqp.engine.Results;
import io.stqp.output.internal.folder.Content;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.scenario.Scenario;
import io.stqp.solver.Solution;
import io.stqp.study.Comparison;
import io.stqp.study.Decision;
import io.stqp.study.Finding;
import io.stqp.study.Replication;
import io.stqp.study.Score;
import io.stqp.study.Spread;
import io.stqp.study.Variant;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** The CSV tables of a study. A parameter or a score has a column if any decision has it. */
final class ResultTables {
  private static final String COMPARISON = "comparison.csv";
  private static final String DECISIONS = "decisions.csv";
  private static final String WEIGHTS = "weights.csv";
  private static final String TRADES = "trades.csv";
  private static final String SUMMARY = "summary.csv";
  private static final String REPLICATIONS = "replications.csv";

  private final Results results;
  private final Set<String> parameters = new LinkedHashSet<>();
  private final Set<Score> scores = EnumSet.noneOf(Score.class);
  private final boolean hasRiskAversion;
  private final boolean hasConfidence;

  private ResultTables(Results results) {
    this.results = results;
    boolean riskAversion = false;
    for (Decision decision : results.decisions()) {
      parameters.addAll(decision.variant().parameters().keySet());
      scores.addAll(decision.scores().keySet());
      riskAversion |= decision.variant().riskAversion().isPresent();
    }
    this.hasRiskAversion = riskAversion;
    this.hasConfidence =
        results.decisions().stream().anyMatch(one -> one.variant().confidence().isPresent());
  }

  static Map<String, Content> of(Results results) {
    ResultTables tables = new ResultTables(results);
    Map<String, Content> files = new LinkedHashMap<>();
    files.put(COMPARISON, tables::comparison);
    files.put(DECISIONS, tables::decisions);
    files.put(WEIGHTS, tables::weights);
    files.put(SUMMARY, tables::summary);
    if (results.replications().size() > 1) {
      files.put(REPLICATIONS, tables::replications);
    }
    results
        .advice()
        .filter(advice -> !advice.trades().isEmpty())
        .ifPresent(advice -> files.put(TRADES, out -> tables.trades(advice, out)));
    results.fit().ifPresent(fit -> tables.addFittedMatrices(fit, files));
    files.putAll(BacktestTables.of(results));
    return files;
  }

  static List<String> possibleNames(Scenario scenario, List<String> fittedMatrices) {
    List<String> names = new ArrayList<>(List.of(COMPARISON, DECISIONS, WEIGHTS, SUMMARY));
    if (scenario.replications() > 1) {
      names.add(REPLICATIONS);
    }
    scenario.current().ifPresent(held -> names.add(TRADES));
    fittedMatrices.forEach(parameter -> names.add(fitName(parameter)));
    names.addAll(BacktestTables.possibleNames(scenario));
    return names;
  }

  private static String fitName(String parameter) {
    return "fit-" + parameter.replaceAll("[^\\w-]", "_") + ".csv";
  }

  private void comparison(Writer out) {
    Rows rows = new Rows(out);
    rows.write(variantHeader(), "instances", scoreHeader());
    for (Comparison row : results.comparison()) {
      rows.write(cells(row.variant()), row.instances(), cells(row.scores()));
    }
  }

  private void decisions(Writer out) {
    Rows rows = new Rows(out);
    rows.write("instance", variantHeader(), "status", "stopReason", "lowerBound", scoreHeader());
    for (Decision decision : results.decisions()) {
      Solution solution = decision.solution();
      rows.write(
          decision.instance(),
          cells(decision.variant()),
          Json.word(solution.status()),
          Json.word(solution.stopReason()),
          solution.restsOnDraws() ? Double.NaN : solution.lowerBound(),
          cells(decision.scores()));
    }
  }

  private void weights(Writer out) {
    Rows rows = new Rows(out);
    rows.write("instance", variantHeader(), results.labels());
    for (Decision decision : results.decisions()) {
      rows.write(decision.instance(), cells(decision.variant()), decision.solution().x());
    }
  }

  private void trades(Advice advice, Writer out) {
    OptionalDouble total = results.current().orElseThrow().total();
    Rows rows = new Rows(out);
    rows.write(
        "label",
        "current",
        "new",
        "change",
        total.isPresent() ? List.of("currentAmount", "newAmount", "changeAmount") : List.of(),
        "action");
    for (Advice.Trade trade : advice.trades()) {
      double[] shares = {trade.current(), trade.target(), trade.change()};
      rows.write(
          trade.label(),
          shares,
          total.isPresent()
              ? Arrays.stream(shares).map(share -> cents(share * total.getAsDouble())).toArray()
              : List.of(),
          new AdviceWords(results, advice).action(trade));
    }
  }

  private static double cents(double amount) {
    return Math.rint(100 * amount) / 100 + 0.0;
  }

  private void summary(Writer out) {
    Rows rows = new Rows(out);
    boolean replicated = results.replications().size() > 1;
    List<String> spreadHeader =
        replicated
            ? List.of("count", "mean", "standardDeviation", "min", "low", "median", "high", "max")
            : List.of();
    List<?> blank = spreadHeader.stream().map(name -> Optional.empty()).toList();
    rows.write("figure", "value", spreadHeader);
    rows.write("partial", results.partial(), blank);
    rows.write("solves", results.summary().solves(), blank);
    rows.write("optimal", results.summary().optimal(), blank);
    for (Finding finding : Finding.values()) {
      Optional<Spread> spread = replicated ? results.spread(finding) : Optional.empty();
      rows.write(
          finding.key(),
          results.summary().finding(finding),
          spread.isPresent() ? cells(spread.get()) : blank);
    }
  }

  private void replications(Writer out) {
    Rows rows = new Rows(out);
    List<Finding> findings = List.of(Finding.values());
    rows.write(
        "replication", "seed", "solves", "optimal", findings.stream().map(Finding::key).toList());
    int number = 0;
    for (Replication replication : results.replications()) {
      rows.write(
          ++number,
          replication.seed(),
          replication.summary().solves(),
          replication.summary().optimal(),
          findings.stream().map(replication.summary()::finding).toList());
    }
  }

  private void addFittedMatrices(Fit fit, Map<String, Content> files) {
    for (String name : fit.estimated()) {
      if (fit.parameters().get(name) instanceof SymmetricMatrix matrix
          && matrix.dimension() == results.labels().size()) {
        files.put(fitName(name), out -> matrix(matrix, out));
      }
    }
  }

  private void matrix(SymmetricMatrix matrix, Writer out) {
    Rows rows = new Rows(out);
    rows.write(Optional.empty(), results.labels());
    double[] row = new double[matrix.dimension()];
    for (int i = 0; i < row.length; i++) {
      matrix.copyRow(i, row);
      rows.write(results.labels().get(i), row);
    }
  }

  private List<?> variantHeader() {
    return List.of(
        "counterpart",
        parameters,
        hasRiskAversion ? "riskAversion" : List.of(),
        hasConfidence ? "confidence" : List.of());
  }

  private List<String> scoreHeader() {
    return scores.stream().map(Score::key).toList();
  }

  private List<Object> cells(Variant variant) {
    List<Object> cells = new ArrayList<>();
    cells.add(variant.counterpart());
    for (String name : parameters) {
      cells.add(variant.parameters().getOrDefault(name, Double.NaN));
    }
    if (hasRiskAversion) {
      cells.add(variant.riskAversion());
    }
    if (hasConfidence) {
      cells.add(variant.confidence());
    }
    return cells;
  }

  private List<Double> cells(Map<Score, Double> figures) {
    List<Double> cells = new ArrayList<>();
    for (Score score : scores) {
      cells.add(figures.getOrDefault(score, Double.NaN));
    }
    return cells;
  }

  private static List<?> cells(Spread spread) {
    return List.of(
        spread.count(),
        spread.mean(),
        spread.standardDeviation(),
        spread.min(),
        spread.low(),
        spread.median(),
        spread.high(),
        spread.max());
  }
}
