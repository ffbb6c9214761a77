package io.stqp.portfolio;

import io.stqp.counterpart.Counterpart;
import io.stqp.counterpart.Uncertainty;
import io.stqp.model.Model;
import io.stqp.portfolio.Backtest.Rule;
import io.stqp.portfolio.Period.Decision;
import io.stqp.portfolio.Period.Outcome;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One run of a backtest. It holds the matrices of one window at a time. */
final class Walk {
  private final Backtest backtest;
  private final Solver solver;
  private final SolveOptions options;
  private final List<Contender> contenders = new ArrayList<>();
  private final List<Period> baseline = new ArrayList<>();
  private final Decision equalWeights;

  /** What is known at the start of a period, apart from the rows that the period then brings. */
  private record Stage(Portfolio known, Uncertainty uncertainty, History coming) {}

  Walk(Backtest backtest, Solver solver, SolveOptions options) {
    this.backtest = backtest;
    this.solver = solver;
    this.options = options;
    for (Rule rule : backtest.rules()) {
      contenders.add(new Contender(rule));
    }
    double[] weights = new double[backtest.portfolio().labels().size()];
    Arrays.fill(weights, 1.0 / weights.length);
    this.equalWeights = new Decision(weights, Optional.empty(), OptionalDouble.empty());
  }

  BacktestResult run(IntConsumer progress) {
    int finished = 0;
    while (finished < backtest.periods() && step(finished)) {
      progress.accept(++finished);
    }
    boolean complete = finished == backtest.periods() && lookAhead();
    List<Strategy> strategies = new ArrayList<>();
    for (Contender contender : contenders) {
      strategies.add(contender.strategy(finished));
    }
    Track equal = new Track(baseline.subList(0, finished));
    strategies.add(new Strategy(Strategy.EQUAL_WEIGHTS, Map.of(), equal, Optional.empty()));
    return new BacktestResult(backtest, complete, strategies);
  }

  /** Plays a period, and tells whether it counts: a cancellation may have cut its solves short. */
  private boolean step(int index) {
    Portfolio portfolio = backtest.portfolio();
    int first = index * portfolio.horizon();
    Portfolio known = portfolio.window(first, backtest.window());
    History coming = portfolio.history().slice(first + backtest.window(), portfolio.horizon());
    Stage stage = new Stage(known, backtest.uncertainty(known), coming);
    for (Contender contender : contenders) {
      if (options.isCancelled()) {
        return false;
      }
      contender.play(stage);
    }
    baseline.add(hold(equalWeights, stage, baseline));
    return !options.isCancelled();
  }

  /** Decides for the period after the data, on their last rows; tells whether that finished. */
  private boolean lookAhead() {
    List<Contender> calibrated = contenders.stream().filter(Contender::isCalibrated).toList();
    if (calibrated.isEmpty()) {
      return true;
    }
    Portfolio portfolio = backtest.portfolio();
    Portfolio known = portfolio.window(portfolio.rows() - backtest.window(), backtest.window());
    Model model = backtest.uncertainty(known).model();
    for (Contender contender : calibrated) {
      Outlook outlook = contender.decideCalibrated(model);
      if (options.isCancelled()) {
        return false;
      }
      contender.next = outlook;
    }
    return true;
  }

  private Solution solve(SymmetricMatrix matrix, List<Period> before) {
    SolveOptions warm = before.isEmpty() ? options : options.withStart(last(before).weights());
    return solver.solve(Problem.of(matrix, backtest.constraints()), warm);
  }

  private Period hold(Decision decision, Stage stage, List<Period> before) {
    double[] weights = decision.weights();
    double[] previous = before.isEmpty() ? weights : last(before).weights();
    double moved = 0;
    for (int i = 0; i < weights.length; i++) {
      moved += Math.abs(weights[i] - previous[i]);
    }
    return new Period(decision, outcome(weights, stage), moved / 2);
  }

  private Outcome outcome(double[] weights, Stage stage) {
    History rows = stage.coming();
    double[] returns = rows.returnsOf(weights);
    double expected = stage.known().expectedReturn(weights);
    double variance = 0;
    for (double rowReturn : returns) {
      variance += (rowReturn - expected) * (rowReturn - expected) / returns.length;
    }
    Objective objective = backtest.objective();
    // A return computed from prices is uncertain by about 1e-16, whatever its size.
    double rounding = objective.value(1e-12 * variance + 1e-28, -1e-12 * Math.abs(expected));
    double value = objective.value(variance, expected);
    return new Outcome(
        rows.date(0), rows.date(rows.size() - 1), returns, variance, value, rounding);
  }

  private static Period last(List<Period> periods) {
    return periods.get(periods.size() - 1);
  }

  /** A counterpart's decisions so far, as the model makes them and as calibration does. */
  private final class Contender {
    private final Rule rule;
    private final List<Period> plain = new ArrayList<>();

    /** Shares the periods of the warm-up with the plain ones. */
    private final List<Period> calibrated = new ArrayList<>();

    private @Nullable Calibration calibration;
    private @Nullable Outlook next;

    Contender(Rule rule) {
      this.rule = rule;
    }

    void play(Stage stage) {
      Counterpart counterpart = rule.provider().reformulate(stage.uncertainty(), rule.arguments());
      OptionalDouble level = counterpart.level();
      Period period = hold(Decision.of(solve(counterpart.matrix(), plain), level), stage, plain);
      if (plain.isEmpty() && backtest.calibrates() && level.isPresent()) {
        calibration = new Calibration(level.getAsDouble());
      }
      plain.add(period);
      if (calibration != null) {
        playCalibrated(calibration, stage, period);
      }
    }

    private void playCalibrated(Calibration past, Stage stage, Period uncalibrated) {
      Model model = stage.uncertainty().model();
      Period period = uncalibrated;
      if (calibrated.size() >= Calibration.WARM_UP) {
        Solution solution = decideCalibrated(model).solution();
        period = hold(Decision.of(solution, OptionalDouble.of(past.alpha())), stage, calibrated);
        past.adapt(period);
      }
      past.observe(model, period);
      calibrated.add(period);
    }

    Outlook decideCalibrated(Model model) {
      Calibration past = Objects.requireNonNull(calibration);
      double quantile = past.quantile(model);
      Solution solution = solve(model.location().plus(quantile, model.scale()), calibrated);
      return new Outlook(solution, past.level(), quantile);
    }

    boolean isCalibrated() {
      return calibrated.size() > Calibration.WARM_UP;
    }

    Strategy strategy(int finished) {
      Optional<Calibrated> repaired = Optional.empty();
      if (isCalibrated() && finished > Calibration.WARM_UP) {
        Track track = new Track(calibrated.subList(Calibration.WARM_UP, finished));
        repaired = Optional.of(new Calibrated(track, Optional.ofNullable(next)));
      }
      Track track = new Track(plain.subList(0, finished));
      return new Strategy(rule.provider().name(), rule.arguments().asMap(), track, repaired);
    }
  }
}
