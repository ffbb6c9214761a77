package io.stqp.output.internal;

import io.stqp.engine.BacktestRun;
import io.stqp.portfolio.BacktestResult;
import io.stqp.portfolio.Calibrated;
import io.stqp.portfolio.Outlook;
import io.stqp.portfolio.Period;
import io.stqp.portfolio.Strategy;
import io.stqp.portfolio.Track;
import io.stqp.problem.InvalidInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Reads what {@link BacktestJson} wrote: one entry per strategy, with equal weights last in a run.
 */
final class BacktestReader {
  private record Group(
      OptionalDouble riskAversion, int window, int horizon, List<Strategy> strategies) {}

  private final List<Group> groups = new ArrayList<>();
  private final List<Strategy> pending = new ArrayList<>();
  private final Set<Integer> dimensions = new HashSet<>();

  void add(JsonValue entry) {
    Track track = track(entry);
    Optional<Calibrated> calibrated = entry.get("calibrated").optional(this::calibrated);
    int periods = (pending.isEmpty() ? track : pending.get(0).track()).periods().size();
    if (track.periods().size() != periods
        || calibrated.filter(one -> one.track().periods().size() > periods).isPresent()) {
      throw entry.fault("must cover the same periods as the other strategies");
    }
    String counterpart = entry.get("counterpart").text();
    Optional<Outlook> next =
        calibrated.isPresent()
            ? calibrated.get().next()
            : entry.get("next").optional(this::outlook);
    pending.add(
        new Strategy(counterpart, entry.get("parameters").parameters(), track, calibrated, next));
    if (counterpart.equals(Strategy.EQUAL_WEIGHTS)) {
      groups.add(
          new Group(
              entry.get("riskAversion").optionalNumber(),
              entry.get("window").count(),
              entry.get("horizon").count(),
              List.copyOf(pending)));
      pending.clear();
    }
  }

  /**
   * Returns the runs of the entries so far.
   *
   * @param stored the field {@code backtestRuns}, which release 0.1.0 did not write
   */
  List<BacktestRun> runs(JsonValue stored, boolean partial, int dimension) {
    if (!pending.isEmpty()) {
      throw new InvalidInputException("backtest must end with " + Strategy.EQUAL_WEIGHTS);
    }
    if (!Set.of(dimension).containsAll(dimensions)) {
      throw new InvalidInputException("backtest must have one weight for each label");
    }
    Optional<List<JsonValue>> notes = stored.optional(list -> list.list(entry -> entry));
    if (notes.isPresent() && notes.get().size() != groups.size()) {
      throw stored.fault("must have one entry for each run under backtest");
    }
    List<BacktestRun> runs = new ArrayList<>();
    for (Group group : groups) {
      Optional<JsonValue> note = notes.map(list -> list.get(runs.size()));
      boolean beforeTheLast = runs.size() < groups.size() - 1;
      BacktestResult result =
          BacktestResult.restore(
              group.window(),
              group.horizon(),
              note.map(one -> one.get("tradingCost").optionalNumber().orElse(0)).orElse(0.0),
              note.map(one -> one.get("complete").flag()).orElse(!partial || beforeTheLast),
              group.strategies(),
              note.map(one -> one.get("warnings").texts()).orElse(List.of()));
      runs.add(new BacktestRun(group.riskAversion(), result));
    }
    return runs;
  }

  private Calibrated calibrated(JsonValue entry) {
    return new Calibrated(track(entry), entry.get("next").optional(this::outlook));
  }

  private Outlook outlook(JsonValue entry) {
    weights(entry.get("x"));
    return new Outlook(
        ResultsReader.solution(entry),
        entry.get("adaptedLevel").numberOrNaN(),
        entry.get("quantile").numberOrNaN(),
        entry.get("expectedReturn").numberOrNaN(),
        entry.get("volatility").numberOrNaN(),
        entry.get("turnover").numberOrNaN(),
        relaxed(entry));
  }

  private static List<String> relaxed(JsonValue entry) {
    return entry.get("relaxed").optional(JsonValue::texts).orElse(List.of());
  }

  private Track track(JsonValue entry) {
    OptionalDouble level = entry.get("level").optionalNumber();
    List<Period> periods = entry.get("history").list(period -> period(period, level));
    if (periods.size() != entry.get("periods").count()) {
      throw entry.get("history").fault("must have as many entries as periods says");
    }
    JsonValue own = entry.get("own").optional(stored -> stored).orElse(entry);
    return new Track(
        periods,
        entry.get("meanReturn").numberOrNaN(),
        entry.get("volatility").numberOrNaN(),
        entry.get("turnover").number(),
        netReturn(entry),
        new Track.Own(
            netReturn(own),
            own.get("volatility").numberOrNaN(),
            entry.get("maxDrawdown").numberOrNaN()));
  }

  /** Results that have no net return had no costs. */
  private static double netReturn(JsonValue entry) {
    return entry.get("netReturn").optionalNumber().orElse(entry.get("meanReturn").numberOrNaN());
  }

  private Period period(JsonValue entry, OptionalDouble level) {
    return Period.restore(
        entry.get("from").text(),
        entry.get("to").text(),
        entry.get("x").optional(this::weights).orElse(new double[0]),
        entry.get("status").optional(status -> ResultsReader.solution(entry)),
        level,
        level.isPresent()
            ? OptionalDouble.of(entry.get("promise").number())
            : OptionalDouble.empty(),
        entry.get("realised").numberOrNaN(),
        entry.get("breached").flag(),
        entry.get("return").numberOrNaN(),
        entry.get("volatility").numberOrNaN(),
        new Period.Account(
            entry.get("turnover").numberOrNaN(),
            entry.get("cost").optionalNumber().orElse(0),
            entry.get("gain").optionalNumber().orElse(entry.get("return").numberOrNaN()),
            entry.get("benchmarkGain").optionalNumber(),
            relaxed(entry)));
  }

  private double[] weights(JsonValue stored) {
    double[] weights = stored.numbers();
    dimensions.add(weights.length);
    return weights;
  }
}
