package io.stqp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublicFilesTest extends Folder {
  private final String data = System.getProperty("stqp.data", "");

  @BeforeEach
  void needsTheData() {
    assumeFalse(data.isBlank(), "stqp.data is not set");
  }

  @ParameterizedTest
  @CsvSource({
    "skfolio_sp500.csv, 8312, 20, AAPL, 2",
    "pypfopt_stock_prices.csv, 895, 20, GOOG, 1",
    "yfinance_multiheader.csv, 924, 5, AMZN, 1",
    "french_10_industry.csv, 1160, 10, NoDur, 2"
  })
  void readsTablesUntouched(String name, int rows, int assets, String first, int notes) {
    Path file = Path.of(data, "prices", name);
    ReturnTable table =
        name.startsWith("french")
            ? PortfolioFiles.readReturns(file, options, warnings::add)
            : PortfolioFiles.readPrices(file, options, warnings::add);
    assertThat(table.dates()).hasSize(rows).isSorted();
    assertThat(table.labels()).hasSize(assets).startsWith(first);
    assertThat(warnings).hasSize(notes);
  }

  @ParameterizedTest
  @CsvSource({
    "classics/DUAL1.QPS, 85",
    "classics/QPLIB_0018.mtx, 50",
    "formats/array_symmetric_general.mtx, 3",
    "formats/matrix_coordinate_pattern_symmetric.mtx, 3",
    "dimacs/p_hat300-1.clq, 300",
    "copositivity/Hamming4-4_Not_Cop.txt, 16",
    "uniform/uniform-200.csv, 200"
  })
  void readsMatricesWithoutWarnings(String name, int dimension) {
    assertThat(MatrixFiles.read(Path.of(data, name), options, warnings::add).labels())
        .hasSize(dimension);
    assertThat(warnings).isEmpty();
  }
}
