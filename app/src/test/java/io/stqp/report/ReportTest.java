package io.stqp.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stqp.engine.Engine;
import io.stqp.engine.Results;
import io.stqp.engine.RunOptions;
import io.stqp.scenario.Scenario;
import io.stqp.study.Finding;
import io.stqp.study.Score;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String STUDY =
      """
      instances: 2
      model: {type: goe, nominal: {type: uniform, dimension: 8}, beta: 1}
      counterparts:
        - {type: cce, alpha: {from: 0.55, to: 0.95, step: 0.1}}
        - {type: box, rho: 0.8}
      evaluation: {realizations: 10, out-of-sample: 100, wait-and-see: true}
      """;

  private static final String BACKTEST =
      """
      name: "</title><script>document.title = 'broken'</script>"
      portfolio: {returns: returns.csv, risk-aversion: [5, 20, 80], horizon: 5}
      model: {type: wishart}
      counterparts: [{type: here-and-now}, {type: cce, alpha: 0.95}]
      backtest: {window: 40, calibrate: true}
      """;

  /**
   * Clicks each SVG button, and logs a line for each figure. A request would break the page's
   * content security policy, which the console reports.
   */
  private static final String PROBE =
      """
      <script>
      addEventListener("load", async () => {
        let saved;
        URL.createObjectURL = (blob) => { saved = blob; return "#"; };
        HTMLAnchorElement.prototype.click = () => {};
        globalThis.Blob = function (parts) { this.text = parts[0]; };
        for (const figure of document.querySelectorAll("figure")) {
          const data = JSON.parse(figure.dataset.figure);
          const svg = figure.querySelector("svg");
          const colours = new Set([...svg.querySelectorAll("path")].flatMap(
              (path) => [path.getAttribute("stroke"), path.getAttribute("fill")]));
          figure.querySelector("[data-save=svg]").click();
          const file = new DOMParser().parseFromString(saved.text, "image/svg+xml");
          const good = svg.textContent.includes(data.y.title)
              && (colours.has("#0072B2") || colours.has("#D55E00"))
              && !svg.innerHTML.includes("NaN")
              && !file.querySelector("parsererror, script, img")
              && file.documentElement.textContent.includes(data.title);
          console.log(good ? "drawn" : "broken " + figure.id);
        }
        const page = document.documentElement;
        if (page.scrollWidth > page.clientWidth) console.log("the page scrolls sideways");
        if (performance.getEntriesByType("resource").length > 0) console.log("a request was made");
      });
      </script>
      """;

  @TempDir Path folder;

  @Test
  void figuresHoldTheResultsOfTheStudy() throws IOException {
    Results results = run(STUDY);
    Map<String, String> files = Report.files(results);
    List<CSVRecord> points = records(files.get("figures/crossover-empirical.csv"));
    double foresight = results.summary().finding(Finding.WAIT_AND_SEE).orElseThrow();
    for (int row = 0; row <= 5; row++) {
      double value = results.comparison().get(row).score(Score.EMPIRICAL_VALUE).orElseThrow();
      assertThat(points.get(row + 1).get(0)).startsWith(row < 5 ? "cce" : "box");
      assertThat(Double.parseDouble(points.get(row + 1).get(2)))
          .isCloseTo(value - foresight, within(1e-12));
    }
    assertThat(files).isEqualTo(Report.files(run(STUDY)));
  }

  @Test
  void bandsSpanTheReplications() throws IOException {
    Results results = run(STUDY + "replications: 4\n");
    CSVRecord first = records(Report.files(results).get("figures/price-nominal.csv")).get(1);
    assertThat(Double.parseDouble(first.get(3)))
        .isEqualTo(results.spread(0, Score.PRICE).orElseThrow().low())
        .isLessThan(Double.parseDouble(first.get(4)));
  }

  @Test
  void aVeryFineGridIsThinnedButKeepsItsEnds() throws IOException {
    Map<String, String> files =
        Report.files(
            run(
                """
                model: {type: goe, nominal: [[1, 0], [0, 2]], beta: 1}
                counterparts: [{type: cce, alpha: {from: 0.6, to: 0.9, step: 0.0001}}]
                evaluation: {realizations: 0}
                """));
    List<CSVRecord> points = records(files.get("figures/price-nominal.csv"));
    assertThat(points).hasSize(1001);
    assertThat(points.get(1).get(1)).isEqualTo("0.6");
    assertThat(points.get(1000).get(1)).isEqualTo("0.9");
    assertThat(records(files.get("figures/value-at-risk.csv"))).hasSize(1001);
    assertThat(files.get("report.html")).contains("at most 1,000 evenly spaced points");
  }

  @Test
  void showsOnlyWhatTheScenarioProduced() throws IOException {
    Map<String, String> files =
        Report.files(
            run(
                "model: {type: goe, nominal: [[2]], beta: 1}\ncounterparts: [{type: here-and-now}]"));
    assertThat(files).containsOnlyKeys("report.html", "figures/weights.csv");
    assertThat(files.get("report.html"))
        .contains("<h1>The least expected value is 2.</h1>")
        .doesNotContain("<aside>", "id=\"backtest\"", "id=\"crossover\"");
  }

  @Test
  void reportsARunThatWasInterruptedAtAnyPoint() throws IOException {
    backtest();
    for (String text : List.of(STUDY + "replications: 2\n", BACKTEST)) {
      Scenario scenario = Scenario.read(Files.writeString(folder.resolve("study.yaml"), text));
      try (Engine engine = Engine.builder().threads(1).build()) {
        for (int polls = 0; ; polls = 2 * polls + 1) {
          AtomicInteger left = new AtomicInteger(polls);
          RunOptions options =
              RunOptions.defaults().withCancellation(() -> left.getAndDecrement() <= 0);
          Results results = engine.run(scenario, options);
          if (!results.partial()) {
            assertThat(polls).isPositive();
            break;
          }
          assertThat(Report.files(results).get("report.html"))
              .contains("<h1>This run was interrupted");
        }
      }
    }
  }

  @Test
  void labelsStayTextAndAFailedPromiseComesFirst() throws IOException {
    Map<String, String> files = Report.files(backtest());
    String page = files.get("report.html");
    assertThat(page.split("</script>", -1)).hasSize(3);
    assertThat(page)
        .doesNotContain("<img src=x")
        .contains("<aside>", "promise of cce failed in the backtest");
    assertThat(records(files.get("figures/weights.csv")))
        .extracting(record -> record.get(1))
        .contains("</script>", "'=1+1")
        .doesNotContain("=1+1");
  }

  @Test
  void aBrowserDrawsThePapersReport() throws Exception {
    try (Engine engine = Engine.create()) {
      assertDrawn(engine.run(Scenario.read(Path.of("../examples/paper.yaml"))), 1280, 9);
    }
  }

  @Test
  void aBrowserDrawsBands() throws Exception {
    assertDrawn(run(STUDY + "replications: 3\n"), 500, 9);
  }

  @Test
  void aBrowserDrawsABacktestWithItsLabelsAsText() throws Exception {
    String document = assertDrawn(backtest(), 500, 8);
    assertThat(document).contains("&lt;/script&gt;</text>", "=1+1</text>");
    assertThat(document).doesNotContain("<title>broken");
  }

  private String assertDrawn(Results results, int width, int figures) throws Exception {
    Map<String, String> files = Report.files(results);
    assertThat(files.keySet()).hasSize(figures + 1);
    Browser.Visit visit = Browser.open(files.get("report.html") + PROBE, folder, width);
    assertThat(visit.console()).hasSize(figures).allMatch(line -> line.contains("\"drawn\""));
    return visit.document();
  }

  /**
   * Returns that turn four times as volatile now and then, which a Wishart model cannot foresee.
   */
  private Results backtest() throws IOException {
    Random random = new Random(7);
    StringBuilder table = new StringBuilder("Date,</script>,=1+1,<img src=x>\n");
    for (int day = 0; day < 600; day++) {
      table.append(LocalDate.of(2020, 1, 1).plusDays(day));
      for (int asset = 0; asset < 3; asset++) {
        table.append(',').append((day % 60 < 15 ? 0.04 : 0.01) * random.nextGaussian());
      }
      table.append('\n');
    }
    Files.writeString(folder.resolve("returns.csv"), table);
    return run(BACKTEST);
  }

  private Results run(String scenario) throws IOException {
    try (Engine engine = Engine.create()) {
      return engine.run(Scenario.read(Files.writeString(folder.resolve("study.yaml"), scenario)));
    }
  }

  private static List<CSVRecord> records(String csv) throws IOException {
    try (CSVParser parser = CSVParser.parse(csv, CSVFormat.RFC4180)) {
      return parser.getRecords();
    }
  }
}
