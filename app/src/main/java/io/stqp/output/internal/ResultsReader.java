package io.stqp.output.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import io.stqp.check.GoodnessOfFit;
import io.stqp.engine.Fit;
import io.stqp.engine.Results;
import io.stqp.problem.InvalidInputException;
import io.stqp.solver.Solution;
import io.stqp.solver.Status;
import io.stqp.solver.StopReason;
import io.stqp.study.Comparison;
import io.stqp.study.Decision;
import io.stqp.study.Finding;
import io.stqp.study.Replication;
import io.stqp.study.Score;
import io.stqp.study.Spread;
import io.stqp.study.Summary;
import io.stqp.study.Variant;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads what {@link ResultsJson} wrote, in this release or an earlier one. */
public final class ResultsReader {
  private final Map<String, @Nullable Object> fields = new HashMap<>();
  private final JsonValue root = new JsonValue("", fields);
  private final List<Decision> decisions = new ArrayList<>();
  private final List<Comparison> comparison = new ArrayList<>();
  private final BacktestReader backtests = new BacktestReader();
  private List<String> labels = List.of();

  /** These lists may be long, so their entries are converted one by one. */
  private final Map<String, Consumer<JsonValue>> longLists =
      Map.of(
          "decisions", entry -> decisions.add(decision(entry)),
          "comparison", entry -> comparison.add(comparison(entry)),
          "backtest", backtests::add);

  private ResultsReader() {}

  /**
   * Reads a document.
   *
   * @param source what messages call it
   * @throws InvalidInputException if it is damaged, foreign or of a later version
   */
  public static Results read(InputStream in, String source) throws IOException {
    ResultsReader reader = new ResultsReader();
    try (JsonParser json = new JsonFactory().createParser(in)) {
      reader.parse(json);
      return reader.results();
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String line = at == null ? "" : ":" + at.getLineNr();
      boolean cut =
          e instanceof JsonEOFException || e.getOriginalMessage().contains("end-of-input");
      throw new InvalidInputException(
          source + line + (cut ? ": the results are cut short" : ": this is not valid JSON"), e);
    } catch (CharConversionException e) {
      throw new InvalidInputException(source + ": this is not valid JSON", e);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(source + ": " + e.getMessage(), e);
    }
  }

