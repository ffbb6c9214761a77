package io.stqp.cli;

import io.stqp.engine.Advice;
import io.stqp.engine.Fit;
import io.stqp.engine.Results;
import io.stqp.output.internal.AdviceWords;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.study.Comparison;
import io.stqp.study.Decision;
import io.stqp.study.Finding;
import io.stqp.study.Score;
import io.stqp.study.Spread;
import io.stqp.study.Summary;
import io.stqp.study.Variant;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** Prints the results of a run for people. The files hold what does not fit a screen. */
record ResultsText(Results results, boolean full, PrintWriter out) {
  private static final int MOST_READINGS = 10;
  private static final int MOST_WEIGHT_COLUMNS = 6;

  /** Prints the answer, and then the study behind it. */
  void print() {
    printAnswer("solve");
    printStudy();
  }

  /**
   * Prints what was read, the decision to act on, and the backtests.
   *
   * @param solve what the readers call one
   */
  void printAnswer(String solve) {
    Summary summary = results.summary();
    out.println(
        Terminal.printable(results.name())
            + (results.partial() ? " (partial): " : ": ")
            + summary.solves()
            + " "
            + solve
            + (summary.solves() == 1 ? ", " : "s, ")
            + summary.optimal()
            + " proved optimal");
    printReadings();
    AdviceWords.of(results).ifPresent(words -> AdviceText.print(words, full, out));
    results.backtests().forEach(run -> BacktestText.print(run, results, out));
  }

  /** Prints the model, and the comparison of the counterparts under it. */
  void printStudy() {
    results.fit().ifPresent(this::printFit);
    if (!results.comparison().isEmpty()) {
      new ComparisonText(results, full, out).print();
      printWeights();
      printFindings();
    }
  }

  private void printReadings() {
    List<String> all = results.readings();
    int shown = full ? all.size() : Math.min(MOST_READINGS, all.size());
    all.subList(0, shown).forEach(reading -> out.println(Terminal.printable(reading)));
    if (shown < all.size()) {
      out.println("and " + (all.size() - shown) + " more; --full lists every input");
    }
  }

  private void printFit(Fit fit) {
    List<String> parameters = new ArrayList<>();
    for (Map.Entry<String, Object> parameter : fit.parameters().entrySet()) {
      Object value = parameter.getValue();
      String shown =
          value instanceof Double number ? NumberText.significant(number, 6) : "" + value;
      if (value instanceof SymmetricMatrix matrix) {
        shown = matrix.dimension() + " x " + matrix.dimension();
      }
      String how = fit.estimated().contains(parameter.getKey()) ? " (fitted)" : "";
      parameters.add(parameter.getKey() + " " + shown + how);
    }
    out.println();
    out.println(
        "Model "
            + fit.model()
            + (parameters.isEmpty() ? "" : ": ")
            + String.join(", ", parameters));
    fit.shrinkage()
        .ifPresent(share -> out.println("Ledoit-Wolf shrinkage: " + NumberText.percent(share, 1)));
    fit.goodness().ifPresent(goodness -> out.println("Fit: " + goodness.summary()));
  }

  private void printWeights() {
    List<Decision> decisions = results.decisions();
    Optional<Advice> printed = AdviceWords.of(results).map(AdviceWords::advice);
    if (printed.flatMap(Advice::tested).isPresent()) {
      out.println(
          "These decisions, in weights.csv, are the model's own, per row. Those to act on are in next-period.csv.");
      return;
    }
    if (printed.isPresent() && decisions.size() == 1) {
      return;
    }
    if (decisions.size() > MOST_WEIGHT_COLUMNS || decisions.size() > results.comparison().size()) {
      out.println("The weights of the " + decisions.size() + " decisions are in weights.csv.");
      return;
    }
    boolean frontier =
        decisions.stream().map(one -> one.variant().riskAversion()).distinct().count() > 1;
    List<String> headers = new ArrayList<>();
    List<double[]> points = new ArrayList<>();
    for (Decision decision : decisions) {
      String aversion = NumberText.significant(orNaN(decision.variant().riskAversion()), 6);
      headers.add(decision.variant().label() + (frontier ? " at " + aversion : ""));
      points.add(decision.solution().x());
    }
    out.println();
    WeightsText.print(out, results.labels(), headers, points, "weights.csv has all");
  }

