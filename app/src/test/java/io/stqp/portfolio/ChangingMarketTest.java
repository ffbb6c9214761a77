package io.stqp.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stqp.engine.Advice;
import io.stqp.engine.Engine;
import io.stqp.engine.Results;
import io.stqp.format.ReturnTable;
import io.stqp.format.TableSelection;
import io.stqp.model.RandomStreams;
import io.stqp.scenario.Grid;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.PortfolioSpec;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.ScenarioBuilder;
import io.stqp.scenario.VectorSource;
import io.stqp.scenario.WeightLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Backtests in which assets join and leave, costs are charged, and limits give way. */
class ChangingMarketTest {
  private static final Engine ENGINE = Engine.builder().threads(1).build();
  private static final double NONE = Double.NaN;
  private static final int WINDOW = 40;
  private static final int HORIZON = 5;
  private static final TableSelection CHANGING = TableSelection.ALL.withGaps(true);

  @AfterAll
  static void close() {
    ENGINE.close();
  }

  @Test
  void laterPricesAndListingDatesMoveNoEarlierDecision() {
    int cut = WINDOW + 45 * HORIZON;
    double[][] before = prices(340, 10);
    blank(before, 1, 0, 60);
    blank(before, 2, 150, 340);
    blank(before, 3, 0, cut + 10);
    double[][] after = Arrays.stream(before).map(double[]::clone).toArray(double[][]::new);
    double[][] unlisted = prices(340, 10);
    for (int row = cut + 1; row < after.length; row++) {
      after[row][row % 10] *= 1.05;
      after[row][2] = unlisted[row][2];
    }
    blank(after, 3, 0, cut + 30);
    blank(after, 4, cut + 1, 340);
    List<Strategy> runs = new ArrayList<>();
    for (double[][] prices : List.of(before, after)) {
      PortfolioSpec spec =
          spec(prices)
              .withSelection(CHANGING.withBenchmark("J"))
              .withShrinkage(Shrinkage.AUTO)
              .withRiskAversion(Grid.of(20));
      runs.add(
          first(
              scenario(spec)
                  .constraint(WeightLimit.minReturn(2e-4))
                  .constraint(WeightLimit.maxTurnover(0.2))
                  .backtest(true)));
    }
    assertSameUpTo(45, runs.get(0).track(), runs.get(1).track());
    assertSameUpTo(45 - Backtest.WARM_UP, runs.get(0).finalTrack(), runs.get(1).finalTrack());
  }

  /** The decision for a period comes before its rows, so it is the last that must stay. */
  private static void assertSameUpTo(int last, Track before, Track after) {
    for (int k = 0; k <= last; k++) {
      assertThat(after.periods().get(k).solution()).isEqualTo(before.periods().get(k).solution());
    }
    assertThat(after.periods().get(last + 1).solution())
        .isNotEqualTo(before.periods().get(last + 1).solution());
  }

  /** B leaves in the middle of the first period, and earns nothing for its rest. */
  @Test
  void netReturnsMatchAHandCalculation() {
    double[][] returns = {
      {0.01, 0.03, 0.01},
      {0.03, -0.01, 0},
      {0.10, 0.30, 0.05},
      {-0.20, NONE, -0.05},
      {-0.10, NONE, 0.02},
      {0.05, NONE, 0}
    };
    PortfolioSpec spec =
        PortfolioSpec.returns(List.of("A", "B", "I"), List.of(), returns)
            .withSelection(CHANGING.withBenchmark("I"))
            .withHorizon(2)
            .withLookback(2)
            .withMinimumVariance();
    Results results =
        ENGINE.run(
            scenario(spec)
                .model(PluginSpec.of("wishart"))
                .backtest(false)
                .tradingCost(0.01)
                .build());
    Track equal = results.backtests().get(0).result().strategies().get(1).track();
    // Halves earn 0.2 and −0.1. Selling B and buying A moves 1 in all, which costs 0.01.
    assertThat(equal.periods().get(1).weights()).containsExactly(1, 0);
    assertThat(equal.own().netReturn())
        .isCloseTo((0.2 - 0.1 - 0.1 - 0.01 + 0.05) / 4, within(1e-15));
    assertThat(equal.netReturn()).isCloseTo((0.04 - 0.02) / 4, within(1e-15));
    assertThat(equal.meanReturn()).isCloseTo((0.05 - 0.02) / 4, within(1e-15));
    assertThat(equal.own().maxDrawdown()).isCloseTo(1 - 0.9 * 0.89, within(1e-15));
    assertThat(equal.periods().get(1).account().gain()).isCloseTo(0.89 * 1.05 - 1, within(1e-15));
    assertThat(results.warnings()).anyMatch(text -> text.contains("'B', without a recent price"));
  }

