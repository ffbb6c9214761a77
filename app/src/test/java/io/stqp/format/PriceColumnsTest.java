package io.stqp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which rows and columns of a table are assets. */
class PriceColumnsTest extends PriceFolder {
  @Test
  void clocksCountersAndCodesAreNoAssetsUnderAnyHeading() {
    List<IntFunction<Object>> others =
        List.of(
            row -> row + 1,
            row -> 5000 - 10 * row,
            row -> date(row).toEpochDay() * 86_400,
            row -> date(row).toEpochDay() + 2_440_587.5,
            row -> date(row).getYear() + (date(row).getDayOfYear() - 1) / 365.25,
            row -> date(row).getDayOfWeek().getValue(),
            row -> 0.1 * row,
            row -> 10_107,
            row -> "110680464442257" + (300_000 + 77 * row),
            row -> 1e9 * close(row, 0),
            row -> clean.quotes()[row][0].volume());
    for (IntFunction<Object> other : others) {
      assertClean(prices(lines("Xq,Wann,ALDA,LOW", row -> other.apply(row) + "," + plain(row))));
    }
  }

  @Test
  void cashAndMoneyMarketFundsAreAssets() {
    List<IntFunction<Object>> funds =
        List.of(
            row -> 1,
            row -> 100 * Math.pow(1.0001, row),
            row -> 45_000.37 + 1.01 * (date(row).toEpochDay() - date(0).toEpochDay()),
            row -> 10_000 + row / 3);
    for (IntFunction<Object> fund : funds) {
      ReturnTable table =
          prices(lines("Date,ALDA,LOW,Xq", row -> plain(row) + "," + fund.apply(row)));
      assertThat(table.labels()).containsExactly("ALDA", "LOW", "Xq");
    }
    prices(lines("Date,ALDA,LOW,Cash", row -> plain(row) + ",50"));
    assertThat(warnings).isEmpty();
  }

  @Test
  void settingsKeepOrDropAColumn() {
    String text = lines("Date,ALDA,LOW,Xq", row -> plain(row) + "," + (100 + row));
    assertClean(prices(text));
    assertOneWarning("'Xq'", "asset-columns");
    options = options.with("asset-columns", "Xq").with("ignore-columns", "3, Gone");
    assertThat(prices(text).labels()).containsExactly("ALDA", "Xq");
    assertOneWarning("'Gone'");
  }

  @Test
  void oneFieldOfEachQuoteIsUsed() {
    assertClean(
        prices(
            newestFirst(
                ",code,trade_date,open,high,low,close,vol",
                row -> row + ",1.XX," + date(row, "yyyyMMdd") + "," + quote(row, 0))),
        "1");
    assertClean(
        prices(
            lines(
                "Date,Price,Open,Vol.,Change %",
                row -> date(row) + "," + close(row, 0) + ",7,568.43K,-0.18%")),
        "1");
    assertClean(
        prices(
            lines(
                "Date,Close_ALDA,Volume_ALDA,Close_LOW,Volume_LOW",
                row -> date(row) + "," + close(row, 0) + ",0," + close(row, 1) + ",0")));
    assertOneWarning("'close' is used");
    assertClean(
        prices(
            lines(
                ",ALDA,,LOW,~Date,Close,Adj Close,Close,Adj Close",
                row -> date(row) + ",7," + close(row, 0) + "," + close(row, 1) + ",")));
    assertClean(prices(lines("Date,A.Close,B.Close", this::plain)), "A.Close", "B.Close");
    assertClean(
        prices(lines("Date,Small Value,Small Low Vol", this::plain)),
        "Small Value",
        "Small Low Vol");
  }

  @Test
  void fieldsUnderUnknownHeadingsAreRefusedUntilOneIsChosen() {
    String text =
        lines("Päivä,Avaus,Ylin,Alin,Päätös,Vaihto", row -> date(row) + "," + quote(row, 0));
    assertThatThrownBy(() -> prices(text))
        .hasMessageContainingAll("'Ylin'", "bracket", "value-column");
    options = options.with("value-column", "paatos");
    assertClean(prices(text), "Päätös");
    options = options.with("value-column", "Schluss");
    assertThatThrownBy(() -> prices(text)).hasMessageContainingAll("'Schluss'", "'Avaus'");
  }

