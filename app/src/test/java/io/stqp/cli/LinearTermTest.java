package io.stqp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.stqp.model.RandomStreams;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** x₁² + x₂² − x₁ is least at (¾, ¼), where it is −⅛. */
class LinearTermTest extends CommandFixture {
  @ParameterizedTest
  @ValueSource(strings = {"-1,0", "[-1, 0]", "c.csv"})
  void solveTakesNumbersOrAFile(String term) throws IOException {
    Path vector = file("c.csv", "label,c\nB,0\nA,-1\n");
    Path matrix = file("q.csv", ",A,B\nA,1,0\nB,0,1\n");
    assertThat(
            stqp("solve", matrix, "--json", "--linear-term", term.equals("c.csv") ? vector : term))
        .isZero();
    assertThat(printed().get("value").asDouble()).isCloseTo(-0.125, within(1e-12));
  }

  @Test
  void aMaximumIncludesTheTermAndAWrongLengthIsRefused() throws IOException {
    Path matrix = file("q.csv", "1,0\n0,1\n");
    stqp("solve", matrix, "--json", "--maximize", "--linear-term", "-1,0.5");
    assertThat(printed().get("value").asDouble()).isEqualTo(1.5);
    assertThat(stqp("solve", matrix, "--linear-term", "1,2,3")).isEqualTo(2);
    assertThat(err.toString()).contains("linear-term", "3 numbers", "2 weights");
  }

  @ParameterizedTest
  @ValueSource(strings = {"goe, beta", "wigner, deviation"})
  void everyCounterpartAndScoreIncludesTheTerm(String model) throws IOException {
    String scenario =
        """
        labels: [A, B]
        model: {type: %s: 0.1, nominal: %s}
        %s
        counterparts: [here-and-now, {type: cce, alpha: 0.9}, box, {type: box, upper: %s}]
        evaluation: {out-of-sample: 200, wait-and-see: true, draws: 200}
        """;
    String plain = "[[1, 0], [0, 1]]";
    String folded = "[[0, -0.5], [-0.5, 1]]";
    JsonNode withTerm = run(scenario.formatted(model, plain, "linear-term: {A: -1}", plain));
    JsonNode inMatrix = run(scenario.formatted(model, folded, "", folded));
    assertThat(withTerm.get("summary").get("nominalOptimum").asDouble())
        .isCloseTo(-0.125, within(1e-12));
    for (String figure :
        List.of(
            "value",
            "nominalValue",
            "price",
            "empiricalValue",
            "outOfSampleCoverage",
            "modelCoverage",
            "valueAtRisk",
            "waitAndSee",
            "psdThreshold")) {
      assertThat(figures(withTerm, figure))
          .as(figure)
          .isNotEmpty()
          .containsExactly(figures(inMatrix, figure), within(1e-6));
    }
  }

  /** A constant term moves each promise and each outcome alike. */
  @Test
  void aBacktestPromisesAndRealisesTheTerm() throws IOException {
    String scenario =
        """
        portfolio: {returns: r.csv, objective: minimum-variance, horizon: 4}
        model: wishart
        counterparts: [{type: cce, alpha: 0.8}]
        backtest: {window: 20, calibrate: true}
        """;
    RandomGenerator random = RandomStreams.open(1);
    StringBuilder rows = new StringBuilder("A,B\n");
    for (int row = 0; row < 300; row++) {
      rows.append(0.01 * random.nextGaussian())
          .append(',')
          .append(0.02 * random.nextGaussian())
          .append('\n');
    }
    file("r.csv", rows.toString());
    JsonNode without = run(scenario).get("backtest");
    JsonNode with = run(scenario + "linear-term: [0.01, 0.01]").get("backtest");
    for (String figure : List.of("promise", "realised")) {
      double[] shifted =
          Arrays.stream(figures(without, figure)).map(value -> value + 0.01).toArray();
      assertThat(figures(with, figure))
          .as(figure)
          .isNotEmpty()
          .containsExactly(shifted, within(1e-9));
    }
  }

  private static double[] figures(JsonNode results, String name) {
    boolean mayBeEmpty = Set.of("modelCoverage", "valueAtRisk", "psdThreshold").contains(name);
    return results.findValues(name).stream()
        .filter(node -> mayBeEmpty || node.isNumber())
        .mapToDouble(JsonNode::asDouble)
        .toArray();
  }

  private JsonNode run(String scenario) throws IOException {
    assertThat(stqp("run", file("s.yaml", scenario), "--out", folder.resolve("out")))
        .as(err::toString)
        .isZero();
    return new ObjectMapper().readTree(folder.resolve("out/results.json").toFile());
  }

  private JsonNode printed() throws IOException {
    return new ObjectMapper().readTree(out.toString());
  }
}
