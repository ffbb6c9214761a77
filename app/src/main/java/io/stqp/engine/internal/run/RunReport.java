package io.stqp.engine.internal.run;

import io.stqp.check.GoodnessOfFit;
import io.stqp.engine.BacktestRun;
import io.stqp.engine.Fit;
import io.stqp.engine.Results;
import io.stqp.engine.internal.plan.Assets;
import io.stqp.engine.internal.plan.ModelSource;
import io.stqp.engine.internal.plan.Plan;
import io.stqp.engine.internal.plan.Studies;
import io.stqp.model.Samples;
import io.stqp.portfolio.Coverage;
import io.stqp.portfolio.Portfolio;
import io.stqp.portfolio.Universe;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.scenario.Scenario;
import io.stqp.study.Decision;
import io.stqp.study.Replication;
import io.stqp.study.internal.SolveCounts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Makes the results of a run: what it found, the fit, and the warnings about both. */
final class RunReport {
  private RunReport() {}

  static Results results(Plan plan, Run.Outcome outcome, Map<Path, String> checksums) {
    Scenario scenario = plan.scenario();
    Optional<Fit> fit =
        plan.studies()
            .models()
            .samples()
            .map(samples -> fit(plan.studies(), samples, outcome.partial()));
    Replication first = outcome.replications().get(0);
    Universe universe = plan.studies().aims().universe();
    return new Results(
        scenario.name(),
        outcome.partial(),
        universe.allLabels(),
        scenario.riskLevel(),
        outcome.decisions().stream().map(decision -> widen(decision, universe)).toList(),
        first.comparison(),
        outcome.counts().with(first.summary().findings()),
        outcome.replications(),
        fit,
        outcome.backtests(),
        warnings(plan, outcome, fit),
        checksums,
        plan.inputs().readings(),
        List.of(),
        plan.studies().facts(),
        plan.studies().aims().current());
  }

  /** Gives the assets that cannot be held today their weights of 0. */
  private static Decision widen(Decision decision, Universe universe) {
    return new Decision(
        decision.instance(),
        decision.variant(),
        universe.widen(decision.solution()),
        decision.scores());
  }

  /** Gives the same assets rows and columns of 0 in a fitted matrix. */
  private static Object widen(Object parameter, Universe universe) {
    if (universe.isWhole()
        || !(parameter instanceof SymmetricMatrix matrix)
        || matrix.dimension() != universe.size()) {
      return parameter;
    }
    double[] places =
        universe.widen(IntStream.rangeClosed(1, universe.size()).asDoubleStream().toArray());
    return SymmetricMatrix.generate(
        places.length,
        (i, j) ->
            places[i] * places[j] == 0 ? 0 : matrix.get((int) places[i] - 1, (int) places[j] - 1));
  }

  private static Fit fit(Studies studies, Samples samples, boolean partial) {
    ModelSource.Made made = studies.models().first();
    Map<String, Object> parameters = new LinkedHashMap<>(made.arguments().asMap());
    parameters.replaceAll((name, value) -> widen(value, studies.aims().universe()));
    Optional<Portfolio> shrunk =
        studies.assets().map(Assets::portfolio).filter(Portfolio::isShrunk);
    return new Fit(
        studies.scenario().model().type(),
        Collections.unmodifiableMap(parameters),
        made.estimated(),
        samples.count(),
        shrunk.isPresent()
            ? OptionalDouble.of(shrunk.get().shrinkageIntensity())
            : OptionalDouble.empty(),
        partial ? Optional.empty() : GoodnessOfFit.of(made.model(), samples));
  }

  private static List<String> warnings(Plan plan, Run.Outcome outcome, Optional<Fit> fit) {
    List<String> warnings = new ArrayList<>();
    if (outcome.partial()) {
      warnings.add("the run was cancelled; these results are partial");
    }
    warnings.addAll(outcome.falsePromises());
    warnings.addAll(plan.inputs().warnings());
    warnings.addAll(SampledModelNotes.of(plan.studies(), outcome.decisions()));
    if (outcome.counts().optimal() + outcome.counts().onDraws() < outcome.counts().solves()) {
      warnings.add(unproved(outcome.counts()));
    }
    fit.flatMap(Fit::goodness)
        .filter(GoodnessOfFit::rejected)
        .filter(goodness -> !promisesStoodTheirTest(outcome))
        .ifPresent(goodness -> warnings.add(goodness.summary()));
    for (BacktestRun backtest : outcome.backtests()) {
      String which =
          plan.studies().count() > 1
              ? "at risk aversion " + backtest.riskAversion().orElseThrow() + ": "
              : "";
      backtest.result().warnings().forEach(warning -> warnings.add(which + warning));
    }
    return warnings;
  }

  /**
   * The fit judges the whole distribution. A promise needs only the tail, which a backtest judges.
   */
  private static boolean promisesStoodTheirTest(Run.Outcome outcome) {
    List<Coverage> records =
        outcome.backtests().stream()
            .flatMap(run -> run.result().strategies().stream())
            .flatMap(strategy -> strategy.track().coverage().stream())
            .toList();
    return !records.isEmpty()
        && records.stream()
            .allMatch(one -> !one.failed() && Coverage.canJudge(one.level(), one.periods()));
  }

  private static String unproved(SolveCounts counts) {
    long unproved = counts.solves() - counts.optimal() - counts.onDraws();
    return unproved
        + " of "
        + counts.solves()
        + " solves are not proved optimal"
        + (counts.limited() > 0 ? "; a limit stopped " + counts.limited() + " of them" : "")
        + (unproved > counts.limited() ? "; a local solver can leave a gap" : "");
  }
}