  private void printFindings() {
    List<Finding> findings = new ArrayList<>();
    for (Finding finding : Finding.values()) {
      if (isShown(finding)) {
        findings.add(finding);
      }
    }
    int replications = results.replications().size();
    TextTable<Finding> table = new TextTable<>(findings).text("", ResultsText::describe);
    table.figures(
        replications > 1 ? "first" : "",
        finding -> {
          OptionalDouble figure = results.summary().finding(finding);
          return figure.isPresent() ? text(finding, figure.getAsDouble()) : "none";
        });
    if (replications > 1) {
      addSpread(table, "min", Spread::min);
      addSpread(table, "5%", Spread::low);
      addSpread(table, "median", Spread::median);
      addSpread(table, "95%", Spread::high);
      addSpread(table, "max", Spread::max);
      table.figures(
          "found in",
          finding -> results.spread(finding).map(Spread::count).orElse(0) + " of " + replications);
    }
    if (!findings.isEmpty()) {
      out.println();
      table.print(out);
    }
  }

  private void addSpread(TextTable<Finding> table, String header, ToDoubleFunction<Spread> part) {
    table.figures(
        header,
        finding ->
            NumberText.significant(
                results.spread(finding).map(part::applyAsDouble).orElse(Double.NaN), 4));
  }

  /**
   * That cce never beats box is a finding too, where the scenario compares the two. But it takes
   * two levels to cross over.
   */
  private boolean isShown(Finding finding) {
    Score score =
        switch (finding) {
          case CROSSOVER_NOMINAL -> Score.NOMINAL_VALUE;
          case CROSSOVER_EMPIRICAL -> Score.EMPIRICAL_VALUE;
          case CROSSOVER_OUT_OF_SAMPLE -> Score.OUT_OF_SAMPLE_VALUE;
          default -> null;
        };
    if (score == null) {
      return results.spread(finding).isPresent();
    }
    boolean finished = !results.summary().findings().isEmpty();
    return finished && hasSeveralLevels() && has("cce", score) && has("box", score);
  }

  private boolean hasSeveralLevels() {
    return results.comparison().stream()
            .map(Comparison::variant)
            .filter(variant -> variant.counterpart().equals("cce"))
            .map(Variant::level)
            .distinct()
            .limit(2)
            .count()
        > 1;
  }

  private boolean has(String counterpart, Score score) {
    for (Comparison row : results.comparison()) {
      if (row.variant().counterpart().equals(counterpart) && row.score(score).isPresent()) {
        return true;
      }
    }
    return false;
  }

  private static String text(Finding finding, double figure) {
    boolean threshold = finding == Finding.PSD_THRESHOLD || finding == Finding.CONVEXITY_THRESHOLD;
    if (threshold && (figure == 0 || figure == 1)) {
      return figure == 0 ? "any" : "none";
    }
    return NumberText.significant(figure, threshold ? 4 : 6);
  }

  private static String describe(Finding finding) {
    return switch (finding) {
      case NOMINAL_OPTIMUM -> "Nominal optimum";
      case WAIT_AND_SEE -> "Wait-and-see value";
      case CROSSOVER_NOMINAL -> "Crossover of cce and box, on the mean matrix";
      case CROSSOVER_EMPIRICAL -> "Crossover of cce and box, on the realizations";
      case CROSSOVER_OUT_OF_SAMPLE -> "Crossover of cce and box, on fresh draws";
      case PSD_THRESHOLD -> "Alpha from which cce is positive semidefinite";
      case CONVEXITY_THRESHOLD -> "Alpha from which cce is convex on the simplex";
    };
  }

  private static double orNaN(OptionalDouble figure) {
    return figure.orElse(Double.NaN);
  }
}
