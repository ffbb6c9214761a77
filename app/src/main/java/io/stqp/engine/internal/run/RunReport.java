package io.stqp.engine.internal.run;

import io.stqp.check.GoodnessOfFit;
import io.stqp.engine.BacktestRun;
import io.stqp.engine.Fit;
import io.stqp.engine.Results;
import io.stqp.engine.internal.plan.ModelSource;
import io.stqp.engine.internal.plan.Plan;
import io.stqp.engine.internal.plan.Studies;
import io.stqp.model.Samples;
import io.stqp.scenario.PortfolioSpec;
import io.stqp.scenario.Scenario;
import io.stqp.study.Replication;
import io.stqp.study.internal.SolveCounts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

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
    return new Results(
        scenario.name(),
        outcome.partial(),
        plan.studies().labels(),
        scenario.riskLevel(),
        outcome.decisions(),
        first.comparison(),
        outcome.counts().with(first.summary().findings()),
        outcome.replications(),
        fit,
        outcome.backtests(),
        warnings(plan, outcome, fit),
        checksums,
        plan.inputs().readings());
  }

  private static Fit fit(Studies studies, Samples samples, boolean partial) {
    ModelSource.Made made = studies.models().first();
    boolean shrunk = studies.scenario().portfolio().map(PortfolioSpec::isShrunk).orElse(false);
    return new Fit(
        studies.scenario().model().type(),
        made.arguments().asMap(),
        made.estimated(),
        samples.count(),
        shrunk
            ? OptionalDouble.of(studies.portfolio().orElseThrow().shrinkageIntensity())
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
