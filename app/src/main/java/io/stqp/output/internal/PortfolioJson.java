package io.stqp.output.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import io.stqp.engine.Advice;
import io.stqp.engine.PortfolioFacts;
import io.stqp.engine.Results;
import io.stqp.portfolio.Coverage;
import io.stqp.portfolio.Holdings;
import io.stqp.study.Score;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Writes and reads {@code portfolio} and {@code current}, and writes {@code advice}. */
final class PortfolioJson {
  private PortfolioJson() {}

  static void write(JsonGenerator json, Results results) throws IOException {
    if (results.portfolio().isPresent()) {
      Json.field(json, "portfolio", facts(results.portfolio().get()));
    }
    if (results.current().isPresent()) {
      Json.field(json, "current", holdings(results.current().get()));
    }
    Optional<Advice> advice = results.advice();
    if (advice.isPresent()) {
      Json.field(json, "advice", advice(advice.get(), results));
    }
  }

  /** Writes a mean and a volatility per row as annual figures, which are null without a year. */
  static void annual(JsonGenerator json, Results results, double mean, double volatility)
      throws IOException {
    Json.field(
        json,
        Score.ANNUAL_RETURN.key(),
        results.portfolio().map(facts -> facts.annualReturn(mean)));
    Json.field(
        json,
        Score.ANNUAL_VOLATILITY.key(),
        results.portfolio().map(facts -> facts.annualVolatility(volatility)));
  }

  /** Marks an object whose returns and volatilities are relative to a benchmark. */
  static void relativeTo(JsonGenerator json, Results results) throws IOException {
    Optional<String> benchmark = results.portfolio().flatMap(PortfolioFacts::benchmark);
    if (benchmark.isPresent()) {
      Json.field(json, "relativeTo", benchmark);
    }
  }

  private static Json.Body facts(PortfolioFacts facts) {
    return json -> {
      Json.field(json, "horizon", facts.horizon());
      Json.field(json, "lookback", facts.lookback());
      Json.field(json, "asOf", facts.asOf());
      Json.field(json, "rowsPerYear", facts.rowsPerYear());
      Json.field(json, "benchmark", facts.benchmark());
      if (!facts.linearTerm().isEmpty()) {
        Json.field(json, "linearTerm", facts.linearTerm());
      }
    };
  }

  static PortfolioFacts facts(JsonValue entry, int dimension) {
    return new PortfolioFacts(
        entry.get("horizon").count(),
        entry.get("lookback").count(),
        entry.get("asOf").optional(JsonValue::text),
        entry.get("rowsPerYear").optionalNumber(),
        entry.get("benchmark").optional(JsonValue::text),
        entry.get("linearTerm").optional(list -> onePerLabel(list, dimension)).orElse(List.of()));
  }

  private static Json.Body holdings(Holdings holdings) {
    return json -> {
      Json.field(json, "total", holdings.total());
      Json.field(json, "x", holdings.weights());
      Json.field(json, "others", holdings.others().stream().map(PortfolioJson::position).toList());
    };
  }

  private static Json.Body position(Holdings.Position position) {
    return json -> {
      Json.field(json, "name", position.name());
      Json.field(json, "weight", position.weight());
      Json.field(json, "cash", position.cash());
    };
  }

  static Holdings holdings(JsonValue entry, int dimension) {
    return new Holdings(
        onePerLabel(entry.get("x"), dimension),
        entry
            .get("others")
            .list(
                one ->
                    new Holdings.Position(
                        one.get("name").text(),
                        one.get("weight").number(),
                        one.get("cash").flag())),
        entry.get("total").optionalNumber());
  }

  private static List<Double> onePerLabel(JsonValue list, int dimension) {
    List<Double> numbers = list.list(JsonValue::number);
    if (numbers.size() != dimension) {
      throw list.fault("must have one number for each label");
    }
    return numbers;
  }

  /** It follows from the other fields, so it is not read. */
  private static Json.Body advice(Advice advice, Results results) {
    return json -> {
      ResultsJson.variant(json, advice.variant());
      Json.field(json, "calibrated", advice.calibrated());
      Json.field(json, "coverage", advice.coverage().map(Coverage::share));
      Json.solution(json, advice.solution(), results.labels(), false);
      relativeTo(json, results);
      annual(json, results, advice.expectedReturn(), advice.volatility());
      Json.field(json, "promisedVolatility", advice.promisedVolatility());
      Json.field(
          json,
          "promisedAnnualVolatility",
          results.portfolio().map(facts -> facts.annualVolatility(advice.promisedVolatility())));
      Json.field(json, Score.TURNOVER.key(), advice.turnover());
    };
  }
}
