package io.stqp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stqp.engine.Advice;
import io.stqp.engine.Results;
import io.stqp.output.ResultFiles;
import io.stqp.output.internal.BacktestFigures;
import io.stqp.portfolio.Coverage;
import io.stqp.portfolio.Holdings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortfolioCommandTest extends CommandFixture {
  private static final Path PRICES = Path.of("../examples/data/synthetic-prices.csv");
  private static final Path HOLDINGS = Path.of("../examples/data/synthetic-holdings.csv");

  @Test
  void theAnswerComesFirstAndAgreesWithEveryFile() throws IOException {
    assertThat(
            portfolio(
                PRICES,
                "--current",
                HOLDINGS,
                "--risk-aversion",
                5,
                "--trading-cost",
                "0.1%",
                "--max-weight",
                "40%"))
        .isZero();
    String printed = out.toString();
    Results results = ResultFiles.read(folder.resolve("out"));
    Advice advice = results.advice().orElseThrow();
    assertThat(advice.calibrated()).isTrue();
    assertThat(advice.solution()).isNotEqualTo(results.decisions().get(0).solution());
    double promised = Math.ceil(1000 * Math.sqrt(252) * advice.promisedVolatility()) / 10;
    String sentence =
        "With 95 % probability, the volatility over the next 21 trading days stays below "
            + promised
            + " % a year.";
    assertThat(printed)
        .containsSubsequence(
            "Trades after 2019-11-04", "Cash", "invest", sentence, "Backtest", "Chosen");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("<h1>" + sentence.replace(" %", "\u00a0%"));
    List<String> trades = Files.readAllLines(folder.resolve("out/trades.csv"));
    assertThat(trades)
        .hasSize(10)
        .startsWith("label,current,new,change,currentAmount,newAmount,changeAmount,action");
    assertThat(trades.get(9)).startsWith("Cash,").endsWith(",invest");
    for (int i = 0; i < 8; i++) {
      double[] cells =
          Arrays.stream(trades.get(i + 1).split(",", -1))
              .skip(1)
              .limit(6)
              .mapToDouble(Double::parseDouble)
              .toArray();
      assertThat(cells[1]).isEqualTo(advice.solution().x()[i]);
      assertThat(cells[5]).isCloseTo(100_000 * (cells[1] - cells[0]), within(0.01));
      assertThat(trades.get(i + 1))
          .endsWith(cells[2] == 0 ? ",hold" : cells[2] > 0 ? ",buy" : ",sell");
    }
  }

  @Test
  void theWrittenScenarioAndTheStoredResultsGiveTheSameFiles() throws IOException {
    Path held = file("held.csv", "=1+1,10%\n<b>,10%\nFOOD-A,80%\n");
    assertThat(
            portfolio(
                PRICES,
                "--benchmark",
                "bank-a",
                "--exclude",
                "TECH-B",
                "--from",
                "2017",
                "--to",
                "2019-06",
                "--current",
                held,
                "--max-turnover",
                0.3,
                "--min-return",
                -0.002,
                "--trading-cost",
                0.002,
                "--threads",
                2,
                "--json"))
        .isZero();
    String json = out.toString();
    Path first = folder.resolve("out");
    Path second = folder.resolve("again");
    assertThat(
            stqp("run", first.resolve("scenario.yaml"), "--out", second, "--threads", 1, "--json"))
        .isZero();
    assertThat(out).hasToString(json);
    assertThat(ResultFiles.json(ResultFiles.fromJson(json)))
        .isEqualTo(json)
        .doesNotContain(folder.toString())
        .contains("\"relativeTo\": \"BANK-A\"");
    assertThat(stqp("report", second, "--out", folder.resolve("rebuilt"))).isZero();
    assertThat(folder.resolve("rebuilt/report.html"))
        .hasSameBinaryContentAs(first.resolve("report.html"));
    assertThat(first.resolve("report.html"))
        .content()
        .contains("tracking error against BANK-A", "&lt;b&gt;")
        .doesNotContain("\"row\"><b>");
    assertThat(first.resolve("trades.csv")).content().contains("\n'=1+1,0.1,0");
  }

  @Test
  void anEditedScenarioIsNotReplaced() throws IOException {
    assertThat(portfolio(PRICES, "--no-backtest")).isZero();
    assertThat(portfolio(PRICES, "--no-backtest", "--alpha", 0.9)).isZero();
    Path scenario =
        Files.writeString(
            folder.resolve("out/scenario.yaml"), "# mine\n", StandardOpenOption.APPEND);
    assertThat(portfolio(PRICES, "--no-backtest")).isEqualTo(2);
    assertThat(err.toString()).contains("scenario.yaml: it has changed since stqp wrote it");
    assertThat(scenario).content().contains("alpha: 0.9}", "# mine");
  }

  @ParameterizedTest
  @CsvSource({
    "7, 200, 4 weeks, 104 weeks",
    "30, 100, 3 months, 60 months",
    "1, 40, 20 days, 40 days"
  })
  void theDefaultsFollowTheDates(int days, int rows, String horizon, String lookback)
      throws IOException {
    StringBuilder text = new StringBuilder("Date,A,B\n");
    for (int row = 0; row <= rows; row++) {
      text.append(LocalDate.of(2001, 1, 1).plusDays((long) row * days))
          .append(',')
          .append(50 + Math.sin(row * row))
          .append(',')
          .append(80 + Math.cos(3 * row * row))
          .append('\n');
    }
    assertThat(portfolio(file("prices.csv", text.toString()))).isZero();
    assertThat(out.toString()).contains("over the next " + horizon, "from the last " + lookback);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--assets TECH-A,FOOD-C | --assets: unknown asset 'FOOD-C'; did you mean 'FOOD-A'?",
        "--benchmark SPX | --benchmark: unknown asset 'SPX'",
        "--from 31.1.2015 | --from must be a date like",
        "--from 2030 | no row lies within --from and --to",
        "--alpha 95 | --alpha must",
        "--lookback 30 --horizon 21 | but --lookback is 30",
        "--min-return 8% | --min-return is a mean return per row",
        "--min-return 10% | for 10 % a year, give --min-return 0.000397",
        "--from 2019-10-31 | too little data to estimate risk",
        "--lookback 4 | too little data to estimate risk",
        "--max-turnover 0.1 --no-backtest | --max-turnover needs --current",
        "--returns | leave out --returns"
      })
  void faultsNameTheFlags(String flags, String message) {
    assertThat(portfolio(Stream.concat(Stream.of(PRICES), Stream.of(flags.split(" "))).toArray()))
        .isEqualTo(2);
    assertThat(err.toString())
        .contains(message)
        .doesNotContain("portfolio.", "constraints", "under read");
  }

  /** Each file holds 60 % of TECH-A, 30 % of FOOD-A and 10 % of cash; a slash ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "TECH-A,0.6/FOOD-A,0.3 | 0",
        "asset,weight/TECH-A,60/FOOD-A,30 | 0",
        "tech a;60%/FOOD-A;30%/Cash;10% | 0",
        "TECH-A,FOOD-A,Cash/6000,3000,1000 | 10000",
        "0.6/0/0/0/0.3/0/0/0 | 0",
        "{\"TECH-A\": 600, \"FOOD-A\": 300, \"USD\": 100} | 1000",
        "TECH-A: 0.6/FOOD-A: 0.3 | 0",
        "Name,Shares,Value/-,-,$/TECH-A,1,600/FOOD-A,1,300/Total stocks,,900/Cash,,100/Total cash,,100/Total,,1000 | 1000",
        "Ticker,Shares,Price/TECH-A,4,100/TECH-A,2,100/FOOD-A,10,30/EUR,100,1/Everything,1,1000 | 1000",
        "Depot 4711/Name;Symbol;Stück;Einstandswert;Kurswert/Kasse;;;;1.000,00 EUR/Tech AG;TECH-A;3;9,00 EUR;6.000,00 EUR/Food AG;FOOD-A;7;8,00 EUR;3.000,00 EUR/Summe;;;;10.000,00 EUR | 10000",
        "Positions as of today/Symbol,Quantity,Price,Market Value,Cost Basis,% Of Account/TECH-A,60,$100.00,\"$6,000.00\",$5.00,60%/FOOD-A,30,$100.00,\"$3,000.00\",$9.00,30%/Cash & Cash Investments,--,--,\"$1,000.00\",--,10%/Account Total,--,--,\"$10,000.00\",--,--/Prices may be delayed. | 10000"
      })
  void holdingsAreReadAsTheyAreSaved(String text, double total) throws IOException {
    assertThat(holding(text)).as(err.toString()).isZero();
    Holdings held = ResultFiles.read(folder.resolve("out")).current().orElseThrow();
    assertThat(held.x()).containsExactly(new double[] {0.6, 0, 0, 0, 0.3, 0, 0, 0}, within(1e-12));
    assertThat(held.others()).singleElement().matches(Holdings.Position::cash);
    assertThat(held.total().orElse(0)).isEqualTo(total);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "TECH-A,0.5/FODO-A,0.5 | 0 | 'FODO-A' has no prices, so the trades sell it; did you mean 'FOOD-A'?",
        "TECH-A,0.5/GOLD,0.5 | 0 | the trades sell what is not among the assets: 'GOLD'",
        "symbol,value,weight/TECH-A,100,0.5/FOOD-A,900,0.5 | 0 | do not agree with 'weight'",
        "symbol,currency,value/TECH-A,USD,100/FOOD-A,JPY,900 | 0 | the positions are in USD and JPY",
        "TECH-A,600/FOOD-A,300/Total,1000 | 0 | sum to 900.00, which is not the total in line 3",
        "TCEH-A,0.5/GOLD,0.5 | 2 | did you mean 'TECH-A'?",
        "symbol,shares/TECH-A,10/FOOD-A,5 | 2 | a count of shares does not say what they are worth",
        "TECH-A,0.7/FOOD-A,0.5 | 2 | sum to 120.0 %",
        "TECH-A,700/FOOD-A,-50 | 2 | long only",
        "TECH-A,$700/FOOD-A,€50 | 2 | give all in one currency",
        "TECH-A,700/FOOD-A,much | 2 | line 2, column 2"
      })
  void doubtfulHoldingsAreSaidOrRefused(String text, int status, String message)
      throws IOException {
    assertThat(holding(text)).isEqualTo(status);
    assertThat(err.toString()).contains(message);
  }

  @Test
  void aRefusedTurnoverSaysWhatItTakesAndWhy() throws IOException {
    Path held = file("held.csv", "TECH-A,0.7\nFODO-A,0.3\n");
    assertThat(portfolio(PRICES, "--current", held, "--max-turnover", 0.1)).isEqualTo(2);
    assertThat(err.toString())
        .contains("did you mean 'FOOD-A'?", "--max-turnover is 0.1, but it takes 0.3000");
  }

  @Test
  void anotherLimitsFaultIsNotBlamedOnTheReturn() {
    assertThat(portfolio(PRICES, "--min-return", "10%", "--max-weight", "1%")).isEqualTo(2);
    assertThat(err.toString()).contains("max-weight").doesNotContain("a year");
  }

  @Test
  void aLevelThatThePastCannotShowIsNotCalibrated() {
    assertThat(portfolio(PRICES, "--alpha", "99.9%")).isZero();
    assertThat(out.toString())
        .contains("With 99.9 % probability", "too few to test so high a level");
  }

  @Test
  void aCalibratedPromiseShowsTheModelsOwnAndItsOwnDates() {
    assertThat(portfolio(PRICES, "--no-backtest", "--trading-cost", "1%")).isZero();
    assertThat(err.toString()).contains("--trading-cost has no effect");
    String plain = out.toString().replaceFirst("(?s).*stays below (\\S+ % a year).*", "$1");
    assertThat(portfolio(PRICES)).isZero();
    Advice advice = ResultFiles.read(folder.resolve("out")).advice().orElseThrow();
    String start = advice.tested().orElseThrow().finalTrack().periods().get(0).from();
    assertThat(out.toString())
        .contains("the model alone would promise " + plain, "rests on the whole backtest")
        .containsPattern("calibrated +" + start);
    assertThat(folder.resolve("out/report.html")).content().contains("<td>" + start);
  }

  @ParameterizedTest
  @CsvSource({"2, 2, too few periods", "23, 20, not rejected", "40, 39, held", "40, 30, FAILED"})
  void aVerdictClaimsNoMoreThanThePeriodsShow(int periods, int held, String verdict) {
    assertThat(BacktestFigures.verdict(new Coverage(0.95, periods, held))).isEqualTo(verdict);
  }

  @Test
  void aPriceThatNeverMovesIsPointedOut() throws IOException {
    List<String> lines =
        Files.readAllLines(PRICES).stream().filter(line -> !line.startsWith("#")).toList();
    String text = lines.get(0) + ",MMF\n" + String.join(",1\n", lines.subList(1, 100)) + ",1\n";
    assertThat(portfolio(file("prices.csv", text))).isZero();
    assertThat(err.toString()).contains("next to no risk: 'MMF';", "use --exclude");
  }

  @Test
  void editedTradesOfAnEarlierRunStayWithAWarning() throws IOException {
    assertThat(holding("TECH-A,1")).isZero();
    Path trades = Files.writeString(folder.resolve("out/trades.csv"), "mine\n");
    assertThat(portfolio(PRICES, "--from", "2019-08")).isZero();
    assertThat(err.toString()).contains("trades.csv is no part of these results");
    assertThat(trades).hasContent("mine");
  }

  private int holding(String text) throws IOException {
    return portfolio(
        PRICES, "--from", "2019-08", "--current", file("held.csv", text.replace('/', '\n') + "\n"));
  }

  private int portfolio(Object... arguments) {
    return stqp(
        Stream.concat(Stream.of("portfolio", "--out", folder.resolve("out")), Stream.of(arguments))
            .toArray());
  }
}
