package io.stqp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stqp.format.internal.text.CashNames;
import io.stqp.output.ResultFiles;
import io.stqp.portfolio.Holdings;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows of holdings that are not what they seem. In each file a slash ends a line. */
class HoldingsReadingTest extends CommandFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "TECH-A,300/FOOD-A,200/Cash,100/Net Liquidation Value,600 | 600 | cash: 'Cash'; left out as totals: 'Net Liquidation Value'",
        "TECH-A,300/FOOD-A,200/Growth,500/Cash,100/Bottom line,600 | 600 | left out 'Growth', 'Bottom line' as the sum",
        "All of it,950/Growth,500/TECH-A,300/TECH-B,200/Staples,450/FOOD-A,450 | 950 | totals: 'All of it', 'Growth', 'Staples'",
        "TECH-A,300/Growth,300/Cash,100/Total,400 | 400 | totals: 'Growth', 'Total'",
        "TECH-A,300/FOOD-A,200/NAV,500 | 500 | totals: 'NAV'",
        "TECH-A,301.17/FOOD-A,200.55/XYZ,501.72 | 501.72 | left out 'XYZ' as the sum",
        "TECH-A,300/Cash,100/Total,400/Cash available to withdraw,100 | 400 | 'Total', 'Cash available",
        "TECH-A,FOOD-A,Everything/300,200,500 | 500 | totals: 'Everything'",
        "TECH-A,500/Total,500/GLD,500/Total,500 | 1000 | totals: 'Total'",
        "TECH-A,500/Total Bond ETF,500/Total,1000 | 1000 | totals: 'Total'",
        "TECH-A,900/TECH-B,20/FOOD-A,10/Gold bars,30 | 960 | sum to as much: 'Gold bars'",
        "TECH-A,5000/Cash,5000 | 10000 | sum to as much: 'Cash'",
        "TECH-A,300/FOOD-A,200/GLD,500 | 1000 | sum to as much: 'GLD'",
        "TECH-A,300/FOOD-A,200/Gold bars,500/Total,1000 | 1000 | left out as totals: 'Total'",
        "TECH-A,30/FOOD-A,20/Gold bars,50 | 0 | 3 positions in percent",
        "TECH-A,300/COP,70/Air Liquide,50 | 420 | not among the assets: 'COP', 'Air Liquide'",
        "Symbol,Value/Cash,1000 | 1000 | taken as cash: 'Cash'",
        "Symbol,Value/USD,\"$1,000.00\"/Total,\"$1,000.00\" | 1000 | taken as cash: 'USD'",
        "Symbol,Term,Acquired,Value/TECH-A,Short,2019-01-02,300/TECH-A,Long,2015-01-02,200 | 500 | are added",
        "Date,Symbol,Value/2019-01-02,TECH-A,300/2019-01-03,FOOD-A,200 | 500 | 2 different dates",
        "TECH-A,300/Cash,100/Pending activity,-40 | 360 | netted as cash: 'Cash', 'Pending activity'",
        "TECH-A,1/FOOD-A,-1e-18 | 0 | 1 position as weights",
        "TECH-A,1/FOOD-A,1 | 2 | 2 positions in money",
        "TECH-A US Equity,300/FOOD-A.N,200/NASDAQ:TECH-B,70 | 570 | 'FOOD-A.N' as 'FOOD-A', 'NASDAQ:TECH-B' as 'TECH-B'",
        "TECH-A,300/FOOD-A LN Equity,200 | 500 | did you mean 'FOOD-A'?"
      })
  void theWholeIsRightAndEachGuessIsSaid(String text, double total, String said)
      throws IOException {
    assertThat(holding(text)).as(err.toString()).isZero();
    Holdings held = ResultFiles.read(folder.resolve("out")).current().orElseThrow();
    assertThat(held.total().orElse(0)).isCloseTo(total, within(1e-9));
    assertThat(out.toString() + err).contains(said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Symbol,Side,Value/TECH-A,Long,300/FOOD-A,Short,200 | 'FOOD-A' is a short position",
        "Symbol,Direction,Value/TECH-A,L,300/FOOD-A,S,200 | 'FOOD-A' is a short position",
        "Symbol,Shares,Value/TECH-A,3,300/FOOD-A,-2,200 | 'FOOD-A' is a short position",
        "Symbol,Value/TECH-A,300/Short positions,/FOOD-A,200 | 'FOOD-A' is a short position",
        "Date,Symbol,Value/2019-01-31,TECH-A,300/,FOOD-A,9/2019-02-28,TECH-B,5/,FOOD-A,200 | keep the rows of one day",
        "As of,Symbol,Value/Jan 2019,TECH-A,300/Feb 2019,FOOD-A,200 | keep the rows of one day",
        "TECH-A,300/Cash,10/Pending activity,-40 | long only",
        "Symbol,Weight/TECH-A,60%/FOOD-A,40%/TECH-B,100% | sum to 200.0 %",
        "Symbol,Type,Value/GLD,Cash,300/SLV,Cash,200 | held.csv",
        "Symbol,Value/LON:TECH-A,300/Cash,200 | did you mean 'TECH-A'?"
      })
  void whatCannotBeAddedUpIsRefused(String text, String message) throws IOException {
    assertThat(holding(text)).isEqualTo(2);
    assertThat(err.toString()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "COP",
        "ALL",
        "NOK",
        "PEN",
        "TOP",
        "Air Liquide",
        "FirstCash Holdings",
        "Liquidity Services",
        "Pacer US Cash Cows 100 ETF",
        "Dollar General",
        "MoneyGram"
      })
  void aSecurityIsNoCash(String name) {
    assertThat(CashNames.isCash(name)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EUR",
        "NOK cash",
        "Cash (USD)",
        "Cash & Cash Equivalents",
        "Government Money Market Fund",
        "Liquidität",
        "現金"
      })
  void cashHasManyNames(String name) {
    assertThat(CashNames.isCash(name)).isTrue();
  }

  private int holding(String text) throws IOException {
    return stqp(
        "portfolio",
        "../examples/data/synthetic-prices.csv",
        "--from",
        "2019-08",
        "--out",
        folder.resolve("out"),
        "--current",
        file("held.csv", text.replace('/', '\n') + "\n"));
  }
}
