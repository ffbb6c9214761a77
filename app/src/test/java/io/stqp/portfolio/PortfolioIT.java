package io.stqp.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import io.stqp.PackagedJar;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Portfolio scenarios on the packaged jar. The price tables' values are from NumPy and SciPy; the
 * frontiers and the optima of DUAL1 and DUAL2 are the published ones.
 */
class PortfolioIT {
  private static final String LEAST_VARIANCE = "objective: minimum-variance";

  @TempDir Path folder;

  @Test
  void theFrontierExampleTradesReturnForRisk() throws Exception {
    JsonNode decisions = run(PackagedJar.EXAMPLES.resolve("portfolio.yaml")).get("decisions");
    assertThat(decisions.findValuesAsText("status")).hasSize(8).containsOnly("optimal");
    for (String score : List.of("expectedReturn", "volatility")) {
      assertThat(decisions.get(6).get(score).asDouble())
          .isLessThan(decisions.get(0).get(score).asDouble());
    }
    JsonNode boldest = decisions.get(0).get("x");
    assertThat(boldest.get(0).asDouble() + boldest.get(1).asDouble()).isCloseTo(0.4, within(1e-9));
  }

  @Test
  void theBacktestExampleKeepsItsPromise() throws Exception {
    assertThat(
            run(PackagedJar.EXAMPLES.resolve("backtest.yaml"))
                .at("/backtest/0/failed")
                .asBoolean(true))
        .isFalse();
  }

  @Test
  void theCalibrationExampleFailsItsPromiseAndRepairsIt() throws Exception {
    JsonNode results = run(PackagedJar.EXAMPLES.resolve("calibration.yaml"));
    assertThat(results.at("/backtest/1/failed").asBoolean()).isTrue();
    assertThat(results.at("/backtest/1/calibratedCoverage").asDouble()).isBetween(0.93, 0.97);
    assertThat(results.get("warnings").toString()).contains("Kupiec");
  }

  @Test
  void theBacktestOnTheStandardAndPoorsStocks() throws Exception {
    JsonNode results =
        run(
            "prices: " + data("prices/skfolio_sp500.csv"),
            LEAST_VARIANCE,
            "backtest: {window: 252, calibrate: true}");
    assertThat(results.at("/decisions/0/value").asDouble()).isCloseTo(1.01338349e-4, within(1e-12));
    JsonNode cce = results.at("/backtest/1");
    assertThat(cce.get("periods").asInt()).isEqualTo(383);
    assertThat(cce.get("coverage").asDouble()).isCloseTo(0.796, within(5e-4));
    assertThat(cce.get("calibratedCoverage").asDouble()).isCloseTo(0.948, within(5e-4));
  }

  @Test
  void theTrackingExampleFollowsItsIndexWithFewHoldings() throws Exception {
    JsonNode results = run(PackagedJar.EXAMPLES.resolve("tracking.yaml"));
    assertThat(results.at("/summary/optimal")).isEqualTo(results.at("/summary/solves"));
    assertThat(results.at("/advice/x").valueStream().filter(weight -> weight.asDouble() > 0))
        .hasSize(6);
    assertThat(results.at("/backtest/0/volatility").asDouble())
        .isLessThan(results.at("/backtest/0/own/volatility").asDouble() / 2);
  }

