package io.stqp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.format.internal.text.Tickers;
import io.stqp.problem.InvalidInputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Synthetic holdings in the layouts of brokers and analysts. In each file a slash ends a line. */
class BrokerExportsTest {
  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // The column of amounts
        "Ticker,Amount,Price,Value/AA,3,100,300/BB,4,50,200",
        "Ticker,Shares,Price,Amount Invested/AA,3,100,111/BB,4,50,222",
        "Fund,Units,Net Asset Value/AA,3,100/BB,4,50",
        "Fund,Shares,Value per share/AA,3,100/BB,4,50",
        "Ticker,Shares,Price,Upside %/AA,3,100,12%/BB,4,50,20%",
        "Ticker,Beginning Market Value,Ending Market Value/AA,1,300/BB,2,200",
        "Ticker,Port. Weight,Bench. Weight,Active Weight/AA,300,1,2/BB,200,3,4",
        "Ticker,IRA,Taxable,Total/AA,100,200,300/BB,,200,200",
        ",,Last,Cost/Ticker,Quantity,Price,Value/AA,3,100,111/BB,4,50,222",
        "Ticker,Value ($000)/AA,0.3/BB,0.2",
        "Ticker,Units,Price (pence)/AA,3,10000/BB,4,5000",
        "Ticker,BP Fund Value (mm-dd-2000)/AA,300/BB,200",
        "Ticker,2025/AA,300/BB,200",
        ",AA,BB/Shares,3,4/Price,100,50/Value,300,200",
        "#\tTicker\tShares\tPrice/1\tAA\t3\t100/2\tBB\t4\t50",
        "% of Account,Ticker,Value/60,AA,300/40,BB,200",
        "# saved today/# Ticker,Shares,Price/AA,3,100/# T,1,20/BB,4,50",
        "# my holdings, in December/AA,300/BB,200",
        // Currencies and accounts
        "Ticker,Ccy,Market Value (Local),Market Value (USD)/AA,USD,300,300/BB,JPY,30000,200",
        "Ticker,Ccy,Quantity,Price,Value/AA,USD,3,100,300/BB,JPY,4,7500,200",
        "Account,Ticker,Value,% of Account/1,AA,300,100%/2,BB,200,100%",
        // The column of names
        "Symbol,Marginable,Listed,Value/AA,T,F,300/BB,F,T,200",
        // Stacked tables and notes
        "Stocks/Symbol,Value,Cost/AA,300,1/Funds/Cost,Symbol,Value/2,BB,200",
        "Symbol,Value/AA,300/Dividend stocks/BB,200",
        "Symbol,Value/AA,300/Carried forward,300/Page,1/Symbol,Value/BB,200/Unrealized gain,7/Total cost,9",
        "Account,AA,BB/12345678,300,200"
      })
  void everyLayoutGivesTheSamePositionsWithoutAWarning(String text) throws IOException {
    assertThat(read(text)).isEqualTo("AA=300, BB=200");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Symbol,Value/GLD,5/Symbol,Value/AA,300 | GLD=5, AA=300",
        "CUSIP,Price,Cost,Value/912828YK0,98,1,5/Symbol,Value/AA,300 | 912828YK0=5, AA=300",
        "Symbol,Value/AA,300/COST,7 | AA=300, COST=7",
        "Symbol,Acquired,Value/AA,2020-01-02,100/,2021-01-02,200 | AA=100, AA=200",
        "Symbol,Acquired,Value/AA,2020-01-02,50/AA,2021-01-02,50/AA,2022-01-02,100 | AA=50, AA=50, AA=100",
        "Symbol,Acquired,Value/AA,,50/AA,2021-01-02,50 | AA=50, AA=50",
        "Account,Symbol,Value/1,AA,3/1,BB,2/2,AA,3/2,BB,2/,Total,10 | AA=3, BB=2, AA=3, BB=2",
        "Date,Symbol,Value/2025-03-14,AA,300/2025-03-14,,7 | AA=300, 2025-03-14=7",
        "Symbol,Type,Value/AA,Stock,300/AA,Option,7 | AA=300, option on AA=7",
        "Symbol,Description,Value/AA,Alpha Inc,300/BB,PUT BB 60,7 | AA=300, option on BB=7",
        "Symbol,Class,Maturity,Value/AA,Bond,,300/BB,Bond,2030-01-02,7 | AA=300, bond of BB=7",
        "Underlying,Symbol,Value/AA,AA,300/BB,BB250620C00120000,7 | AA=300, BB250620C00120000=7",
        "Symbol,Description,Type,Value/AA,Alpha,Cash,300/MMFXX,HELD IN MONEY MARKET,Cash,7/GLD,Gold,Cash,9 | AA=300, MMFXX (money market)=7, GLD=9",
        "Symbol,Shares,Price/AA,3,100/Cash,7, | AA=300, Cash=7",
        "Symbol,Name,Shares,Price/AA,Alpha,3,100/QQ,100 Covered Call ETF,1,7 | AA=300, QQ=7",
        "Ticker,Shares,Current %,Target %/AA,3,60,50/BB,4,40,50 | AA=60, BB=40",
        "Ticker,Weight (bps)/AA,6000/BB,4000 | AA=0.6, BB=0.4"
      })
  void eachRowIsTakenForWhatItHolds(String text, String expected) throws IOException {
    assertThat(read(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Symbol,Value/AA,300/Dividends received/Symbol,Value/AA,7 | AA=300 | the table that starts in line 4",
        "Symbol,Value/AA,300/Symbol,Proceeds/BB,7 | AA=300 | the table that starts in line 3",
        "Kind,Symbol,Value/Summary,AA,300/Lot,AA,300 | AA=300 | 1 row that the other rows of the same name sum to",
        "Symbol,Lot,Value/AA,1,100/AA,2,200/AA,,300 | AA=100, AA=200 | first in line 4",
        "Symbol,Shares,Value/AA,3,300/2020-01-02,3,300 | AA=300 | first in line 2",
        "Symbol,Shares,Price/AA,3,100/BB,,50 | AA=300 | counts as not held",
        "Symbol,Holding/AA,300/BB,200 | AA=300, BB=200 | if they count shares",
        "Symbol,Value (local)/AA,300 | AA=300 | a currency of their own",
        "Symbol,Shares,Price,Value/AA,3,120,300 | AA=300 | not the quantities times the prices"
      })
  void aGuessIsSaid(String text, String expected, String warning) throws IOException {
    assertThat(read(text)).isEqualTo(expected);
    assertThat(warnings).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Ticker,Amount,Price/AA,3,100 | may be a count or money",
        "Ticker,Shares,Price,Fair Value/AA,3,100,120 | 'Fair Value' is not the quantity times the price",
        "Ticker,Par Value,Price/AA,300,98 | it is not clear",
        "Ticker,IRA Value,Taxable/AA,300,1/BB,0,200 | 'Taxable' has amounts where 'IRA Value' has none",
        "Ticker,Size/AA,3 SHS/BB,4 SHS | no column has numbers",
        ",AA,BB/Shares,3,4 | line 2: 'Shares' does not say",
        "Ticker,Shares,Value/AA,3,300/BB,4, | line 3: 'BB' has a quantity, but nothing",
        "Ticker,Shares,Price,Ccy/AA,3,100,GBP/BB,4,50,GBp | the positions are in GBP and GBp",
        "Ticker,Ccy,Shares,Price,Value/AA,USD,3,100,300/BB,JPY,4,50,200 | is not in one currency",
        "Ticker,Shares,Price,Value/AA,3,$100,300/BB,4,¥50,200 | is not in one currency",
        "Ticker,Ccy,Value,Weight/AA,USD,300,60/BB,JPY,30000,40 | is not in one currency",
        "Symbol,Quantity,Price/AA,3,100/AA250620C00200000,2,5 | line 3: 'AA250620C00200000' is an option",
        "Symbol,Name,Quantity,Price/AA,Alpha,3,100/912828YK0,Note 1.5% 2030,1000,98 | a future or a bond",
        "Symbol,Quantity,Multiplier,Price/AA,3,1,100/ESH5,1,50,5600 | 'ESH5' is an option, a future",
        "Trade Date,Type,Symbol,Amount/2025-01-03,BUY,AA,300 | line 2, column 2: this is a list of trades",
        "Symbol,Status,Value/AA,Open,300/BB,Closed,200 | 'BB' is listed as 'Closed'",
        "Symbol,Value/AA,300/Watchlist/BB,200 | 'BB' is listed as 'Watchlist'",
        "Symbol,Value/AA,300/Short positions/Symbol,Value/BB,200 | 'BB' is a short position",
        "Symbol,Value,Short Qty/AA,300,0/BB,200,4 | 'BB' is a short position",
        "As of 2025-02-28/Symbol,Value/AA,1/As of 2025-03-14/Symbol,Value/AA,2 | keep the rows of one day",
        "Symbol,Value/AA,300/Symbol,Worth/BB,200 | line 3: another table starts here",
        "Symbol,Value/AA,1/BB,2/AA,3/BB,4/AA,4/BB,6 | line 6: this row sums the other rows of 'AA'",
        "Symbol,ISIN,Value/T,US01,300/T,CA02,200 | 'T' has another ISIN than in line 2",
        "Symbol,Shares,Price/AA,3,100/AA,4,50 | so that is not today's price"
      })
  void whatWouldBeMisreadIsRefused(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("held.csv", message);
  }

  @Test
  void dollarsHaveThousandsSeparators() throws IOException {
    assertThat(read("Ticker\tValue/AA\t$3,000/BB\t$2,000")).isEqualTo("AA=3000, BB=2000");
    assertThat(warnings).singleElement().asString().contains("'$3,000'", "thousands");
    assertThatThrownBy(() -> read("Ticker;Value/AA;$3,000/BB;$2,000"))
        .hasMessageContaining("decimal");
  }

  @Test
  void anExchangeIsNoPartOfATicker() {
    assertThat(new Tickers(List.of("ON", "O")).find("O.N")).contains("O");
    assertThat(new Tickers(List.of("KO")).find("K.O")).isEmpty();
    assertThat(new Tickers(List.of("BRK.B")).find("BRKB")).contains("BRK.B");
  }

  private String read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("held.csv"), text.replace('/', '\n') + "\n");
    Positions held =
        PortfolioFiles.readPositions(
            file, List.of("AA", "BB", "T", "F"), ReadOptions.defaults(), warnings::add);
    return IntStream.range(0, held.names().size())
        .mapToObj(k -> held.names().get(k) + "=" + rounded(held.amounts().get(k)))
        .collect(Collectors.joining(", "));
  }

  private static String rounded(double amount) {
    return new BigDecimal(amount, MathContext.DECIMAL32).stripTrailingZeros().toPlainString();
  }
}
