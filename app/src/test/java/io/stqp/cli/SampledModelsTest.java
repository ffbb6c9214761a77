package io.stqp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users see of models without a triple. */
class SampledModelsTest extends CommandFixture {
  private static final String WIGNER =
      "model: {type: wigner, nominal: [[1, 0, 0.5], [0, 2, 0], [0.5, 0, 1.5]], deviation: 0.4}\n";

  @Test
  void aPromiseOnDrawsSaysWhatItIsEverywhereAndOpensAgain() throws IOException {
    assertThat(
            run(
                WIGNER
                    + "counterparts: [here-and-now, {type: cce, alpha: 0.9}, {type: cvar, alpha: 0.9}]\nevaluation: {confidence: 0.99, draws: 500}"))
        .isZero();
    assertThat(out.toString())
        .contains("confidence", " 99%", "cce rests on draws: it is not proved optimal");
    assertThat(err.toString()).contains("left empty").doesNotContain("local solver");
    JsonNode decisions = results().get("decisions");
    assertThat(decisions.findValuesAsText("status"))
        .containsExactly("optimal", "feasible", "feasible");
    assertThat(decisions.findValuesAsText("confidence")).containsExactly("0.99");
    assertThat(decisions.get(1).get("lowerBound").isNull()).isTrue();
    assertThat(decisions.get(1).get("valueAtRisk").isNull()).isTrue();
    assertThat(decisions.get(2).get("level").isNull()).isTrue();
    assertThat(folder.resolve("out/decisions.csv"))
        .content()
        .contains("confidence")
        .doesNotContain("Infinity");
    String page = Files.readString(folder.resolve("out/report.html"));
    assertThat(page).contains("confidence. The weights are not proved optimal");
    assertThat(stqp("report", folder.resolve("out"))).isZero();
    assertThat(folder.resolve("out/report.html")).content().isEqualTo(page);
  }

  @Test
  void resultsDoNotDependOnTheThreads() throws IOException {
    String scenario =
        WIGNER
            + "counterparts: [{type: cce, alpha: [0.8, 0.9]}, {type: cvar, alpha: 0.9}]\nevaluation: {draws: 300, out-of-sample: 300}";
    run(scenario, "--threads", 1);
    JsonNode alone = results();
    run(scenario, "--threads", 3);
    assertThat(results()).isEqualTo(alone);
  }

  @Test
  void counterpartsOfTheMeanAndTheDrawsStayExact() throws IOException {
    run(
        """
        model: {type: empirical, samples: [[[1, 0], [0, 5]], [[3, 0], [0, 1]]]}
        counterparts: [here-and-now, box, {type: frobenius, radius: 1}, {type: wasserstein, radius: 2}]
        """);
    JsonNode decisions = results().get("decisions");
    assertThat(decisions.findValuesAsText("status")).containsOnly("optimal");
    assertThat(decisions.findValues("value").stream().mapToDouble(JsonNode::asDouble).toArray())
        .containsExactly(new double[] {6.0 / 5, 15.0 / 8, 12.0 / 7, 20.0 / 9}, within(1e-12));
  }

  @Test
  void aModelWithoutNoisePromisesItsMinimum() throws IOException {
    run(
        "model: {type: wigner, nominal: [[1, 0], [0, 3]], deviation: 0}\ncounterparts: [{type: cce, alpha: 0.9}]\nevaluation: {draws: 50}");
    JsonNode decision = results().get("decisions").get(0);
    assertThat(decision.get("value").asDouble()).isCloseTo(0.75, within(1e-9));
    assertThat(decision.get("coverage").asDouble()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{type: chebyshev, alpha: 0.9} | chebyshev: it needs a location-scale triple",
        "{type: ellipsoid, radius: 1} | ellipsoid: it needs a location-scale triple",
        "{type: frobenius, alpha: 0.9} | give radius",
        "{type: cce, alpha: 0.9999} | takes 29956 draws, but there are 10000",
        "{type: cvar, alpha: 0.99999} | takes 100000 draws"
      })
  void whatCannotBeGivenIsRefusedWithItsPlace(String counterpart, String reason)
      throws IOException {
    assertThat(run(WIGNER + "counterparts: [" + counterpart + "]")).isEqualTo(2);
    assertThat(err.toString()).contains("s.yaml:2", reason);
  }

  @Test
  void observedMatricesMustSufficeForChoiceAndPromise() throws IOException {
    assertThat(
            run(
                "model: {type: empirical, samples: [[[1]], [[2]], [[3]]]}\ncounterparts: [{type: cce, alpha: 0.95}]"))
        .isEqualTo(2);
    assertThat(err.toString()).contains("takes 59 observed matrices", "there are 3");
    assertThat(run("model: empirical\ncounterparts: [box]")).isEqualTo(2);
    assertThat(err.toString()).contains("give samples");
  }

  @Test
  void exportRefusesADecisionThatIsNoSingleProblem() throws IOException {
    Path scenario = file("s.yaml", WIGNER + "counterparts: [{type: cce, alpha: 0.9}]");
    assertThat(stqp("export", scenario, "--out", folder.resolve("lp"))).isEqualTo(2);
    assertThat(err.toString()).contains("not one quadratic program");
  }

  @Test
  void aBacktestTakesObservedCovariancesButCannotCalibrateThem() throws IOException {
    String scenario =
        """
        portfolio: {prices: '%s', objective: minimum-variance, horizon: 20}
        model: empirical
        counterparts: [{type: cce, alpha: 0.7}]
        evaluation: {confidence: 0.7}
        backtest: {window: %s, calibrate: %s}
        """;
    Path prices = Path.of("../examples/data/synthetic-prices.csv").toAbsolutePath();
    assertThat(run(scenario.formatted(prices, 400, false))).isZero();
    assertThat(results().get("backtest").get(0).get("coverage").asDouble()).isGreaterThan(0.6);
    assertThat(stqp("report", folder.resolve("out"))).isZero();
    assertThat(run(scenario.formatted(prices, 400, true))).isEqualTo(2);
    assertThat(err.toString()).contains("calibrate needs a model with a location-scale triple");
    assertThat(run(scenario.formatted(prices, 60, false))).isEqualTo(2);
    assertThat(err.toString()).contains("s.yaml:5", "there are 3");
  }

  private int run(String scenario, Object... flags) throws IOException {
    Stream<Object> command =
        Stream.of("run", file("s.yaml", scenario), "--out", folder.resolve("out"));
    return stqp(Stream.concat(command, Arrays.stream(flags)).toArray());
  }

  private JsonNode results() throws IOException {
    return new ObjectMapper().readTree(folder.resolve("out/results.json").toFile());
  }
}
