package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.stqp.output.ResultFiles;
import io.stqp.portfolio.Strategy;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.PortfolioSpec;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.ScenarioBuilder;
import io.stqp.scenario.WeightLimit;
import io.stqp.study.Decision;
import io.stqp.study.Score;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortfolioScenarioTest {
  private static final Engine ENGINE = Engine.create();
  private static final String REST = "\nmodel: wishart\ncounterparts: [here-and-now]\n";

  @TempDir Path folder;

  @AfterAll
  static void close() {
    ENGINE.close();
  }

  @Test
  void aListOfRiskAversionsTracesTheFrontier() throws IOException {
    Files.writeString(folder.resolve("c.csv"), ",a,b\na,1,0\nb,0,4\n");
    Files.writeString(folder.resolve("m.csv"), "b,3\na,1\n");
    List<Decision> frontier =
        run("portfolio: {covariance: c.csv, mean: m.csv, risk-aversion: [0.5, 1, 4]}" + REST)
            .decisions();
    assertThat(frontier).hasSize(3);
    for (Decision point : frontier) {
      // The minimum of λ((1 − b)² + 4b²) − (1 − b) − 3b.
      double b = (1 + 1 / point.variant().riskAversion().orElseThrow()) / 5;
      assertThat(point.solution().x()[1]).isCloseTo(b, within(1e-9));
      assertThat(point.scores().get(Score.EXPECTED_RETURN)).isCloseTo(1 + 2 * b, within(1e-9));
      assertThat(point.scores().get(Score.VOLATILITY))
          .isCloseTo(Math.hypot(1 - b, 2 * b), within(1e-9));
    }
  }

  @Test
  void aCovarianceWithoutMeansClaimsNoReturn() throws IOException {
    Decision decision =
        run("portfolio: {covariance: [[1, 0], [0, 4]], objective: minimum-variance}" + REST)
            .decisions()
            .get(0);
    assertThat(decision.solution().value()).isCloseTo(0.8, within(1e-12));
    assertThat(decision.scores())
        .containsKey(Score.VOLATILITY)
        .doesNotContainKey(Score.EXPECTED_RETURN);
  }

  @Test
  void aBacktestKeepsTheConstraintsAndItsFilesKeepLabelsAsText() throws IOException {
    Scenarios.prices(folder, 300);
    Results results =
        run(
            """
            portfolio: {prices: prices.csv, objective: minimum-variance, horizon: 5, shrinkage: ledoit-wolf}
            model: {type: wishart}
            counterparts: [{type: cce, alpha: 0.9}]
            constraints: {max-weight: {NO: 0.5}}
            backtest: {window: 50, calibrate: true}
            """);
    assertThat(results.fit().orElseThrow().shrinkage().orElseThrow()).isBetween(1e-6, 1.0);
    Strategy cce = results.backtests().get(0).result().strategies().get(0);
    assertThat(cce.track().periods())
        .hasSize(50)
        .allMatch(period -> period.weights()[0] < 0.5 + 1e-9);
    assertThat(cce.calibrated().orElseThrow().next()).isPresent();

    Path out = folder.resolve("out");
    ResultFiles.write(results, out);
    for (String table :
        List.of("weights.csv", "backtest-periods.csv", "next-period.csv", "fit-sigma.csv")) {
      assertThat(Files.readAllLines(out.resolve(table)).get(0)).endsWith(",NO,ON,'=1+1");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "prices/skfolio_sp500.csv, 1, 1.01338349e-4",
    "prices/skfolio_sp500.csv, 0.1, 1.04916165e-4",
    "prices/pypfopt_stock_prices.csv, 1, 5.93607228e-5",
    "orlib/port1.txt, 1, 0.0006422572",
    "orlib/port5.txt, 1, 0.0003046407"
  })
  void publicDataGiveTheirLeastVariance(String file, double cap, double variance) {
    Scenario scenario =
        minimumVariance(file)
            .counterpart(PluginSpec.of("here-and-now"))
            .constraint(WeightLimit.maxWeight(cap))
            .realizations(0)
            .build();
    assertThat(ENGINE.run(scenario).decisions().get(0).solution().value())
        .isCloseTo(variance, within(1e-6 * variance));
  }

  @Test
  void onRealPricesThePromiseFailsWithAWarningAndCalibrationRepairsIt() {
    Results results =
        ENGINE.run(
            minimumVariance("prices/skfolio_sp500.csv")
                .counterpart(PluginSpec.of("cce").with("alpha", 0.95))
                .backtest(252, true)
                .build());
    Strategy cce = results.backtests().get(0).result().strategies().get(0);
    assertThat(cce.track().periods()).hasSize(383);
    assertThat(cce.track().coverage().orElseThrow().share()).isCloseTo(0.796, within(5e-4));
    assertThat(cce.calibrated().orElseThrow().track().coverage().orElseThrow().share())
        .isCloseTo(0.948, within(5e-4));
    assertThat(results.warnings()).anyMatch(warning -> warning.contains("Kupiec"));
  }

  private static ScenarioBuilder minimumVariance(String file) {
    String data = System.getProperty("stqp.data", "");
    assumeFalse(data.isBlank(), "needs the public data");
    Path path = Path.of(data, file);
    PortfolioSpec assets =
        file.startsWith("orlib") ? PortfolioSpec.moments(path) : PortfolioSpec.prices(path);
    return Scenario.builder()
        .portfolio(assets.withMinimumVariance())
        .model(PluginSpec.of("wishart"));
  }

  private Results run(String text) throws IOException {
    return ENGINE.run(Scenarios.yaml(folder, text));
  }
}