  @Test
  void anAssetIsHeldOnlyWhileItHasPricesThatMove() {
    double[][] prices = prices(201, 5);
    blank(prices, 1, 0, 60);
    blank(prices, 2, 122, 201);
    blank(prices, 0, 100, 101);
    for (int row = 0; row < prices.length; row++) {
      prices[row][3] = prices[Math.min(row, 150)][3];
      prices[row][4] = 1;
    }
    Results results =
        ENGINE.run(scenario(spec(prices).withSelection(CHANGING)).backtest(false).build());
    List<Period> periods =
        results.backtests().get(0).result().strategies().get(1).track().periods();
    assertThat(periods).hasSize(32);
    for (int k = 0; k < periods.size(); k++) {
      int lastPrice = WINDOW + k * HORIZON;
      assertThat(Arrays.stream(periods.get(k).weights()).mapToObj(weight -> weight > 0))
          .as("period %d", k)
          .containsExactly(true, lastPrice >= 100, lastPrice < 123, lastPrice < 160, true);
    }
    assertThat(results.labels()).hasSize(5);
    assertThat(results.decisions().get(0).solution().x()).hasSize(5);
    assertThat(results.warnings())
        .anyMatch(
            text -> text.contains("'C', without") && text.contains("'D', whose price stood still"));
  }

