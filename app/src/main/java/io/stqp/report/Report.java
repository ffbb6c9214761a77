package io.stqp.report;

import com.samskivert.mustache.Mustache;
import io.stqp.engine.Results;
import io.stqp.output.internal.AdviceWords;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns results into a page for people. Equal results give equal files. */
public final class Report {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js";

  /** A longer list of inputs starts folded. */
  private static final int OPEN_READINGS = 5;

  private static final String PAGE = "report.html";
  private static final List<String> FIGURES =
      List.of(
          "price-nominal",
          "price-empirical",
          "crossover-nominal",
          "crossover-empirical",
          "crossover-fresh",
          "value-at-risk",
          "expected-shortfall",
          "coverage",
          "weights",
          "frontier",
          "breaches",
          "breaches-2",
          "breaches-3",
          "breaches-calibrated",
          "breaches-calibrated-2",
          "breaches-calibrated-3",
          "growth",
          "next-period");

  private Report() {}

  /**
   * Returns every name that {@link #files} may give, so that a folder can be checked in advance.
   */
  public static List<String> possibleNames() {
    List<String> names = new ArrayList<>(List.of(PAGE));
    FIGURES.forEach(figure -> names.add(fileName(figure)));
    return names;
  }

  /**
   * Returns the content of each file by its name: {@code report.html}, which needs none of the
   * others, and {@code figures/NAME.csv} for each of its figures.
   */
  public static Map<String, String> files(Results results) {
    ComparisonView study = new ComparisonView(results);
    List<PageSection> sections = new ArrayList<>();
    AdviceWords.of(results).map(AdviceSection::of).ifPresent(sections::add);
    sections.add(BacktestSection.of(results));
    sections.addAll(StudySections.of(study));

    Map<String, String> files = new LinkedHashMap<>();
    List<Map<String, Object>> shown = new ArrayList<>();
    for (PageSection section : sections) {
      if (!section.figures().isEmpty() || !section.tables().isEmpty()) {
        shown.add(view(section, files));
      }
    }
    files.put(PAGE, page(results, Findings.of(study), shown));
    return files;
  }

  private static String page(
      Results results, List<String> findings, List<Map<String, Object>> sections) {
    Map<String, Object> page = new HashMap<>();
    page.put("name", results.name());
    page.put("scope", Findings.scope(results));
    page.put("headline", findings.get(0));
    page.put("findings", findings.subList(1, findings.size()));
    page.put("warnings", results.warnings());
    page.put("hasWarnings", !results.warnings().isEmpty());
    page.put("readings", results.readings());
    page.put("hasReadings", !results.readings().isEmpty());
    page.put("fewReadings", results.readings().size() <= OPEN_READINGS);
    page.put("sections", sections);
    page.put("style", resource("report.css"));
    page.put("script", resource("report.js"));
    page.put("echarts", resource(ECHARTS));
    return Mustache.compiler().compile(resource("report.mustache")).execute(page);
  }

  /** Describes a section for the template, and adds its figures' data to the files. */
  private static Map<String, Object> view(PageSection section, Map<String, String> files) {
    List<Map<String, Object>> figures = new ArrayList<>();
    for (Figure figure : section.figures()) {
      String csv = FigureData.csv(figure);
      files.put(fileName(figure.id()), csv);
      figures.add(
          Map.of(
              "id", figure.id(),
              "number", files.size(),
              "title", figure.title(),
              "caption", figure.caption(),
              "wide", figure.isWide(),
              "json", FigureData.json(figure),
              "csv", csv));
    }
    List<Map<String, Object>> tables = new ArrayList<>();
    for (PageTable table : section.tables()) {
      tables.add(table.view());
    }
    return Map.of(
        "id", section.id(),
        "title", section.title(),
        "introduction", section.introduction(),
        "figures", figures,
        "tables", tables);
  }

  private static String fileName(String figure) {
    if (!FIGURES.contains(figure)) {
      throw new IllegalStateException("the figure " + figure + " is not listed in Report.FIGURES");
    }
    return "figures/" + figure + ".csv";
  }

  private static String resource(String name) {
    // In a named module a class sees only the resources of its own jar.
    try (InputStream in =
        name.startsWith("/")
            ? Report.class.getClassLoader().getResourceAsStream(name.substring(1))
            : Report.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the report needs " + name + " on the class path");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