  @ParameterizedTest
  @CsvSource({
    "skfolio_sp500, 383",
    "pypfopt_stock_prices, 327",
    "yfinance_multiheader, 32",
    "french_10_industry, 366"
  })
  void oneCommandGivesAPromiseForEachPublicTable(String name, int periods) throws Exception {
    Path table = data("prices/" + name + ".csv");
    PackagedJar run =
        PackagedJar.run(
            folder, "portfolio", table, "--json", "--returns=" + name.startsWith("french"));
    assertThat(run.status()).as(run.err()).isZero();
    JsonNode results = run.json();
    assertThat(results.at("/advice/promisedAnnualVolatility").asDouble()).isBetween(0.1, 0.6);
    assertThat(results.at("/backtest/0/periods").asInt()).isEqualTo(periods);
    assertThat(folder.resolve("results/" + name + "/report.html")).exists();
    if (name.startsWith("skfolio")) {
      assertThat(results.at("/fit/model").asText()).isEqualTo("mixed-wishart");
      assertThat(results.at("/backtest/0/coverage").asDouble()).isBetween(0.92, 0.98);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "prices, prices/skfolio_sp500.csv, 0.1, 1.04916165e-4, 1e-12",
    "prices, prices/pypfopt_stock_prices.csv, 1, 5.93607228e-5, 1e-13",
    "prices, prices/yfinance_multiheader.csv, 1, 3.84297590e-04, 1e-12",
    "returns, prices/french_10_industry.csv, 1, 1.78273848e-03, 1e-11",
    "moments, orlib/port1.txt, 1, 0.0006422572, 1e-10",
    "moments, orlib/port2.txt, 1, 0.0001368553, 1e-10",
    "moments, orlib/port5.txt, 1, 0.0003046407, 1e-10"
  })
  void leastVariances(String kind, String file, double cap, double variance, double tolerance)
      throws Exception {
    JsonNode results =
        run(kind + ": " + data(file), LEAST_VARIANCE, "constraints: {max-weight: " + cap + "}");
    assertThat(results.at("/decisions/0/status").asText()).isEqualTo("optimal");
    assertThat(results.at("/decisions/0/value").asDouble()).isCloseTo(variance, within(tolerance));
  }

  /** The frontiers are printed to ten decimals, and a steep stretch magnifies that of a return. */
  @ParameterizedTest
  @CsvSource({"1", "2", "5"})
  void tracedPointsLieOnThePublishedFrontier(int set) throws Exception {
    List<double[]> published =
        Files.readAllLines(data("orlib/portef" + set + ".txt")).stream()
            .filter(line -> !line.isBlank())
            .map(line -> Arrays.stream(line.trim().split("\\s+")))
            .map(cells -> cells.mapToDouble(Double::parseDouble).toArray())
            .toList();
    JsonNode results =
        run(
            "moments: " + data("orlib/port" + set + ".txt"),
            "risk-aversion: [0.5, 1, 2, 5, 10, 20, 50, 100]",
            "");
    assertThat(results.get("decisions")).hasSize(16);
    for (JsonNode decision : results.get("decisions")) {
      assertThat(Math.pow(decision.get("volatility").asDouble(), 2))
          .isCloseTo(
              varianceAt(decision.get("expectedReturn").asDouble(), published), within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({"DUAL1, 3.5012966e-2", "DUAL2, 3.3733676e-2"})
  void marosMeszarosOptima(String name, double optimum) throws Exception {
    JsonNode solution =
        PackagedJar.run(folder, "solve", data("classics/" + name + ".QPS"), "--json").json();
    assertThat(solution.get("status").asText()).isEqualTo("optimal");
    assertThat(solution.get("value").asDouble()).isCloseTo(optimum, withinPercentage(1e-5));
  }

  /** A frontier is piecewise quadratic, so a parabola through three neighbours follows it. */
  private static double varianceAt(double mean, List<double[]> frontier) {
    List<double[]> nearest =
        frontier.stream()
            .sorted(Comparator.comparingDouble(point -> Math.abs(point[0] - mean)))
            .limit(3)
            .toList();
    double variance = 0;
    for (double[] point : nearest) {
      double weight = 1;
      for (double[] other : nearest) {
        weight *= other == point ? 1 : (mean - other[0]) / (point[0] - other[0]);
      }
      variance += weight * point[1];
    }
    return variance;
  }

  private static Path data(String file) {
    String root = System.getProperty("stqp.data", "");
    assumeFalse(root.isBlank(), "set stqp.data to the folder of public data");
    return Path.of(root, file).toAbsolutePath();
  }

  private JsonNode run(String source, String objective, String section) throws Exception {
    String scenario =
        """
        portfolio:
          %s
          %s
        model: {type: wishart}
        counterparts: [{type: here-and-now}, {type: cce, alpha: 0.95}]
        %s
        """
            .formatted(source, objective, section);
    return run(Files.writeString(folder.resolve("scenario.yaml"), scenario));
  }

  private JsonNode run(Path scenario) throws Exception {
    PackagedJar run = PackagedJar.run(folder, "run", scenario, "--json");
    assertThat(run.status()).as(run.err()).isZero();
    return run.json();
  }
}
