package io.stqp.portfolio;

import io.stqp.problem.internal.Matrices;
import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import io.stqp.study.internal.Rule;
import java.util.ArrayList;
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
  private int mostAssets;

  /** A solve to ask for, and what to do with its choice. */
  private record Move(Rebalancing order, Consumer<Rebalancing.Choice> play) {}

  WalkForward(Backtest backtest, String name, Function<List<Unit>, List<UnitResult>> executor) {
    this.backtest = backtest;
    this.name = name;
    this.executor = executor;
    for (int rule = 0; rule < backtest.rules().size(); rule++) {
      contenders.add(new Contender(rule));
    }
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
    return new BacktestResult(
        backtest,
        complete,
        strategies,
        BacktestWarnings.of(backtest, complete, strategies, mostAssets));
  }

  /**
   * Plays a period, and tells whether it did: a cancellation may have cut its solves short. One in
   * which no asset has prices enough is passed over.
   */
  private boolean step(int period) {
    Universe universe = backtest.universe(period);
    if (universe.size() == 0) {
      return true;
    }
    mostAssets = Math.max(mostAssets, universe.size());
    HoldingPeriod coming = new HoldingPeriod(backtest, period, universe);
    List<Move> moves = new ArrayList<>();
    contenders.forEach(contender -> contender.addMoves(period, coming, moves));
    if (!play(moves)) {
      return false;
    }
    baseline.add(coming.holdEqually(lastWeights(baseline)));
    return true;
  }

  /** Decides for the period after the data, and tells whether that finished. */
  private boolean lookAhead() {
    int period = backtest.periods();
    Universe universe = backtest.universe(period);
    if (universe.size() == 0) {
      return true;
    }
    History known =
        backtest.market().relative(universe, backtest.firstRowOfWindow(period), backtest.window());
    double[] mean = universe.widen(known.mean());
    return play(contenders.stream().map(contender -> contender.outlook(mean)).toList());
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

    void addMoves(int period, HoldingPeriod coming, List<Move> moves) {
      moves.add(
          new Move(plainOrder(period, lastWeights(plain)), choice -> playPlain(choice, coming)));
      if (calibrated.size() >= Calibration.WARM_UP) {
        moves.add(
            new Move(
                calibratedOrder(period, lastWeights(calibrated)),
                choice -> playCalibrated(choice, coming)));
      }
    }

    Move outlook(double[] mean) {
      double[] before =
          backtest.current().length > 0
              ? backtest.current()
              : lastWeights(isCalibrated() ? calibrated : plain);
      int period = backtest.periods();
      return new Move(
          isCalibrated() ? calibratedOrder(period, before) : plainOrder(period, before),
          choice -> {
            double[] x = choice.solution().x();
            next =
                new Outlook(
                    choice.solution(),
                    isCalibrated() ? past().level() : Double.NaN,
                    choice.quantile(),
                    Matrices.dot(mean, x),
                    choice.volatility(),
                    before.length == 0 ? 0 : Holdings.turnover(before, x),
                    choice.relaxed());
          });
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
      return new Strategy(
          own.name(),
          own.arguments().asMap(),
          new Track(plain),
          repaired,
          Optional.ofNullable(next));
    }

    private Rebalancing plainOrder(int period, double[] before) {
      return new Rebalancing(period, rule, before, OptionalDouble.empty(), OptionalDouble.empty());
    }

    private Rebalancing calibratedOrder(int period, double[] before) {
      return new Rebalancing(
          period, rule, before, OptionalDouble.of(past().alpha()), past().quantile());
    }

    private void playPlain(Rebalancing.Choice choice, HoldingPeriod coming) {
      if (plain.isEmpty() && backtest.calibrates() && choice.level().isPresent()) {
        calibration = new Calibration(choice.level().getAsDouble());
      }
      Period period = coming.hold(choice, lastWeights(plain));
      plain.add(period);
      if (calibration != null && calibrated.size() < Calibration.WARM_UP) {
        observe(choice, period);
      }
    }

    private void playCalibrated(Rebalancing.Choice choice, HoldingPeriod coming) {
      Period period = coming.hold(choice, lastWeights(calibrated));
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
