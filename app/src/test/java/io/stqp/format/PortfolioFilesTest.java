package io.stqp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.stqp.problem.InvalidInputException;
import java.time.LocalDate;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PortfolioFilesTest extends Folder {
  private static final String CLEAN =
      "Date,A,B~2024-01-11,1000,8~2024-01-12,1250,4~2024-01-15,2500,4.5";

  private ReturnTable prices(String text) {
    return PortfolioFiles.readPrices(file(text), options, warnings::add);
  }

  private ReturnTable returns(String text) {
    return PortfolioFiles.readReturns(file(text), options, warnings::add);
  }

  private static void assertClean(ReturnTable table) {
    assertThat(table.labels()).containsExactly("A", "B");
    assertThat(table.returns()).isDeepEqualTo(new double[][] {{0.25, -0.5}, {1, 0.125}});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "Date,A,B~2024-01-15,2500,4.5~2024-01-12,1250,4~2024-01-11,1000,8",
        "Datum;A;B~11.01.2024;1.000;8~12.01.2024;1.250,00;4~15.01.2024;2\u00a0500;4,5",
        "Date,A,B~1/11/2024,\"$1,000\",8~1/12/2024,\"$1,250.00\",4~1/15/2024,2500,4.5",
        "Date,A,B~11/01/24,1000,8~12/01/24,1250,4~15/01/24,2500,4.5",
        "Date\tA\tB~11 Jan 2024\t1000\t8~12-Jan-24\t1250\t4~January 15, 2024\t2'500\t4.5",
        "Date,A,B~2024/01/11 4:00 PM,1000,8~2024-01-12 00:00:00-05:00,1250,4~2024-01-15T23:00Z,2500,4.5",
        ",A,B~20240111,1000,8~20240112,1250,4~20240115,2500,4.5",
        ",Date,A,B~1,20240111,1000,8~2,20240112,1250,4~3,20240115,2500,4.5",
        "Date,A,B~45302,1000,8~45303,1250,4~45306,2500,4.5",
        "A B~2024-01-11 1000 8~2024-01-12 1250 4~2024-01-15 2500 4.5",
        "\"\",Date,A,B~1,2024-01-11,1000,8~2,2024-01-12,1250,4~3,2024-01-15,2500,4.5",
        "A,B,Date,Note~1000,8,2024-01-11,x~1250,4,2024-01-12,y~2500,4.5,2024-01-15,z",
        "Prices~Exported,2024-02-01~Rows,3~" + CLEAN + "~Total,4750,16.5~Source: synthetic",
        "Date,A,B~,USD,EUR~2024-01-11,1000,8~2024-01-12,1250,4~2024-01-13,,~2024-01-15,2500,4.5",
        "Price,Close,Close,Adj Close,Adj Close~Ticker,A,B,A,B~Date,,,,~"
            + "2024-01-11,1,1,1000,8~2024-01-12,1,1,1250,4~2024-01-15,1,1,2500,4.5",
        "Ticker,A,A,B,B~Price,Open,Close,Open,Close~Date,,,,~"
            + "2024-01-11,1,1000,1,8~2024-01-12,1,1250,1,4~2024-01-15,1,2500,1,4.5"
      })
  void readsPricesHoweverSaved(String text) {
    ReturnTable table = prices(text);
    assertClean(table);
    assertThat(table.dates()).containsExactly("2024-01-12", "2024-01-15");
  }

  @Test
  void readsTablesWithoutDates() {
    assertClean(prices("A,B~1000,8~1250,4~2500,4.5"));
    assertClean(prices(",A,B~0,1000,8~1,1250,4~2,2500,4.5"));
    assertThat(prices("1000,8~1250,4~2500,4.5").labels()).containsExactly("1", "2");
    assertThat(prices("A,B~100,8~101,4~102,4.5").labels()).containsExactly("A", "B");
  }

  @Test
  void readsDatesAndGapsInAWorkbook() {
    double[][] values = {{1000, 8}, {1250, 4}, {2500, 4.5}, {2600}};
    byte[] content =
        workbook(
            book -> {
              Worksheet sheet = book.newWorksheet("Prices");
              sheet.value(0, 0, "When");
              sheet.value(0, 1, "A");
              sheet.value(0, 2, "B");
              for (int row = 0; row < values.length; row++) {
                sheet.value(row + 1, 0, LocalDate.of(2024, 1, row + 1));
                sheet.style(row + 1, 0).format("dd/mm/yyyy").set();
                for (int asset = 0; asset < values[row].length; asset++) {
                  sheet.value(row + 1, asset + 1, values[row][asset]);
                }
              }
            });
    ReturnTable table = PortfolioFiles.readPrices(file(content), options, warnings::add);
    assertClean(table);
    assertThat(table.dates()).containsExactly("2024-01-02", "2024-01-03");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NA", "NaN", "#N/A", "null", "-99.99", "−99.99"})
  void aMissingPriceNeverBecomesAZeroReturn(String gap) {
    ReturnTable table = prices(CLEAN + "~2024-01-16,2600," + gap + "~2024-01-17,2700,5");
    assertThat(table.dates()).containsExactly("2024-01-12", "2024-01-15", "2024-01-17");
    assertThat(table.returns()[2]).containsExactly(2700.0 / 2500 - 1, 5 / 4.5 - 1);
    assertThat(warnings).singleElement().asString().contains("returns span 1 row", "'B' in 1");
  }

  @Test
  void saysWhatLateListingsAndEmptyColumnsCost() {
    assertClean(
        prices(
            "Date,A,Gone,B~2024-01-10,900,,~2024-01-11,1000,,8~2024-01-12,1250,,4~2024-01-15,2500,,4.5"));
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("1 asset without any value: 'Gone'");
    assertThat(warnings.get(1)).contains("1 of 3 rows", "from 2024-01-12");
  }

  @Test
  void takesTheFirstOfStackedTablesInPercentAndSaysSo() {
    ReturnTable table =
        returns(
            "Missing data are indicated by -99.99 or -999.~~ Monthly~,A,B~"
                + "192607, 25.00, -50.00~192608, 100.00, 12.50~192609, -99.99, 1.00~~"
                + " Annual~,A,B~1927, 1.00, 2.00~~Copyright 2023");
    assertClean(table);
    assertThat(table.dates()).containsExactly("1926-07", "1926-08");
    assertThat(String.join("\n", warnings)).contains("only the first", "in percent", "1 of 3 rows");
  }

  @Test
  void settingsResolveDatesAndPercent() {
    String ambiguous = "Date,A,B~01/02/2024,25,-50~02/01/2024,100,12.5";
    assertThatThrownBy(() -> returns(ambiguous)).hasMessageContaining("set date-order");
    options = options.with("date-order", "month-first");
    assertThatThrownBy(() -> returns(ambiguous)).hasMessageContaining("set percent");
    options = options.with("percent", "true");
    assertClean(returns(ambiguous));
    assertClean(returns("Date,A,B~Jan 2024,25%,(50%)~Feb 2024,100 %,12.5%"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2024-01-12,1250 | 2024-01-11,1250   | also stands in line 2
          2024-01-12,1250 | 2024-02-30,1250   | line 3, column 1: '2024-02-30' is not a date
          2024-01-11,1000 | 2024-13-11,1000   | line 2, column 1
          1250,4          | 1250              | line 3: the row has 2 cells
          1250,4          | 1,250,4           | line 3: the row has 4 cells
          1250,4          | about 1250,4      | line 3, column 2: the value of 'A'
          1250,4          | 0,4               | must be positive
          A,B             | A,A               | two columns have the label 'A'
          1250,4          | 1250,NA           | missing: 'B' in 1
          """)
  void refusesNamingThePlaceAndTheCause(String from, String to, String message) {
    assertThatThrownBy(() -> prices(CLEAN.replace(from, to)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsOrLibraryMoments() {
    String text = " 2~ .01 .2~ .02 .5~ 1 1 1.0~ 1 2 -.5~ 2 2 1.0";
    Moments moments = PortfolioFiles.readMoments(file(text), options);
    assertThat(moments.mean().values()).containsExactly(0.01, 0.02);
    assertThat(moments.covariance().matrix().toArray()[1])
        .containsExactly(new double[] {-0.05, 0.25}, within(1e-15));
    assertThatThrownBy(
            () -> PortfolioFiles.readMoments(file(text.replace(" 1 2 -.5", "")), options))
        .hasMessageContaining("assets 1 and 2 is missing");
  }
}