  private void parse(JsonParser json) throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      throw notResults();
    }
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      Consumer<JsonValue> entries = longLists.get(name);
      if (json.nextToken() == JsonToken.START_ARRAY && entries != null) {
        for (int k = 0; json.nextToken() != JsonToken.END_ARRAY; k++) {
          entries.accept(new JsonValue(name + "[" + k + "]", JsonValue.parse(json)));
        }
        fields.put(name, List.of());
      } else {
        fields.put(name, JsonValue.parse(json));
      }
      if (name.equals("version")) {
        requireKnownVersion();
      }
    }
    if (json.nextToken() != null) {
      throw new InvalidInputException("more text follows the results");
    }
  }

  private void requireKnownVersion() {
    if (!(fields.get("version") instanceof Integer version) || version < 1) {
      throw notResults();
    }
    if (version > ResultsJson.VERSION) {
      throw new InvalidInputException(
          "these results have version "
              + version
              + ", and this release reads up to version "
              + ResultsJson.VERSION
              + "; use a later stqp");
    }
  }

  private static InvalidInputException notResults() {
    return new InvalidInputException("this is not the results.json of a run");
  }

  private Results results() {
    requireKnownVersion();
    if (!fields.containsKey("decisions") && !fields.containsKey("comparison")) {
      throw notResults();
    }
    // Their entries are read already; this refuses what is missing or no list.
    root.get("decisions").texts();
    root.get("comparison").texts();
    root.get("backtest").optional(JsonValue::texts);
    root.get("labels").optional(this::labels);

    boolean partial = root.get("partial").flag();
    Summary summary = summary(root.get("summary"));
    List<Replication> replications =
        root.get("replications")
            .optional(this::replications)
            .orElseGet(() -> List.of(onlyReplication(summary)));
    boolean whole =
        replications.stream().allMatch(one -> one.comparison().size() == comparison.size());
    return new Results(
        root.get("name").text(),
        partial,
        labels,
        root.get("riskLevel").number(),
        decisions,
        comparison,
        summary,
        replications,
        root.get("fit").optional(ResultsReader::fit),
        backtests.runs(root.get("backtestRuns"), partial, labels.size()),
        root.get("warnings").texts(),
        Map.of(),
        root.get("readings").optional(JsonValue::texts).orElse(List.of()),
        whole ? List.of() : spreads(root.get("replications").get("comparison")),
        root.get("portfolio").optional(entry -> PortfolioJson.facts(entry, labels.size())),
        root.get("current").optional(entry -> PortfolioJson.holdings(entry, labels.size())));
  }

  private List<String> labels(JsonValue stored) {
    List<String> read = stored.texts();
    if (labels.isEmpty()) {
      labels = read;
    } else if (!labels.equals(read)) {
      throw stored.fault("differ from the other labels");
    }
    return labels;
  }

  private Decision decision(JsonValue entry) {
    Solution solution = solution(entry);
    int weights = solution.x().length;
    if (weights == 0 || labels(entry.get("labels")).size() != weights) {
      throw entry.get("x").fault("must have one weight for each label");
    }
    return new Decision(entry.get("instance").count(), variant(entry), solution, scores(entry));
  }

  static Solution solution(JsonValue entry) {
    return Solution.restore(
        entry.get("x").numbers(),
        entry.get("value").number(),
        entry.get("lowerBound").optionalNumber().orElse(Double.NEGATIVE_INFINITY),
        entry.get("status").word(Status.class),
        entry.get("stopReason").word(StopReason.class));
  }

  private static Comparison comparison(JsonValue entry) {
    return new Comparison(variant(entry), entry.get("instances").count(), scores(entry));
  }

  private static Variant variant(JsonValue entry) {
    return new Variant(
        entry.get("counterpart").text(),
        entry.get("parameters").parameters(),
        entry.get("level").optionalNumber(),
        entry.get("riskAversion").optionalNumber(),
        entry.get("confidence").optionalNumber());
  }

  private static Map<Score, Double> scores(JsonValue entry) {
    Map<Score, Double> scores = new EnumMap<>(Score.class);
    for (Score score : Score.values()) {
      scores.put(score, entry.get(score.key()).numberOrNaN());
    }
    return scores;
  }

  private static Summary summary(JsonValue entry) {
    Map<Finding, Double> findings = new EnumMap<>(Finding.class);
    for (Finding finding : Finding.values()) {
      JsonValue figure = entry;
      for (String key : finding.key().split("\\.", -1)) {
        figure = figure.get(key);
      }
      findings.put(finding, figure.numberOrNaN());
    }
    return new Summary(
        entry.get("solves").whole(),
        entry.get("optimal").whole(),
        entry.get("limited").whole(),
        findings);
  }

  private Replication onlyReplication(Summary summary) {
    return root.get("study")
        .optional(study -> new Replication(study.get("seed").whole(), comparison, summary(study)))
        .orElse(new Replication(ResultsJson.UNKNOWN_SEED, comparison, summary));
  }

  private List<Replication> replications(JsonValue stored) {
    List<Replication> replications = new ArrayList<>();
    for (JsonValue run : stored.get("runs").list(entry -> entry)) {
      JsonValue rows = run.get("comparison");
      List<Comparison> own =
          rows.optional(list -> list.list(ResultsReader::comparison))
              .orElse(replications.isEmpty() ? comparison : List.of());
      if (!own.isEmpty() && own.size() != comparison.size()) {
        throw rows.fault("must have as many rows as the first comparison");
      }
      replications.add(new Replication(run.get("seed").whole(), own, summary(run)));
    }
    if (replications.size() != stored.get("count").count() || replications.isEmpty()) {
      throw stored.get("runs").fault("must have as many entries as count says");
    }
    return replications;
  }

  private List<Map<Score, Spread>> spreads(JsonValue stored) {
    List<Map<Score, Spread>> rows = new ArrayList<>();
    for (JsonValue row : stored.list(entry -> entry)) {
      Map<Score, Spread> spreads = new EnumMap<>(Score.class);
      for (Score score : Score.values()) {
        row.get(score.key())
            .optional(ResultsReader::spread)
            .ifPresent(spread -> spreads.put(score, spread));
      }
      rows.add(Map.copyOf(spreads));
    }
    if (rows.size() != comparison.size()) {
      throw stored.fault("must have as many rows as the first comparison");
    }
    return rows;
  }

  private static Spread spread(JsonValue entry) {
    return new Spread(
        entry.get("count").count(),
        entry.get("mean").numberOrNaN(),
        entry.get("standardDeviation").numberOrNaN(),
        entry.get("min").number(),
        entry.get("low").number(),
        entry.get("median").number(),
        entry.get("high").number(),
        entry.get("max").number());
  }

  private static Fit fit(JsonValue entry) {
    int samples = entry.get("samples").count();
    return new Fit(
        entry.get("model").text(),
        entry.get("parameters").parameters(),
        entry.get("estimated").texts(),
        samples,
        entry.get("shrinkage").optionalNumber(),
        entry.get("goodness").optional(goodness -> goodness(goodness, samples)));
  }

  private static GoodnessOfFit goodness(JsonValue entry, int samples) {
    return new GoodnessOfFit(
        samples,
        entry.get("points").optional(JsonValue::count).orElse(0),
        entry.get("distance").numberOrNaN(),
        entry.get("pValue").numberOrNaN(),
        entry.get("coverage").numberOrNaN());
  }
}
