package io.stqp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReportCommandTest extends CommandFixture {
  private static final Path PINNED = Path.of("src/test/resources/version-1");

  @Test
  void rebuildsTheReportOfARunAndLeavesTheFolderFitForTheNext() throws IOException {
    stqp("run", PINNED.resolve("study.yaml"), "--out", folder);
    String page = Files.readString(folder.resolve("report.html"));
    Files.delete(folder.resolve("report.html"));
    assertThat(stqp("report", folder)).isZero();
    assertThat(folder.resolve("report.html")).content().isEqualTo(page);
    assertThat(stqp("run", PINNED.resolve("portfolio.yaml"), "--out", folder)).isZero();
    assertThat(folder.resolve("figures/coverage.csv")).doesNotExist();
  }

  @Test
  void drawsTheSpreadsThatTheFirstReleaseStored() throws IOException {
    Files.copy(PINNED.resolve("study.json"), folder.resolve("results.json"));
    assertThat(stqp("report", folder)).isZero();
    assertThat(folder.resolve("report.html")).content().contains("2 replications", "56 solves");
    assertThat(folder.resolve("figures/price-nominal.csv"))
        .content()
        .contains("cce,0.6,0.010379662915288287,0.008046775356195888,0.012712550474380687");
    assertThat(folder.resolve("figures/crossover-fresh.csv"))
        .content()
        .contains("0.30154173320925");
    assertThat(folder.resolve("results.json")).hasSameBinaryContentAs(PINNED.resolve("study.json"));
  }

  @Test
  void drawsTheBacktestThatTheFirstReleaseStored() {
    assertThat(stqp("report", PINNED.resolve("portfolio.json"), "--out", folder, "--json"))
        .isZero();
    assertThat(out.toString()).contains("report.html", "growth.csv");
    assertThat(folder.resolve("figures/breaches.csv"))
        .content()
        .contains("promise,2020-01-15,0.009857048336937155");
  }

  @Test
  void refusesAFolderWithoutResultsAndAPageOfTheUser() throws IOException {
    assertThat(stqp("report", folder)).isEqualTo(2);
    assertThat(err.toString()).hasLineCount(1).contains("results.json: no such file");
    Files.copy(PINNED.resolve("study.json"), folder.resolve("results.json"));
    file("report.html", "mine");
    assertThat(stqp("report", folder)).isEqualTo(2);
    assertThat(folder.resolve("report.html")).hasContent("mine");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("results.json", "report.html");
  }
}
