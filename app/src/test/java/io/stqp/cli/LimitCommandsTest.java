package io.stqp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Limits on the command line, on diag(1, 2, 4), whose minima can be worked out by hand. */
class LimitCommandsTest extends CommandFixture {
  /** No pair of weights meets both rows, and it takes a search to see that. */
  private static final String NO_PAIR =
      "max-holdings: 2, linear: [{name: one, coefficients: [1, -1, 0], min: 0, max: 0},"
          + " {name: two, coefficients: [0, 1, -1], min: 0, max: 0}]";

  private Path matrix = Path.of("");

  @BeforeEach
  void writeMatrix() throws IOException {
    matrix = file("q.csv", ",bonds,stocks,gold\nbonds,1,0,0\nstocks,0,2,0\ngold,0,0,4\n");
  }

  @Test
  void eachFlagLimitsTheWeights() throws IOException {
    assertSolves(7.0 / 12, matrix, "--max-weight", 0.5);
    assertSolves(2.0 / 3, matrix, "--max-holdings", 2);
    assertSolves(0.68, matrix, "--buy-in", 0.4);
    assertSolves(1.5, matrix, "--maximize", "--max-holdings", 2, "--max-weight", 0.5);
  }

  @Test
  void flagsFilesAndAnLpFileHoldTogether() throws IOException {
    Path lp =
        file(
            "q.lp",
            "Minimize\n obj: [ 2 a^2 + 4 b^2 + 8 c^2 ] / 2\nSubject To\n a + b + c = 1\n"
                + "Bounds\n b <= 0.3\nEnd\n");
    Path limits = file("limits.yaml", "max-weight: {a: 0.6, b: 0.9}\nmax-holdings: 3");
    assertSolves(1, lp, "--constraints", limits, "--max-holdings", 2, "--max-weight", 0.8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [2, 0, 0]    | ~                                   |
          {bonds: 2}   | ~                                   |
          beta.csv     | 2~0~0                               |
          beta.csv     | gold,0~bonds,2~stocks,0             |
          beta.csv     | gold,0~bonds,2                      | does not list: 'stocks'
          beta.csv     | gold,0~bonds,2~stocks,0~silver,9    | left out: 'silver'
          """)
  void coefficientsComeInAnyForm(String coefficients, String csv, String warning)
      throws IOException {
    file("limits/beta.csv", csv.replace('~', '\n'));
    Path limits = file("limits/c.yaml", "linear: [{max: 1, coefficients: " + coefficients + "}]");
    assertSolves(7.0 / 12, matrix, "--constraints", limits);
    assertThat(err.toString()).matches(warning == null ? "" : "(?s).*" + warning + ".*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          buy-in: {stoks: 0.1}                             | c.yaml:1:10: unknown label 'stoks'; did you mean 'stocks'?
          linear: [{max: 1, coefficients: {glod: 1}}]      | c.yaml:1:34: unknown label 'glod'; did you mean 'gold'?
          linear: [{max: 1, coefficients: beta.csv}]       | beta.csv: unknown label 'Stocks'; did you mean 'stocks'?
          linear: [{max: 1, coefficients: [1, 2]}]         | has 2 numbers, but there are 3 weights
          linear: [{name: b, max: 0, coefficients: [1, 2, 3]}] | linear limit 'b'
          linear: [{max: 1, coefficients: gap.csv}]        | line 2: 'bonds' has no number
          `# nothing`                                      | the file is empty
          max-holding: 2                                   | did you mean 'max-holdings'?
          constraints: {max-holdings: 2}                   | at its top
          {max-holdings: 2, max-weight: 0.4}               | max-holdings
          """)
  void badLimitsAreNamed(String yaml, String message) throws IOException {
    file("beta.csv", "bonds,1\nStocks,2\ngold,3\n");
    file("gap.csv", "asset,beta\nbonds,\nstocks,2\ngold,3\n");
    assertThat(stqp("solve", matrix, "--constraints", file("c.yaml", yaml))).isEqualTo(2);
    assertThat(err.toString()).contains(message);
  }

  @Test
  void anAccentMatchesHoweverItIsSaved() throws IOException {
    Path accented = file("a.csv", ",Nestl\u00e9,b\nNestl\u00e9,1,0\nb,0,2\n");
    file("beta.csv", "Nestle\u0301,2\nb,0\n");
    Path limits = file("c.yaml", "linear: [{max: 1, coefficients: beta.csv}]");
    assertSolves(0.75, accented, "--constraints", limits);
  }

  @Test
  void aConflictThatOnlyTheSearchFindsIsBadInput() throws IOException {
    assertThat(stqp("solve", matrix, "--constraints", file("c.yaml", "{" + NO_PAIR + "}")))
        .isEqualTo(2);
    assertThat(err.toString()).contains("max-holdings", "'one'", "'two'");
    assertThat(stqp("run", scenario(NO_PAIR, ""), "--out", folder.resolve("out"))).isEqualTo(2);
    assertThat(err.toString()).contains("max-holdings", "'one'", "'two'");
  }

  @Test
  void aTimeLimitBeforeAnyPointSaysSo() throws IOException {
    Path limits = file("c.yaml", "{" + NO_PAIR + "}");
    assertThat(stqp("solve", matrix, "--constraints", limits, "--time-limit", 0)).isEqualTo(3);
    assertThat(err.toString()).contains("q.csv: the time limit passed before any point");
    Path scenario = scenario(NO_PAIR, "solver: {time-limit: 0}");
    assertThat(stqp("run", scenario, "--out", folder.resolve("out"))).isEqualTo(3);
    assertThat(err.toString()).contains("the time limit passed before any point");
  }

  @Test
  void whatExportWritesSolvesToTheDecision() throws IOException {
    String limits =
        "max-holdings: 2, buy-in: {gold: 0.45},"
            + " linear: [{name: tilt, coefficients: {stocks: 3, gold: -1}, max: 0.1}]";
    assertThat(stqp("export", scenario(limits, ""), "--out", folder.resolve("lp"))).isZero();
    try (Stream<Path> files = Files.list(folder.resolve("lp"))) {
      Path lp = files.filter(file -> file.toString().endsWith(".lp")).findFirst().orElseThrow();
      assertSolves((29.0 * 29 + 2) / 900, lp);
    }
  }

  private Path scenario(String limits, String more) throws IOException {
    return file(
        "s.yaml",
        "model: {type: goe, nominal: q.csv, beta: 0.1}\ncounterparts: [here-and-now]\n"
            + ("constraints: {" + limits + "}\n" + more));
  }

  private void assertSolves(double value, Object... arguments) throws IOException {
    Object[] all = Stream.concat(Stream.of("solve", "--json"), Stream.of(arguments)).toArray();
    assertThat(stqp(all)).as("%s", err).isZero();
    JsonNode json = new ObjectMapper().readTree(out.toString());
    assertThat(json.get("value").asDouble()).isCloseTo(value, within(1e-6));
    assertThat(json.get("status").asText()).isEqualTo("optimal");
  }
}
