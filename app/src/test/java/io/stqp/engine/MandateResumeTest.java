package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.output.ResultFiles;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Under a limit on turnover each period starts from the last, so a resumed run must too. */
class MandateResumeTest {
  private static final String YAML =
      """
      portfolio: {prices: prices.csv, horizon: 5, lookback: 30, benchmark: INDEX, universe: changing}
      current: held.csv
      constraints: {max-turnover: 0.2}
      model: wishart
      counterparts: [{type: cce, alpha: 0.9}]
      backtest: {window: 30}
      """;

  private final Engine engine = Engine.builder().threads(1).build();

  @TempDir Path folder;

  /** C is listed late. */
  @BeforeEach
  void writeFiles() throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("Date,A,B,INDEX,C\n");
    double[] prices = {100, 100, 100, 100};
    for (int row = 0; row <= 110; row++) {
      text.append(LocalDate.of(2020, 1, 1).plusDays(row));
      for (int i = 0; i < prices.length; i++) {
        prices[i] *= 1 + 0.01 * random.nextGaussian();
        text.append(',').append(i == 3 && row < 40 ? "" : prices[i]);
      }
      text.append('\n');
    }
    Files.writeString(folder.resolve("prices.csv"), text);
    Files.writeString(folder.resolve("held.csv"), "A,900\nCash,100\n");
  }

  @AfterEach
  void close() {
    engine.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 14})
  void aResumedRunGivesTheSameBytes(int units) throws IOException {
    Results unbroken = engine.run(scenario());
    assertThat(unbroken.advice().orElseThrow().turnover().orElseThrow()).isBetween(0.199, 0.201);
    stopAfter(units);
    assertThat(ResultFiles.json(resume())).isEqualTo(ResultFiles.json(unbroken));
  }

  @Test
  void otherHoldingsAreRefused() throws IOException {
    stopAfter(5);
    byte[] stopped = Files.readAllBytes(checkpoint());
    for (String held : new String[] {"A,901\nCash,100\n", "B,900\nCash,100\n"}) {
      Files.writeString(folder.resolve("held.csv"), held);
      assertThatThrownBy(this::resume)
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("has changed");
    }
    assertThat(checkpoint()).hasBinaryContent(stopped);
  }

  private void stopAfter(int units) throws IOException {
    Scenarios.stopAfter(units, engine, scenario(), checkpoint());
  }

  private Results resume() throws IOException {
    return engine.run(scenario(), RunOptions.defaults().withCheckpoint(checkpoint(), true));
  }

  private Scenario scenario() throws IOException {
    return Scenarios.yaml(folder, YAML);
  }

  private Path checkpoint() {
    return folder.resolve("checkpoint.bin");
  }
}
