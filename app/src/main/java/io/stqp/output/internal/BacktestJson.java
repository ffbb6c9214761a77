package io.stqp.output.internal;

import static io.stqp.output.internal.Json.field;

import com.fasterxml.jackson.core.JsonGenerator;
import io.stqp.engine.BacktestRun;
import io.stqp.engine.PortfolioFacts;
import io.stqp.engine.Results;
import io.stqp.portfolio.Calibrated;
import io.stqp.portfolio.Coverage;
import io.stqp.portfolio.Outlook;
import io.stqp.portfolio.Period;
import io.stqp.portfolio.Strategy;
import io.stqp.portfolio.Track;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One entry of {@code backtest} in {@code results.json}. */
record BacktestJson(BacktestRun run, Strategy strategy, Results results) implements Json.Body {
  static List<BacktestJson> entries(Results results) {
    List<BacktestJson> entries = new ArrayList<>();
    for (BacktestRun run : results.backtests()) {
      for (Strategy strategy : run.result().strategies()) {
        entries.add(new BacktestJson(run, strategy, results));
      }
    }
    return entries;
  }

  /** Returns one entry of {@code backtestRuns}: what holds for all strategies of a run. */
  static Json.Body run(BacktestRun run) {
    return json -> {
      field(json, "riskAversion", run.riskAversion());
      field(json, "tradingCost", run.result().tradingCost());
      field(json, "complete", run.result().complete());
      field(json, "warnings", run.result().warnings());
    };
  }

  @Override
  public void write(JsonGenerator json) throws IOException {
    field(json, "counterpart", strategy.counterpart());
    field(json, "parameters", strategy.parameters());
    if (run.riskAversion().isPresent()) {
      field(json, "riskAversion", run.riskAversion());
    }
    field(json, "window", run.result().window());
    field(json, "horizon", run.result().horizon());
    field(
        json,
        "calibratedCoverage",
        strategy.calibrated().flatMap(one -> one.track().coverage()).map(Coverage::share));
    PortfolioJson.relativeTo(json, results);
    field(json, "next", strategy.next().map(this::outlook));
    track(json, strategy.track());
    field(json, "calibrated", strategy.calibrated().map(this::calibrated));
  }

  private Json.Body calibrated(Calibrated calibrated) {
    return json -> {
      field(json, "next", calibrated.next().map(this::outlook));
      track(json, calibrated.track());
    };
  }

  private Json.Body outlook(Outlook outlook) {
    return json -> {
      Json.solution(json, outlook.solution(), results.labels(), false);
      field(json, "calibrated", strategy.calibrated().isPresent());
      field(json, "adaptedLevel", outlook.level());
      field(json, "quantile", outlook.quantile());
      field(json, "expectedReturn", outlook.expectedReturn());
      field(json, "volatility", outlook.volatility());
      PortfolioJson.annual(json, results, outlook.expectedReturn(), outlook.volatility());
      field(json, "turnover", outlook.turnover());
      relaxed(json, outlook.relaxed());
    };
  }

  private static void relaxed(JsonGenerator json, List<String> limits) throws IOException {
    if (!limits.isEmpty()) {
      field(json, "relaxed", limits);
    }
  }

  private Json.Body own(Track.Own own) {
    return json -> {
      field(json, "netReturn", own.netReturn());
      field(json, "volatility", own.volatility());
      PortfolioJson.annual(json, results, own.netReturn(), own.volatility());
    };
  }

  private void track(JsonGenerator json, Track track) throws IOException {
    Optional<Coverage> coverage = track.coverage();
    field(json, "periods", track.periods().size());
    field(json, "level", coverage.map(Coverage::level));
    field(json, "coverage", coverage.map(Coverage::share));
    field(json, "kupiecStatistic", coverage.map(Coverage::kupiecStatistic));
    field(json, "kupiecPValue", coverage.map(Coverage::pValue));
    field(json, "failed", coverage.map(Coverage::failed));
    field(json, "meanReturn", track.meanReturn());
    field(json, "volatility", track.volatility());
    field(json, "turnover", track.turnover());
    field(json, "netReturn", track.netReturn());
    PortfolioJson.annual(json, results, track.netReturn(), track.volatility());
    field(json, "maxDrawdown", track.own().maxDrawdown());
    if (results.portfolio().flatMap(PortfolioFacts::benchmark).isPresent()) {
      field(json, "own", own(track.own()));
    }
    json.writeArrayFieldStart("history");
    for (Period period : track.periods()) {
      json.writeStartObject();
      field(json, "from", period.from());
      field(json, "to", period.to());
      field(json, "promise", period.promise());
      field(json, "realised", period.realised());
      field(json, "breached", period.breached());
      field(json, "return", period.periodReturn());
      field(json, "volatility", period.volatility());
      field(json, "turnover", period.turnover());
      field(json, "cost", period.account().cost());
      field(json, "gain", period.account().gain());
      if (period.account().benchmarkGain().isPresent()) {
        field(json, "benchmarkGain", period.account().benchmarkGain());
      }
      relaxed(json, period.account().relaxed());
      double[] weights = period.weights();
      if (period.solution().isPresent()) {
        Json.solution(json, period.solution().get(), false);
      } else if (weights.length > 0) {
        field(json, "x", weights);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