  @Test
  void theNamesAreFoundAmongTheRowsOfAHeader() {
    assertClean(prices(lines("Series,ALDA,LOW~Unit,Yen per share,Euro per share", this::plain)));
    assertClean(
        prices(lines(",ALDA,LOW~,Last Price,Last Price~Dates,PX_LAST,PX_LAST", this::plain)));
    assertClean(prices(lines("Wann,ALDA,LOW~Währung,USD,EUR", this::plain)));
    assertClean(prices(lines("#,Date,ALDA,LOW", row -> row + "," + plain(row))));
    assertClean(
        prices(
            lines(
                "ALDA,,,LOW,~Date,PX_LAST,,Date,PX_LAST",
                row -> date(row) + "," + close(row, 0) + ",," + date(row) + "," + close(row, 1))));
    assertClean(prices(lines(",600111,000222", this::plain)), "600111", "000222");
    assertClean(prices(lines("600111,300222", this::closes)), "600111", "300222");
    assertOneWarning("read as the header");
  }

  @Test
  void noRowOfNumbersIsPassedOverInSilence() {
    assertClean(prices(lines("Sample,ALDA,LOW", row -> "T" + row + "," + closes(row))));
    String header = "Date,ALDA,LOW~";
    assertThatThrownBy(() -> prices(lines(header + "2 Jnu 1990," + closes(0), this::plain)))
        .hasMessageContaining("line 2, column 1: '2 Jnu 1990' is not a date");
    assertThatThrownBy(() -> prices(lines(header + "," + closes(0), this::plain)))
        .hasMessageContaining("the date is missing");
    assertClean(prices(lines(header + "Weight,0.4,0.6", this::plain)));
    assertOneWarning("line 2");
    assertClean(prices(lines(header, this::plain) + "~Std. dev.,1.5,2.5"));
    assertOneWarning("Std. dev.");
    assertThatThrownBy(() -> prices(lines(header, row -> row == 9 ? "oops,1.5,2.5" : plain(row))))
        .hasMessageContaining("'oops' is not a date");
  }

  @Test
  void aRepeatedHeaderDoesNotEndTheTable() {
    assertClean(
        prices(
            lines("Date,ALDA,LOW", row -> (row % 50 == 49 ? "Date,ALDA,LOW~" : "") + plain(row))));
  }

  @Test
  void longTablesAreWidened() {
    assertClean(
        prices(
            lines(
                "Wann,Wer,Was",
                row ->
                    date(row)
                        + ",NA,"
                        + close(row, 0)
                        + "~"
                        + date(row)
                        + ",0700,"
                        + close(row, 1))),
        "NA",
        "0700");
    assertClean(
        prices(
            lines(
                "permno,date,prc,shrout",
                row ->
                    "10107,"
                        + date(row, "yyyyMMdd")
                        + ","
                        + close(row, 0)
                        + ",5~14593,"
                        + date(row, "yyyyMMdd")
                        + ","
                        + close(row, 1)
                        + ",6")),
        "10107",
        "14593");
    IntFunction<String> melted =
        row ->
            IntStream.range(0, 2)
                .mapToObj(asset -> date(row) + "," + clean.names().get(asset))
                .map(
                    key ->
                        key
                            + ",Open,7~"
                            + key
                            + ",Close,"
                            + close(row, key.endsWith("LOW") ? 1 : 0))
                .collect(Collectors.joining("~"));
    assertClean(prices(lines("date,ticker,variable,value", melted)));
  }

  @Test
  void aLongTableWithTwoCandidatesOrTwoValuesIsRefused() {
    String text =
        lines(
            "Wann,Wer,Eins,Zwei",
            row ->
                date(row)
                    + ",ALDA,"
                    + closes(row)
                    + "~"
                    + date(row)
                    + ",LOW,"
                    + close(row, 1)
                    + ","
                    + close(row, 0));
    assertThatThrownBy(() -> prices(text))
        .hasMessageContainingAll("'Eins'", "'Zwei'", "value-column");
    options = options.with("value-column", "Eins");
    assertClean(prices(text));
    assertThatThrownBy(() -> prices(text + "~" + date(0) + ",ALDA,1,1"))
        .hasMessageContainingAll("'ALDA' has another value", "line 2");
  }