  @Test
  void limitsGiveWayOnlyAsFarAsTheyMustAndSaySo() {
    double[][] prices = prices(201, 5);
    blank(prices, 3, 0, 60);
    blank(prices, 4, 0, 60);
    blank(prices, 0, 150, 201);
    ScenarioBuilder scenario =
        scenario(spec(prices).withSelection(CHANGING))
            .constraint(WeightLimit.maxWeight(0.3))
            .constraint(WeightLimit.minWeight("A", 0.2))
            .constraint(WeightLimit.group("late", List.of("D", "E"), 0.1, 1))
            .constraint(WeightLimit.maxTurnover(0.05))
            .backtest(false);
    Results results = ENGINE.run(scenario.build());
    List<Period> periods =
        results.backtests().get(0).result().strategies().get(0).track().periods();
    assertThat(periods.get(0).weights())
        .containsExactly(new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0, 0, 0}, within(1e-9));
    assertThat(periods.get(0).account().relaxed()).containsExactly("max-weight", "group 'late'");
    for (int k = 1; k < periods.size(); k++) {
      double forced = k == 12 ? 0.1 : k == 23 ? periods.get(22).weights()[0] : 0;
      assertThat(periods.get(k).turnover())
          .as("period %d", k)
          .isLessThan(Math.max(0.05, forced) + 1e-8);
      assertThat(periods.get(k).account().relaxed().contains("max-turnover")).isEqualTo(forced > 0);
    }
    assertThat(String.join("\n", results.warnings()))
        .contains("max-weight in 12", "max-turnover in 2", "min-weight lapses");
  }

  /** The late group takes a turnover of 0.1, but a whole position under either limit. */
  @Test
  void turnoverGivesWayFurtherWhereHoldingsNeedIt() {
    double[][] prices = prices(121, 5);
    blank(prices, 3, 0, 60);
    blank(prices, 4, 0, 60);
    for (WeightLimit limit : List.of(WeightLimit.maxHoldings(2), WeightLimit.buyIn(0.4))) {
      Strategy rule =
          first(
              scenario(spec(prices).withSelection(CHANGING))
                  .constraint(limit)
                  .constraint(WeightLimit.maxWeight(0.7))
                  .constraint(WeightLimit.group("late", List.of("D", "E"), 0.1, 1))
                  .constraint(WeightLimit.maxTurnover(0.05))
                  .backtest(false));
      Period joined = rule.track().periods().get(12);
      assertThat(rule.track().periods()).hasSize(16);
      assertThat(joined.account().relaxed()).containsExactly("max-turnover");
      assertThat(joined.turnover()).isGreaterThan(0.3 - 1e-8);
      assertThat(Arrays.stream(joined.weights()).filter(weight -> weight > 0)).hasSize(2);
      assertThat(joined.weights()[3] + joined.weights()[4]).isGreaterThan(0.1);
    }
  }

  @Test
  void minReturnRestsOnEachWindowsOwnMeans() {
    double[][] prices = prices(201, 3);
    double[][] returns =
        ReturnTable.ofPrices(List.of(), List.of(), prices, warning -> {}).returns();
    PortfolioSpec spec = spec(prices).withLookback(200);
    double least = Arrays.stream(means(returns, 0, 200)).max().orElseThrow();
    List<Period> periods =
        first(scenario(spec).constraint(WeightLimit.minReturn(0.9 * least)).backtest(WINDOW, false))
            .track()
            .periods();
    for (int k = 0; k < periods.size(); k++) {
      double[] mean = means(returns, k * HORIZON, WINDOW);
      double[] x = periods.get(k).weights();
      boolean reachable = Arrays.stream(mean).anyMatch(one -> one >= 0.9 * least);
      assertThat(periods.get(k).account().relaxed().isEmpty()).isEqualTo(reachable);
      assertThat(IntStream.range(0, 3).mapToDouble(i -> mean[i] * x[i]).sum() > 0.9 * least - 1e-10)
          .isEqualTo(reachable);
    }
  }

  @Test
  void theNextPeriodCountsFromTheCurrentHoldings() {
    Results results =
        ENGINE.run(
            scenario(spec(prices(101, 4)))
                .current(VectorSource.of(Map.of("D", 1.0)))
                .constraint(WeightLimit.maxTurnover(0.1))
                .backtest(false)
                .build());
    Advice advice = results.advice().orElseThrow();
    assertThat(advice.calibrated()).isFalse();
    assertThat(advice.turnover().orElseThrow()).isCloseTo(0.1, within(1e-8));
    assertThat(advice.solution().x())
        .containsExactly(results.decisions().get(0).solution().x(), within(1e-6));
    assertThat(advice.tested().orElseThrow().track().periods().get(0).weights()[3]).isLessThan(0.8);
  }

  @Test
  void thePromisedVolatilityIsThePromiseUnderAnyObjective() {
    ScenarioBuilder scenario =
        scenario(spec(prices(101, 4)).withRiskAversion(Grid.of(30)))
            .linearTerm(VectorSource.of(1e-3, 0, 0, -1e-3));
    Results results = ENGINE.run(scenario.build());
    Advice advice = results.advice().orElseThrow();
    Advice variance = ENGINE.run(scenario(spec(prices(101, 4))).build()).advice().orElseThrow();
    // Under this model the quantile of every portfolio's variance is the same multiple of it.
    assertThat(advice.promisedVolatility() / advice.volatility())
        .isCloseTo(Math.sqrt(variance.solution().value()) / variance.volatility(), within(1e-9));
  }

  private static double[] means(double[][] returns, int first, int count) {
    return IntStream.range(0, returns[0].length)
        .mapToDouble(
            i ->
                Arrays.stream(returns, first, first + count).mapToDouble(row -> row[i]).sum()
                    / count)
        .toArray();
  }

  private static Strategy first(ScenarioBuilder scenario) {
    return ENGINE.run(scenario.build()).backtests().get(0).result().strategies().get(0);
  }

  private static ScenarioBuilder scenario(PortfolioSpec spec) {
    return Scenario.builder()
        .portfolio(spec)
        .model(PluginSpec.of("mixed-wishart"))
        .counterpart(PluginSpec.of("cce").with("alpha", 0.9));
  }

  private static PortfolioSpec spec(double[][] prices) {
    List<String> labels =
        IntStream.range(0, prices[0].length).mapToObj(i -> Character.toString('A' + i)).toList();
    return PortfolioSpec.prices(labels, List.of(), prices)
        .withMinimumVariance()
        .withHorizon(HORIZON)
        .withLookback(WINDOW);
  }

  private static void blank(double[][] prices, int asset, int from, int to) {
    Arrays.stream(prices, from, to).forEach(row -> row[asset] = NONE);
  }

  private static double[][] prices(int rows, int assets) {
    RandomGenerator random = RandomStreams.open(3);
    double[][] prices = new double[rows][assets];
    for (int row = 0; row < rows; row++) {
      double market = random.nextGaussian(5e-4, 0.005);
      for (int i = 0; i < assets; i++) {
        prices[row][i] =
            row == 0 ? 100 : prices[row - 1][i] * (1 + random.nextGaussian(market, 0.01));
      }
    }
    return prices;
  }
}
