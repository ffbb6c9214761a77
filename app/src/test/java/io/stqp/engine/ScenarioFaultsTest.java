package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.stqp.model.RandomStreams;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.Fault;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ScenarioFaultsTest {
  private static final Engine ENGINE = Engine.create();
  private static final String MODEL = "model: {type: goe, nominal: [[1, 0], [0, 2]], beta: 1}\n";
  private static final String RULE = "counterparts: [here-and-now]\n";
  private static final String VALID = MODEL + RULE;

  @TempDir Path folder;

  @AfterAll
  static void close() {
    ENGINE.close();
  }

  static Stream<Arguments> values() {
    return Stream.of(
        arguments(cce("95"), "3:5", "write 0.95"),
        arguments(cce("95%"), "3:5", "write 0.95"),
        arguments(cce("0,95"), "3:5", "decimal point"),
        arguments(cce("0"), "3:5", "above 0 and below 1"),
        arguments(cce("[0.5, 1]"), "3:5", "above 0 and below 1"),
        arguments(cce(".nan"), "3:5", "finite number"),
        arguments(cce(""), "3:5", "alpha has no value"),
        arguments(cce("{from: 0.1, to: 0.9, step: 1e-9}"), "3:5", "100,000"),
        arguments(cce("{from: 0.9, to: 0.1, step: 0.1}"), "3:5", "must not exceed"),
        arguments(cce("{from: 0.1, to: 0.9, stpe: 0.1}"), "3:33", "did you mean 'step'"),
        arguments(nominal("[[1, 0], [0, NaN]]"), "1:42", "row 2, column 2"),
        arguments(nominal("[[1, 0], [0]]"), "1:38", "row 2, column 2"),
        arguments(nominal("absent.csv"), "1:20", "absent.csv"),
        arguments(nominal("3"), "1:20", "must be a matrix"),
        arguments(nominal("{type: unifrom, dimension: 3}"), "1:30", "did you mean 'uniform'"),
        arguments(nominal("{type: uniform, dimension: 900000}"), "1:20", "-Xmx"),
        arguments(
            "model: {type: wishart, sigma: [[1, 2], [2, 1]], degrees-of-freedom: 3}\n" + RULE,
            "1:1",
            "-1"),
        arguments(VALID + "instances: 2.5", "3:1", "whole number"),
        arguments(VALID + "seed: 99999999999999999999", "3:1", "whole number"),
        arguments(VALID + "labels: [a, a]", "3:1", "'a' is given twice"),
        arguments(VALID + "labels: [a]", "3:1", "dimension is 2"),
        arguments(VALID + "solver: {gap: -1}", "3:10", "gap must be"),
        arguments(VALID + "constraints: {max-weight: 0.4}", "3:1", "max-weight"),
        arguments(VALID + "constraints: {max-weight: {c: 0.4}}", "3:28", "unknown label 'c'"),
        arguments(
            VALID + "constraints: {max-weight: 0.6}\nsolver: replicator", "4:1", "cannot honour"),
        arguments(VALID + "backtest: {window: 9}", "3:1", "needs a portfolio"),
        arguments(
            MODEL + "counterparts: [box]\nevaluation: {realizations: 0}", "2:16", "realizations"),
        arguments("model: wishart\nportfolio: {covariance: [[1]]}\n" + RULE, "2:13", "needs mean"),
        arguments("model: {type: goe, samples: 'none/*.csv'}\n" + RULE, "1:20", "no file matches"));
  }

  static Stream<Arguments> structure() {
    String bomb = "name: [&a [x, x, x, x, x, x, x, x]";
    for (char level = 'b'; level < 'm'; level++) {
      bomb += ", &" + level + " [" + ("*" + (char) (level - 1) + ", ").repeat(8) + "x]";
    }
    return Stream.of(
        arguments(VALID + "seed: 1\nseed: 2", "4:1", "given twice, first on line 3"),
        arguments(VALID + "instanses: 2", "3:1", "did you mean 'instances'"),
        arguments(MODEL + "counterpart: [box]", "2:1", "did you mean 'counterparts'"),
        arguments(MODEL + "counterparts: [{type: cee, alpha: 0.9}]", "2:17", "did you mean 'cce'"),
        arguments(MODEL + "counterparts: [{tpye: cce}]", "2:17", "did you mean 'type'"),
        arguments(
            MODEL + "counterparts: [{type: cce, alhpa: 0.9}]", "2:28", "did you mean 'alpha'"),
        arguments(MODEL + "counterparts: [cce]", "2:16", "needs the key 'alpha'"),
        arguments(VALID + "solver: {time_limit: 5}", "3:10", "did you mean 'time-limit'"),
        arguments(
            "model: wishart\nportfolo: {prices: p.csv}\n" + RULE,
            "2:1",
            "did you mean 'portfolio'"),
        arguments(MODEL, "1:1", "needs the key 'counterparts'"),
        arguments("", "1:1", "empty"),
        arguments("seed:\u00a01\n" + VALID, "1:6", "no-break space"),
        arguments(VALID + "name: " + "x".repeat(3_000_000), "3:", "longer than"),
        arguments("- 1", "1:1", "must be a map"),
        arguments("version: 2\nnovelty: 1", "1:10", "version 1"),
        arguments(VALID + "evaluation:\n\trealizations: 5", "4:1", "tab"),
        arguments(VALID + "labels: [a, b\nseed: 1", "4:5", "not valid YAML"),
        arguments(VALID + "---\n" + VALID, "4:1", "second YAML document"),
        arguments(VALID + "name: *missing", "3:7", "unknown anchor"),
        arguments(VALID + "name: !!java.io.File x", "3:7", "plain data"),
        arguments(VALID + "name: " + "[".repeat(5000), "3:39", "nested"),
        arguments(VALID + bomb + "]", "3:", "aliases"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource({"values", "structure"})
  void oneSlipGivesOneFaultWithItsPlace(String text, String place, String cause)
      throws IOException {
    Scenario scenario = Scenarios.yaml(folder, text);
    List<Fault> faults = ENGINE.validate(scenario);
    assertThat(faults).hasSize(1);
    assertThat(faults.get(0).message()).contains("s.yaml:" + place, cause).doesNotContain("\n");
    assertThatThrownBy(() -> ENGINE.run(scenario))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("s.yaml:" + place);
  }

  @Test
  void validationReportsEveryFaultInTheOrderOfTheFile() throws IOException {
    String text =
        """
        sede: 1
        model: {type: goe, nominal: absent.mtx, beta: high}
        counterparts:
          - {type: cce, alpha: 95}
          - {type: bxo}
        evaluation: {realizations: -1}
        solver: gurobi
        """;
    assertThat(ENGINE.validate(Scenarios.yaml(folder, text)))
        .extracting(Fault::line)
        .containsExactly(1, 2, 2, 4, 5, 6, 7);
  }

  @Test
  void theSearchForFaultsIsBounded() throws IOException {
    String text = MODEL + "counterparts:\n" + "  - {type: cce, alhpa: 0.9}\n".repeat(5000);
    assertThat(ENGINE.validate(Scenarios.yaml(folder, text))).hasSize(Fault.MOST_REPORTED);
  }

  @Test
  void aScenarioBuiltInJavaNamesTheKey() {
    Scenario scenario =
        Scenarios.small().counterpart(PluginSpec.of("cvar").with("alpha", 2)).build();
    assertThatThrownBy(() -> ENGINE.run(scenario))
        .hasMessageStartingWith("counterparts[3].alpha: ");
  }

  @Test
  void damagedScenariosGetAnAnswerAndNeverCrash() throws IOException {
    String whole =
        cce("&a {from: 0.6, to: 0.8, step: 0.1}")
            + "\n  - {<<: {type: cvar}, alpha: *a}\nlabels: [a, b]\nsolver: {gap: 1e-6}\n"
            + "constraints:\n  groups: [{name: g, members: [a], max: 0.9}]\nread: {decimal: point}\n";
    assertThat(ENGINE.validate(Scenarios.yaml(folder, whole))).isEmpty();
    RandomGenerator random = RandomStreams.open(11);
    String marks = "[]{}:,-&*!|>'\"%@#?\n\t .0e\\\u0001é";
    for (int round = 0; round < 600; round++) {
      StringBuilder text = new StringBuilder(whole);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        String mark =
            random.nextInt(4) == 0 ? "" : "" + marks.charAt(random.nextInt(marks.length()));
        text.replace(at, at + random.nextInt(4), mark);
      }
      assertThat(ENGINE.validate(Scenarios.yaml(folder, text.toString())))
          .as(text.toString())
          .allSatisfy(fault -> assertThat(fault.message()).contains("s.yaml"));
    }
  }

  private static String cce(String alpha) {
    return MODEL + "counterparts:\n  - alpha: " + alpha + "\n    type: cce";
  }

  private static String nominal(String matrix) {
    return "model: {type: goe, nominal: " + matrix + ", beta: 1}\n" + RULE;
  }
}
