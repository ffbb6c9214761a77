package io.stqp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableSelectionTest {
  private static final String TABLE =
      """
      Date,AAA,LATE,BAD,INDEX
      2024-01-29,10.0,,-1.5,50.5
      2024-01-30,11.0,,2.5,51.5
      2024-01-31,,,2.6,52.0
      2024-02-01,12.1,20.0,2.7,51.0
      2024-02-02,12.2,21.0,2.4,50.0
      2024-02-05,12.0,20.5,2.5,50.2
      """;

  @TempDir Path folder;

  @Test
  void whatIsNotSelectedCostsNoRowAndRaisesNoFault() throws IOException {
    assertThat(read(TableSelection.ALL.withAssets(List.of("index"))).dates()).hasSize(5);
    assertThat(read(TableSelection.ALL.withExclude(List.of("LATE", "BAD"))).dates()).hasSize(4);
    ReturnTable late = read(TableSelection.ALL.withFrom(LocalDate.of(2024, 2, 1)));
    assertThat(late.labels()).hasSize(4);
    assertThat(read(TableSelection.ALL.withAssets(List.of("INDEX"))).rowsPerYear()).hasValue(252);
    assertThat(late.dates()).containsExactly("2024-02-02", "2024-02-05");
    assertThat(
            read(TableSelection.ALL.withAssets(List.of("INDEX")).withTo(LocalDate.of(2024, 1, 31)))
                .dates())
        .containsExactly("2024-01-30", "2024-01-31");
  }

  @Test
  void aGapIsKeptAndTheNextReturnSpansIt() throws IOException {
    ReturnTable table =
        read(TableSelection.ALL.withExclude(List.of("BAD")).withBenchmark("INDEX").withGaps(true));
    assertThat(table.labels()).containsExactly("AAA", "LATE");

    assertThat(table.dates())
        .containsExactly("2024-01-30", "2024-02-01", "2024-02-02", "2024-02-05");
    assertThat(table.returns()[1][0]).isCloseTo(0.1, within(1e-12));
    assertThat(table.returns()[1][1]).isNaN();
    assertThat(table.benchmarkReturns()[1]).isCloseTo(51 / 51.5 - 1, within(1e-12));
  }

  @Test
  void aBenchmarkThatIsTheMeanOfTheAssetsIsNoTotal() throws IOException {
    StringBuilder text = new StringBuilder("Date,A,B,C,Dow\n");
    for (int day = 1; day <= 20; day++) {
      double[] row = {50 + Math.sin(day), 70 + Math.cos(day), 90 + Math.sin(day * day)};
      text.append(LocalDate.of(2024, 1, day));
      Arrays.stream(row).forEach(price -> text.append(',').append(price));
      text.append(',').append(Arrays.stream(row).sum() / 3).append('\n');
    }
    assertThat(read(text.toString(), TableSelection.ALL).allLabels()).doesNotContain("Dow");
    assertThat(read(text.toString(), TableSelection.ALL.withBenchmark("Dow")).benchmark())
        .hasValue("Dow");
  }

  private ReturnTable read(TableSelection selection) throws IOException {
    return read(TABLE, selection);
  }

  private ReturnTable read(String text, TableSelection selection) throws IOException {
    return PortfolioFiles.readPrices(
        List.of(Files.writeString(folder.resolve("prices.csv"), text)),
        ReadOptions.defaults(),
        selection,
        warning -> {});
  }
}
