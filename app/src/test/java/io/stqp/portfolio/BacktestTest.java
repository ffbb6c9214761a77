package io.stqp.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.stqp.counterpart.Cce;
import io.stqp.counterpart.HereAndNow;
import io.stqp.goe.Goe;
import io.stqp.model.RandomStreams;
import io.stqp.plugin.Arguments;
import io.stqp.problem.Constraints;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.robust.Box;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.SolverProvider;
import io.stqp.wishart.Wishart;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The backtest lives in core. It is tested here, where the real plugins are at hand. */
class BacktestTest {
  private static final Solver AUTO =
      ServiceLoader.load(SolverProvider.class).stream()
          .map(ServiceLoader.Provider::get)
          .filter(provider -> provider.name().equals("auto"))
          .findFirst()
          .orElseThrow()
          .create(Arguments.none());
  private static final int HORIZON = 5;
  private static final int ASSETS = 4;

  @Test
  void coversAtItsLevelOnDataFromTheModel() {
    BacktestResult result = run(cce(returns(11_000, ASSETS, 0), 1000));
    Coverage coverage = result.strategies().get(0).track().coverage().orElseThrow();
    assertThat(coverage.periods()).isEqualTo(2000);
    assertThat(coverage.share()).isCloseTo(0.9, within(0.025));
    assertThat(result.optimal()).isEqualTo(result.solves()).isEqualTo(2000);
  }

  @Test
  void warnsWhenVolatilityChangesAndCalibrationRepairsThePromise() {
    BacktestResult result = run(cce(returns(5100, ASSETS, 0.7), 100).calibrate(true));
    Strategy strategy = result.strategies().get(0);
    Calibrated calibrated = strategy.calibrated().orElseThrow();
    assertThat(strategy.track().coverage().orElseThrow().share()).isLessThan(0.85);
    assertThat(calibrated.track().periods()).hasSize(1000 - 36);
    assertThat(calibrated.track().coverage().orElseThrow().share()).isCloseTo(0.9, within(0.01));
    assertThat(calibrated.next().orElseThrow().solution().value()).isPositive();
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("the promise of cce alpha=0.9 failed", "Kupiec", "calibrated, it held");
  }

  @Test
  void laterRowsMoveNoEarlierDecision() {
    double[][] returns = returns(400, ASSETS, 0.7);
    List<Strategy> before = everything(returns);
    int firstChanged = 50;
    for (int row = 60 + firstChanged * HORIZON; row < returns.length; row++) {
      returns[row][row % ASSETS] *= -5;
    }
    List<Strategy> after = everything(returns);
    for (int k = 0; k < 3; k++) {
      assertSameDecisionsUpTo(firstChanged, before.get(k).track(), after.get(k).track());
    }
    assertSameDecisionsUpTo(
        firstChanged - 36,
        before.get(0).calibrated().orElseThrow().track(),
        after.get(0).calibrated().orElseThrow().track());
  }

  @Test
  void scoresAPeriodFromItsOwnRows() {
    double[][] returns = {{0.01, 0.03}, {0.03, -0.01}, {0.1, 0.3}, {-0.2, 0}, {9, 9}};
    Portfolio portfolio = portfolio(returns).horizon(2).build();
    BacktestResult result =
        run(
            Backtest.builder(portfolio, 2)
                .objective(Objective.meanVariance(2))
                .model(new Wishart(), Arguments.none()));
    Track track = result.strategies().get(0).track();
    Period period = track.periods().get(0);
    assertThat(track.periods()).hasSize(1);
    assertThat(List.of(period.from(), period.to())).containsExactly("3", "4");
    assertThat(period.periodReturn()).isCloseTo(1.2 * 0.9 - 1, within(1e-15));
    assertThat(period.realised()).isCloseTo(0.185 * 0.185 + 0.115 * 0.115 - 0.015, within(1e-15));
    assertThat(track.meanReturn()).isCloseTo(0.05, within(1e-15));
    assertThat(track.volatility()).isCloseTo(0.15 * Math.sqrt(2), within(1e-15));
    assertThat(track.coverage()).isEmpty();
  }

  @Test
  void honoursConstraintsAndMeasuresTurnover() {
    Constraints caps = Constraints.builder(ASSETS).maxWeight(0.4).build();
    List<Period> periods =
        run(cce(returns(100, ASSETS, 0), 20).constraints(caps))
            .strategies()
            .get(0)
            .track()
            .periods();
    assertThat(periods).allMatch(period -> caps.admit(period.weights()));
    double[] first = periods.get(0).weights();
    double[] second = periods.get(1).weights();
    double bought =
        IntStream.range(0, ASSETS).mapToDouble(i -> Math.max(0, second[i] - first[i])).sum();
    assertThat(periods.get(1).turnover()).isPositive().isCloseTo(bought, within(1e-12));
  }

