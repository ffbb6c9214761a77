package io.stqp.output.internal;

import static io.stqp.output.internal.Json.field;

import com.fasterxml.jackson.core.JsonGenerator;
import io.stqp.check.GoodnessOfFit;
import io.stqp.engine.Fit;
import io.stqp.engine.Results;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.study.Comparison;
import io.stqp.study.Decision;
import io.stqp.study.Finding;
import io.stqp.study.Replication;
import io.stqp.study.Score;
import io.stqp.study.Spread;
import io.stqp.study.Summary;
import io.stqp.study.Variant;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The fields of {@code results.json}. Later releases may add fields, but keep these. */
public record ResultsJson(Results results) implements Json.Body {
  static final int VERSION = 1;

  /** Stands for the seed that release 0.1.0 did not store. */
  static final long UNKNOWN_SEED = Long.MIN_VALUE;

  /** Larger fitted matrices are left to their CSV files. */
  private static final int MOST_ROWS_INLINE = 100;

  @Override
  public void write(JsonGenerator json) throws IOException {
    field(json, "version", VERSION);
    field(json, "name", results.name());
    field(json, "partial", results.partial());
    field(json, "warnings", results.warnings());
    field(json, "readings", results.readings());
    field(json, "labels", results.labels());
    field(json, "riskLevel", results.riskLevel());
    field(json, "summary", summary(results.summary()));
    PortfolioJson.write(json, results);
    if (results.fit().isPresent()) {
      field(json, "fit", fit(results.fit().get()));
    }
    field(json, "comparison", results.comparison().stream().map(this::comparison).toList());
    if (results.replications().size() > 1) {
      field(json, "replications", (Json.Body) this::replications);
    } else if (!results.replications().isEmpty()
        && results.replications().get(0).seed() != UNKNOWN_SEED) {
      field(json, "study", replication(results.replications().get(0), false));
    }
    if (!results.backtests().isEmpty()) {
      field(json, "backtest", BacktestJson.entries(results));
      field(json, "backtestRuns", results.backtests().stream().map(BacktestJson::run).toList());
    }
    field(json, "decisions", results.decisions().stream().map(this::decision).toList());
  }

  private Json.Body decision(Decision decision) {
    return json -> {
      decision(decision, results.labels()).write(json);
      PortfolioJson.relativeTo(json, results);
    };
  }

  /** Returns one entry of "decisions". */
  public static Json.Body decision(Decision decision, List<String> labels) {
    return json -> {
      field(json, "instance", decision.instance());
      variant(json, decision.variant());
      Json.solution(json, decision.solution(), labels, false);
      scores(json, decision.scores());
    };
  }

  private Json.Body comparison(Comparison row) {
    return json -> {
      variant(json, row.variant());
      field(json, "instances", row.instances());
      field(json, "value", row.score(Score.VALUE));
      scores(json, row.scores());
    };
  }

  static void variant(JsonGenerator json, Variant variant) throws IOException {
    field(json, "counterpart", variant.counterpart());
    field(json, "parameters", variant.parameters());
    if (variant.riskAversion().isPresent()) {
      field(json, "riskAversion", variant.riskAversion());
    }
    field(json, "level", variant.level());
    if (variant.confidence().isPresent()) {
      field(json, "confidence", variant.confidence());
    }
  }

  private static void scores(JsonGenerator json, Map<Score, Double> scores) throws IOException {
    boolean portfolio = scores.containsKey(Score.VOLATILITY);
    for (Score score : Score.values()) {
      boolean written =
          switch (score) {
            case VALUE -> false;
            case EXPECTED_RETURN, VOLATILITY, ANNUAL_RETURN, ANNUAL_VOLATILITY -> portfolio;
            case TURNOVER -> scores.containsKey(score);
            default -> true;
          };
      if (written) {
        field(json, score.key(), scores.get(score));
      }
    }
  }

  private static Json.Body summary(Summary summary) {
    return json -> {
      field(json, "solves", summary.solves());
      field(json, "optimal", summary.optimal());
      field(json, "limited", summary.limited());
      findings(json, summary::finding);
    };
  }

  private static void findings(JsonGenerator json, Function<Finding, Object> figure)
      throws IOException {
    String nested = "crossover.";
    Map<String, Object> crossovers = new LinkedHashMap<>();
    for (Finding finding : Finding.values()) {
      if (finding.key().startsWith(nested)) {
        crossovers.put(finding.key().substring(nested.length()), figure.apply(finding));
      } else {
        field(json, finding.key(), figure.apply(finding));
      }
    }
    field(json, "crossover", crossovers);
  }

  private void replications(JsonGenerator json) throws IOException {
    field(json, "count", results.replications().size());
    json.writeObjectFieldStart("summary");
    findings(json, finding -> spread(results.spread(finding)));
    json.writeEndObject();
    json.writeArrayFieldStart("comparison");
    for (int row = 0; row < results.comparison().size(); row++) {
      json.writeStartObject();
      variant(json, results.comparison().get(row).variant());
      for (Score score : results.comparison().get(row).scores().keySet()) {
        field(json, score.key(), spread(results.spread(row, score)));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("runs");
    for (int index = 0; index < results.replications().size(); index++) {
      Json.value(json, replication(results.replications().get(index), index > 0));
    }
    json.writeEndArray();
  }

  /** The comparison of the first replication is the file's own, and is not repeated. */
  private Json.Body replication(Replication replication, boolean withComparison) {
    return json -> {
      field(json, "seed", replication.seed());
      summary(replication.summary()).write(json);
      if (withComparison && !replication.comparison().isEmpty()) {
        field(json, "comparison", replication.comparison().stream().map(this::comparison).toList());
      }
    };
  }

  private static Optional<Json.Body> spread(Optional<Spread> figure) {
    return figure.map(
        spread ->
            json -> {
              field(json, "count", spread.count());
              field(json, "mean", spread.mean());
              field(json, "standardDeviation", spread.standardDeviation());
              field(json, "min", spread.min());
              field(json, "low", spread.low());
              field(json, "median", spread.median());
              field(json, "high", spread.high());
              field(json, "max", spread.max());
            });
  }

  private static Json.Body fit(Fit fit) {
    return json -> {
      field(json, "model", fit.model());
      field(json, "samples", fit.samples());
      field(json, "estimated", fit.estimated());
      field(json, "shrinkage", fit.shrinkage());
      field(json, "goodness", fit.goodness().map(ResultsJson::goodness));
      json.writeObjectFieldStart("parameters");
      for (Map.Entry<String, Object> parameter : fit.parameters().entrySet()) {
        field(json, parameter.getKey(), inline(parameter.getValue()));
      }
      json.writeEndObject();
    };
  }

  private static @Nullable Object inline(Object parameter) {
    boolean large = parameter instanceof SymmetricMatrix m && m.dimension() > MOST_ROWS_INLINE;
    return large ? null : parameter;
  }

  private static Json.Body goodness(GoodnessOfFit goodness) {
    return json -> {
      field(json, "points", goodness.points() > 0 ? goodness.points() : null);
      field(json, "distance", goodness.distance());
      field(json, "pValue", goodness.pValue());
      field(json, "coverage", goodness.coverage());
      field(json, "rejected", goodness.rejected());
    };
  }
}