  @Test
  void aTotalIsNoAsset() {
    assertClean(
        prices(
            lines(
                "Date,ALDA,LOW,Summe", row -> plain(row) + "," + (close(row, 0) + close(row, 1)))));
    assertOneWarning("'Summe'");
  }

  @Test
  void figuresBesideALoneFieldAreLeftOutOrNamed() {
    assertClean(prices(lines("Date,NAV,Shares Outstanding", this::plain)), "1");
    assertClean(prices(lines("Date,NAV,LOW,IBM", row -> plain(row) + ",")), "NAV", "LOW");
    assertClean(prices(lines("Dag,Värde,Storlek (Mkr)", this::plain)), "Värde");
    assertClean(prices(lines("Fecha,Cierre ajus.**,Cierre*", this::plain)), "1");
    assertClean(prices(lines("Date,Close,Settle", this::plain)), "1");
    prices(lines("Date,Close,P/E", this::plain));
    assertOneWarning("set value-column to 'Close'");
  }

  @Test
  void mergedNamesAreRepeatedDownTheirBlocks() {
    String first =
        lines(
            "Ticker,Date,Close",
            row -> (row == 0 ? "ALDA," : ",") + date(row) + "," + close(row, 0));
    assertClean(
        prices(lines(first, row -> (row == 0 ? "LOW," : ",") + date(row) + "," + close(row, 1))));
  }

  @Test
  void theMonthsOfAFactSheetAreOneAsset() {
    StringBuilder text =
        new StringBuilder("Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Q4,YTD");
    for (int year = 10; year >= 0; year--) {
      text.append('~').append(2010 + year);
      for (int row = 12 * year; row < 12 * year + 12; row++) {
        text.append(',').append(row < ROWS ? close(row, 0) : "");
      }
      text.append(",7,7");
    }
    ReturnTable table = prices(text.toString());
    assertClean(table, "1");
    assertThat(table.dates()).startsWith("2010-02").endsWith("2020-10");
    assertOneWarning("'YTD'");
  }

  @Test
  void calendarsOfYearsAndMonthsAreReadEitherWayRoundOrRefused() {
    StringBuilder down = new StringBuilder("Month,2015,2016,2017");
    StringBuilder[] across = {
      new StringBuilder("Year"), new StringBuilder("Fund"), new StringBuilder("ALDA")
    };
    for (int row = 0; row < 36; row++) {
      Month month = Month.of(row % 12 + 1);
      down.append(
          row < 12
              ? "~"
                  + month
                  + ","
                  + close(row, 0)
                  + ","
                  + close(row + 12, 0)
                  + ","
                  + close(row + 24, 0)
              : "");
      across[0].append(',').append(row % 12 == 0 ? "" + (2015 + row / 12) : "");
      across[1].append(',').append(month);
      across[2].append(',').append(close(row, 0));
    }
    String numbered = down.toString();
    for (Month month : Month.values()) {
      numbered = numbered.replace(month.toString(), "" + month.getValue());
    }
    for (String text : List.of(down.toString(), numbered, String.join("~", across))) {
      ReturnTable table = prices(text);
      assertThat(table.description()).isEqualTo("1 asset, 35 monthly returns, 2015-02 to 2017-12");
      assertThat(clean.returns(0)).startsWith(column(table, 0));
    }
    assertThatThrownBy(
            () ->
                prices(
                    lines(
                        "Día,Ene,Feb,Mar",
                        row -> row + 1 + "," + closes(row) + "," + 2.5 * close(row, 0))))
        .hasMessageContaining("parts of a year");
  }

  @Test
  void assetsThatShareTheWordsOfAFieldAreAllKept() {
    assertClean(
        prices(lines("Date,Close (ALDA),Close (LOW)", this::plain)), "Close (ALDA)", "Close (LOW)");
    assertClean(
        prices(
            lines(
                "Date,Close (ALDA),Close (LOW),Open (ALDA),Open (LOW)",
                row -> plain(row) + ",1.5,2.5")));
    assertClean(
        prices(lines("Data,Fechamento ajust p/ prov A1,Fechamento ajust p/ prov B2", this::plain)),
        "Fechamento ajust p/ prov A1",
        "Fechamento ajust p/ prov B2");
  }

  @Test
  void fieldsWithoutAHeaderAreCalledByTheirColumns() {
    assertThatThrownBy(() -> prices(lines("", row -> date(row) + "," + quote(row, 0))))
        .hasMessageContaining("column 2, column 3, column 4, column 5 bracket");
  }