  @Test
  void cashNeverBreaksItsPromise() {
    double[][] returns = returns(300, ASSETS, 0.7);
    for (double[] row : returns) {
      row[0] = 1e-4;
    }
    Strategy strategy = run(cce(returns, 20).calibrate(true)).strategies().get(0);
    assertThat(strategy.track().periods()).noneMatch(Period::breached);
    assertThat(strategy.calibrated().orElseThrow().track().periods()).noneMatch(Period::breached);
  }

  @Test
  void copesWithMoreAssetsThanRows() {
    BacktestResult result = run(cce(returns(60, 30, 0), 10).calibrate(true));
    assertThat(result.optimal()).isEqualTo(10);
    assertThat(String.join("\n", result.warnings()))
        .contains("10 rows for 30 assets", "nothing was calibrated");
  }

  @Test
  void cancellationKeepsTheFinishedPeriods() {
    AtomicInteger finished = new AtomicInteger();
    SolveOptions options = SolveOptions.defaults().withCancellation(() -> finished.get() == 7);
    BacktestResult result =
        cce(returns(200, ASSETS, 0), 20).build().run(AUTO, options, finished::set);
    assertThat(result.complete()).isFalse();
    assertThat(result.strategies()).allMatch(strategy -> strategy.track().periods().size() == 7);
  }

  @Test
  void refusesDataThatHoldNoPeriod() {
    assertThatThrownBy(cce(returns(24, ASSETS, 0), 20)::build)
        .hasMessageContaining("take 25 rows of returns, but there are 24");
    Portfolio moments =
        Portfolio.fromMoments(List.of("A"), SymmetricMatrix.identity(1), new double[1]).build();
    assertThatThrownBy(Backtest.builder(moments, 20).model(new Goe(), Arguments.none())::build)
        .hasMessageContaining("needs prices or returns");
  }

  /** The decision for a period comes before its rows, so it is the last that must stay. */
  private static void assertSameDecisionsUpTo(int last, Track before, Track after) {
    for (int k = 0; k <= last; k++) {
      assertThat(after.periods().get(k).solution()).isEqualTo(before.periods().get(k).solution());
    }
    assertThat(after.periods().get(last + 1).solution())
        .isNotEqualTo(before.periods().get(last + 1).solution());
  }

  @Test
  void aStrategyIsLabelledLikeItsDecisions() {
    Track track = run(cce(returns(100, 3, 0), 60)).strategies().get(0).track();
    assertThat(new Strategy("ball", Map.of("radius", 1e-4), track, Optional.empty()).label())
        .isEqualTo("ball radius=0.0001");
  }

  private static List<Strategy> everything(double[][] returns) {
    Backtest.Builder builder =
        cce(returns, 60)
            .objective(Objective.meanVariance(10))
            .model(new Goe(), Arguments.none())
            .counterpart(new HereAndNow(), Arguments.none())
            .counterpart(new Box(), Arguments.none())
            .calibrate(true);
    return run(builder).strategies();
  }

  private static BacktestResult run(Backtest.Builder builder) {
    return builder.build().run(AUTO, SolveOptions.defaults(), finished -> {});
  }

  private static Backtest.Builder cce(double[][] returns, int window) {
    return Backtest.builder(portfolio(returns).horizon(HORIZON).build(), window)
        .objective(Objective.minimumVariance())
        .model(new Wishart(), Arguments.none())
        .counterpart(new Cce(), Arguments.of(new Cce(), Map.of("alpha", 0.9)));
  }

  private static Portfolio.Builder portfolio(double[][] returns) {
    return Portfolio.fromReturns(numbers(returns[0].length), numbers(returns.length), returns);
  }

  private static List<String> numbers(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }

  /** Normal returns on one factor, whose log volatility is drawn anew every 50 rows. */
  private static double[][] returns(int rows, int assets, double volatilityOfVolatility) {
    RandomGenerator random = RandomStreams.open(1);
    double[][] returns = new double[rows][assets];
    double volatility = 0;
    for (int row = 0; row < rows; row++) {
      if (row % 50 == 0) {
        volatility = 0.01 * Math.exp(volatilityOfVolatility * random.nextGaussian());
      }
      double market = random.nextGaussian();
      for (int i = 0; i < assets; i++) {
        returns[row][i] = 3e-4 + volatility * (market + (1 + 0.3 * i) * random.nextGaussian());
      }
    }
    return returns;
  }
}
