package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.model.RandomStreams;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.PortfolioSpec;
import io.stqp.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One table of synthetic prices: in a file, in a file for each asset, and in memory. */
class PortfolioInputsTest {
  private static final List<String> LABELS = List.of("AAA", "BBB", "CCC");
  private static final int ROWS = 60;

  private final Engine engine = Engine.create();
  private final double[][] prices = new double[ROWS][LABELS.size()];

  @TempDir Path folder;

  @BeforeEach
  void drawPrices() {
    RandomGenerator random = RandomStreams.open(2);
    for (int row = 0; row < ROWS; row++) {
      for (int i = 0; i < LABELS.size(); i++) {
        prices[row][i] = row == 0 ? 100.5 : prices[row - 1][i] * (1 + 0.01 * random.nextGaussian());
      }
    }
  }

  @AfterEach
  void close() {
    engine.close();
  }

  @Test
  void everyFormGivesTheSameDecisionAndOneReading() throws IOException {
    List<String> dates = dates(1);
    Files.createDirectory(folder.resolve("each"));
    for (int i = 0; i < LABELS.size(); i++) {
      StringBuilder text = new StringBuilder("Date,Close\n");
      for (int row = 0; row < ROWS; row++) {
        text.append(dates.get(row)).append(',').append(prices[row][i]).append('\n');
      }
      Files.writeString(folder.resolve("each/" + LABELS.get(i) + ".csv"), text);
    }
    Results memory = run(PortfolioSpec.prices(LABELS, dates, prices));
    assertThat(memory.readings())
        .singleElement()
        .asString()
        .startsWith("portfolio.prices: 3 assets, 59");
    for (Results files :
        List.of(
            run(PortfolioSpec.prices(folder, "each/*.csv")),
            run("each/*.csv"),
            run("[each/AAA.csv, 'each/[BC]*.csv']"))) {
      assertThat(files.labels()).isEqualTo(LABELS);
      assertThat(files.decisions()).isEqualTo(memory.decisions());
      assertThat(files.readings())
          .singleElement()
          .asString()
          .startsWith("AAA.csv and 2 more files: 3 assets, 59");
    }
  }

  @ParameterizedTest
  @CsvSource({"7, weekly, 5 months", "30, monthly, 21 months", "91, 91 days apart, 63 months"})
  void theDefaultHorizonOnSparseRowsIsAWarning(int days, String spacing, String length) {
    PortfolioSpec sparse = PortfolioSpec.prices(LABELS, dates(days), prices);
    assertThat(horizonWarnings(sparse)).singleElement().asString().contains(spacing, length);
    assertThat(horizonWarnings(sparse.withHorizon(21))).isEmpty();
  }

  @Test
  void dailyRowsAndRowsWithoutDatesKeepTheDefaultInSilence() {
    assertThat(horizonWarnings(PortfolioSpec.prices(LABELS, dates(1), prices))).isEmpty();
    assertThat(horizonWarnings(PortfolioSpec.prices(List.of(), List.of(), prices))).isEmpty();
  }

  @Test
  void aRaggedTableInMemoryIsRefusedAtItsKey() {
    prices[7] = new double[] {1};
    assertThatThrownBy(() -> run(PortfolioSpec.prices(LABELS, dates(1), prices)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("portfolio.prices: ");
  }

  @Test
  void eachMatrixAndEachSetOfSamplesHasOneReading() throws IOException {
    ScenarioDocuments.writeFiles(folder);
    String yaml =
        "model: {type: goe, samples: days/*.csv}\ncounterparts: [{type: box, upper: days/2.csv}]";
    assertThat(engine.run(Scenarios.yaml(folder, yaml)).readings())
        .containsExactly(
            "1.csv and 1 more file: 2 samples of dimension 2", "2.csv: a matrix of dimension 2");
  }

  private List<String> horizonWarnings(PortfolioSpec portfolio) {
    return run(portfolio).warnings().stream()
        .filter(text -> text.contains("default horizon"))
        .toList();
  }

  private static List<String> dates(int days) {
    return IntStream.range(0, ROWS)
        .mapToObj(row -> LocalDate.of(2001, 1, 1).plusDays((long) row * days).toString())
        .toList();
  }

  private Results run(PortfolioSpec portfolio) {
    return engine.run(
        Scenario.builder()
            .portfolio(portfolio)
            .model(PluginSpec.of("wishart"))
            .counterpart(PluginSpec.of("here-and-now"))
            .build());
  }

  private Results run(String prices) {
    return engine.run(
        Scenario.parse(
            "model: wishart\ncounterparts: [here-and-now]\nportfolio: {prices: " + prices + "}",
            folder));
  }
}
