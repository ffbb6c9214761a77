package io.stqp.engine.internal.run;

import io.stqp.engine.Journal;
import io.stqp.engine.Results;
import io.stqp.engine.RunOptions;
import io.stqp.engine.UnitExecutor;
import io.stqp.engine.Workload;
import io.stqp.engine.internal.plan.Plan;
import io.stqp.engine.internal.plan.Studies;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.Scenario;
import io.stqp.study.Decision;
import io.stqp.study.internal.Design;
import io.stqp.study.internal.PromiseAudit;
import io.stqp.study.internal.StudyPhases;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Carries out plans with an executor and a journal. */
public final class Runner {
  private final UnitExecutor executor;
  private final Journal journal;
  private final Resources resources;

  public Runner(UnitExecutor executor, Journal journal, Resources resources) {
    this.executor = executor;
    this.journal = journal;
    this.resources = resources;
  }

  /** Runs the studies, their replications and the backtests. */
  public Results run(Plan plan, RunOptions options) {
    options.inputCheck().accept(List.copyOf(plan.inputs().files().keySet()));
    Map<Path, String> checksums = Fingerprint.ofFiles(plan);
    return RunReport.results(plan, conduct(plan, options, UnaryOperator.identity()), checksums);
  }

  /** Makes a plan's only decision, without the findings of a study. */
  public Decision decide(Plan plan, RunOptions options, Consumer<String> warnings) {
    if (decisions(plan) != 1 || plan.scenario().backtestWindow().isPresent()) {
      throw new InvalidInputException("decide makes one decision, but this asks for more; use run");
    }
    Run.Outcome outcome = conduct(plan, options, Design::withoutThresholds);
    if (!outcome.falsePromises().isEmpty()) {
      throw new InvalidInputException(outcome.falsePromises().get(0));
    }
    Results results = RunReport.results(plan, outcome, Map.of());
    results.warnings().forEach(warnings);
    return results.decisions().stream()
        .findFirst()
        .orElseThrow(() -> new CancellationException("cancelled before a decision was made"));
  }

  /** Returns the means to do a plan's units for a run elsewhere. */
  public Workload workload(Plan plan) {
    return new PlannedWorkload(plan, resources, true, resources::isClosed, progress -> {});
  }

  private Run.Outcome conduct(Plan plan, RunOptions options, UnaryOperator<Design> adjust) {
    ProgressCounter progress = new ProgressCounter(steps(plan), options.listener());
    PlannedWorkload workload =
        new PlannedWorkload(
            plan, resources, executor.width() > 1, options.cancellation(), progress::solving);
    try (Journal.Entries entries = journal.open(workload, options)) {
      JournalledDispatcher dispatcher =
          new JournalledDispatcher(workload, executor, entries, progress);
      Run run = new Run(plan.studies(), dispatcher, new PromiseAudit(decisions(plan)));
      run.studies(
          (replication, study) -> adjust.apply(workload.design(replication, study)),
          executor.width());
      run.backtests(progress);
      return run.outcome();
    }
  }

  private static double decisions(Plan plan) {
    Scenario scenario = plan.scenario();
    return (double) plan.studies().rules().size()
        * plan.studies().count()
        * scenario.instances()
        * scenario.replications();
  }

  /** A backtest's progress is counted in periods, since calibration adds solves as it goes. */
  private static long steps(Plan plan) {
    Studies studies = plan.studies();
    Scenario scenario = plan.scenario();
    long first = steps(studies, 0);
    long other = studies.count() > 1 ? steps(studies, 1) : 0;
    long periods = scenario.backtestWindow().isPresent() ? studies.backtest(0).periods() : 0;
    return (first + other * (studies.count() - 1)) * scenario.replications()
        + periods * studies.count();
  }

  private static long steps(Studies studies, int study) {
    return StudyPhases.steps(studies.design("", study, index -> studies.instance(0, study, index)));
  }
}
