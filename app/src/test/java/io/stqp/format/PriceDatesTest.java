package io.stqp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When the rows of a table are. */
class PriceDatesTest extends PriceFolder {
  private static final String HEADER = "Wann,ALDA,LOW";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy,M,d",
        "d,M,yyyy",
        "yyyy,MMM,d",
        "yyyy-MM-dd,'16:00'",
        "EEE MMM dd '00:00:00 EST' yyyy",
        "yyyyMMdd'T093000'",
        "yyyy'년' M'월' d'일'"
      })
  void readsDatesInPartsAndWithTimes(String pattern) {
    String header = "X,Y,Z,".substring(0, 2 * pattern.split(",").length) + "ALDA,LOW";
    ReturnTable table = prices(newestFirst(header, row -> date(row, pattern) + "," + closes(row)));
    assertClean(table);
    assertThat(table.dates()).startsWith(date(1).toString());
  }

  @Test
  void daysWithoutAYearOnlyOrderTheRows() {
    ReturnTable table =
        prices(
            newestFirst(
                HEADER,
                row ->
                    LocalDate.of(2023, 11, 1)
                            .plusDays(row)
                            .format(DateTimeFormatter.ofPattern("MMM dd", Locale.ENGLISH))
                        + ","
                        + closes(row)));
    assertClean(table);
    assertOneWarning("no year");
  }

  @Test
  void shortYearsRunOnAcrossThePivot() {
    String text =
        lines(
            HEADER,
            row ->
                YearMonth.of(1947, 1)
                        .plusMonths(row)
                        .format(DateTimeFormatter.ofPattern("MMM-yy", Locale.ENGLISH))
                    + ","
                    + closes(row));
    assertClean(prices(text));
    assertThat(prices(text).description()).contains("monthly returns, 1947-02 to 1957-10");
    options = options.with("first-year", "1840");
    assertThat(prices(text).dates()).startsWith("1847-02");
  }

  @Test
  void theFirstsOfTheMonthsAreToldFromDaysByTheirSpacing() {
    ReturnTable table =
        prices(
            lines(
                HEADER,
                row ->
                    YearMonth.of(2001, 1)
                            .plusMonths(row)
                            .format(DateTimeFormatter.ofPattern("'01'/MM/yyyy"))
                        + ","
                        + closes(row)));
    assertThat(table.dates()).startsWith("2001-02-01");
    assertThat(table.daysPerRow()).hasValue(31);
  }

  @Test
  void datesThatASpreadsheetHasHalfSwappedAreRefused() {
    String text =
        lines(
            HEADER,
            row ->
                date(row, date(row).getDayOfMonth() <= 12 ? "MM/dd/yyyy" : "dd/MM/yyyy")
                    + ","
                    + closes(row));
    assertThatThrownBy(() -> prices(text))
        .hasMessageContaining("day and month the other way round");
  }

  @Test
  void datesSortedAsTextAreNotTakenForYears() {
    String[] lines =
        IntStream.range(0, 365)
            .mapToObj(
                day ->
                    LocalDate.of(2023, 1, 1)
                            .plusDays(day)
                            .format(DateTimeFormatter.ofPattern("dd/MM/yy"))
                        + ","
                        + closes(day % ROWS))
            .sorted()
            .toArray(String[]::new);
    String text = HEADER + "~" + String.join("~", lines);
    assertThatThrownBy(() -> prices(text)).hasMessageContaining("set date-order");
    options = options.with("date-order", "day-first");
    assertThat(prices(text).dates()).startsWith("2023-01-02").endsWith("2023-12-31");
  }

  @Test
  void aSecondColumnOfDatesIsNamed() {
    String text = lines("Loaded,Priced,ALDA,LOW", row -> date(ROWS - 1 - row) + "," + plain(row));
    prices(text);
    assertOneWarning("not by column 2 ('Priced')", "date-column");
    options = options.with("date-column", "Priced");
    assertClean(prices(text));
  }

  @Test
  void periodsFromOneToFourAreQuarters() {
    ReturnTable table =
        prices(
            lines(
                "yr,period,ALDA,LOW",
                row -> 1990 + row / 4 + "," + (row % 4 + 1) + "," + closes(row)));
    assertThat(table.description()).contains("quarterly returns, 1990-06 to");
  }

  @Test
  void ranksAfterYearAndMonthAreNoDays() {
    String text =
        lines(
            "year,month,decile,price",
            row -> {
              String month = 1990 + row / 12 + "," + (row % 12 + 1);
              return month + ",1," + close(row, 0) + "~" + month + ",2," + close(row, 1);
            });
    assertThatThrownBy(() -> prices(text)).hasMessageContaining("set name-column");
    options = options.with("name-column", "decile");
    assertClean(prices(text), "1", "2");
  }

  @Test
  void shuffledRowsAreSortedWithAWarning() {
    assertClean(prices(shuffled(HEADER, this::plain)));
    assertOneWarning("were sorted");
  }

  @Test
  void unreadableDatesNeedTheOrderOfTheRows() {
    String text = newestFirst(HEADER, row -> "H" + date(row, "yy'|'DDD") + "," + closes(row));
    assertThatThrownBy(() -> prices(text)).hasMessageContaining("set row-order");
    options = options.with("row-order", "newest-first");
    assertClean(prices(text));
  }

  @Test
  void aCounterOrdersRowsWithoutDates() {
    assertClean(prices(newestFirst("Nr,ALDA,LOW", row -> row + 1 + "," + closes(row))));
    assertThatThrownBy(() -> prices(newestFirst(HEADER, row -> "T" + row + "," + closes(row))))
        .hasMessageContaining("set row-order");
  }

  @Test
  void eachAssetMayHaveItsOwnDatesAndHolidays() {
    ReturnTable table =
        prices(
            lines(
                "Date,ALDA,Date,LOW",
                row -> {
                  int other = row < 5 ? row : row + 1;
                  return date(row)
                      + ","
                      + close(row, 0)
                      + ","
                      + (other == ROWS ? "," : date(other) + "," + close(other, 1));
                }));
    assertThat(table.dates()).hasSize(ROWS - 2).doesNotContain(date(5).toString());
    assertThat(table.returns()[4])
        .containsExactly(close(6, 0) / close(4, 0) - 1, close(6, 1) / close(4, 1) - 1);
  }

  @Test
  void mondaysSurviveAnAssetThatTradesAtWeekends() {
    ReturnTable table =
        prices(
            lines(
                HEADER,
                row ->
                    plain(row)
                        + (row + 1 < ROWS && date(row + 1).isAfter(date(row).plusDays(1))
                            ? "~" + date(row).plusDays(1) + ",,7"
                            : "")));
    assertClean(table);
    assertOneWarning("returns span", "'ALDA' in");
  }

  @Test
  void aReturnSpansFourRowsAndNoMore() {
    for (int gap : new int[] {4, 5}) {
      ReturnTable table =
          prices(
              lines(
                  HEADER,
                  row ->
                      row > 9 && row <= 9 + gap ? date(row) + ",," + close(row, 1) : plain(row)));
      assertThat(table.dates().contains(date(10 + gap).toString())).isEqualTo(gap == 4);
      assertThat(Arrays.copyOf(column(table, 0), 9))
          .containsExactly(Arrays.copyOf(clean.returns(0), 9));
    }
  }

  @Test
  void closesOfOneDayShareARowAndIntradayPricesDoNot() {
    assertClean(
        prices(
            lines(
                HEADER,
                row ->
                    date(row)
                        + " 00:00,"
                        + close(row, 0)
                        + ",~"
                        + date(row)
                        + " 05:00,,"
                        + close(row, 1))));
    assertOneWarning("share a row");
    ReturnTable table =
        prices(
            lines(
                HEADER,
                row -> date(row / 2) + (row % 2 == 0 ? " 9:30," : " 16:00,") + closes(row)));
    assertClean(table);
    assertThat(table.dates()).startsWith(date(0) + "T16:00");
  }
}
