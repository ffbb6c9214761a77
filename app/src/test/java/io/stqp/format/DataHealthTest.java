package io.stqp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an analyst would notice in the data, and their units. */
class DataHealthTest extends PriceFolder {
  private static final String HEADER = "Date,ALDA,LOW";

  private double change(int row, int asset) {
    return clean.returns(asset)[row % (ROWS - 1)];
  }

  @Test
  void healthyDataDrawNoWarning() {
    prices(lines(HEADER, this::plain));
    assertThat(warnings).isEmpty();
    ReturnTable table =
        returns(
            lines("Date,CRSP,LOW", row -> date(row) + "," + change(row, 0) + "," + change(row, 1)));
    assertThat(warnings).isEmpty();
    assertThat(table.returns()[0][0]).isEqualTo(change(0, 0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 4, 100, 0.1})
  void aSplitOrAChangeOfUnitIsNamed(double factor) {
    prices(
        lines(
            HEADER,
            row ->
                date(row) + "," + close(row, 0) * (row < 40 ? factor : 1) + "," + close(row, 1)));
    assertOneWarning("split", "'ALDA'", date(40).toString());
  }

  @Test
  void aPriceThatStandsStillIsNamed() {
    prices(
        lines(HEADER, row -> date(row) + "," + close(row, 0) + "," + close(Math.min(row, 100), 1)));
    assertOneWarning("'LOW' for 29 rows", date(101).toString());
  }

  @Test
  void grossReturnsAreNoPrices() {
    prices(lines(HEADER, row -> date(row) + "," + (1 + change(row, 0)) + "," + close(row, 1)));
    assertOneWarning("hover at 1", "'ALDA'");
  }

  @Test
  void aHoleInTheDatesIsNamed() {
    prices(lines(HEADER, row -> row > 20 && row < 70 ? "" : plain(row)));
    assertOneWarning(date(20) + " to " + date(70));
  }

  @Test
  void aBidAndAnAskUnderUnknownHeadingsAreNamed() {
    prices(
        lines(
            "Date,Osto,Myynti",
            row -> date(row) + "," + close(row, 0) + "," + 1.05 * close(row, 0)));
    assertOneWarning("'Osto' and 'Myynti'");
  }

  @Test
  void datesThatATimeZoneHasMovedAreNamed() {
    prices(
        lines(
            "Date,ALDA,Date,LOW",
            row ->
                date(row)
                    + ","
                    + close(row, 0)
                    + ","
                    + date(row).minusDays(1)
                    + ","
                    + close(row, 1)));
    assertThat(warnings).anyMatch(warning -> warning.contains("a day early: 'LOW'"));
  }

  @Test
  void aCalmFigureAmongAssetsIsNamed() {
    returns(
        lines(
            "Date,ALDA,LOW,Inflation",
            row ->
                date(row)
                    + ","
                    + change(row, 0)
                    + ","
                    + change(row, 1)
                    + ","
                    + change(row + 7, 0) / 12));
    assertOneWarning("most of the weight: 'Inflation'");
  }

  @Test
  void logReturnsAreNamed() {
    returns(lines("Date,ALDA_log_return", row -> date(row) + "," + change(row, 0)));
    assertOneWarning("another unit");
  }

  @Test
  void columnsThatFollowFromTheirNeighboursAreNamed() {
    prices(
        lines(
            "Date,X,Y",
            row ->
                date(row)
                    + ","
                    + close(row, 0)
                    + ","
                    + 1e5 * close(row, 0) * Math.sqrt(close(row, 1) / close(0, 1))));
    assertOneWarning("move as one");
    prices(
        lines(
            "Date,X,Y",
            row -> date(row) + "," + close(row, 0) + "," + (close(row, 0) + close(0, 0))));
    assertOneWarning("move as one", "'X' and 'Y'");
    prices(lines("Date,X,Y,Z", row -> plain(row) + "," + close(row, 0) * close(row, 1)));
    assertOneWarning("'Z' is 'X' times 'Y'");
  }

  @Test
  void rowNamesThatAreNoDatesLeaveTheOrderOpen() {
    prices(lines("Okres,ALDA,LOW", row -> "x".repeat(row + 1) + "," + closes(row)));
    assertOneWarning("set row-order to newest-first");
  }

  @Test
  void columnsNamedAfterOthersAreNamed() {
    prices(lines("Date,Copper Settlement,Copper stock", this::plain));
    assertOneWarning("'Copper Settlement' names a field");
    prices(lines("Date,ALDA,ALDA Peak", this::plain));
    assertOneWarning("named after others: column 3 ('ALDA Peak')");
  }

  @Test
  void cumulativeReturnsAreNamed() {
    options = options.with("percent", "false");
    returns(lines("Date,ALDA", row -> date(row) + "," + (close(row, 0) / close(0, 0) - 1)));
    assertThat(warnings).anyMatch(warning -> warning.contains("as cumulative ones do: 'ALDA'"));
  }

  @Test
  void quietFundsInPercentAreNamed() {
    returns(
        lines(HEADER, row -> date(row) + "," + 15 * change(row, 0) + "," + 15 * change(row, 1)));
    assertThat(warnings).anyMatch(warning -> warning.contains("set percent to true"));
  }

  @Test
  void eachColumnIsScaledOnce() {
    options = options.with("percent", "true");
    ReturnTable table =
        returns(
            lines(
                HEADER,
                row -> date(row) + "," + 100 * change(row, 0) + "%," + 100 * change(row, 1)));
    assertThat(table.returns()[0])
        .containsExactly(new double[] {change(0, 0), change(0, 1)}, within(1e-15));
    assertThatThrownBy(
            () -> returns(lines(HEADER, row -> date(row) + ",1.5" + (row == 3 ? "" : "%") + ",1")))
        .hasMessageContainingAll("'ALDA'", "without a unit");
  }
}