  @Test
  void aFiscalYearIsRefused() {
    assertThatThrownBy(() -> prices("Year,Q3,Q4,Q1,Q2~2020,1,2,3,4~2021,5,6,7,8"))
        .hasMessageContaining("the year starts in 'Q3'");
  }

  @Test
  void aChosenFieldMayBeAMergedHeading() {
    options = options.with("value-column", "Zwei");
    assertClean(
        prices(
            lines(
                ",Eins,,Zwei,~Date,ALDA,LOW,ALDA,LOW",
                row -> date(row) + ",1.5,2.5," + closes(row))));
  }

  @Test
  void changesBesideEachPriceAreLeftOut() {
    assertClean(
        prices(
            lines(
                "Date,ALDA,+/-,LOW,+/-",
                row -> date(row) + "," + close(row, 0) + ",-1," + close(row, 1) + ",0.5")));
    assertClean(prices(lines("      ALDA  LOW~Date", row -> plain(row).replace(",", "  "))));
    options = options.with("percent", "true");
    assertThatThrownBy(
            () ->
                returns(lines("Date,A,B", row -> date(row) + "," + (100 + close(row, 0)) + ",1.5")))
        .hasMessageContaining("give prices as prices");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'Price' yyyy-MM-dd 'USD'",
        "'p'yyyyMM",
        "'Value -' MM/yyyy",
        "'Market price -' MMMM yyyy",
        "'X'yyyy.MM.dd"
      })
  void datesAcrossMayStandInsideHeadings(String pattern) {
    DateTimeFormatter heading = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
    String header =
        lines("Name,ISIN", row -> date(0).plusMonths(row).format(heading)).replace('~', ',');
    IntFunction<String> line =
        asset ->
            lines(clean.names().get(asset) + ",XS0" + asset, row -> "" + close(row, asset))
                .replace('~', ',');
    assertClean(prices(header + "~" + line.apply(0) + "~" + line.apply(1)));
  }

  @Test
  void hoursAreNoNames() {
    String text =
        lines("Date,Stunde,ALDA", row -> date(row / 2) + "," + (9 + row % 2) + "," + close(row, 0));
    assertThatThrownBy(() -> prices(text)).hasMessageContaining("also stands in line 2");
  }

  @Test
  void filesAreJoinedByDateAndWarnOnce() throws IOException {
    List<Path> files = new ArrayList<>();
    for (int k = 0; k < 2; k++) {
      int asset = k;
      String text =
          lines("Date,Open,High,Low,Close,Volume", row -> date(row) + "," + quote(row, asset));
      files.add(
          Files.write(folder.resolve(clean.names().get(asset) + ".csv.gz"), gzip(bytes(text))));
    }
    assertClean(PortfolioFiles.readPrices(files, options, warnings::add));
    assertOneWarning("ALDA.csv.gz and 1 more file: ");
    for (int k = 0; k < 2; k++) {
      boolean late = k == 0;
      Files.write(
          files.get(k), bytes(lines("Date,ALDA,LOW", row -> row >= 60 == late ? plain(row) : "")));
    }
    assertClean(PortfolioFiles.readPrices(files, options, warnings::add));
  }

  @Test
  void arraysAreTreatedAsFilesWithoutAnyGuess() {
    double[][] rows =
        IntStream.range(0, ROWS)
            .mapToObj(row -> new double[] {close(row, 0), close(row, 1)})
            .toArray(double[][]::new);
    List<String> dates = clean.dates().stream().map(Object::toString).toList();
    ReturnTable table = ReturnTable.ofPrices(clean.names(), dates, rows, warnings::add);
    assertClean(table);
    assertThat(table.description())
        .isEqualTo("2 assets, 129 daily returns, " + date(1) + " to " + date(ROWS - 1));
    assertClean(
        ReturnTable.ofReturns(List.of(), List.of(), table.returns(), warnings::add), "1", "2");
    assertThat(rows[0][0]).isEqualTo(close(0, 0));
    assertThatThrownBy(() -> ReturnTable.ofPrices(List.of("A"), dates, rows, warnings::add))
        .hasMessageContaining("row 1 has 2 values for 1 asset");
  }
}
