package io.stqp.portfolio;

import io.stqp.problem.internal.Matrices;
import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import io.stqp.study.internal.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One run of a backtest: it asks for each period's solves, and plays out what they decide. */
final class WalkForward {
  private final Backtest backtest;
  private final String name;
  private final Function<List<Unit>, List<UnitResult>> executor;
  private final List<Contender> contenders = new ArrayList<>();
  private final List<Period> baseline = new ArrayList<>();
  private final Period.Decision equalWeights;

  /** The mean returns that were known at the start of a period, and the rows that it brings. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Market(double[] mean, History coming) {}

  /** A solve to ask for, and what to do with its choice. */
  private record Move(Rebalancing order, Consumer<Rebalancing.Choice> play) {}

  WalkForward(Backtest backtest, String name, Function<List<Unit>, List<UnitResult>> executor) {
    this.backtest = backtest;
    this.name = name;
    this.executor = executor;
    for (int rule = 0; rule < backtest.rules().size(); rule++) {
      contenders.add(new Contender(rule));
    }
    double[] weights = new double[backtest.portfolio().labels().size()];
    Arrays.fill(weights, 1.0 / weights.length);
    this.equalWeights = new Period.Decision(weights, Optional.empty(), OptionalDouble.empty());
  }

  BacktestResult run(IntConsumer progress) {
    int finished = 0;
    while (finished < backtest.periods() && step(finished)) {
      progress.accept(++finished);
    }
    boolean complete = finished == backtest.periods() && lookAhead();
    List<Strategy> strategies = new ArrayList<>();
    contenders.forEach(contender -> strategies.add(contender.strategy()));
    strategies.add(
        new Strategy(Strategy.EQUAL_WEIGHTS, Map.of(), new Track(baseline), Optional.empty()));
    return new BacktestResult(backtest, complete, strategies);
  }

  /** Plays a period, and tells whether it did: a cancellation may have cut its solves short. */
  private boolean step(int period) {
    History history = backtest.portfolio().history();
    int first = backtest.firstRowOfWindow(period);
    Market market =
        new Market(
            history.slice(first, backtest.window()).mean(),
            history.slice(first + backtest.window(), backtest.portfolio().horizon()));
    List<Move> moves = new ArrayList<>();
    contenders.forEach(contender -> contender.addMoves(period, market, moves));
    if (!play(moves)) {
      return false;
    }
    baseline.add(hold(equalWeights, market, baseline));
    return true;
  }

  /** Decides for the period after the data, and tells whether that finished. */
  private boolean lookAhead() {
    return play(
        contenders.stream().filter(Contender::isCalibrated).map(Contender::outlook).toList());
  }

  /** Plays all the moves, or none if one of their solves is unfinished. */
  private boolean play(List<Move> moves) {
    List<UnitResult> results =
        executor.apply(moves.stream().map(move -> move.order().encode(name)).toList());
    if (!results.stream().allMatch(UnitResult::isFinished)) {
      return false;
    }
    for (int k = 0; k < moves.size(); k++) {
      moves.get(k).play().accept(Rebalancing.Choice.decode(results.get(k)));
    }
    return true;
  }

  private Period hold(Period.Decision decision, Market market, List<Period> before) {
    double[] weights = decision.weights();
    double[] previous = before.isEmpty() ? weights : lastWeights(before);
    double moved = 0;
    for (int i = 0; i < weights.length; i++) {
      moved += Math.abs(weights[i] - previous[i]);
    }
    return new Period(decision, outcome(weights, market), moved / 2);
  }

  private Period.Outcome outcome(double[] weights, Market market) {
    History rows = market.coming();
    double[] returns = rows.returnsOf(weights);
    double expected = Matrices.dot(market.mean(), weights);
    double variance = 0;
    for (double rowReturn : returns) {
      variance += (rowReturn - expected) * (rowReturn - expected) / returns.length;
    }
    Objective objective = backtest.objective();
    // A return computed from prices is uncertain by about 1e-16, whatever its size.
    double rounding = objective.value(1e-12 * variance + 1e-28, -1e-12 * Math.abs(expected));
    double linear = backtest.goal().linearValue(weights);
    double value = objective.value(variance, expected) + linear;
    return new Period.Outcome(
        rows.date(0),
        rows.date(rows.size() - 1),
        returns,
        variance,
        value,
        rounding + 1e-12 * Math.abs(linear));
  }

  private static double[] lastWeights(List<Period> periods) {
    return periods.isEmpty() ? new double[0] : periods.get(periods.size() - 1).weights();
  }

  /** A counterpart's decisions so far, as the model makes them and as calibration does. */
  private final class Contender {
    private final int rule;
    private final List<Period> plain = new ArrayList<>();

    /** Shares the periods of the warm-up with the plain ones. */
    private final List<Period> calibrated = new ArrayList<>();

    private @Nullable Calibration calibration;
    private @Nullable Outlook next;

    Contender(int rule) {
      this.rule = rule;
    }

    void addMoves(int period, Market market, List<Move> moves) {
      OptionalDouble none = OptionalDouble.empty();
      moves.add(
          new Move(
              new Rebalancing(period, rule, lastWeights(plain), none, none),
              choice -> playPlain(choice, market)));
      if (calibrated.size() >= Calibration.WARM_UP) {
        moves.add(new Move(calibratedOrder(period), choice -> playCalibrated(choice, market)));
      }
    }

    Move outlook() {
      return new Move(
          calibratedOrder(backtest.periods()),
          choice -> next = new Outlook(choice.solution(), past().level(), choice.quantile()));
    }

    boolean isCalibrated() {
      return calibrated.size() > Calibration.WARM_UP;
    }

    Strategy strategy() {
      Optional<Calibrated> repaired = Optional.empty();
      if (isCalibrated()) {
        Track track = new Track(calibrated.subList(Calibration.WARM_UP, calibrated.size()));
        repaired = Optional.of(new Calibrated(track, Optional.ofNullable(next)));
      }
      Rule own = backtest.rules().get(rule);
      return new Strategy(own.name(), own.arguments().asMap(), new Track(plain), repaired);
    }

    private Rebalancing calibratedOrder(int period) {
      return new Rebalancing(
          period,
          rule,
          lastWeights(calibrated),
          OptionalDouble.of(past().alpha()),
          past().quantile());
    }

    private void playPlain(Rebalancing.Choice choice, Market market) {
      if (plain.isEmpty() && backtest.calibrates() && choice.level().isPresent()) {
        calibration = new Calibration(choice.level().getAsDouble());
      }
      Period period = hold(Period.Decision.of(choice.solution(), choice.level()), market, plain);
      plain.add(period);
      if (calibration != null && calibrated.size() < Calibration.WARM_UP) {
        observe(choice, period);
      }
    }

    private void playCalibrated(Rebalancing.Choice choice, Market market) {
      Period period =
          hold(Period.Decision.of(choice.solution(), choice.level()), market, calibrated);
      past().adapt(period);
      observe(choice, period);
    }

    private void observe(Rebalancing.Choice choice, Period period) {
      past().observe(choice.location(), choice.scale(), period);
      calibrated.add(period);
    }

    private Calibration past() {
      return Objects.requireNonNull(calibration);
    }
  }
}
